package org.ddrs.runtime;

import java.math.BigInteger;

/**
 * A positive number that others are often divided by. {@code BigInteger} multiplies several times
 * faster than it divides, so a small one keeps its reciprocal, as in Barrett (1986).
 */
final class Divisor {
  /** A divisor with more bits caches no reciprocal and no square, which bounds the memory held. */
  private static final int KEPT_BITS = 1 << 15;

  private final BigInteger value;
  private final int bits;
  private final boolean isPowerOfTwo;

  /** {@code 2^(3 * bits) / value}, or null. It serves for quotients of up to twice the bits. */
  private final BigInteger reciprocal;

  /** Threads may race to set this, since all other fields are final. */
  private Divisor square;

  /** A quotient, and a remainder of either sign that is no larger than the divisor. */
  record Parts(BigInteger high, BigInteger low) {}

  Divisor(BigInteger value) {
    this.value = value;
    this.bits = value.bitLength();
    this.isPowerOfTwo = value.bitCount() == 1;
    this.reciprocal =
        isPowerOfTwo || bits > KEPT_BITS ? null : BigInteger.ONE.shiftLeft(3 * bits).divide(value);
  }

  int bits() {
    return bits;
  }

  Divisor squared() {
    Divisor next = square;
    if (next == null) {
      next = new Divisor(Places.scale(value, value));
      square = next.bits > KEPT_BITS ? null : next;
    }
    return next;
  }

  Parts split(BigInteger number) {
    int excess = number.bitLength() - bits;
    if (excess <= 0 && number.abs().compareTo(value) <= 0) {
      return new Parts(BigInteger.ZERO, number);
    }
    if (isPowerOfTwo) {
      BigInteger high = number.shiftRight(bits - 1);
      return new Parts(high, number.subtract(high.shiftLeft(bits - 1)));
    }
    if (reciprocal == null || excess + 2 > 2 * bits) {
      BigInteger[] parts = number.divideAndRemainder(value);
      return new Parts(parts[0], parts[1]);
    }
    // The estimate is off by at most two.
    BigInteger high =
        number
            .shiftRight(bits - 2)
            .multiply(reciprocal.shiftRight(2 * bits - excess - 2))
            .shiftRight(excess + 4);
    BigInteger low = number.subtract(high.multiply(value));
    while (low.abs().compareTo(value) > 0) {
      high = high.add(BigInteger.valueOf(low.signum()));
      low = low.signum() > 0 ? low.subtract(value) : low.add(value);
    }
    return new Parts(high, low);
  }
}
