package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.certificate.Inequalities;
import org.ddrs.generator.internal.proof.certificate.SizeForm;
import org.ddrs.generator.internal.proof.certificate.Transitions.Transition;
import org.ddrs.generator.internal.proof.sat.Cnf;
import org.ddrs.generator.internal.proof.sat.Unary;
import org.ddrs.generator.internal.proof.sat.Unary.Bound;
import org.ddrs.generator.internal.proof.sat.Unary.Num;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Asks the solver for the coefficients of a {@link SizeMeasure}. A form is at least 0 if it is no
 * less than a sum of multiples of what is known (Podelski and Rybalchenko, "A complete method for
 * the synthesis of linear ranking functions", 2004).
 */
final class SizeEncoding {
  private static final int CEILING = 8;

  /** A coefficient is the difference of two numbers, of which one is 0. */
  private record Measure(Num constant, List<Num> added, List<Num> subtracted) {}

  private record Product(int sign, Num factor, SizeForm form) {}

  private final Cnf cnf;
  private final Unary numbers;
  private final Map<FunctionSymbol, Measure> measures = new LinkedHashMap<>();

  private SizeEncoding(Fuel fuel) {
    this.cnf = new Cnf(fuel);
    this.numbers = new Unary(cnf, 0, CEILING);
  }

  /** A measure that never grows, falls in some pair, and has a bound in some pair. */
  static Optional<Map<String, List<Integer>>> find(
      List<TrsRule> pairs, List<List<Transition>> transitions, Fuel fuel) {
    return new SizeEncoding(fuel).solve(pairs, transitions);
  }

  private Optional<Map<String, List<Integer>>> solve(
      List<TrsRule> pairs, List<List<Transition>> transitions) {
    int[] falling = new int[pairs.size()];
    int[] bounded = new int[pairs.size()];
    for (int i = 0; i < pairs.size(); i++) {
      Measure from = measures.computeIfAbsent(pairs.get(i).left().symbol(), this::unknown);
      Measure to = measures.computeIfAbsent(pairs.get(i).call().symbol(), this::unknown);
      Cnf.Gate falls = cnf.gate();
      Cnf.Gate isBounded = cnf.gate();
      for (Transition each : transitions.get(i)) {
        List<Product> before = value(from, 1, each.greatest(), each.least());
        List<Product> fall = less(before, each.known());
        fall.addAll(value(to, -1, each.after(), each.after()));
        cnf.require(cnf.all(hasNaturalCoefficients(fall), isAtLeast(fall, 0, 0)));
        falls.and(isAtLeast(fall, 0, 1));
        isBounded.and(hasNaturalCoefficients(less(before, each.known())));
      }
      falling[i] = falls.literal();
      bounded[i] = isBounded.literal();
    }
    cnf.require(bounded);
    if (!cnf.solve(falling)) {
      return Optional.empty();
    }
    Map<String, List<Integer>> found = new LinkedHashMap<>();
    measures.forEach((symbol, measure) -> found.put(symbol.id(), function(measure)));
    return Optional.of(found);
  }

  private Measure unknown(FunctionSymbol symbol) {
    Measure measure =
        new Measure(numbers.unknown(0, 3, true), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < symbol.arity(); i++) {
      Num added = numbers.unknown(0, 2, true);
      Num subtracted = numbers.unknown(0, 1, true);
      cnf.require(-numbers.atLeast(added, 1), -numbers.atLeast(subtracted, 1));
      measure.added.add(added);
      measure.subtracted.add(subtracted);
    }
    return measure;
  }

  private List<Integer> function(Measure measure) {
    List<Integer> function = new ArrayList<>(List.of(value(measure.constant)));
    for (int i = 0; i < measure.added.size(); i++) {
      function.add(value(measure.added.get(i)) - value(measure.subtracted.get(i)));
    }
    return function;
  }

  private int value(Num unknown) {
    return numbers.value(unknown).orElseThrow();
  }

  private static List<Product> value(
      Measure measure, int sign, List<SizeForm> added, List<SizeForm> subtracted) {
    List<Product> sum = new ArrayList<>(List.of(new Product(sign, measure.constant, SizeForm.ONE)));
    for (int i = 0; i < added.size(); i++) {
      sum.add(new Product(sign, measure.added.get(i), added.get(i)));
      sum.add(new Product(-sign, measure.subtracted.get(i), subtracted.get(i)));
    }
    return sum;
  }

  /** The sum, less an unknown multiple of each form that is known. */
  private List<Product> less(List<Product> sum, Inequalities known) {
    List<Product> rest = new ArrayList<>(sum);
    known.forms().forEach(form -> rest.add(new Product(-1, numbers.unknown(0, 2, true), form)));
    return rest;
  }

  private int hasNaturalCoefficients(List<Product> sum) {
    int width = sum.stream().mapToInt(product -> product.form.width()).max().orElse(0);
    return cnf.all(IntStream.range(1, width).map(index -> isAtLeast(sum, index, 0)).toArray());
  }

  private int isAtLeast(List<Product> sum, int index, int margin) {
    cnf.fuel().spend(sum.size());
    Cnf.Gate gate = cnf.gate();
    numbers.exceeds(part(sum, index, Bound.LOWER), part(sum, index, Bound.UPPER), margin, gate);
    return gate.literal();
  }

  /** The positive entries at an index from below, or the negative ones from above. */
  private Num part(List<Product> sum, int index, Bound bound) {
    Num total = numbers.constant(0);
    for (Product product : sum) {
      long entry = (bound == Bound.LOWER ? 1L : -1L) * product.sign * product.form.entry(index);
      if (entry > 0) {
        Num constant = numbers.constant((int) Math.min(entry, CEILING));
        total = numbers.plus(total, numbers.times(product.factor, constant, bound), bound);
      }
    }
    return total;
  }
}
