package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.cli.Result.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String ENDLESS = "99999999999999999999 * 99999999999999999999";

  @TempDir Path folder;

  @Test
  void evaluatesTermsThatStartWithAMinus() {
    assertThat(run("eval", "IntDub", "-2 + 7", "-2", "--2", "-S(1)", "--", "--digit(3)"))
        .isEqualTo(new Result(0, List.of("5", "-2", "2", "-2", "3"), List.of()));
  }

  @Test
  void goesOnAfterAFaultyLine() {
    assertThat(Result.piped("1 + 1\r\n\n2 + Q\n3", "eval", "IntDub"))
        .isEqualTo(
            new Result(
                1,
                List.of("2", "3"),
                List.of("<stdin>:3:5: error: unknown name 'Q'", "2 + Q", "    ^")));
  }

  @Test
  void evaluatesTheTermsOfARecFileInPlaceOfStandardInput() throws IOException {
    String start = "REC-SPEC R\nSORTS\n S\nCONS\n a : -> S\n f : S S -> S\nEVAL\n";
    String own =
        Files.writeString(folder.resolve("own.rec"), start + " b\n f (a; a)\nEND-SPEC").toString();
    String none = Files.writeString(folder.resolve("none.rec"), start + "END-SPEC").toString();
    assertThat(Result.piped("a", "eval", own))
        .isEqualTo(
            new Result(
                1, List.of("f(a,a)"), List.of(own + ":8:2: error: unknown name 'b'", " b", " ^")));
    assertThat(run("eval", own, "a")).isEqualTo(new Result(0, List.of("a"), List.of()));
    assertThat(Result.piped("f(a, a)", "eval", none).out()).containsExactly("f(a,a)");
  }

  @Test
  void exportsAllOrNothing() throws IOException {
    assertThat(run("export", "Nat1", "--to", "ari").out())
        .contains("(rule (plus x |0|) x)  ; [U1]");
    assertThat(run("export", "Nat1", "--to", "pdf").status()).isEqualTo(2);
    Path spec =
        Files.writeString(
            folder.resolve("A.ddrs"), "spec A extends Nat1\nrules\n0 + x = x if x == 0");
    Result refused = run("export", spec.toString(), "--to", "ari");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err().get(0)).startsWith(spec + ":3:1: error: cannot export to ARI");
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
  void printsValues() {
    assertThat(run("eval", "IntBud", "12 * -34", "--number", "-7"))
        .isEqualTo(new Result(0, List.of("-408", "-7"), List.of()));
  }

  @Test
  void computesWhatTheRulesCannot() {
    assertThat(run("eval", "--arithmetic", "--number", "--max-steps=100", "IntDub", ENDLESS).out())
        .containsExactly("9999999999999999999800000000000000000001");
  }

  @Test
  void limitsTheStepsOfEachTerm() {
    Result result = run("eval", "IntDub", "--max-steps", "3", "1 + 2", ENDLESS, "2 + 2");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).containsExactly("3", "4");
    assertThat(result.err()).startsWith("<term 2>:1:1: error: stopped at the limit of 3 steps");
  }

  @Test
  @Tag("slow")
  void handsLargeOperandsToTheArithmeticUnlessTheRulesAreAskedFor() {
    assertThat(run("eval", "NatBud", "--number", "--timeout", "60", ENDLESS))
        .isEqualTo(new Result(0, List.of("9999999999999999999800000000000000000001"), List.of()));
    Result result = run("eval", "NatBud", "--rules", "--timeout", "0.5", "1 + 1", ENDLESS, "1");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).containsExactly("1 :b 0", "1");
    assertThat(result.err()).startsWith("<term 2>:1:1: error: stopped at the time limit of 0.5 s");
  }

  /**
   * The jar has the shipped views compiled. A changed one with the same name is not taken for it.
   */
  @Test
  @Tag("slow")
  void provesAViewOfTheUsersOwn() throws IOException {
    String text =
        Files.readString(Path.of("../samples/unary/src/main/ddrs/Nat1.ddrs")).replace("*", "**");
    String spec =
        Files.writeString(folder.resolve("Nat1.ddrs"), text.replace("means x ** y", "means x * y"))
            .toString();
    assertThat(run("eval", spec, "--number", ENDLESS.replace("*", "**")).out())
        .containsExactly("9999999999999999999800000000000000000001");
  }

  @Test
  @Tag("slow")
  void generatesPureRewritingOnRequest() {
    assertThat(run("generate", "Nat1", "--rules", "-o", folder.toString()).status()).isZero();
    assertThat(folder.resolve("ddrs/nat1/Nat1.java")).content().doesNotContain("Nat1Arithmetic");
    assertThat(run("generate", "Nat1", "-o", folder.toString()).status()).isZero();
    assertThat(folder.resolve("ddrs/nat1/Nat1.java")).content().contains("Nat1Arithmetic.plus");
  }

  @Test
  @Tag("slow")
  void usesNoArithmeticThatIsNotProved() throws IOException {
    String text = "spec A\nsort T\nop a: T  means 0\nop b: T  means 0\nrules\na = a";
    String spec = Files.writeString(folder.resolve("a.ddrs"), text).toString();
    assertThat(run("eval", spec, "--timeout", "0.5", "a").err())
        .startsWith("<term 1>:1:1: error: stopped at the time limit of 0.5 s");
    String missing =
        "A has no proved arithmetic: normal-forms is not-applicable, termination is refuted";
    assertThat(run("eval", spec, "--arithmetic", "b"))
        .isEqualTo(new Result(1, List.of(), List.of("error: " + missing)));
    assertThat(run("generate", spec, "--proofs", "warn", "-o", folder.toString()).err())
        .endsWith("note: " + missing);
  }

  @Test
  void generatesMeteredCodeOnRequest() {
    assertThat(run("generate", "Nat1", "--metered", "--proofs", "off", "-o", folder.toString()))
        .isEqualTo(
            new Result(
                0,
                List.of(),
                List.of(
                    "note: Nat1 has no proved arithmetic: it needs sound, normal-forms, distinct-values and termination, but the proofs are off")));
    assertThat(folder.resolve("ddrs/nat1/Nat1.java"))
        .content()
        .contains("Num plus(Num x, Num y, Meter meter)");
    assertThat(folder.resolve("ddrs/nat1/Nat1Arithmetic.java")).doesNotExist();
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
          1 | expand Missing                      | error: 'Missing' is neither a file nor the name of a known spec
          1 | expand no.ddrs                      | no.ddrs: error: no such file
          1 | expand src                          | src: error: is a folder, not a spec file
          1 | eval D1 @pom.xml                    | <term 1>:1:1: error: expected a term, but found '@'
          2 | eval D1 --frobnicate 0              | Unknown option: '--frobnicate'
          1 | eval NatDub -1                      | <term 1>:1:1: error: -1 has no normal form in NatDub
          1 | eval Nat1 --arithmetic 99999*99999  | <term 1>:1:1: error: 9999800001 is too large for Nat1: it would take over 2,147,483,647 operators to build
          2 | eval Nat1 --arithmetic --rules 0    | --arithmetic applies no rule, so it cannot go with --rules
          2 | eval D1 --max-steps -1 0            | --max-steps cannot be negative
          2 | eval D1 --timeout 0 0               | --timeout must be more than 0
          2 | eval                                | Missing required parameter: 'SPEC'
          2 | generate D1                         | Missing required option: '-o=DIR'
          2 | generate D1 -o target --package a.1 | 'a.1' cannot be the name of a package
          2 | generate D1 -o target --release 11  | generated code needs Java 17 or later, but the release is 11
          1 | check Missing                       | error: 'Missing' is neither a file nor the name of a known spec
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
