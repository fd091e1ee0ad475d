package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds each verdict on seeded random programs against the interpreter on an enumeration of terms,
 * and replays each witness from its printed text.
 */
@Tag("slow")
class RandomProgramProofsTest {
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void noVerdictIsContradictedAndEveryWitnessReplays(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 60 + Seeds.COUNT; seed++) {
      String text = new SmallProgram(seed).text();
      try {
        new Examination(Checker.of(Fixtures.read(folder, text))).run();
      } catch (AssertionError | RuntimeException | DdrsException failure) {
        throw new AssertionError("seed " + seed + ":\n" + text + failure, failure);
      }
    }
    Stream<String> decided =
        Stream.of(
                "sound",
                "normal-forms",
                "distinct-values",
                "confluence",
                "ground-confluence",
                "complete")
            .flatMap(property -> Stream.of(property + " proved", property + " refuted"));

    assertThat(counts.keySet())
        .containsAll(decided.toList())
        .contains(
            "complete unknown", "ground-confluence not-applicable", "hidden", "unsound as run");
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  private final class Examination {
    private final Checker checker;
    private final ProgramOracle oracle;
    private final Oracle grammar;

    /** Each operator on normal forms. */
    private final List<Term> calls;

    /** A sample of all terms, reducible operands included. */
    private final List<Term> closed;

    Examination(Checker checker) {
      this.checker = checker;
      this.oracle = new ProgramOracle(checker.system().spec());
      this.grammar = new Oracle(checker.system().spec());
      this.calls = oracle.terms(oracle::isNormal);
      List<Term> all = new ArrayList<>(oracle.terms(term -> term.size() < 5));
      Collections.shuffle(all, new Random(1));
      this.closed = all.stream().limit(150).toList();
    }

    void run() {
      for (Property property : Property.values()) {
        count(property + " " + checker.verdict(property));
        checker.argument(property);
      }
      assertThat(checker.verdict(Property.TERMINATION)).isNotEqualTo(Verdict.REFUTED);
      complete();
      normalForms();
      sound();
      distinctValues();
      confluence(Property.CONFLUENCE);
      confluence(Property.GROUND_CONFLUENCE);
      hiddenRules();
    }

    private boolean isProved(Property property) {
      return checker.verdict(property) == Verdict.PROVED;
    }

    /** The first line of each witness must have this form. Group 1 is its position. */
    private List<MatchResult> witnesses(Property property, String form) {
      if (checker.verdict(property) != Verdict.REFUTED) {
        return List.of();
      }
      List<MatchResult> all = new ArrayList<>();
      for (String text : checker.evidence(property)) {
        Matcher matcher =
            Pattern.compile("(?:(.*?:\\d+:\\d+): )?(?:" + form + ")")
                .matcher(text.lines().findFirst().orElseThrow());
        assertThat(matcher.matches()).as(text).isTrue();
        all.add(matcher.toMatchResult());
      }
      assertThat(all).isNotEmpty();
      return all;
    }

    private Stream<Term> callsOf(OperatorKind kind) {
      return calls.stream()
          .filter(call -> ((Term.Application) call).symbol().operator().kind() == kind);
    }

    private void complete() {
      if (isProved(Property.COMPLETE)) {
        assertThat(callsOf(OperatorKind.Ruled.FUN).filter(oracle::isMissing).map(Printer::print))
            .isEmpty();
      }
      for (MatchResult found : witnesses(Property.COMPLETE, "(.*) has no rule")) {
        assertThat(oracle.isMissing(oracle.read(found.group(2)))).as(found.group()).isTrue();
      }
    }

    private void normalForms() {
      if (isProved(Property.NORMAL_FORMS)) {
        assertThat(
                callsOf(OperatorKind.Ruled.OP)
                    .filter(term -> grammar.isDeclared(term) != oracle.isNormal(term))
                    .map(Printer::print))
            .isEmpty();
      }
      for (MatchResult found :
          witnesses(
              Property.NORMAL_FORMS,
              "(.*) is stuck: .*|.*? rewrites a declared normal form: (.*)")) {
        boolean isStuck = found.group(2) != null;
        Term term = oracle.read(found.group(isStuck ? 2 : 3));
        assertThat(oracle.isNormal(term)).as(found.group()).isEqualTo(isStuck);
        assertThat(grammar.isDeclared(term)).as(found.group()).isEqualTo(!isStuck);
      }
    }

    private void sound() {
      if (isProved(Property.SOUND)) {
        assertThat(
                Stream.concat(calls.stream(), closed.stream())
                    .filter(term -> !term.sort().isBuiltIn())
                    .filter(
                        term ->
                            oracle.reducts(term).stream()
                                .anyMatch(next -> !Oracle.value(next).equals(Oracle.value(term))))
                    .map(Printer::print))
            .isEmpty();
      }
      for (MatchResult found :
          witnesses(Property.SOUND, ".*? is unsound: (.*) means \\S+, but (.*) means .*")) {
        Term left = oracle.read(found.group(2));
        Term right = oracle.read(found.group(3));
        assertThat(Oracle.value(left)).as(found.group()).isNotEqualTo(Oracle.value(right));
        Map<Rule, Term> steps = oracle.atRoot(left);
        steps.keySet().removeIf(rule -> !rule.scheme().span().position().equals(found.group(1)));
        assertThat(steps.values()).as(found.group()).contains(right);
        if (steps.keySet().iterator().next().scheme().isOrdered()) {
          count("unsound as run");
        }
      }
    }

    private void distinctValues() {
      if (isProved(Property.DISTINCT_VALUES)) {
        assertThat(calls.stream().filter(oracle::isNormal).map(Oracle::value))
            .doesNotHaveDuplicates();
      }
      for (MatchResult found :
          witnesses(Property.DISTINCT_VALUES, "the normal forms (.*) and (.*) both mean (.*)")) {
        assertThat(List.of(oracle.read(found.group(2)), oracle.read(found.group(3))))
            .doesNotHaveDuplicates()
            .allMatch(oracle::isNormal)
            .allMatch(term -> Oracle.value(term).toString().equals(found.group(4)));
      }
    }

    private void confluence(Property property) {
      if (isProved(property)) {
        assertThat(
                Stream.concat(calls.stream().limit(300), closed.stream())
                    .filter(term -> oracle.normalForms(term).size() > 1)
                    .map(Printer::print))
            .isEmpty();
      }
      for (MatchResult found : witnesses(property, "(.*) has two normal forms, (.*) and (.*)")) {
        assertThat(found.group(3)).isNotEqualTo(found.group(4));
        assertThat(oracle.normalForms(oracle.read(found.group(2))).stream().map(Printer::print))
            .as(found.group())
            .contains(found.group(3), found.group(4));
      }
    }

    private void hiddenRules() {
      Set<String> applied = new HashSet<>();
      for (Term call : calls) {
        oracle
            .firstRule(call)
            .ifPresent(
                rule -> {
                  String start = rule.scheme().span().position() + ": warning: ";
                  applied.add(start + "this rule");
                  applied.add(start + "branch " + (rule.branch() + 1) + " of this rule");
                });
      }
      for (String warning : checker.warnings()) {
        assertThat(applied).doesNotContain(warning.substring(0, warning.indexOf(" never applies")));
        count("hidden");
      }
    }
  }
}
