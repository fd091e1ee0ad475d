package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds the cases in which some rules apply and others do not. It tries the rules symbolically, and
 * splits on the first thing that one of them needs to know: the root of a term, an equality, or a
 * truth value. Every real situation lies in one of the cases found, but a case may be empty, since
 * a guard that is not understood is taken to go either way.
 */
final class CaseSearch {
  /** Closes the cases in which it holds. */
  private interface Test {
    boolean holds(SymbolicTrial trial, Facts facts);
  }

  /** The fuel for catching an exception. */
  private static final int UNWINDING = 20;

  private final Universe universe;
  private final Fuel fuel;
  private final Set<Test> closers = new HashSet<>();
  private final Map<Test, Rule> avoided = new LinkedHashMap<>();

  private CaseSearch(Universe universe, Fuel fuel) {
    this.universe = universe;
    this.fuel = fuel;
  }

  /** A search among the calls on closed normal forms to which none of these rules applies. */
  static CaseSearch avoiding(List<Rule> rules, Subject subject, Fuel fuel) {
    CaseSearch search = new CaseSearch(Universe.closed(subject, fuel), fuel);
    rules.forEach(
        rule ->
            search.avoided.put(
                (trial, facts) -> trial.applies(rule, operands(rule.left(), facts)), rule));
    return search;
  }

  /** Whether some rule applies to each instance of a pattern whose operands are normal forms. */
  static boolean covers(Term.Application pattern, Subject subject, Fuel fuel) {
    return avoiding(subject.candidates(pattern, fuel), subject, fuel)
        .allMatch(pattern, call -> false);
  }

  /** Whether no instance of an overlap, open or closed, meets the conditions of both its rules. */
  static boolean isImpossible(CriticalPair pair, Subject subject, Fuel fuel) {
    if (pair.outer().rule().conditions().isEmpty() && pair.inner().rule().conditions().isEmpty()) {
      return false;
    }
    List<Term.Variable> variables = pair.peak().distinctVariables();
    Facts start = new Facts(fuel);
    variables.forEach(variable -> start.watch(start.unknown(variable.sort())));
    List<Test> tests = new ArrayList<>();
    for (Rewriter.Step<Rule> step : List.of(pair.inner(), pair.outer())) {
      Substitution match =
          Substitution.match(step.rule().left(), step.position().in(pair.peak()), fuel)
              .orElseThrow();
      tests.add(
          (trial, facts) -> {
            Map<Term.Variable, Term> values = new HashMap<>();
            variables.forEach(each -> values.put(each, facts.watched().get(values.size())));
            return !trial.isMet(
                step.rule(), match.map(term -> trial.normalForm(term, values)).bindings());
          });
    }
    return new CaseSearch(Universe.open(subject, fuel), fuel).split(start, tests, facts -> false);
  }

  /** Whether each case among the instances of a pattern passes a test. It stops if one does not. */
  boolean allMatch(Term.Application pattern, Predicate<Term.Application> test) {
    return allMatch(pattern, List.of(), test);
  }

  /**
   * The same, for the cases in which one more rule does apply. Those of a rule that searches are
   * not known.
   */
  boolean allMatchWhere(Rule applied, Predicate<Term.Application> test) {
    if (universe.hasLaws() && applied.searches()) {
      return false;
    }
    Test fails = (trial, facts) -> !trial.applies(applied, operands(applied.left(), facts));
    return allMatch(applied.left(), List.of(fails), test);
  }

  /** Those of the avoided rules that have closed a case so far. */
  List<Rule> used() {
    return avoided.keySet().stream().filter(closers::contains).map(avoided::get).toList();
  }

  private boolean allMatch(
      Term.Application pattern, List<Test> more, Predicate<Term.Application> test) {
    Facts start = new Facts(fuel);
    Map<Term.Variable, Term> unknowns = new HashMap<>();
    pattern
        .replace(variable -> unknowns.computeIfAbsent(variable, key -> start.unknown(key.sort())))
        .operands()
        .forEach(start::watch);
    // Patterns settle more than conditions do, so rules without conditions are split on first.
    Stream<Test> rules =
        avoided.keySet().stream()
            .sorted(Comparator.comparing(key -> requireNonNull(avoided.get(key)).alwaysApplies()));
    Predicate<Facts> passes = facts -> test.test(pattern.symbol().apply(operands(pattern, facts)));
    return split(
        start, Stream.concat(rules, more.stream()).toList(), facts -> splitNormal(facts, passes));
  }

  private static List<Term> operands(Term.Application pattern, Facts facts) {
    return List.copyOf(facts.watched().subList(0, pattern.arity()));
  }

  /**
   * Leaves out the cases in which a rule with conditions rewrites what should be a normal form. The
   * subterms that this brings to light are not examined in turn, so the search ends.
   */
  private boolean splitNormal(Facts known, Predicate<Facts> passes) {
    List<Test> tests = new ArrayList<>();
    for (Term.Application part :
        known
            .normalForms()
            .flatMap(term -> term.subterms(Term.Application.class).stream())
            .distinct()
            .toList()) {
      int index = known.watch(part);
      for (Rule rule : universe.unheeded(part)) {
        tests.add((trial, facts) -> trial.applies(rule, facts.watched().get(index).operands()));
      }
    }
    return tests.isEmpty() ? passes.test(known) : split(known, tests, passes);
  }

  /** Splits for the last test that is undecided: a later rule tends to be the more general one. */
  private boolean split(Facts facts, List<Test> tests, Predicate<Facts> passes) {
    if (!universe.admits(facts)) {
      return true;
    }
    SymbolicTrial trial = new SymbolicTrial(universe, facts, fuel);
    List<Test> open = new ArrayList<>();
    SymbolicTrial.Undecided last = null;
    for (Test test : tests) {
      fuel.spend(2);
      try {
        if (test.holds(trial, facts)) {
          closers.add(test);
          return true;
        }
      } catch (SymbolicTrial.Undecided undecided) {
        fuel.spend(UNWINDING);
        open.add(test);
        last = undecided;
      }
    }
    if (last == null) {
      return passes.test(facts);
    }
    for (Iterator<Facts> cases = last.cases(); cases.hasNext(); ) {
      if (!split(cases.next(), open, passes)) {
        return false;
      }
    }
    return true;
  }
}
