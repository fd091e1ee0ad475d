package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each spec under {@code fail/}, {@code expand/}, {@code check/} and {@code run/} is a test. */
class SpecFilesTest {
  static List<Path> fail() throws IOException {
    return Fixtures.specsIn("fail");
  }

  static List<Path> expand() throws IOException {
    return Fixtures.specsIn("expand");
  }

  static List<Path> check() throws IOException {
    return Fixtures.specsIn("check");
  }

  static List<Path> run() throws IOException {
    return Fixtures.specsIn("run");
  }

  private static List<String> expected(Path spec) throws IOException {
    return Files.readAllLines(Path.of(spec.toString().replace(".ddrs", ".expected")));
  }

  @ParameterizedTest
  @MethodSource("fail")
  void reportsEveryFault(Path spec) throws IOException {
    String message =
        catchThrowableOfType(DdrsException.class, () -> Fixtures.read(spec)).getMessage();
    assertThat(message.replace(spec.getParent() + File.separator, "").lines())
        .isEqualTo(expected(spec));
  }

  @ParameterizedTest
  @MethodSource("expand")
  void expandsSchemes(Path spec) throws Exception {
    assertThat(Fixtures.read(spec).rules()).isEqualTo(expected(spec));
  }

  /** The arguments are compared too if the spec has the line {@code #: proof}. */
  @ParameterizedTest
  @MethodSource("check")
  void givesVerdictsWithEvidence(Path spec) throws Exception {
    Checker checker = Checker.of(Fixtures.readBesidePaper(spec));
    List<String> texts = new ArrayList<>(checker.warnings());
    for (Property property : Property.values()) {
      texts.add(property + ": " + checker.verdict(property));
      checker.evidence(property).forEach(text -> texts.add(text.indent(2)));
      if (checker.system().text().contains("\n#: proof\n")) {
        checker.argument(property).forEach(line -> texts.add("  " + line));
      }
    }
    List<String> lines =
        texts.stream()
            .flatMap(String::lines)
            .map(line -> line.replaceAll("\\S*[/\\\\](?=\\w+\\.ddrs)", ""))
            .toList();
    assertThat(lines).isEqualTo(expected(spec));
  }

  /** A line {@code #: term ==> normal form} is a case. */
  @ParameterizedTest
  @MethodSource("run")
  void normalisesTerms(Path spec) throws Exception {
    Compiled compiled = new Compiled(Fixtures.read(spec));
    List<String> cases =
        Files.readAllLines(spec).stream().filter(line -> line.startsWith("#: ")).toList();
    assertThat(cases).isNotEmpty();
    for (String line : cases) {
      String[] sides = line.substring(3).split(" ==> ");
      assertThat(compiled.normalise(sides[0])).as(line).isEqualTo(sides[1]);
      assertThat(compiled.normalise(sides[1])).as(line).isEqualTo(sides[1]);
    }
  }

  @ParameterizedTest
  @MethodSource("run")
  void printsRulesThatReadBack(Path spec, @TempDir Path folder) throws Exception {
    RewriteSystem system = Fixtures.read(spec);
    String declarations = system.text().substring(0, system.text().indexOf("\nrules\n"));
    String expanded = declarations + "\nrules\n" + String.join("\n", system.rules());
    assertThat(Fixtures.read(folder, expanded).rules()).isEqualTo(system.rules());
  }
}
