package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Spec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A spec that uses others: in one build, and against jars that were generated apart from it. */
class UseTest {
  private static final Path FOLDER = Fixtures.RESOURCES.resolve("use");
  private static final List<String> TERMS =
      List.of(
          "1 / 2 + 1 / 3",
          "(4 :d 0) / (-(2 :d 0)) + 0",
          "top(3 / 4 + 3 / 4)",
          "tally(0 :u 1)",
          "tally(((0 :u 1) :u 1) * ((0 :u 1) :u 1))",
          "grove(twin(1, 7), 1 / 2)",
          "grove(twin(2, -7) + (tip + 1), 0)",
          "same(grove(twin(3, 1), 1 / 2), grove(twin(2, 1) + twin(2, 1), 1 / 2))",
          "same(1 / 2, 1 / 3)",
          "order(twin(2, 1) + 2, twin(2, 1) + 3)",
          "order(tip, 3)",
          "label(left(-5 + 1))");

  @TempDir Path folder;

  private static RewriteSystem ratios() throws Exception {
    return Fixtures.readBesidePaper(FOLDER.resolve("Ratios.ddrs"));
  }

  @Test
  void usedSpecsOfTheSameBuildAgreeWithTheInterpreter() throws Exception {
    RewriteSystem system = ratios();
    Evaluator evaluator = Evaluator.compile(system);
    for (String term : TERMS) {
      assertThat(evaluator.evaluate(term, "term", 1)).as(term).isEqualTo(expected(system, term));
    }
    assertThat(evaluator.evaluate("12 / 50 + 0", "term", 1)).isEqualTo("(1 :d 2) / (5 :d 0)");
  }

  @Test
  void aUsedSpecKeepsItsNamesAheadOfThoseThatItUses() throws Exception {
    Files.writeString(folder.resolve("Low.ddrs"), "spec Low\nsort T\nop a: T\nop b: T");
    Files.writeString(folder.resolve("Mid.ddrs"), "spec Mid\nuse Low\nsort T\nop a: T");
    assertThat(operators("use Mid")).containsExactly("a: T", "Low_a: Low_T", "b: Low_T");
    assertThat(operators("use Low, Mid")).containsExactly("a: T", "b: T", "Mid_a: Mid_T");
    assertThat(operators("use Mid\nsort T\nop a: T"))
        .containsExactlyInAnyOrder("a: T", "Low_a: Low_T", "b: Low_T", "Mid_a: Mid_T");
  }

  private List<String> operators(String body) throws Exception {
    return Fixtures.read(folder, "spec Test\n" + body)
        .spec()
        .signature()
        .declaredOperators()
        .stream()
        .map(each -> each.name() + ": " + each.sort().name())
        .toList();
  }

  private static String expected(RewriteSystem system, String term) throws DdrsException {
    Spec spec = system.spec();
    Interpreter interpreter = new Interpreter(spec.signature(), spec.rules(), system.externs());
    return Printer.print(interpreter.normalise(interpreter.read(term)).normalForm());
  }

