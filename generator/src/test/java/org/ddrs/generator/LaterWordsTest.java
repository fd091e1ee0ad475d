package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No word is reserved: where a spec declares one that the language also uses, the spec wins. */
class LaterWordsTest {
  private static final String START = "spec Test\nsort T\nvar x, y: T\nop a: T\nop f(x: T): T\n";
  private static final List<String> WORDS =
      List.of(
          ("fun partial private memo extern type use assume tests where is not then else order"
                  + " true false NaN min compare int _ associative commutative idempotent java List"
                  + " ensures any result Integer Rational Boolean")
              .split(" "));

  @TempDir Path folder;

  static List<String> words() {
    return WORDS;
  }

  private List<String> rules(String declarations, String... rules) throws Exception {
    return Fixtures.read(folder, START + declarations + "\nrules\n  " + String.join("\n  ", rules))
        .rules();
  }

  @ParameterizedTest
  @MethodSource("words")
  void aWordCanBeAnyNameOrSymbol(String word) throws Exception {
    Map<String, List<String>> uses =
        Map.of(
            "op W: T", List.of("W = a", "f(W) = W if W == a"),
            "var W: T", List.of("f(W) = W if W != a"),
            "op W(x: T): T", List.of("W(x) = W(a) if W(x) == x"),
            "op p(x: T): T written W x", List.of("W x = x", "f(x) = W x if W x == x"),
            "op p(x: T, y: T): T written x W y", List.of("x W y = y W x if x W y == a"));
    for (Map.Entry<String, List<String>> use : uses.entrySet()) {
      List<String> written = use.getValue().stream().map(rule -> rule.replace("W", word)).toList();
      assertThat(rules(use.getKey().replace("W", word), written.toArray(String[]::new)))
          .isEqualTo(written);
    }
    assertThat(rules("op d(i: 0..1): T", "d(W) = a for W in 1..1".replace("W", word)))
        .containsExactly("d(1) = a");
  }

  @Test
  void anIndentedRuleThatStartsWithSuchAWordIsItsOwnLine() throws Exception {
    assertThat(
            rules(
                "op where(x: T): T\nop then: T\nop else: T",
                "a = a",
                "  where (x) = x",
                "    then = a",
                "      else = a"))
        .containsExactly("a = a", "where(x) = x", "then = a", "else = a");
  }

  @Test
  void aRuleMayLookLikeATypeLine() throws Exception {
    String declarations = "op t(x: T): T written type x\nop dot(x: T, y: T): T written x . y";
    assertThat(rules(declarations, "type x = a.x")).containsExactly("type x = a . x");
  }

  @Test
  void signsOfTheSpecWinOverAliasesCharactersAndFractions() throws Exception {
    assertThat(rules("op at(x: T, y: T): T written x @ y", "f(x @ y) = y"))
        .containsExactly("f(x @ y) = y");
    assertThat(
            rules("op p(x: T): T written x'\nop m(x: T, y: T): T written x * y", "f(x) = x '*x'"))
        .containsExactly("f(x) = (x') * (x')");
    assertThat(
            rules(
                "op d(i: 0..9): T written i\nop n(v: long): T\nop dot(x: T, y: T): T written x . y",
                "a = 1.5"))
        .containsExactly("a = 1 . 5");
    assertThat(
            rules(
                "op d(i: 0..9): T\nop g(i: 0..9, j: 0..9): T", "d(i) = g((i')',i') for i in 0..0"))
        .containsExactly("d(0) = g(2, 1)");
  }

  @Test
  void theSpecsOwnNotStartsAPatternOnlyAsACall() throws Exception {
    assertThat(rules("op not(x: T): T", "f(x) = y if x is not(y)", "f(x) = x if x is not not(_)"))
        .containsExactly("f(x) = y if x is not(y)", "f(x) = x if x is not not(_)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"associative", "commutative", "idempotent"})
  void aNotationMayEndInTheWordOfALaw(String word) throws Exception {
    Map<String, String> uses =
        Map.of(
            "op p(x: T): T written x W", "x W = x",
            "op p(x: T): T written x :W", "x :W = x",
            "op p: T written W", "W = a",
            "op p(W: T): T written ~W", "~x = x",
            "op p(x: T, W: T): T written x + W", "x + y = x",
            "op p(x: T, W: T): T written x + W  associative commutative", "x + y = x");
    for (Map.Entry<String, String> use : uses.entrySet()) {
      String rule = use.getValue().replace("W", word);
      assertThat(rules(use.getKey().replace("W", word), rule)).containsExactly(rule);
    }
  }

  @Test
  void aNotationMayEndInEnsuresOrStartARuleWithIt() throws Exception {
    assertThat(rules("fun p(x: T): T written x ensures ensures {result == x}", "x ensures = x"))
        .containsExactly("x ensures = x");
    assertThat(
            rules(
                "op d(i: 0..1): T written i\nop p(x: T): T written ensures x",
                "fun g(x: T): T",
                "  ensures {1} = a",
                "g(x) = x"))
        .containsExactly("ensures 1 = a", "g(x) = x");
  }

  @Test
  void parametersAndParamsWinOverTheWordsOfMeanings() throws Exception {
    String declarations =
        """
        sort Integer, Boolean means Rational
        param true = 3
        op p(any: T): T means any
        op q: T means true
        op r(min: T, ensures: Integer): Boolean means {min(min, ensures)}
        fun g(result: T): String ensures {result > 0}
        """;
    assertThat(
            Fixtures.read(folder, START + declarations).export(Format.DDRS).replaceAll(" +", " "))
        .contains(
            "sort Integer means Rational\nsort Boolean means Rational\n",
            "op q: T means 3\n",
            "means {min(min, ensures)}\n",
            "ensures {result > 0}\n");
    assertThat(Fixtures.read(folder, START + declarations).spec().signature().declaredOperators())
        .filteredOn(operator -> operator.meaning().isPresent())
        .map(Object::toString)
        .containsExactly("p", "q");
  }

  @Test
  void aSortMayHaveTheNameOfAValueType() throws Exception {
    String own =
        "sort int, boolean\nop z: int written 0\nop true: boolean\nop even(n: int): boolean";
    assertThat(rules(own, "even(0) = true if even(0) == true"))
        .containsExactly("even(0) = true if even(0) == true");
  }

  @Test
  void declarationsMayFollowTheRules() throws Exception {
    String later =
        "a = a\ntype Day = java.time.LocalDate\nprivate fun g(d: Day): T\nassume complete\nextern e(n: int): int = java.lang.Math.abs";
    assertThat(rules("", later, "g(_) = a")).containsExactly("a = a", "g(_) = a");
  }
}
