package org.ddrs.generator.internal.analysis.numeral;

import java.math.BigInteger;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/**
 * The meaning of a constructor as {@code weight * spine + offset}, so that a term's value can be
 * found in a loop. For {@code x :d i} the spine is x, the weight 10 and the offset i. With no
 * spine, the offset is the whole meaning.
 */
public record Valuation(Optional<Parameter.Operand> spine, Arithmetic weight, Arithmetic offset) {
  /** The most nodes in a meaning, which must fit in one Java expression. */
  private static final int EXPRESSION_SIZE = 200;

  private static final long BUDGET = 100_000;

  /** Whether an operator has a meaning that can be written in Java. */
  public static boolean isPossible(Operator operator) {
    return operator.meaning().filter(meaning -> size(meaning) <= EXPRESSION_SIZE).isPresent();
  }

  static Valuation of(Operator operator, Optional<Parameter.Operand> spine) {
    return spine
        .flatMap(operand -> Fuel.unlimited().find(BUDGET, fuel -> along(operator, operand, fuel)))
        .orElse(
            new Valuation(
                Optional.empty(), new Arithmetic.Literal(0), operator.meaning().orElseThrow()));
  }

  private static Optional<Valuation> along(Operator operator, Parameter.Operand spine, Fuel fuel) {
    Polynomial meaning = Meanings.of(operator, fuel);
    Polynomial offset =
        meaning.substitute(spine.name(), Polynomial.constant(BigInteger.ZERO), fuel);
    Polynomial weight =
        meaning
            .minus(offset, fuel)
            .substitute(spine.name(), Polynomial.constant(BigInteger.ONE), fuel);
    return Optional.of(
            new Valuation(Optional.of(spine), weight.toArithmetic(), offset.toArithmetic()))
        .filter(split -> meaning.degree(spine.name()) == 1)
        .filter(split -> size(split.weight) + size(split.offset) <= EXPRESSION_SIZE);
  }

  /** Counts nodes. A number that is too large for a Java constant or exponent exceeds the limit. */
  private static long size(Arithmetic expression) {
    return expression.match(
        number -> number.value().bitLength() > Limits.NUMBER_BITS ? EXPRESSION_SIZE + 1L : 1L,
        name -> 1L,
        binary -> {
          boolean isHuge =
              binary.operation() == Arithmetic.Operation.POWER
                  && ((Arithmetic.Literal) binary.right()).value().bitLength() >= Integer.SIZE;
          return (isHuge ? EXPRESSION_SIZE : 1) + size(binary.left()) + size(binary.right());
        });
  }
}
