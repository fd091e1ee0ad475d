package org.ddrs.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Spec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Externs and types against the Java that they name. */
class LinkTest {
  private static final String START = "spec Test\nsort S\nop s: S\n";
  private static final Map<String, String> SOURCES =
      Map.of(
          "module-info.java",
          "module acme {}",
          "Bare.java",
          "public class Bare { public static class Inner {} }",
          "acme/Secret.java",
          "package acme; class Secret { public static int inherited() { return 7; } }",
          "acme/Tools.java",
          """
          package acme;
          public class Tools extends Secret {
            public static class Inner { public static int f() { return 1; } }
            private static class Hidden {}
            static int shy() { return 0; }
            public static int both(Object a, String b) { return 0; }
            public static int both(String a, Object b) { return 0; }
            public static String pick(long n) { return "long"; }
            public static String pick(Integer n) { return "Integer"; }
            public static String pick(CharSequence text) { return "CharSequence"; }
            public static String pick(Object any) { return "Object"; }
            public static String pick(Object... all) { return all.length + " objects"; }
            private static String pick(int n) { return "private"; }
          }
          """,
          "acme/Early.java",
          """
          package acme;
          import generated.Term;
          import static generated.Terms.*;
          public class Early {
            public static long size(Term term) { return sizeOf(term); }
            public static long size(long n) { return n; }
            public static long depth(Term term) { return 0; }
            public static Term make(long n) { return null; }
          }
          """,
          "acme/Broken.java",
          "package acme; public class Broken { int x = ; } public static int f() { return 0; } }");

  @TempDir Path folder;

  /** Each line is a declaration, and the start of its error. */
  private void assertErrors(String table) throws Exception {
    List<String[]> rows = table.lines().map(line -> line.split(" +! ", -1)).toList();
    String lines = rows.stream().map(row -> row[0] + "\n").collect(Collectors.joining());
    List<String> errors = Fixtures.errors(() -> withSources(lines));
    assertThat(errors).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      int column = rows.get(i)[0].indexOf("= ") + 3;
      assertThat(errors.get(i))
          .contains("Test.ddrs:%s:%s: error: %s".formatted(i + 4, column, rows.get(i)[1]));
    }
  }

  private RewriteSystem withSources(String lines) throws Exception {
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      write("java/" + source.getKey(), source.getValue().getBytes(UTF_8));
    }
    return read(lines, ClassLoader.getPlatformClassLoader(), "java", "absent");
  }

  private RewriteSystem read(String lines, ClassLoader classes, String... roots) throws Exception {
    List<String> specs = List.of(write("Test.ddrs", (START + lines).getBytes(UTF_8)).toString());
    return Specs.read(specs, specs, classes, Stream.of(roots).map(folder::resolve).toList()).get(0);
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  @Test
  void saysWhatIsWrongWithAClass() throws Exception {
    assertErrors(
        """
        type A = java.time.LocalDat        ! the JDK has no class java.time.LocalDat; did you mean 'LocalDate'?
        type B = java.util.LocalDate       ! the JDK has no class java.util.LocalDate; did you mean 'java.time.LocalDate'?
        type C = javax.crypto.Nothing      ! the JDK has no class javax.crypto.Nothing
        type D = java.util.List            ! java.util.List is generic
        type E = sun.nio.ch.Net            ! module java.base does not export the package sun.nio.ch
        type F = acme.Secret               ! class acme.Secret is not public
        type G = acme.Tools.Hidden         ! class acme.Tools.Hidden is not public
        type H = acme.Tools.Iner           ! acme.Tools has no nested class Iner; did you mean 'Inner'?
        extern a(): int = Bare.Inner.f     ! Bare.Inner has no package
        """);
  }

  @Test
  void saysWhatIsWrongWithAMethod() throws Exception {
    assertErrors(
        """
        extern a(n: double): double = java.lang.Math.sqr            ! java.lang.Math has no method sqr; did you mean 'sqrt'?
        extern b(n: String): int = java.lang.String.length          ! java.lang.String.length must be public and static; the class has: public int length()
        extern c(): int = acme.Tools.shy                            ! acme.Tools.shy must be public and static; the class has: static int shy()
        extern d(n: long): int = java.lang.Integer.bitCount         ! no public static method java.lang.Integer.bitCount takes (long); the class has: public static int bitCount(int)
        extern e(s: String, t: String): int = acme.Tools.both       ! the call acme.Tools.both(String, String) is ambiguous in Java
        extern f(n: long): int = java.lang.Math.abs                 ! java.lang.Math.abs(long) gives long, but the extern is declared to give int
        extern g(): String = java.lang.System.gc                    ! java.lang.System.gc() gives void
        extern i(n: long): int = acme.Early.size                    ! acme.Early.size(long) gives long
        extern j(n: long): long = acme.Early.depth                  ! no public static method acme.Early.depth takes (long)
        extern k(n: long): String = acme.Early.make                 ! acme.Early.make(long) gives
        """);
  }

  @Test
  void whatCannotBeJudgedStopsOnlyWorkThatRunsIt() throws Exception {
    RewriteSystem system =
        withSources(
            """
            type Far = far.Away
            extern a(far: Far): String = acme.Tools.pick
            extern b(n: long): long = acme.Early.size
            extern c(): int = acme.Broken.f
            """);
    assertThat(Fixtures.errors(system::externs))
        .satisfiesExactly(
            error -> assertThat(error).contains(":4:12: ", "far.Away is not", "--class-path"),
            error -> assertThat(error).contains(":7:19: error: cannot read class acme.Broken"));
  }

  @Test
  @Tag("slow")
  void callsTheOverloadThatGeneratedCodeCalls() throws Exception {
    Map<String, String> sources = new HashMap<>(SOURCES);
    sources.keySet().retainAll(Set.of("acme/Tools.java", "acme/Secret.java"));
    for (var type : MemoryCompiler.compile(sources, List.of()).entrySet()) {
      write("classes/" + type.getKey().replace('.', '/') + ".class", type.getValue());
    }
    String lines =
        """
        type Zone = java.time.ZoneId
        extern offset(hours: int): Zone = java.time.ZoneOffset.ofHours
        extern a(n: int): String = acme.Tools.pick
        extern b(n: char): String = acme.Tools.pick
        extern c(n: String): String = acme.Tools.pick
        extern d(n: double): String = acme.Tools.pick
        extern e(n: int, t: String): String = acme.Tools.pick
        extern f(zone: Zone): String = acme.Tools.pick
        extern g(s: String, t: String): String = java.util.Objects.requireNonNullElse
        extern h(): int = acme.Tools.inherited
        extern i(): int = acme.Tools.Inner.f
        op all(a: String, b: String, c: String, d: String, e: String, f: String, g: String, n: int): S
        rules
          s = all({a(1)}, {b('b')}, {c("")}, {d(1.5)}, {e(1, "")}, {f(offset(1))}, {g("g", "")}, {h() + i()})
        """;
    URL[] path = {folder.resolve("classes").toUri().toURL()};
    try (URLClassLoader classes = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      RewriteSystem system = read(lines, classes);
      Spec spec = system.spec();
      Interpreter interpreter = new Interpreter(spec.signature(), spec.rules(), system.externs());
      assertThat(Printer.print(interpreter.normalise(interpreter.read("s")).normalForm()))
          .isEqualTo(Evaluator.compile(system).evaluate("s", "term", 1))
          .isEqualTo(
              """
              all("long", "long", "CharSequence", "Object", "2 objects", "Object", "g", 8)""");
    }
  }
}
