package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.cli.Result.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path folder;

  @Test
  void evaluatesTermsThatStartWithAMinus() {
    assertThat(run("eval", "IntDub", "-2 + 7", "-2", "--2", "-S(1)", "--", "--digit(3)"))
        .isEqualTo(new Result(0, List.of("5", "-2", "2", "-2", "3"), List.of()));
  }

  @Test
  void goesOnAfterAFaultyLine() {
    assertThat(run("1 + 1\r\n\n2 + Q\n3", false, "eval", "IntDub"))
        .isEqualTo(
            new Result(
                1,
                List.of("2", "3"),
                List.of("<stdin>:3:5: error: unknown name 'Q'", "2 + Q", "    ^")));
  }

  @Test
  void promptsOnlyOnATerminal() {
    assertThat(run("0", true, "eval", "D1"))
        .isEqualTo(new Result(0, List.of("0"), List.of("D1> D1> ")));
  }

  @Test
  void reportsRecursionWithoutEnd() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("a.ddrs"), "spec A\nsort T\nop a: T\nop f(x: T): T\nrules\na = f(a)");
    System.setProperty("ddrs.stack.megabytes", "4");
    try {
      Result result = run("eval", spec.toString(), "a");
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err())
          .hasSize(3)
          .first()
          .asString()
          .startsWith("<term 1>:1:1: error: rewriting overflowed a stack of 4 MB");
    } finally {
      System.clearProperty("ddrs.stack.megabytes");
    }
  }

  @Test
  void expandsOneRuleALine() {
    assertThat(run("expand", "IntDub").out())
        .hasSize(126)
        .contains("[d24.3] (-x) :d 3 = -(P(x) :d 7)");
  }

  @Test
  void generatesNothingIfOneSpecIsFaulty() throws IOException {
    Path spec =
        Files.writeString(folder.resolve("Bad.ddrs"), "spec Bad extends NatDub\nrules\n  x = y\n");
    Result result = run("generate", "D1", spec.toString(), "-o", folder.resolve("out").toString());
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).filteredOn(line -> line.startsWith(spec + ":3:")).hasSize(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 | expand Nowhere                      | error: 'Nowhere' is neither a file nor the name of a known spec
          1 | expand no.ddrs                      | no.ddrs: error: no such file
          1 | expand src                          | src: error: is a folder, not a spec file
          1 | eval D1 @pom.xml                    | <term 1>:1:1: error: expected a term, but found '@'
          2 | eval D1 --frobnicate 0              | Unknown option: '--frobnicate'
          2 | eval                                | Missing required parameter: 'SPEC'
          2 | generate D1                         | Missing required option: '-o=DIR'
          2 | generate D1 -o target --package a.1 | 'a.1' cannot be the name of a package
          2 | generate D1 -o target --release 11  | generated code needs Java 17 or later, but the release is 11
          1 | check Nowhere                       | error: 'Nowhere' is neither a file nor the name of a known spec
          2 | check D1 --timeout 0                | --timeout must be more than 0
          2 | generate D1 -o target --proofs all  | Invalid value for option '--proofs': 'all' is not one of off, warn, refute, require
          2 | frobnicate                          | Unmatched argument at index 0: 'frobnicate'
          """)
  void exitsWithTheCause(int status, String arguments, String message) {
    Result result = run(arguments.split(" "));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith(message);
  }

  @Test
  void needsACommand() {
    assertThat(run().status()).isEqualTo(2);
    assertThat(run("eval", "--help").out().get(0)).startsWith("Usage: ddrs eval");
  }
}
