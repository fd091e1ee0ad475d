package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Place;
import org.ddrs.generator.internal.model.interpret.Rewriter;
import org.ddrs.generator.internal.model.interpret.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * A most general term in which the left side of one rule overlaps that of another, whatever their
 * conditions (Knuth and Bendix, 1970).
 *
 * @param outer the step at the root
 * @param conditions those of both rules, which must hold for the two steps to be possible
 */
record CriticalPair(
    Term peak, Rewriter.Step outer, Rewriter.Step inner, List<Condition<Term>> conditions) {
  /** Keeps the variables of two rules apart. No name in any format has it. */
  private static final String MARK = "\n";

  /** What a pair costs besides its terms, so that a budget bounds memory too. */
  private static final int UPKEEP = 100;

  boolean isTrivial() {
    return outer.result().equals(inner.result());
  }

  /** The pairs that were found, the smallest peaks first, and whether there are no others. */
  record Found(List<CriticalPair> pairs, boolean isAll) {}

  static Found find(Subject subject) {
    Map<Integer, List<CriticalPair>> bySize = new TreeMap<>();
    boolean isAll =
        subject.budget().completes(Share.CRITICAL_PAIRS, pass -> collect(subject, bySize, pass));
    return new Found(bySize.values().stream().flatMap(List::stream).toList(), isAll);
  }

  private static void collect(Subject subject, Map<Integer, List<CriticalPair>> bySize, Fuel fuel) {
    List<Rule> rules = subject.spec().rules();
    for (int outer = 0; outer < rules.size(); outer++) {
      for (Place place : Place.of(rules.get(outer).left(), fuel)) {
        for (int inner : subject.index().candidates(place.subterm(), fuel)) {
          if (!place.isRoot() || inner > outer) {
            of(rules.get(outer), place, rules.get(inner), subject.variables(), fuel)
                .ifPresent(
                    pair ->
                        bySize
                            .computeIfAbsent(pair.peak().size(), size -> new ArrayList<>())
                            .add(pair));
          }
        }
      }
    }
  }

  private static Optional<CriticalPair> of(
      Rule outer, Place place, Rule inner, Variables names, Fuel fuel) {
    fuel.spend(UPKEEP);
    Set<String> taken =
        outer.left().variables().stream().map(Term.Variable::name).collect(Collectors.toSet());
    Function<Term.Variable, Term> apart =
        variable ->
            taken.contains(variable.name())
                ? new Term.Variable(variable.name() + MARK, variable.sort())
                : variable;
    return Substitution.unify(place.subterm(), inner.left().replace(apart), fuel)
        .map(
            unifier -> {
              Term left = unifier.apply(outer.right());
              Term right = unifier.apply(place.around().apply(inner.right().replace(apart)));
              fuel.spend(left.size());
              fuel.spend(right.size());
              Term peak = unifier.apply(outer.left());
              fuel.spend(2L * peak.size());
              Substitution readable = readable(peak, names);
              List<Condition<Term>> conditions =
                  Stream.concat(
                          outer.conditions().stream(),
                          inner.conditions().stream()
                              .map(each -> each.map(side -> side.replace(apart))))
                      .map(each -> each.map(unifier::apply))
                      .toList();
              conditions.stream()
                  .flatMap(Condition::sides)
                  .forEach(side -> fuel.spend(side.size()));
              return new CriticalPair(
                  readable.apply(peak),
                  new Rewriter.Step(outer, readable.apply(left)),
                  new Rewriter.Step(inner, readable.apply(right)),
                  conditions.stream().map(each -> each.map(readable::apply)).toList());
            });
  }

  /**
   * Gives each marked variable its own name back, with a number if that is taken. Any variable gets
   * another name if its own would read as one of another sort.
   */
  private static Substitution readable(Term peak, Variables names) {
    List<Term.Variable> variables = peak.distinctVariables();
    Set<String> taken = new HashSet<>(variables.stream().map(Term.Variable::name).toList());
    Map<Term.Variable, Term> renaming = new HashMap<>();
    for (Term.Variable variable : variables) {
      if (!names.sortOf(variable.name()).equals(Optional.of(variable.sort()))) {
        String own = variable.name().replace(MARK, "");
        Stream<String> wishes = Stream.of(own, own + 1, own + 2, own + 3);
        Term.Variable renamed = names.fresh(variable.sort(), wishes, taken::contains);
        taken.add(renamed.name());
        renaming.put(variable, renamed);
      }
    }
    return new Substitution(renaming);
  }
}
