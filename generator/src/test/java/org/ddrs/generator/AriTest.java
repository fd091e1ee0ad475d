package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ddrs.generator.internal.model.spec.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AriTest {
  private static final String TRS = "(format TRS) (fun f 1) (fun a 0) ";
  private static final String MSTRS =
      "(format MSTRS) (sort A) (sort B) (fun a A) (fun f (-> A A B)) ";

  @TempDir Path folder;

  private RewriteSystem read(String name, String text) throws Exception {
    return Fixtures.read(Files.writeString(folder.resolve(name), text));
  }

  @Test
  void readsAndRunsNamesOfAnyKind() throws Exception {
    RewriteSystem system =
        read(
            "#3.1.ari",
            """
            ; A comment (with a bracket.
            (meta-info (origin "a test"))
            (format TRS)
            (fun + 2) (fun |0| 0) (fun s 1) (fun plusSign 1) (fun |*/ "| 1) (fun |2nd| 2)
            (rule (+ |x'| |0|) |x'|) ; Another.
            (rule (+ |1| (s class))
                  (s (+ |1| class)))
            (rule (plusSign x) (|*/ "| (|2nd| x x)))
            """);
    assertThat(system.name()).isEqualTo("#3.1");
    assertThat(system.rules())
        .containsExactly(
            "[1] +(x', 0) = x'",
            "[2] +(1, s(class)) = s(+(1, class))",
            "[3] plusSign(x) = */ \"(2nd(x, x))");
    assertThat(system.spec().signature().declaredOperators())
        .extracting(Operator::name)
        .containsExactly(
            "plusSign_2", "_0", "s", "plusSign", "asteriskSolidusSpaceQuotationMark", "_2nd");
    Compiled compiled = new Compiled(system);
    assertThat(compiled.normalise("+(s(0), s(0))")).isEqualTo("s(s(0))");
    assertThat(compiled.normalise("plusSign(0)")).isEqualTo("*/ \"(2nd(0, 0))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(meta-info (comment \"part b)\"))",
        "(meta-info (comment \"one; two\") (origin \"(\"))",
        "(meta-info (comment \"a | b, and \"\"c\"\"\n; on two lines\"))",
        "(meta-info (comment 5\" wide))",
        "(meta-info |)| ; not \"this)\n)",
        "; @author \"A (1\n"
      })
  void skipsMetaInfo(String text) throws Exception {
    assertThat(read("Some.ari", text + TRS + text + "(fun b\" 0) (rule (f x) b\")" + text).rules())
        .containsExactly("[1] f(x) = b\"");
  }

  @Test
  void readsBarsInNamesThatAreNotQuoted() throws Exception {
    String text = "(format TRS) (fun || 2) (fun a|b 0) (fun |0| 0) (rule (|| |0| x) (|| a|b a|b))";
    assertThat(read("Some.ari", text).rules()).containsExactly("[1] ||(0, x) = ||(a|b, a|b)");
    assertThat(read("Some.ari", "; (fun || 2)\n(format TRS) (fun|f g|1) (rule (|f g|x) x)").rules())
        .containsExactly("[1] f g(x) = x");
  }

  @Test
  void readsARuleWithAPositiveCost() throws Exception {
    assertThat(read("Some.ari", TRS + "(rule (f x) a :cost 2)").rules())
        .containsExactly("[1] f(x) = a");
  }

  @Test
  void keepsNamesOutOfTheJavaAroundThem() throws Exception {
    String text =
        "(format MSTRS) (sort |*/ <b> \\u000a|) (sort B) (fun |a'| B) (fun |a'b| (-> B |*/ <b> \\u000a|))";
    assertThat(new Compiled(read("<a> \\u000a @x.ari", text)).normalise("a'b(a')"))
        .isEqualTo("a'b(a')");
  }

  @Test
  void infersTheSortOfAVariableRuleByRule() throws Exception {
    RewriteSystem system =
        read("Sorted.ari", MSTRS + "(fun g (-> B A)) (rule (f x a) (f a x)) (rule (g x) a)");
    assertThat(system.spec().rules())
        .extracting(rule -> rule.variables().get(0).sort().name())
        .containsExactly("A", "B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          ""                          ! 1: error: the file is empty; an ARI file starts with '(format TRS)', '(format MSTRS)' or '(format ETRS)'
          (fun f 1)                   ! 1: error: an ARI file starts with '(format TRS)', '(format MSTRS)' or '(format ETRS)'
          (format CTRS oriented)      ! 9: error: the format CTRS (conditional rules) is not supported; TRS, MSTRS and ETRS are
          (format TRS :number 2)      ! 13: error: the attribute :number is not supported
          (format MSTRS)              ! 1: error: the file declares no sort
          TRS (fun + 2 :theory AC)    ! 43: error: the attribute :theory needs '(format ETRS)'
          (format ETRS) (fun f 1 :theory C)          ! 20: error: f has arity 1, but a function with a theory has arity 2
          (format ETRS) (fun f 2 :theory ACU)        ! 32: error: the theory ACU is not supported; A, C and AC are
          (format ETRS) (fun f 2 :theory)            ! 15: error: a function with a theory reads '(fun f 2 :theory AC)'
          (format ETRS) (fun f 2 :theory (A C))      ! 32: error: a function with a theory reads '(fun f 2 :theory AC)'
          (format ETRS) (fun f 2 :theory A :cost 1)  ! 34: error: the attribute :cost (a relative rule) is not supported
          TRS (rule a a :cost 0)      ! 44: error: the attribute :cost (a relative rule) is not supported
          TRS (rule a (f y))          ! 45: error: in rule 1, variable y occurs on the right but not on the left
          TRS (rule a F)              ! 42: error: in rule 1, variable F occurs on the right but not on the left
          TRS (rule x a)              ! 40: error: in rule 1, the left side is a variable, which would match every term
          TRS (rule (f a a) a)        ! 40: error: in rule 1, f has arity 1, not 2
          TRS (rule a f)              ! 42: error: in rule 1, f has arity 1, not 0
          TRS (rule (g a) a)          ! 41: error: in rule 1, 'g' is not a declared function
          TRS (rule () a)             ! 40: error: in rule 1, expected a name after this bracket
          TRS (rule a)                ! 34: error: a rule reads '(rule LEFT RIGHT)'
          TRS (fun a 1)               ! 39: error: a is declared twice
          TRS (fun g two)             ! 41: error: a function reads '(fun f ARITY)'
          TRS (fun g 999999999)       ! 39: error: a function has at most 2000 arguments
          TRS (sort A)                ! 34: error: expected '(fun ...)' or '(rule ...)'
          TRS (rule a a               ! 34: error: this bracket is never closed
          TRS )                       ! 34: error: this bracket closes nothing
          TRS (fun |g 1)              ! 39: error: a quoted name reads '|name|', on one line
          SORTED (fun g (-> C A))     ! 74: error: unknown sort 'C'
          SORTED (rule (f x x) x)     ! 77: error: in rule 1, x has sort A, but B is needed
          """)
  void refusesWithTheCause(String text, String message) {
    String whole = text.replaceFirst("^TRS ", TRS).replaceFirst("^SORTED ", MSTRS);
    assertThat(
            catchThrowableOfType(DdrsException.class, () -> read("Bad.ari", whole))
                .getMessage()
                .lines())
        .first()
        .isEqualTo(folder.resolve("Bad.ari") + ":1:" + message);
  }

  @Test
  void reportsEveryRule() {
    assertThatThrownBy(() -> read("Bad.ari", TRS + "(rule a x) (rule a a) (rule a y)"))
        .hasMessageContainingAll("in rule 1, variable x", "in rule 3, variable y");
  }

  @Test
  void refusesBracketsWithoutEnd() {
    assertThatThrownBy(() -> read("Deep.ari", TRS + "(".repeat(1_000_000)))
        .hasMessageContaining("brackets are nested more than 10000 deep");
  }
}
