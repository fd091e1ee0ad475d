package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.cli.Result.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  static List<Path> vectors() throws IOException {
    try (Stream<Path> files = Files.walk(Shell.ROOT.resolve("samples"))) {
      List<Path> vectors =
          files.filter(file -> file.getParent().endsWith("src/test/resources/vectors")).toList();
      assertThat(vectors).hasSize(18);
      return vectors;
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("vectors")
  void countsTheStepsOfEveryVector(Path file) throws IOException {
    List<String[]> rows =
        Files.readAllLines(file).stream().skip(1).map(line -> line.split("\t")).toList();
    String terms = rows.stream().map(row -> row[0]).collect(Collectors.joining("\n"));
    assertThat(
            Result.piped(
                terms, "trace", file.getFileName().toString().replace(".tsv", ""), "--count"))
        .isEqualTo(new Result(0, rows.stream().map(row -> row[3]).toList(), List.of()));
  }

  @Test
  void indentsTheStepsInsideAComputationAndWarnsOfOpenOnes() {
    String spec = Shell.ROOT.resolve("generator/src/test/resources/explain/Base.ddrs").toString();
    Result result = run("trace", spec, "--why", "depth(S(x))");
    assertThat(result.out())
        .containsExactly(
            "depth(S(x))",
            "^^^^^^^^^^^ [Base.ddrs:18]",
            "  depth(x)",
            "  ^^^^^^^^ [Base.ddrs:19]",
            "  - [Base.ddrs:18] does not match: x is x, not S(x)",
            "  0",
            "1");
    assertThat(result.err())
        .containsExactly(
            "note: [Base.ddrs:19] may be wrong for some instances of depth(x): [Base.ddrs:18] may apply first",
            "normal form after 2 steps");
  }

  @Test
  void printsTheStepsBeforeALimit() {
    Result result =
        run("trace", "D2", "--max-steps", "1", "--strategy", "outermost", "-(-(-(-1)))");
    assertThat(result.status()).isOne();
    assertThat(result.out()).containsExactly("-(-(-(-1)))", "^^^^^^^^^^^ [R10]");
    assertThat(result.err()).startsWith("<term 1>:1:1: error: stopped at the limit of 1 step");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--all", "--dot"})
  void printsWhatItHasExploredBeforeALimit(String flag) {
    Result result = run("trace", "D2", flag, "--max-terms", "3", "3 * 3");
    assertThat(result.status()).isOne();
    assertThat(result.out()).containsAnyOf("normal forms: at least 0", "}");
    assertThat(result.err()).startsWith("<term 1>:1:1: error: stopped at the limit of 3 terms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --all --count              | --count is for one reduction, but --all explores them all
      --dot --strategy outermost | --strategy is for one reduction, but --dot explores them all
      --why --count              | --why explains the steps, but --count shows none
          --max-terms 5              | --max-terms needs --all or --dot
      --max-steps=-1             | --max-steps cannot be negative
      --all --max-terms 0        | --max-terms must be at least 1
      --cuont                    | Unknown option: '--cuont'; did you mean '--count'?
      """)
  void refusesAWrongCall(String flags, String message) {
    Result result = run(("trace D2 1 " + flags).split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith(message);
  }

  @Test
  void coloursTheRedexOnAScreen() {
    assertThat(Result.on(new Result.Seen(true, 80), "", "trace", "D2", "1 + (-0)").out())
        .startsWith("1 + (\033[1;36m-0\033[0m)", "\033[1;36m     ^^ [R7]\033[0m");
  }
}
