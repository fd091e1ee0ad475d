package org.ddrs.generator.internal.explain.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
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

  /** How often one subterm is drawn, and how many may be drawn again for each symbol of a term. */
  private static final int TRIES = 4;

  private static final int REDRAWS = 4;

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

  /**
   * Takes a size that the sort {@link #has}.
   *
   * @param sieve is given each subterm once its operands have passed. It gives what takes its
   *     place, or nothing, and then that subterm is drawn again, up to a limit.
   */
  Optional<Term> draw(
      Sort sort, int size, Function<Term, Optional<Term>> sieve, Random random, Fuel fuel) {
    return new Draw(sieve, REDRAWS * size, random, fuel)
        .draw(grammar.start(sort).orElseThrow(), size);
  }

  /** The choices for one term. */
  private final class Draw {
    private final Function<Term, Optional<Term>> sieve;
    private final Random random;
    private final Fuel fuel;
    private int redraws;

    Draw(Function<Term, Optional<Term>> sieve, int redraws, Random random, Fuel fuel) {
      this.sieve = sieve;
      this.redraws = redraws;
      this.random = random;
      this.fuel = fuel;
    }

    Optional<Term> draw(Term form, int size) {
      return form.match(nonterminal -> expand(nonterminal, size), body -> fill(body, size));
    }

    private Optional<Term> expand(Term.Variable nonterminal, int size) {
      List<Term> own = bodies(nonterminal);
      Optional<Term> term;
      int tries = 0;
      do {
        DoubleStream chances = own.stream().mapToDouble(body -> count(List.of(body), size, fuel));
        term = draw(own.get(choose(chances, random)), size);
      } while (term.isEmpty() && ++tries < TRIES && redraws-- > 0);
      return term;
    }

    private Optional<Term> fill(Term.Rooted application, int size) {
      List<Term> forms = application.operands();
      List<Term> operands = new ArrayList<>();
      int left = size - 1;
      for (int i = 0; i < forms.size(); i++) {
        int own =
            i + 1 == forms.size()
                ? left
                : 1 + choose(splits(forms.subList(i, forms.size()), left, fuel), random);
        Optional<Term> operand = draw(forms.get(i), own);
        if (operand.isEmpty()) {
          return operand;
        }
        operands.add(operand.get());
        left -= own;
      }
      return sieve.apply(application.symbol().apply(operands));
    }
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
