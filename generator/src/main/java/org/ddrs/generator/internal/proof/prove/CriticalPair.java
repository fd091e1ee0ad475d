package org.ddrs.generator.internal.proof.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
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
import org.ddrs.generator.internal.model.source.Effort;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Term;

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
    Map<Long, List<CriticalPair>> bySize = new TreeMap<>();
    boolean isAll =
        subject.effort().completes(Budgets.PASS / 2, pass -> collect(subject, bySize, pass));
    return new Found(bySize.values().stream().flatMap(List::stream).toList(), isAll);
  }

  private static void collect(
      Subject subject, Map<Long, List<CriticalPair>> bySize, Effort effort) {
    List<Rule> rules = subject.spec().rules();
    for (int outer = 0; outer < rules.size(); outer++) {
      for (Place place : Place.of(rules.get(outer).left(), effort)) {
        for (int inner : subject.index().candidates(place.subterm(), effort)) {
          if (!place.isRoot() || inner > outer) {
            of(rules.get(outer), place, rules.get(inner), subject.spec().signature(), effort)
                .ifPresent(
                    pair ->
                        bySize
                            .computeIfAbsent(pair.peak().size(effort), size -> new ArrayList<>())
                            .add(pair));
          }
        }
      }
    }
  }

  private static Optional<CriticalPair> of(
      Rule outer, Place place, Rule inner, Signature signature, Effort effort) {
    effort.spend(UPKEEP);
    Set<String> taken =
        outer.left().variables().stream().map(Term.Variable::name).collect(Collectors.toSet());
    Function<Term.Variable, Term> apart =
        variable ->
            taken.contains(variable.name())
                ? new Term.Variable(variable.name() + MARK, variable.sort())
                : variable;
    return Substitution.unify(place.subterm(), inner.left().replace(apart), effort)
        .map(
            unifier -> {
              Term left = unifier.apply(outer.right());
              Term right = unifier.apply(place.around().apply(inner.right().replace(apart)));
              left.size(effort);
              right.size(effort);
              Term peak = unifier.apply(outer.left());
              peak.size(effort);
              Substitution names = unmarked(peak, signature);
              List<Condition<Term>> conditions =
                  Stream.concat(
                          outer.conditions().stream(),
                          inner.conditions().stream()
                              .map(each -> each.map(side -> side.replace(apart))))
                      .map(each -> each.map(unifier::apply))
                      .toList();
              conditions.stream().flatMap(Condition::sides).forEach(side -> side.size(effort));
              return new CriticalPair(
                  names.apply(peak),
                  new Rewriter.Step(outer, names.apply(left)),
                  new Rewriter.Step(inner, names.apply(right)),
                  conditions.stream().map(each -> each.map(names::apply)).toList());
            });
  }

  /** Gives each marked variable its own name back, with a number if that is taken. */
  private static Substitution unmarked(Term peak, Signature signature) {
    Set<String> taken =
        peak.variables().stream().map(Term.Variable::name).collect(Collectors.toSet());
    Map<Term.Variable, Term> names = new HashMap<>();
    for (Term.Variable variable : new LinkedHashSet<>(peak.variables())) {
      if (variable.name().endsWith(MARK)) {
        String own = variable.name().replace(MARK, "");
        String name = own;
        for (int number = 1; signature.hasName(name) || !taken.add(name); number++) {
          name = own + number;
        }
        names.put(variable, new Term.Variable(name, variable.sort()));
      }
    }
    return new Substitution(names);
  }
}
