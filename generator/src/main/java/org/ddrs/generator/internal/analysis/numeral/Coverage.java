package org.ddrs.generator.internal.analysis.numeral;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * Whether every large number of a sign has a normal form, in a sort of a proved view.
 *
 * <p>There every closed term has a normal form with its value. So if 0, 1 or -1 has one, and some
 * operator can add 1, then so has every greater number. The same holds downwards, and an operator
 * that can negate carries either fact to the other sign.
 */
public record Coverage(boolean positives, boolean negatives) {
  private static final List<Integer> UNITS = List.of(0, 1, -1);
  private static final int MOST_PARAMETERS = 4;
  private static final int NUMERAL_SIZE = 1000;
  private static final long BUDGET = 100_000;

  /** The function {@code x -> weight * x + offset}. */
  private record Step(BigInteger weight, BigInteger offset) {
    static Step of(int weight, int offset) {
      return new Step(BigInteger.valueOf(weight), BigInteger.valueOf(offset));
    }
  }

  static Coverage of(Sort sort, Spec spec, NumeralTerms numerals) {
    Set<Step> steps = new HashSet<>();
    for (Operator operator : spec.signature().declaredOperators()) {
      if (operator.sort().equals(sort) && operator.arity() <= MOST_PARAMETERS) {
        operator.operands().stream()
            .filter(operand -> operand.sort().equals(sort))
            .flatMap(
                operand ->
                    Fuel.unlimited()
                        .attempt(BUDGET, fuel -> steps(operator, operand, numerals, fuel))
                        .stream())
            .forEach(steps::addAll);
      }
    }
    boolean starts = units(sort, numerals).findAny().isPresent();
    boolean up = starts && steps.contains(Step.of(1, 1));
    boolean down = starts && steps.contains(Step.of(1, -1));
    boolean mirrors = UNITS.stream().anyMatch(offset -> steps.contains(Step.of(-1, offset)));
    return new Coverage(up || (down && mirrors), down || (up && mirrors));
  }

  /** What an operator can do to one operand, if its other arguments are 0, 1 or -1. */
  private static List<Step> steps(
      Operator operator, Parameter.Operand operand, NumeralTerms numerals, Fuel fuel) {
    List<Polynomial> cases = List.of(Meanings.of(operator, fuel));
    for (Parameter other : operator.parameters()) {
      if (!other.equals(operand)) {
        List<Integer> values =
            other instanceof Parameter.Index index
                ? UNITS.stream().filter(index.range()::contains).toList()
                : units(((Parameter.Operand) other).sort(), numerals).toList();
        cases =
            cases.stream()
                .flatMap(each -> values.stream().map(value -> fix(each, other, value, fuel)))
                .toList();
      }
    }
    return cases.stream()
        .filter(each -> each.degree(operand.name()) == 1)
        .map(
            each ->
                new Step(
                    fix(each, operand, 1, fuel).constantTerm().subtract(each.constantTerm()),
                    each.constantTerm()))
        .toList();
  }

  private static Polynomial fix(Polynomial meaning, Parameter parameter, int value, Fuel fuel) {
    return meaning.substitute(
        parameter.name(), Polynomial.constant(BigInteger.valueOf(value)), fuel);
  }

  private static Stream<Integer> units(Sort sort, NumeralTerms numerals) {
    return UNITS.stream()
        .filter(unit -> numerals.find(sort, BigInteger.valueOf(unit), NUMERAL_SIZE).isPresent());
  }
}
