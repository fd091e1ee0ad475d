package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Integers of one sign at equal distances: an interval and a congruence.
 *
 * @param first the one nearest to zero
 * @param step not negative, and zero if there is just one
 * @param last the one furthest from zero, if there is an end
 */
public record Progression(BigInteger first, BigInteger step, Optional<BigInteger> last) {
  static Progression of(BigInteger value) {
    return new Progression(value, BigInteger.ZERO, Optional.of(value));
  }

  int sign() {
    return first.signum();
  }

  public Optional<BigInteger> low() {
    return sign() < 0 ? last : Optional.of(first);
  }

  public Optional<BigInteger> high() {
    return sign() < 0 ? Optional.of(first) : last;
  }

  Progression times(Progression other) {
    if (sign() == 0 || other.sign() == 0) {
      return of(BigInteger.ZERO);
    }
    return new Progression(
        first.multiply(other.first),
        first.multiply(other.step).gcd(step.multiply(other.first)).gcd(step.multiply(other.step)),
        both(last, other.last, BigInteger::multiply));
  }

  /** The sums of two members, split into a negative, a zero and a positive progression. */
  Stream<Progression> plus(Progression other) {
    BigInteger member = first.add(other.first);
    BigInteger stride = step.gcd(other.step);
    if (stride.signum() == 0) {
      return Stream.of(of(member));
    }
    Optional<BigInteger> low = both(low(), other.low(), BigInteger::add);
    Optional<BigInteger> high = both(high(), other.high(), BigInteger::add);
    boolean hasZero =
        member.mod(stride).signum() == 0
            && low.filter(bound -> bound.signum() > 0).isEmpty()
            && high.filter(bound -> bound.signum() < 0).isEmpty();
    Optional<Progression> mirrored =
        positive(
            member.negate(), stride, high.map(BigInteger::negate), low.map(BigInteger::negate));
    return Stream.of(
            positive(member, stride, low, high),
            Optional.of(of(BigInteger.ZERO)).filter(zero -> hasZero),
            mirrored.map(Progression::negate))
        .flatMap(Optional::stream);
  }

  /** The positive numbers between two bounds that are congruent to a member, as the bounds are. */
  private static Optional<Progression> positive(
      BigInteger member, BigInteger step, Optional<BigInteger> low, Optional<BigInteger> high) {
    BigInteger least = member.subtract(BigInteger.ONE).mod(step).add(BigInteger.ONE);
    BigInteger first = low.map(least::max).orElse(least);
    return switch (high.map(bound -> bound.compareTo(first)).orElse(1)) {
      case 1 -> Optional.of(new Progression(first, step, high));
      case 0 -> Optional.of(of(first));
      default -> Optional.empty();
    };
  }

  private Progression negate() {
    return times(of(BigInteger.valueOf(-1)));
  }

  /** The least progression that holds both, which have the same sign. */
  Progression hull(Progression other) {
    return new Progression(
        sign() < 0 ? first.max(other.first) : first.min(other.first),
        step.gcd(other.step).gcd(first.subtract(other.first)),
        both(last, other.last, sign() < 0 ? BigInteger::min : BigInteger::max));
  }

  /**
   * Widening: each end that has moved since the earlier estimate goes as far as its sign allows.
   */
  Progression widenedFrom(Progression earlier) {
    if (sign() < 0) {
      return negate().widenedFrom(earlier.negate()).negate();
    }
    return equals(earlier)
        ? this
        : positive(
                first,
                step,
                Optional.of(first).filter(earlier.first::equals),
                last.equals(earlier.last) ? last : Optional.empty())
            .orElseThrow();
  }

  /** Whether the intervals meet, whatever the congruences. */
  boolean spansPartOf(Progression other) {
    return !isBelow(other) && !other.isBelow(this);
  }

  private boolean isBelow(Progression other) {
    return both(high(), other.low(), BigInteger::subtract)
        .filter(gap -> gap.signum() < 0)
        .isPresent();
  }

  static Optional<BigInteger> both(
      Optional<BigInteger> a, Optional<BigInteger> b, BinaryOperator<BigInteger> operation) {
    return a.flatMap(left -> b.map(right -> operation.apply(left, right)));
  }

  @Override
  public String toString() {
    if (step.signum() == 0) {
      return first.toString();
    }
    BigInteger second = sign() < 0 ? first.subtract(step) : first.add(step);
    if (last.isPresent() && step.equals(BigInteger.ONE)) {
      return low().orElseThrow() + ".." + high().orElseThrow();
    }
    String rest = ", ..." + last.map(end -> ", " + end).orElse("");
    return first + ", " + second + (last.equals(Optional.of(second)) ? "" : rest);
  }
}
