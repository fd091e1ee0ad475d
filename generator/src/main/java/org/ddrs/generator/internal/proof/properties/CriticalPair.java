package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Overlap;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * The two steps of an {@link Overlap} between rules of the spec, with variables that a reader can
 * type back.
 */
record CriticalPair(Term peak, Rewriter.Step<Rule> outer, Rewriter.Step<Rule> inner) {
  /** What a pair costs besides its terms, so that a budget bounds memory too. */
  private static final int UPKEEP = 95;

  // The variables of a peak have the numbers 0 and 1.
  private static final int OUTER = 2;
  private static final int INNER = 3;

  boolean isTrivial() {
    return outer.result().equals(inner.result());
  }

  /** The pairs that were found, the smallest peaks first, and whether there are no others. */
  record Found(List<CriticalPair> pairs, boolean isAll) {}

  static Found find(Subject subject) {
    List<CriticalPair> pairs = new ArrayList<>();
    // A rule that is judged as it runs has no redex below it, and no rival at its root. One of a
    // used spec may still apply inside the left side of a rule that is not.
    boolean isOrdered = subject.isOrdered();
    Rewriter<Rule> rivals =
        Rewriter.unconditional(
            subject.spec().rules().stream()
                .filter(rule -> isRival(rule, isOrdered) && !(subject.hasLaws() && rule.searches()))
                .toList());
    Consumer<Fuel> search =
        fuel ->
            Overlap.allMatch(
                rivals,
                fuel,
                overlap ->
                    overlap.outer().isRun() || pairs.add(of(overlap, subject.variables(), fuel)));
    boolean isAll = subject.budget().completes(Share.CRITICAL_PAIRS, search);
    pairs.sort(Comparator.comparingInt(pair -> pair.peak().size()));
    return new Found(pairs, isAll);
  }

  /** Whether a rule can be one of a pair. Those of a rule that searches are not found. */
  static boolean isRival(Rule rule, boolean isOrdered) {
    return !rule.isRun() || (!isOrdered && Steps.isImported(rule));
  }

  private static CriticalPair of(Overlap<Rule> overlap, Variables names, Fuel fuel) {
    fuel.spend(UPKEEP);
    Term peak = overlap.peak();
    Substitution readable = readable(peak, overlap.outer(), names);
    Term outer = boundApart(overlap.outer(), OUTER);
    Term inner =
        overlap
            .position()
            .replace(overlap.outer().left(), overlap.apart(boundApart(overlap.inner(), INNER)));
    UnaryOperator<Term> instance = term -> readable.apply(overlap.unifier().apply(term));
    return new CriticalPair(
        readable.apply(peak),
        new Rewriter.Step<>(overlap.outer(), Position.ROOT, instance.apply(outer)),
        new Rewriter.Step<>(overlap.inner(), overlap.position(), instance.apply(inner)));
  }

  /** A right side, in which the variables that conditions bind have a number of their own. */
  private static Term boundApart(Rule rule, int number) {
    if (rule.conditions().isEmpty()) {
      return rule.right();
    }
    List<Term.Variable> matched = rule.variables();
    return rule.right().replace(each -> matched.contains(each) ? each : each.shift(number));
  }

  /**
   * Tells the variables of a peak apart by name. Each keeps its own, unless it is the inner rule's
   * and the outer rule has that name too, or the name would read as a variable of another sort.
   */
  private static Substitution readable(Term peak, Rule outer, Variables names) {
    Set<String> ofOuter =
        outer.variables().stream().map(Term.Variable::name).collect(Collectors.toSet());
    Predicate<Term.Variable> clashes = each -> each.number() > 0 && ofOuter.contains(each.name());
    List<Term.Variable> variables = peak.distinctVariables();
    Set<String> taken =
        new HashSet<>(
            variables.stream().filter(clashes.negate()).map(Term.Variable::name).toList());
    Map<Term.Variable, Term> renaming = new HashMap<>();
    for (Term.Variable variable : variables) {
      String name = variable.name();
      if (clashes.test(variable) || !names.sortOf(name).equals(Optional.of(variable.sort()))) {
        Stream<String> wishes = Stream.of(name, name + 1, name + 2, name + 3);
        name = names.fresh(variable.sort(), wishes, taken::contains).name();
        taken.add(name);
      }
      renaming.put(variable, new Term.Variable(name, variable.sort()));
    }
    return new Substitution(renaming);
  }
}
