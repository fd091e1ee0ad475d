package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** Small normal forms of many shapes, to try in the place of variables. */
final class Samples {
  private static final int OF_A_SORT = 60;
  private static final int OF_A_SHAPE = 4;
  private static final int ASSIGNMENTS = 500;
  private static final int ASSIGNMENTS_FOR_RULES = 3000;

  /** At most a few samples have the same root and size, so that they vary. */
  private record Shape(Operator root, int size) {}

  private final Map<Sort, List<Term>> bySort = new HashMap<>();
  private final Map<Shape, Integer> counts = new HashMap<>();

  private final List<Term.Literal> values;

  Samples(Subject subject) {
    Spec spec = subject.spec();
    Set<Term.Literal> all = new LinkedHashSet<>();
    // Only a computation tells apart values that the spec does not mention.
    if (spec.rules().stream().flatMap(Rule::terms).anyMatch(Term::hasComputation)) {
      spec.signature().sorts().stream()
          .filter(Sort::isBuiltIn)
          .forEach(sort -> all.addAll(ValueSamples.of(sort, spec.rules())));
    }
    all.addAll(subject.literals().all());
    this.values = List.copyOf(all);
    List<Term.Literal> literals =
        spec.signature().sorts().stream().flatMap(sort -> values(sort).limit(OF_A_SORT)).toList();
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

  /** The smallest come first. */
  List<Term> of(Sort sort) {
    return bySort.computeIfAbsent(sort, key -> new ArrayList<>());
  }

  /** The literals that are worth trying, of all sorts. */
  List<Term.Literal> values() {
    return values;
  }

  private Stream<Term.Literal> values(Sort sort) {
    return values.stream().filter(each -> each.sort().equals(sort));
  }

  /**
   * Tries closed instances of a term, those with the earliest samples first. One whose trial ends
   * in {@link NoResult} is passed over.
   */
  <T> Optional<T> first(Term term, BiFunction<Substitution, Fuel, Optional<T>> trial, Fuel fuel) {
    return first(term, this::of, ASSIGNMENTS, trial, fuel);
  }

  /**
   * The same with more instances, and first the values that these rules are likely to tell apart.
   */
  <T> Optional<T> firstFor(
      List<Rule> rules, Term term, BiFunction<Substitution, Fuel, Optional<T>> trial, Fuel fuel) {
    Map<Sort, List<Term>> chosen = new HashMap<>(bySort);
    for (Sort sort : term.variables().stream().map(Term::sort).distinct().toList()) {
      if (sort.isBuiltIn()) {
        fuel.spend(values.size() + rules.stream().flatMap(Rule::terms).mapToLong(Term::size).sum());
        chosen.put(
            sort,
            Stream.<Term>concat(ValueSamples.of(sort, rules).stream(), values(sort))
                .distinct()
                .toList());
      }
    }
    return first(
        term, sort -> chosen.getOrDefault(sort, List.of()), ASSIGNMENTS_FOR_RULES, trial, fuel);
  }

  private static <T> Optional<T> first(
      Term term,
      Function<Sort, List<Term>> of,
      int assignments,
      BiFunction<Substitution, Fuel, Optional<T>> trial,
      Fuel fuel) {
    List<Term.Variable> variables = term.distinctVariables();
    if (variables.stream().anyMatch(variable -> of.apply(variable.sort()).isEmpty())) {
      return Optional.empty();
    }
    Set<List<Integer>> seen = new HashSet<>(Set.of(Collections.nCopies(variables.size(), 0)));
    Deque<List<Integer>> choices = new ArrayDeque<>(seen);
    while (!choices.isEmpty()) {
      List<Integer> choice = choices.remove();
      Map<Term.Variable, Term> bindings = new HashMap<>();
      for (int i = 0; i < variables.size(); i++) {
        fuel.spend(variables.size());
        List<Term> samples = of.apply(variables.get(i).sort());
        bindings.put(variables.get(i), samples.get(choice.get(i)));
        List<Integer> next = new ArrayList<>(choice);
        next.set(i, choice.get(i) + 1);
        if (next.get(i) < samples.size() && seen.size() < assignments && seen.add(next)) {
          choices.add(next);
        }
      }
      Optional<T> result =
          Budget.item(fuel, item -> trial.apply(new Substitution(bindings), item))
              .flatMap(found -> found);
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }
}
