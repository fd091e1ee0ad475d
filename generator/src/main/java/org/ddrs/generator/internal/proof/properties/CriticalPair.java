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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Overlap;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * The two steps of an {@link Overlap} between rules of the spec, with variables that a reader can
 * type back.
 *
 * @param conditions those of both rules, which must hold for the two steps to be possible
 */
record CriticalPair(
    Term peak,
    Rewriter.Step<Rule> outer,
    Rewriter.Step<Rule> inner,
    List<Condition<Term>> conditions) {
  /** What a pair costs besides its terms, so that a budget bounds memory too. */
  private static final int UPKEEP = 95;

  boolean isTrivial() {
    return outer.result().equals(inner.result());
  }

  /** The pairs that were found, the smallest peaks first, and whether there are no others. */
  record Found(List<CriticalPair> pairs, boolean isAll) {}

  static Found find(Subject subject) {
    List<CriticalPair> pairs = new ArrayList<>();
    Consumer<Fuel> search =
        fuel ->
            Overlap.allMatch(
                subject.rewriter(),
                fuel,
                overlap -> pairs.add(of(overlap, subject.variables(), fuel)));
    boolean isAll = subject.budget().completes(Share.CRITICAL_PAIRS, search);
    pairs.sort(Comparator.comparingInt(pair -> pair.peak().size()));
    return new Found(pairs, isAll);
  }

  private static CriticalPair of(Overlap<Rule> overlap, Variables names, Fuel fuel) {
    fuel.spend(UPKEEP);
    Term peak = overlap.peak();
    Substitution readable = readable(peak, overlap.outer(), names);
    Stream<Condition<Term>> conditions =
        Stream.concat(
            overlap.outer().conditions().stream(),
            overlap.inner().conditions().stream().map(each -> each.map(overlap::apart)));
    return new CriticalPair(
        readable.apply(peak),
        new Rewriter.Step<>(overlap.outer(), Position.ROOT, readable.apply(overlap.outerResult())),
        new Rewriter.Step<>(
            overlap.inner(), overlap.position(), readable.apply(overlap.innerResult())),
        conditions.map(each -> each.map(overlap.unifier()::apply).map(readable::apply)).toList());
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
