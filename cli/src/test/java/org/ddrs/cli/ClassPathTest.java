package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.cli.Result.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command with a spec that calls Java of the user's. */
class ClassPathTest {
  private static final String SPEC =
      """
      spec Scores
      sort Score
      var n: long
      op score(points: long): Score
      op raise(s: Score): Score
      fun twice(n: long): long
      partial fun positive(n: long): long
      extern bonus(n: long): long = acme.Rules.bonus
      rules
        raise(score(n)) = score({bonus(n)})
        [double] twice(n) = {2 * n}
        positive(n) = n  if {n > 0}
      """;
  private static final String BONUS =
      """
      public static long bonus(long n) throws Exception {
        if (n == 13) throw new Exception("unlucky");
        if (n == 14) throw new AssertionError("worse");
        if (n == 15) return Math.addExact(n, Long.MAX_VALUE);
        if (n == 16) return new Object() { long lost() { return 0; } }.lost();
        while (n == 17 && !Thread.interrupted()) java.util.concurrent.locks.LockSupport.park();
        return n + 1;
      }
      """;

  @TempDir Path folder;
  private String spec;
  private String classes;

  @BeforeEach
  void writeSpec() throws IOException {
    spec = Files.writeString(folder.resolve("Scores.ddrs"), SPEC).toString();
    classes = folder.resolve("classes").toString();
  }

  private void compile(String members) throws IOException {
    Path source = folder.resolve("Rules.java");
    Files.writeString(source, "package acme; public class Rules {" + members + "}");
    tool("javac", "-d", classes, source.toString());
  }

