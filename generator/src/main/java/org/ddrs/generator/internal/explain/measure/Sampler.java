package org.ddrs.generator.internal.explain.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.automaton.Derivations;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Draws terms of an exact size from a grammar, each derivation with the same chance. This is the
 * recursive method of Nijenhuis and Wilf: count first, then let the counts guide each choice.
 */
final class Sampler {
  /** The fuel for memoising a count, so that fuel bounds memory too. */
  private static final int UPKEEP = 20;

  private record Question(List<Term> forms, int size) {}

  private final Grammar grammar;
  private final Map<Question, Double> counts = new HashMap<>();
  private final Map<Term, List<Term>> bodies = new HashMap<>();

  /** Scales counts by this for each symbol, to fit a double. Terms of one size scale alike. */
  private final double weight;

  Sampler(Grammar grammar) {
    this.grammar = grammar;
    this.weight = 1 / Math.sqrt(1.0 + grammar.productions().size());
  }

  boolean has(Sort sort, int size, Fuel fuel) {
    return grammar.start(sort).filter(start -> count(List.of(start), size, fuel) > 0).isPresent();
  }

  /** Takes a size that the sort {@link #has}. */
  Term draw(Sort sort, int size, Random random, Fuel fuel) {
    return draw(grammar.start(sort).orElseThrow(), size, random, fuel);
  }

  private Term draw(Term form, int size, Random random, Fuel fuel) {
    return form.match(
        nonterminal -> expand(nonterminal, size, random, fuel),
        body -> fill(body, size, random, fuel));
  }

  private Term expand(Term.Variable nonterminal, int size, Random random, Fuel fuel) {
    List<Term> own = bodies(nonterminal);
    int chosen = choose(own.stream().mapToDouble(body -> count(List.of(body), size, fuel)), random);
    return draw(own.get(chosen), size, random, fuel);
  }

  private Term fill(Term.Rooted application, int size, Random random, Fuel fuel) {
    List<Term> forms = application.operands();
    List<Term> operands = new ArrayList<>();
    int left = size - 1;
    for (int i = 0; i < forms.size(); i++) {
      int own =
          i + 1 == forms.size()
              ? left
              : 1 + choose(splits(forms.subList(i, forms.size()), left, fuel), random);
      operands.add(draw(forms.get(i), own, random, fuel));
      left -= own;
    }
    return application.symbol().apply(operands);
  }

  private static int choose(DoubleStream chances, Random random) {
    double[] each = chances.toArray();
    double point = random.nextDouble() * DoubleStream.of(each).sum();
    int chosen = 0;
    for (int i = 0; i < each.length && point >= 0; i++) {
      chosen = each[i] > 0 ? i : chosen;
      point -= each[i];
    }
    return chosen;
  }

  /** The scaled number of ways in which some forms derive terms of this total size. */
  private double count(List<Term> forms, int size, Fuel fuel) {
    fuel.spend(1);
    if (forms.isEmpty() || size < forms.size()) {
      return forms.isEmpty() && size == 0 ? 1 : 0;
    }
    if (forms.size() == 1 && forms.get(0) instanceof Term.Rooted application) {
      return weight * count(application.operands(), size - 1, fuel);
    }
    Question question = new Question(forms, size);
    Double count = counts.get(question);
    if (count == null) {
      count =
          forms.size() > 1
              ? splits(forms, size, fuel).sum()
              : bodies((Term.Variable) forms.get(0)).stream()
                  .mapToDouble(body -> count(List.of(body), size, fuel))
                  .sum();
      fuel.spend(UPKEEP);
      counts.put(question, count);
    }
    return count;
  }

  /** That count for each size that the first form can have, from 1 on. */
  private DoubleStream splits(List<Term> forms, int size, Fuel fuel) {
    return IntStream.range(1, size)
        .mapToDouble(
            first ->
                count(forms.subList(0, 1), first, fuel)
                    * count(forms.subList(1, forms.size()), size - first, fuel));
  }

  /** A nonterminal's bodies, with unit productions inlined, so that every choice adds a symbol. */
  private List<Term> bodies(Term.Variable nonterminal) {
    return bodies.computeIfAbsent(
        nonterminal,
        key -> new Derivations(grammar, Fuel.unlimited()).alternatives(key, unit -> true));
  }
}