  /** The last column says whether the jar's own rules are called, and not a copy of them. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "plain,   plain,   true,  true",
    "plain,   metered, true,  false",
    "metered, traced,  true,  false",
    "metered, metered, false, true",
    "metered, traced,  false, false",
    "traced,  traced,  false, true"
  })
  void aDependencyKeepsItsJavaTypes(String theirs, String ours, boolean embeds, boolean delegates)
      throws Exception {
    List<RewriteSystem> library =
        List.of(
            Fixtures.paper("decimal", "IntDub"),
            Fixtures.paper("unary", "Nat1"),
            Fixtures.read(FOLDER.resolve("Trees.ddrs")));
    JavaSources.Options proved =
        options(theirs, embeds).withProofs(library.stream().map(Checker::of).toList());
    Path classes = compile(JavaSources.generate(library, "com.library", 17, proved), "library");
    Path packed = Files.createDirectories(classes.resolve("META-INF/ddrs"));
    for (Path spec :
        Stream.concat(Fixtures.paperFiles().stream(), Stream.of(FOLDER.resolve("Trees.ddrs")))
            .toList()) {
      Files.copy(spec, packed.resolve(spec.getFileName()));
    }
    Path jar = folder.resolve("library.jar");
    assertThat(run("jar", "cf", jar.toString(), "-C", classes.toString(), ".")).isZero();
    Path own = Files.copy(FOLDER.resolve("Ratios.ddrs"), folder.resolve("Ratios.ddrs"));
    try (URLClassLoader dependency = loader(jar)) {
      RewriteSystem system = Specs.read(List.of(own.toString()), dependency).get(0);
      int release = Collections.max(Compiled.RELEASES);
      JavaSources sources =
          JavaSources.generate(List.of(system), "org.app", release, options(ours, embeds));
      assertThat(sources.files().keySet())
          .allMatch(file -> file.matches("org/app/(ratios|runtime)/.*"));
      assertThat(sources.files().get("org/app/ratios/Ratios.java").contains("// [d8]"))
          .isEqualTo(!delegates);
      try (URLClassLoader both = loader(jar, compile(sources, "app", jar))) {
        check(system, both);
      }
    }
  }

  private static void check(RewriteSystem system, ClassLoader loader) throws Exception {
    Method parse = loader.loadClass("org.app.ratios.Ratios").getMethod("parse", String.class);
    for (String term : TERMS) {
      assertThat(parse.invoke(null, term)).as(term).hasToString(expected(system, term));
    }
    assertThat(parse.invoke(null, "top(123 / 7)"))
        .isEqualTo(
            loader
                .loadClass("com.library.intdub.IntDub")
                .getMethod("of", long.class)
                .invoke(null, 123L));
    String huge = "grove(twin(40, 1), 2 / 3)";
    Object one = parse.invoke(null, huge);
    Object other = parse.invoke(null, huge);
    assertThat(one.equals(other) && one.hashCode() == other.hashCode()).isTrue();
    assertThat(one.equals(parse.invoke(null, huge.replace("1)", "2)")))).isFalse();
    assertThat(parse.invoke(null, "order(twin(40, 1) + 2, twin(40, 1) + 1)")).isEqualTo(1);
    assertThatThrownBy(() -> parse.invoke(null, "label((1 + 2) + 3)"))
        .isInstanceOf(InvocationTargetException.class)
        .cause()
        .hasMessageContaining("label((1 + 2) + 3)");
  }

  private static JavaSources.Options options(String kind, boolean embeds) {
    return JavaSources.Options.DEFAULT
        .withMetered(kind.equals("metered"))
        .withTraced(kind.equals("traced"))
        .withEmbeddedRuntime(embeds);
  }

  private URLClassLoader loader(Path... entries) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
  }

  private Path compile(JavaSources sources, String name, Path... dependencies) throws Exception {
    Path root = folder.resolve(name + "-sources");
    sources.writeTo(root);
    String classPath =
        Stream.concat(
                Stream.of(dependencies).map(Path::toString),
                Stream.of(System.getProperty("java.class.path")))
            .collect(Collectors.joining(File.pathSeparator));
    Stream<String> flags =
        Stream.of(
            "-Xlint:all,-path",
            "-Werror",
            "-proc:none",
            "-cp",
            classPath,
            "-d",
            folder.resolve(name).toString());
    Stream<String> files =
        sources.files().keySet().stream().map(file -> root.resolve(file).toString());
    assertThat(run("javac", Stream.concat(flags, files).toArray(String[]::new))).isZero();
    return folder.resolve(name);
  }

  private static int run(String tool, String... arguments) {
    return ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments);
  }

  @Test
  void aUsedSpecWithNoClassesIsGeneratedToo() throws Exception {
    assertThat(JavaSources.generate(List.of(ratios()), "p", 17).files())
        .containsKeys(
            "p/ratios/Ratios.java",
            "p/intdub/IntDub.java",
            "p/nat1/Nat1.java",
            "p/trees/Trees.java");
  }

  @Test
  void aSpecThatTwoOthersUseIsOneSpec() throws Exception {
    Files.copy(FOLDER.resolve("Trees.ddrs"), folder.resolve("Trees.ddrs"));
    Files.writeString(folder.resolve("A.ddrs"), "spec A\nuse Trees\nfun a: Tree\nrules\na = 1 + 2");
    Files.writeString(
        folder.resolve("B.ddrs"),
        "spec B\nuse Trees\nfun b(t: Tree): Tree\nvar t: Tree\nrules\nb(t) = t + t");
    RewriteSystem both = Fixtures.read(folder, "spec Test\nuse A, B\nfun c: Tree\nrules\nc = b(a)");
    assertThat(
            Evaluator.compile(both, Evaluator.Options.DEFAULT.withMaxSteps(3))
                .evaluate("c", "term", 1))
        .isEqualTo("(1 + 2) + (1 + 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "use Trees;op other: Tree           | 3:11: error: Tree belongs to Trees, and gets no new constructors",
        "use Trees;rules;tip + tip = tip    | 4:1: error: fork belongs to Trees, and gets no new rules",
        "use Trees;fun f: int;rules;f = less(1) | 5:5: error: less is private to Trees",
        "use Tres                           | 2:5: error: unknown spec 'Tres'",
        "use Test                           | 2:5: error: cyclic use: Test uses Test",
        "use Trees;sort S;op s(a: S, b: S): S written a + b right 6 | 4:29: error: this cannot be told from the notation of fork"
      })
  void faultsAreReportedAtTheirLines(String lines, String error) throws Exception {
    Files.copy(FOLDER.resolve("Trees.ddrs"), folder.resolve("Trees.ddrs"));
    assertThat(
            Fixtures.errors(() -> Fixtures.read(folder, "spec Test\n" + lines.replace(';', '\n'))))
        .singleElement()
        .asString()
        .contains("Test.ddrs:" + error);
  }

  @Test
  void aChainOfUsesHasALimit() throws Exception {
    Files.writeString(folder.resolve("S0.ddrs"), "spec S0\nsort T");
    for (int i = 1; i <= 101; i++) {
      Files.writeString(folder.resolve("S" + i + ".ddrs"), "spec S" + i + "\nuse S" + (i - 1));
    }
    assertThat(Fixtures.read(folder.resolve("S100.ddrs")).spec().used()).hasSize(100);
    assertThatThrownBy(() -> Fixtures.read(folder.resolve("S101.ddrs")))
        .hasMessageContaining("more than 100 deep");
  }
}