  @Test
  @Tag("slow")
  void everyCommandTakesTypesFromSourcesAndOnlySomeRunThem() throws IOException {
    Path sign = folder.resolve("initialised");
    Path home = Files.createDirectories(folder.resolve("java/acme"));
    Files.writeString(
        home.resolve("Light.java"),
        "package acme; public enum Light { RED, AMBER; static { new java.io.File(java.net.URI.create(\"%s\")).mkdir(); } }"
            .formatted(sign.toUri()));
    String lights =
        Files.writeString(
                folder.resolve("Lights.ddrs"),
                "spec Lights\nsort Light = java acme.Light\nrules\n  AMBER = RED\ntests\n  AMBER ==> RED\n")
            .toString();
    String roots =
        "--source-path=" + folder.resolve("absent") + File.pathSeparator + home.getParent();
    for (String command :
        List.of(
            "check",
            "expand",
            "export --to=maude",
            "trace AMBER",
            "generate -o=OUT",
            "report -o=OUT.html",
            "test",
            "eval AMBER")) {
      assertThat(sign.toFile().exists()).as(command).isEqualTo(command.startsWith("eval"));
      List<String> words = new ArrayList<>(List.of(command.split(" ")));
      words.replaceAll(word -> word.replace("OUT", folder.resolve("out").toString()));
      words.addAll(1, List.of(roots, lights));
      Result result = Result.piped("", words.toArray(String[]::new));
      assertThat(result.status()).as(command + ": " + result).isZero();
    }
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static List<String> errors(Result result) {
    assertThat(result.err()).noneMatch(line -> line.contains("\tat ") || line.contains("defect"));
    return result.err().stream().filter(line -> line.contains("error: ")).toList();
  }

  @Test
  void aMissingClassStopsOnlyTheCommandsThatCallIt() throws IOException {
    Files.writeString(Path.of(spec), SPEC + "tests\n  twice(1) ==> 2\n");
    assertThat(run("expand", spec).status()).isZero();
    for (String command : List.of("eval", "trace", "test")) {
      Result result = run(command, spec);
      assertThat(result.status()).isOne();
      assertThat(errors(result))
          .containsExactly(
              spec
                  + ":8:31: error: class acme.Rules is not on the class path; give the command its jar or folder with --class-path");
    }
  }

  @Test
  void aDamagedJarIsPassedOverAndADamagedClassIsNamed() throws IOException {
    Path jar = Files.writeString(folder.resolve("damaged.jar"), "no jar");
    Files.writeString(
        Files.createDirectories(Path.of(classes, "acme")).resolve("Rules.class"), "?");
    Result result = run("eval", spec, "--class-path", jar + File.pathSeparator + classes);
    assertThat(errors(result))
        .singleElement()
        .asString()
        .contains(":8:31: error: cannot read class acme.Rules: its file is damaged");
  }

  @Test
  @Tag("slow")
  void noOtherCommandRunsTheClass() throws IOException {
    Path sign = folder.resolve("initialised");
    compile(
        "static { new java.io.File(java.net.URI.create(\"%s\")).mkdir(); }".formatted(sign.toUri())
            + BONUS);
    for (List<String> call :
        List.of(
            List.of("check"),
            List.of("expand"),
            List.of("export", "--to", "ddrs"),
            List.of("generate", "--traced", "-o", folder.resolve("out").toString()),
            List.of("report", "-o", folder.resolve("page.html").toString()))) {
      List<String> arguments = new ArrayList<>(call);
      arguments.add(spec);
      assertThat(run(arguments.toArray(String[]::new)).status()).as("bare " + call).isZero();
      arguments.add("--class-path=" + classes);
      assertThat(run(arguments.toArray(String[]::new)).status()).as("" + call).isZero();
      assertThat(sign).as("" + call).doesNotExist();
    }
    assertThat(folder.resolve("out/ddrs/scores/Scores.java")).content().contains("RuleListener");
    assertThat(run("trace", spec, "--class-path", classes, "raise(score(1))").out())
        .anyMatch(line -> line.contains("score(2)"));
    assertThat(sign).exists();
  }

  @Test
  @Tag("slow")
  void eachFailureOfATermIsADiagnostic() throws IOException {
    compile(BONUS);
    Files.delete(Path.of(classes, "acme/Rules$1.class"));
    String terms =
        """
        raise(score(13))
        raise(score(14))
        raise(score(15))
        raise(score(16))
        raise(score(17))
        twice(9223372036854775807)
        positive(0)
        twice(-4)
        raise(score(1))
        """;
    Result result = Result.piped(terms, "eval", spec, "--class-path", classes, "--timeout", "1");
    assertThat(result.out()).containsExactly("-8", "score(2)");
    assertThat(result.err())
        .filteredOn(line -> line.startsWith("note: "))
        .containsOnly("note: that happened in the rules of raise");
    String threw = ":1: error: the extern acme.Rules.bonus threw java.lang.";
    assertThat(errors(result))
        .satisfiesExactly(
            line -> assertThat(line).endsWith(":1" + threw + "Exception: unlucky"),
            line -> assertThat(line).endsWith(":2" + threw + "AssertionError: worse"),
            line -> assertThat(line).endsWith(":3" + threw + "ArithmeticException: long overflow"),
            line -> assertThat(line).endsWith(":4" + threw + "NoClassDefFoundError: acme/Rules$1"),
            line -> assertThat(line).endsWith(":5:1: error: stopped at the time limit of 1 s"),
            line -> assertThat(line).contains(":6:1: ", "[double]").doesNotContain("Exception"),
            line -> assertThat(line).contains(":7:1: ", "positive(0)").doesNotContain("Exception"));
  }

  @Test
  @Tag("slow")
  void soIsANullResultAndAClassThatCannotStart() throws IOException {
    compile(BONUS);
    Files.writeString(
        Path.of(spec),
        SPEC
            + "tests\n  raise(score(1)) ==> score(2)\n"
            + "extern setting(key: String): String = java.lang.System.getProperty");
    assertThat(errors(run("eval", spec, "--class-path", classes, "setting(\"unset\")")))
        .containsExactly("<term 1>:1:1: error: the extern setting gave null");

    compile("static int n = Integer.parseInt(\"x\");" + BONUS);
    String cause = "error: a static initialiser threw java.lang.NumberFormatException";
    assertThat(run("test", spec, "--class-path", classes).out().get(0)).contains(cause);
    String term = "raise(score(1))";
    assertThat(errors(run("eval", spec, "--class-path", classes, term, term)))
        .satisfiesExactly(
            line -> assertThat(line).contains(cause),
            line -> assertThat(line).contains("Could not initialize class"));
  }

  @Test
  @Tag("slow")
  void theCacheFollowsTheClassesAndTheSpecsOnThePath() throws IOException {
    compile("public static long bonus(Object n) { return 1; }");
    assertThat(cached(spec, "raise(score(0))")).isEqualTo("score(1)");
    compile("public static long bonus(Object n) { return 2; }");
    assertThat(cached(spec, "raise(score(0))")).isEqualTo("score(2)");
    assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    // Code that was compiled before would still link, and call the wrong overload.
    compile(
        "public static long bonus(Object n) { return 2; } public static long bonus(long n) { return 3; }");
    assertThat(cached(spec, "raise(score(0))")).isEqualTo("score(3)");

    Path packed = Files.createDirectories(Path.of(classes, "META-INF/ddrs")).resolve("Scores.ddrs");
    Path heir = Files.createDirectory(folder.resolve("apart")).resolve("Heir.ddrs");
    Files.writeString(heir, "spec Heir extends Scores\n");
    Files.writeString(packed, SPEC);
    assertThat(cached(heir.toString(), "twice(4)")).isEqualTo("8");
    Files.writeString(packed, SPEC.replace("2 * n", "3 * n"));
    assertThat(cached(heir.toString(), "twice(4)")).isEqualTo("12");
  }

  private String cached(String file, String term) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    Optional<Path> cache = Optional.of(folder.resolve("cache"));
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, out, Result.Seen.NOTHING, cache);
    Main.run(terminal, "eval", file, "--class-path", classes, term);
    return printed.toString().strip();
  }

  @Test
  void theUsersPackedSpecsComeBeforeThoseOfTheCommand() throws IOException {
    Path packed = Files.createDirectories(Path.of(classes, "META-INF/ddrs"));
    Files.writeString(
        packed.resolve("Nat1.ddrs"), "spec Nat1\nsort N\nop a: N\nop b: N\nrules\n  a = b\n");
    Path lib = Files.createDirectory(folder.resolve("lib"));
    tool("jar", "cf", lib.resolve("specs.jar").toString(), "-C", classes, ".");
    String path = "absent" + File.pathSeparator + lib + File.separator + "*";
    assertThat(run("expand", "Nat1", "--class-path", path).out()).containsExactly("a = b");
    assertThat(run("expand", "Nat2", "--class-path", path).status()).isZero();

    Path user = folder.resolve("User.ddrs");
    Files.writeString(user, "spec User\nuse Nat1\nsort U\nop c(n: N): U\n");
    assertThat(run("expand", user.toString(), "--class-path", path).status()).isZero();
  }
}
