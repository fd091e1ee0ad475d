package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ddrs.generator.RewriteSystem.Query;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of traces with lists and laws. A redex is between angles. */
class LawsTraceTest {
  private static final Path MODULO = Fixtures.RESOURCES.resolve("explain/Modulo.ddrs");

  private static Tracer ordered;
  private static Tracer plain;

  @BeforeAll
  static void read(@TempDir Path folder) throws Exception {
    ordered = Tracer.of(Fixtures.read(MODULO));
    String text =
        Files.readString(MODULO).replace("rules in order", "rules").replace("Modulo", "Test")
            + "  [wrap] x & u = f(x)\n";
    plain = Tracer.of(Fixtures.read(folder, text));
  }

  private static Query query(String term) {
    return new Query(term, "<term>", 1);
  }

  private static Story tell(Tracer tracer, String term, Strategy strategy, boolean why)
      throws DdrsException {
    Story story = new Story();
    tracer.narrate(query(term), strategy, 10_000, why, story);
    return story;
  }

  private static List<String> steps(String term) throws DdrsException {
    return tell(ordered, term, Strategy.INNERMOST, false).lines;
  }

  private static List<String> normalForms(Tracer tracer, String term) throws DdrsException {
    return tracer.explore(query(term), 1_000).summary().stream()
        .dropWhile(line -> !line.startsWith("normal forms"))
        .skip(1)
        .map(String::strip)
        .toList();
  }

  @Test
  void aLawIsNoStep() throws Exception {
    assertThat(steps("f(u) & (2 & t) & pair(2, 1) & 2"))
        .containsExactly("t & 2 & f(u) & pair(1, 2)");
  }

  @Test
  void bracketsDecideWhichRuleComesFirstButAreNotShown() throws Exception {
    assertThat(steps("(t + 1) + u")).containsExactly("‹t + 1› + u [t1]", "u + u");
    assertThat(steps("1 + (u + t)")).containsExactly("‹t + u› + 1 [tu]", "1 + f(t)");
  }

  @Test
  void marksAPartOfAChainAndAnElementOfAList() throws Exception {
    assertThat(steps("1 . t . u . 2")).containsExactly("1 . ‹t . u› . 2 [undo]", "1 . f(u) . 2");
    assertThat(steps("(g(t) + 1) + (2 + u)"))
        .containsExactly("u + ‹1 + 2› + g(t) [add]", "u + 3 + g(t)");
    assertThat(steps("and([1, f(f(2)), and([3, 4])])"))
        .containsExactly(
            "and([1, ‹f(f(2))›, and([3, 4])]) [ff]",
            "‹and([1, 2, and([3, 4])])› [flat]",
            "and([1, 2, 3, 4])");
  }

  @Test
  void aRepeatStaysUntilItIsEvaluated() throws Exception {
    assertThat(steps("f(f(t)) & f(f(t))"))
        .containsExactly("‹f(f(t))› & f(f(t)) [ff]", "t & ‹f(f(t))› [ff]", "t");
  }

