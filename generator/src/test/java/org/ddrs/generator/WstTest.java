package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ddrs.generator.internal.model.source.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WstTest {
  @TempDir Path folder;

  private RewriteSystem read(String text) throws Exception {
    return Fixtures.read(Files.writeString(folder.resolve("Some.trs"), text));
  }

  @Test
  void readsSectionsInAnyOrderAndNamesOfAnyKind() throws Exception {
    RewriteSystem system =
        read(
            """
            (COMMENT with (brackets), "quotes" | and \\ too)
            (CONDITIONTYPE ORIENTED)
            (RULES +(x,0) -> x  +(x, s (y')) -> s(+(x,y'))
              ==(x, x) -> true()   -->(x) -> 0 | ==(x, 0) -> true, x == 0
              one->s(0) two ->s(one) g(x)->x|x==0)
            (VAR x) (SIG (s 1) (unused 0)) (VAR y')
            (RULES)
            """);
    assertThat(system.name()).isEqualTo("Some");
    assertThat(system.rules())
        .containsExactly(
            "[1] +(x, 0) = x",
            "[2] +(x, s(y')) = s(+(x, y'))",
            "[3] ==(x, x) = true",
            "[4] -->(x) = 0 if ==(x, 0) == true and x == 0",
            "[5] one = s(0)",
            "[6] two = s(one)",
            "[7] g(x) = x if x == 0");
    Compiled compiled = new Compiled(system);
    assertThat(compiled.normalise("+(-->(0), two)")).isEqualTo("s(s(0))");
    assertThat(compiled.normalise("-->(unused)")).isEqualTo("-->(unused)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          (THEORY (ACU + 0))                 ! 18: error: the theory ACU is not supported; A, C and AC are
          (THEORY (EQUATIONS f(x) == x))     ! 18: error: the theory EQUATIONS (rewriting modulo any equations) is not supported; A, C and AC are
          (THEORY AC +)                      ! 17: error: expected a theory such as '(AC f g)', but found 'AC'
          (THEORY (AC f                      ! 17: error: this bracket is never closed
          (THEORY (C x))                     ! 20: error: x is a variable, and cannot have a theory
          (THEORY (C f)) (RULES f(x) -> x)   ! 20: error: f has arity 1, but a function with a theory has arity 2
          (STRATEGY CONTEXTSENSITIVE (f 1))  ! 19: error: the strategy CONTEXTSENSITIVE (context-sensitive rewriting) is not supported
          (STRATEGY OUTERMOST)               ! 19: error: the strategy OUTERMOST is not supported
          (CONDITIONTYPE SEMI-EQUATIONAL)    ! 24: error: the condition type SEMI-EQUATIONAL is not supported
          (EQUATIONS a == b)                 ! 10: error: the section EQUATIONS (rewriting modulo any equations) is not supported
          (REPLACEMENT-MAP (f 1))            ! 10: error: the section REPLACEMENT-MAP (context-sensitive rewriting) is not supported
          (INNERMOST)                        ! 10: error: the section INNERMOST is not supported
          (PROBLEM COMMUTATION)              ! 10: error: the section PROBLEM is not supported
          (STARTTERM CONSTRUCTOR-BASED)      ! 20: error: the set of start terms CONSTRUCTOR-BASED is not supported
          (note (never closed)               ! 9: error: this bracket is never closed
          (RULES ||(x) -> x f(a b) -> a)     ! 31: error: expected ',' or ')', but found 'b'
          (RULES f(x) -> x|x=a)              ! 29: error: expected '->' or '==', but found ')'
          (RULES f(x) -> x|x==a f(a b) -> a) ! 35: error: expected ',' or ')', but found 'b'
          (RULES a ->= b)                    ! 18: error: a relative rule, written '->=', is not supported
          (RULES f(x) -> a | a -> x)         ! 33: error: in rule 1, a condition is supported only if its right side is a ground normal form
          (RULES a -> b f(x) -> x | x -> a)  ! 40: error: in rule 2, a condition is supported only if its right side is a ground normal form
          (RULES a -> a f(x) -> x | x -> a)  ! 40: error: in rule 2, a condition is supported only if its right side is a ground normal form
          (RULES a -> b | x -> b)            ! 25: error: in rule 1, variable x occurs in a condition but not on the left
          (RULES a -> x)                     ! 21: error: in rule 1, variable x occurs on the right but not on the left
          (RULES f(a) -> f)                  ! 24: error: in rule 1, f has arity 1, not 0
          (RULES x(a) -> a)                  ! 16: error: x is a variable, and cannot be a function too
          (SIG (f A -> B))                   ! 17: error: a function reads '(f ARITY)'; sorts are not supported here
          (SIG (f 1) (f 2))                  ! 21: error: f is declared twice
          (RULES a b)                        ! 18: error: expected '->', but found 'b'
          (RULES f(a b) -> a)                ! 20: error: expected ',' or ')', but found 'b'
          (RULES a -> b                      ! 9: error: this bracket is never closed
          RULES                              ! 9: error: expected a section such as '(VAR x y)' or '(RULES f(x) -> x)', but found 'RULES'
          """)
  void refusesWithTheCause(String text, String message) {
    assertThat(Fixtures.errors(() -> read("(VAR x) " + text)))
        .containsExactly(folder.resolve("Some.trs") + ":1:" + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(taken from a textbook, page 4)",
        "(PROOF by induction (on x), as f(x) -> x shrinks | or ==)",
        "(rules of thumb) (Theory of groups) (strategy unknown) (far from a proof) (variant 2)",
        "(GOAL TERMINATION) (STARTTERM FULL) (THEORY) (PROBLEM 12) (empty)",
        "(COMMENT \"part a)\")",
        "(COMMENT \"sad :-(\")",
        "(COMMENT \"1) first (2\nlines) ; second\" and (\")\"))",
        "(COMMENT \"a) (b) c\")",
        "(COMMENT \"case a) had (RULES a -> b)\")",
        "(source\"(\")",
        "(COMMENT a 5\" disk)",
        "(COMMENT \"never closed)",
        "(COMMENT 5\" (was 3\") (RULES a -> b))",
        "(COMMENT\\ odd|)"
      })
  void skipsFreeText(String text) throws Exception {
    String rules = "(VAR x) (RULES f(x) -> a)";
    for (String other : List.of("", text, "(COMMENT \":-)\")", "(COMMENT 3\" wide)")) {
      assertThat(read(text + rules + other).rules()).as(other).containsExactly("[1] f(x) = a");
      assertThat(read(other + rules + text).rules()).as(other).containsExactly("[1] f(x) = a");
    }
  }

  @Test
  void blamesTheFaultAfterFreeText() {
    assertThat(Fixtures.errors(() -> read("(COMMENT \"b)\")\n(RULES a -> b")))
        .containsExactly(folder.resolve("Some.trs") + ":2:1: error: this bracket is never closed");
  }

  @Test
  void strayQuotesDoNotHideFaultyRules() {
    assertThat(Fixtures.errors(() -> read("(COMMENT 5\")\n(RULES f(a -> b)\n(COMMENT 3\")")))
        .containsExactly(
            folder.resolve("Some.trs") + ":2:12: error: expected ',' or ')', but found '->'");
  }

  @Test
  @Timeout(20)
  void skipsManyRemarksInLinearTime() throws Exception {
    assertThat(read("(n \"(\")".repeat(100_000) + "(RULES a -> b)").rules()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          RULE      ! g(x) -> x ! (RULES f(x) -> x) ! RULES
          rules     ! g(x) -> x ! (RULES f(x) -> x) ! RULES
          REGELN    ! g(x) -> x ! (VAR x)           ! RULES
          VARS      ! y x       ! (RULES f(x) -> x) ! VAR
          var       ! x         ! (RULES f(x) -> x) ! VAR
          VARIABLES ! x, y      ! (RULES f(x) -> x) ! VAR
          THEROY    ! (AC f)    ! (RULES a -> b)    ! THEORY
          sig       ! (f 1)     ! (RULES a -> b)    ! SIG
          STRATEGIE ! OUTERMOST ! (RULES a -> b)    ! STRATEGY
          """)
  void refusesAMisspeltSection(String name, String text, String rest, String meant) {
    assertThat(Fixtures.errors(() -> read("(" + name + " " + text + ") " + rest)))
        .containsExactly(
            "%s:1:2: error: the section %s would be skipped as free text (call it COMMENT if it is); did you mean '%s'?"
                .formatted(folder.resolve("Some.trs"), name, meant));
  }

  @Test
  void readsBackslashesAndBarsInNames() throws Exception {
    RewriteSystem system =
        read(
            """
            (VAR \\x y|)
            (RULES \\(\\x, \\x) -> _|_
              ||(_|_, y|) -> y| | y| -> a\\
              |-(y|) -> y|)
            """);
    assertThat(system.rules())
        .containsExactly(
            "[1] \\(\\x, \\x) = _|_", "[2] ||(_|_, y|) = y| if y| == a\\", "[3] |-(y|) = y|");
  }

  /** The rules are not confluent: {@code coin} also rewrites to {@code tails}. */
  @Test
  void aConditionComparesNormalForms() throws Exception {
    Compiled compiled =
        new Compiled(
            read(
                """
                (CONDITIONTYPE ORIENTED)
                (RULES coin -> heads  coin -> tails
                  win -> yes | coin == heads
                  lose -> yes | coin == tails)
                """));
    assertThat(compiled.normalise("win")).isEqualTo("yes");
    assertThat(compiled.normalise("lose")).isEqualTo("lose");
  }

  @Test
  void stopsAtTheLimitOnRules() {
    String rules = "(VAR x) (RULES " + "a -> b\n".repeat(Limits.INSTANCES + 1) + "a -> x)";
    assertThat(Fixtures.errors(() -> read(rules)))
        .singleElement()
        .asString()
        .endsWith("the spec has more than 100000 rules");
  }

  @Test
  void refusesBracketsWithoutEnd() {
    assertThatThrownBy(() -> read("(RULES " + "f(".repeat(1_000_000)))
        .hasMessageContaining("nested more than 10000 deep");
  }
}
