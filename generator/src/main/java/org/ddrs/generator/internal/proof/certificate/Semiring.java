package org.ddrs.generator.internal.proof.certificate;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The arithmetic of an interpretation.
 *
 * @param clamp raises a negative constant to 0, if the semiring has no negative numbers
 * @param isStrict compares two rows of a linear form, of which the first is nowhere smaller
 */
record Semiring<N extends Comparable<N>>(
    N zero,
    N one,
    IntFunction<N> entry,
    BinaryOperator<N> plus,
    BinaryOperator<N> times,
    UnaryOperator<N> clamp,
    BiPredicate<List<N>, List<N>> isStrict) {

  static final Semiring<BigInteger> NATURAL =
      new Semiring<>(
          BigInteger.ZERO,
          BigInteger.ONE,
          BigInteger::valueOf,
          BigInteger::add,
          BigInteger::multiply,
          BigInteger.ZERO::max,
          (left, right) -> left.get(0).compareTo(right.get(0)) > 0);

  /** A double is exact here: it holds a sum of as many ints as a term is deep. */
  static final Semiring<Double> ARCTIC =
      new Semiring<>(
          Double.NEGATIVE_INFINITY,
          0.0,
          entry -> entry == Interpretation.MINUS_INFINITY ? Double.NEGATIVE_INFINITY : entry,
          Math::max,
          Double::sum,
          UnaryOperator.identity(),
          (left, right) ->
              IntStream.range(0, left.size())
                  .allMatch(i -> left.get(i) > right.get(i) || right.get(i).isInfinite()));
}