  @Test
  void showsTheConditionOfEachMatchThatIsTried() throws Exception {
    assertThat(steps("large([1, 7, 9])"))
        .containsExactly(
            "‹large([1, 7, 9])› [large]",
            "  ‹isLarge(1)› [test]",
            "  false",
            "- [large] does not apply: isLarge(a) fails for a = 1",
            "‹large([1, 7, 9])› [large]",
            "  ‹isLarge(7)› [test]",
            "  true",
            "7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          and([1, 2]); [one] does not match: parts has 2 elements, but [x] needs 1
          and([]); [ends] does not match: parts has 0 elements, but [t, ps..., u] needs at least 2
          and([t, 1]); [ends] does not match: parts[1] is 1, not u
          and([1, 2]); [flat] does not match: no element of parts matches and(inner)
          and([1, 2]); [twice] does not match: parts is [1, 2], which cannot be split into [ps..., x, qs..., x, rs...]
          without(1, [2]); [drop] does not match: no element of parts matches x for x = 1
          and(ps); [one] does not match: parts is ps, whose length is not known
          and([1, ps..., 2]); [one] does not match: parts has at least 2 elements, but [x] needs 1
          and([ps..., 1, 2]); [ends] does not match: parts[0] is the segment ps..., not an element
          pair(f(1), 2); [pair] does not match: pair(2, f(1)) matches pair(f(x), x) in neither order
          2 + u; [tu] does not match: u + 2 has no operand that matches t
          2 + u; [add] does not match: u + 2 has no operands that together match n(a) + n(b)
          u . t; [undo] does not match: u . t has no adjacent operands that match t . u
          g(t . 1); [three] does not match: operand is t . 1, which has 2 operands, but x . y . t needs at least 3
          g(t . 1 . 2); [three] does not match: operand is t . 1 . 2, which cannot be split into x . y . t
          sorted([1, 2, 3]); [swap] does not apply to any match: in the last, {a > b} fails for a = 2, b = 3
          pick([1, 2]); [pick] does not apply to any match: in the last, {a > 5} fails for a = 2
          has(3, [1]); [has] takes an else: as is [_..., a, _...] fails for as = [1], a = 3
          """)
  void saysWhyARuleDoesNotApply(String term, String reason) throws Exception {
    assertThat(tell(ordered, term, Strategy.INNERMOST, true).lines).contains("- " + reason);
  }

  @Test
  void explainsAChainOnceAndNotItsTails() throws Exception {
    assertThat(tell(ordered, "1 . 2 . 3 . 4", Strategy.INNERMOST, true).lines)
        .filteredOn(line -> line.startsWith("no rule"))
        .containsExactly("no rule applies to 1 . 2 . 3 . 4");
  }

  @Test
  void readsAndTracesOpenListsAndChains() throws Exception {
    Story story = tell(ordered, "and([x, ps..., and([y, qs...])])", Strategy.INNERMOST, false);
    assertThat(story.lines)
        .containsExactly("‹and([x, ps..., and([y, qs...])])› [flat]", "and([x, ps..., y, qs...])");
    assertThat(story.caveats).singleElement().asString().startsWith("[flat] may be wrong");
    assertThat(tell(ordered, "1 + x + 2", Strategy.INNERMOST, false).caveats)
        .containsExactly(
            "[add] may be wrong for some instances of x + 1 + 2: [tu] may apply first");
    assertThat(tell(ordered, "without(x, [x, y])", Strategy.INNERMOST, false).caveats)
        .startsWith(
            "[drop] may be wrong for some instances of without(x, [x, y]):"
                + " another match may come first");
    assertThat(tell(plain, "1 + x + 2", Strategy.INNERMOST, false).caveats).isEmpty();
    assertThat(tell(ordered, "and([x])", Strategy.INNERMOST, false).lines).endsWith("x");
  }

  @Test
  void onlyAListInAListTakesDots() {
    assertThatThrownBy(() -> steps("and([x...])")).hasMessageContaining("expected sort List<E>");
    assertThatThrownBy(() -> steps("and(ps...)")).hasMessageContaining("expected ')'");
    assertThatThrownBy(() -> steps("and([ps...")).hasMessageContaining("expected ']'");
  }

  @Test
  void outermostTakesAPartOfAChainBeforeItsOperands() throws Exception {
    assertThat(tell(plain, "1 + f(f(4)) + 2", Strategy.OUTERMOST, false).lines)
        .containsExactly("‹1 + 2› + f(f(4)) [add]", "3 + ‹f(f(4))› [ff]", "‹3 + 4› [add]", "7");
  }

  @Test
  void theGraphHasEveryMatchOfAPlainRule() throws Exception {
    assertThat(normalForms(plain, "t + 1 + u")).containsExactlyInAnyOrder("u + u", "1 + f(t)");
    assertThat(normalForms(plain, "pick([6, 1, 7])")).containsExactlyInAnyOrder("6", "7");
    assertThat(normalForms(plain, "without(1, [1, 2, 1])"))
        .containsExactlyInAnyOrder("and([1, 2])", "and([2, 1])");
    assertThat(normalForms(plain, "g(1 . 2 . 3 . t)")).containsExactlyInAnyOrder("1", "1 . 2");
    assertThat(normalForms(plain, "1 & 2 & u"))
        .containsExactlyInAnyOrder("2 & f(1)", "1 & f(2)", "f(1 & 2)");
  }

  @Test
  void theGraphOfOrderedRulesHasOnlyTheStepsOfGeneratedCode() throws Exception {
    assertThat(normalForms(ordered, "(t + 1) + u")).containsExactly("u + u");
    assertThat(normalForms(ordered, "1 + (u + t)")).containsExactly("1 + f(t)");
  }

  @Test
  void matchesThatGiveOneTermAreOneStep() throws Exception {
    assertThat(plain.explore(query("2 + 2 + g(t)"), 10).dot())
        .contains("  t0 [label=\"2 + 2 + g(t)\", penwidth=2];")
        .filteredOn(line -> line.contains("->"))
        .containsExactly("  t0 -> t1 [label=\"[add]\"];");
  }

  @Test
  void aForkIsShownAgainWhereItsOperandsMustMove() throws Exception {
    assertThat(plain.explore(query("t + 1 + u"), 10).summary())
        .containsSequence(
            "deterministic: no", "  t + u + 1", "  ^^^^^ [tu]", "  t + 1 + u", "  ^^^^^ [t1]");
  }

  @Test
  void findsACycleThroughALawAndNoneWhereAChainShrinks(@TempDir Path folder) throws Exception {
    Tracer tracer =
        Tracer.of(
            Fixtures.read(
                folder,
                """
                spec Test
                sort T
                op a: T
                op b: T
                op c: T
                op d: T
                op plus(x: T, y: T): T  written x + y  associative commutative
                rules
                  [turn] a + b = b + a
                  [eat]  c + d = d
                """));
    assertThat(tracer.findCycle(query("b + c + a"))).contains("[turn]");
    assertThat(tracer.findCycle(query("c + c + c + d"))).isEmpty();
  }
}
