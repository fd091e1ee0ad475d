package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds each verdict on seeded random systems against an enumeration of their small terms. */
@Order(1)
@Tag("slow")
class RandomProofsTest {
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void noVerdictIsContradicted(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 10 * Seeds.COUNT; seed++) {
      SmallSystem small = new SmallSystem(seed, seed % 3 > 0, folder);
      RewriteSystem system = small.generate();
      try {
        examine(system, small.terminates());
      } catch (AssertionError contradiction) {
        throw new AssertionError("seed " + seed + ":\n" + system.text(), contradiction);
      }
    }
    for (Property property : EnumSet.complementOf(EnumSet.of(Property.COMPLETE))) {
      assertThat(counts.get(property + " proved")).as(counts.toString()).isGreaterThan(10);
      assertThat(counts.get(property + " refuted")).as(counts.toString()).isGreaterThan(10);
    }
    assertThat(counts.get("hidden")).isGreaterThan(10);
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  private void examine(RewriteSystem system, boolean terminates) {
    Checker checker = Checker.of(system);
    Oracle oracle = new Oracle(system.spec());
    Witnesses witnesses = new Witnesses(checker);
    List<Term> closed = oracle.terms(7, 300, List.of(), term -> true);
    List<Term> overNormal =
        oracle.terms(10, 1500, List.of(), term -> oracle.atRoot(term).isEmpty());
    List<Term> normal = overNormal.stream().filter(term -> oracle.atRoot(term).isEmpty()).toList();
    List<Term> all = Stream.concat(closed.stream(), overNormal.stream()).toList();
    Stream.of(Property.values())
        .forEach(property -> count(property + " " + checker.verdict(property)));

    assertThat(checker.verdict(Property.INHABITED) == Verdict.PROVED)
        .isEqualTo(
            closed.stream()
                .map(Term::sort)
                .toList()
                .containsAll(system.spec().signature().sorts()));
    judge(
        checker,
        Property.SOUND,
        witnesses::unsound,
        () ->
            assertThat(all)
                .allMatch(
                    term ->
                        oracle.atRoot(term).values().stream()
                            .map(Oracle::value)
                            .allMatch(Oracle.value(term)::equals)));
    judge(
        checker,
        Property.NORMAL_FORMS,
        witnesses::stuck,
        () ->
            assertThat(all)
                .filteredOn(
                    term ->
                        system.spec().normalForms().stream()
                            .anyMatch(p -> p.nonterminal().sort().equals(term.sort())))
                .allMatch(term -> oracle.isDeclared(term) == oracle.reducts(term).isEmpty()));
    judge(
        checker,
        Property.DISTINCT_VALUES,
        witnesses::ofEqualValue,
        () ->
            assertThat(normal)
                .extracting(term -> List.of(term.sort(), Oracle.value(term)))
                .doesNotHaveDuplicates());
    judge(checker, Property.GROUND_CONFLUENCE, witnesses::forks, () -> {});
    judge(
        checker,
        Property.TERMINATION,
        witnesses::loop,
        () -> assertThat(closed.stream().limit(40)).noneMatch(oracle::recurs));
    if (terminates) {
      assertThat(checker.verdict(Property.TERMINATION)).isNotEqualTo(Verdict.REFUTED);
    }
    examineConfluence(checker, oracle, closed);
    examineHiddenRules(checker, oracle, overNormal);
    Stream.of(Property.values()).forEach(checker::argument);
  }

  private static void judge(
      Checker checker, Property property, Runnable ifRefuted, Runnable ifProved) {
    switch (checker.verdict(property)) {
      case PROVED -> ifProved.run();
      case REFUTED -> ifRefuted.run();
      default -> assertThat(checker.evidence(property)).isNotEmpty();
    }
  }

  private void examineConfluence(Checker checker, Oracle oracle, List<Term> closed) {
    Spec spec = checker.system().spec();
    if (checker.verdict(Property.GROUND_CONFLUENCE) == Verdict.PROVED) {
      assertThat(closed.stream().limit(400)).allMatch(term -> oracle.normalForms(term).size() <= 1);
    }
    if (checker.verdict(Property.CONFLUENCE) == Verdict.PROVED) {
      List<Term> variables =
          spec.signature().sorts().stream()
              .<Term>map(sort -> new Term.Variable("x", sort))
              .toList();
      assertThat(oracle.terms(6, 300, variables, term -> true).stream().limit(400))
          .allMatch(term -> oracle.normalForms(term).size() <= 1);
    }
  }

  private void examineHiddenRules(Checker checker, Oracle oracle, List<Term> overNormal) {
    Set<String> applied =
        overNormal.stream()
            .flatMap(term -> oracle.atRoot(term).keySet().stream().limit(1))
            .map(rule -> rule.scheme().span().position())
            .collect(Collectors.toSet());
    for (String warning : checker.warnings()) {
      assertThat(applied).doesNotContain(warning.substring(0, warning.indexOf(": warning")));
      count("hidden");
    }
  }
}
