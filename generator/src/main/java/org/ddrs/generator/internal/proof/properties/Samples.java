package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** Small normal forms of many shapes, to try in the place of variables. */
final class Samples {
  private static final int OF_A_SORT = 60;
  private static final int OF_A_SHAPE = 4;
  private static final int ASSIGNMENTS = 500;

  /** At most a few samples have the same root and size, so that they vary. */
  private record Shape(Operator root, int size) {}

  private final Map<Sort, List<Term>> bySort = new HashMap<>();
  private final Map<Shape, Integer> counts = new HashMap<>();

  Samples(Subject subject) {
    List<Term.Literal> literals =
        subject.spec().signature().sorts().stream()
            .flatMap(sort -> subject.literals().of(sort).stream().limit(OF_A_SORT))
            .toList();
    literals.forEach(literal -> of(literal.sort()).add(literal));
    subject.exploreNormalForms(
        Share.SAMPLES,
        literals,
        (root, size) ->
            of(root.sort()).size() < OF_A_SORT
                && counts.getOrDefault(new Shape(root, size), 0) < OF_A_SHAPE,
        (term, size, search) -> {
          counts.merge(new Shape(term.symbol().operator(), size), 1, Integer::sum);
          of(term.sort()).add(term);
        });
  }

  private List<Term> of(Sort sort) {
    return bySort.computeIfAbsent(sort, key -> new ArrayList<>());
  }

  /** Tries closed instances of a term, those with the earliest samples first. */
  <T> Optional<T> first(Term term, BiFunction<Substitution, Fuel, Optional<T>> trial, Fuel fuel) {
    List<Term.Variable> variables = term.distinctVariables();
    if (variables.stream().anyMatch(variable -> of(variable.sort()).isEmpty())) {
      return Optional.empty();
    }
    Set<List<Integer>> seen = new HashSet<>(Set.of(Collections.nCopies(variables.size(), 0)));
    Deque<List<Integer>> choices = new ArrayDeque<>(seen);
    while (!choices.isEmpty()) {
      List<Integer> choice = choices.remove();
      Map<Term.Variable, Term> bindings = new HashMap<>();
      for (int i = 0; i < variables.size(); i++) {
        fuel.spend(variables.size());
        List<Term> samples = of(variables.get(i).sort());
        bindings.put(variables.get(i), samples.get(choice.get(i)));
        List<Integer> next = new ArrayList<>(choice);
        next.set(i, choice.get(i) + 1);
        if (next.get(i) < samples.size() && seen.size() < ASSIGNMENTS && seen.add(next)) {
          choices.add(next);
        }
      }
      Optional<T> result =
          fuel.find(Budget.ITEM, item -> trial.apply(new Substitution(bindings), item));
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }
}
