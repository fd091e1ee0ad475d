package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Has the JDK initialise the classes behind large numbers and strings, before a computation that
 * may be near the end of its stack needs them: see {@link DeepStack}. Which classes those are
 * varies between releases, so it runs the operations. A program that never needs one pays nothing.
 */
final class Warmup {
  // A thread that reads a stale value only prepares again.
  private static boolean hasLargeNumbers;
  private static boolean hasStrings;
  private static boolean hasDecimals;

  private static final class LargeNumbers {
    /** Enough for each of the algorithms that {@code BigInteger} chooses between by size. */
    private static final int BITS = 8192;

    static {
      BigInteger large = BigInteger.ONE.shiftLeft(BITS);
      BigInteger quotient =
          large.multiply(large).subtract(large.multiply(large.negate())).divide(large);
      LiteralType.print(quotient.shiftRight(BITS - BITS / 8));
    }
  }

  private static final class Strings {
    static {
      StringBuilder text = new StringBuilder("\0");
      for (int plane = 0; plane <= Character.MAX_CODE_POINT >> Character.SIZE; plane++) {
        text.appendCodePoint((plane << Character.SIZE) + 0x100);
      }
      // Text that fits in Latin-1 takes a path of its own.
      LiteralType.print("\0");
      Layout.encode(LiteralType.print(text.toString()));
    }
  }

  private static final class Decimals {
    static {
      DeepStack.initialise(LargeNumbers.class);
      BigDecimal large = new BigDecimal(BigInteger.ONE.shiftLeft(LargeNumbers.BITS / 8), 1);
      LiteralType.compare(large, large.setScale(LargeNumbers.BITS / 8));
      LiteralType.compare(BigDecimal.valueOf(10, 2), BigDecimal.valueOf(1, 1));
      LiteralType.print(Double.MIN_VALUE);
      LiteralType.print(Math.PI);
      LiteralType.print(Double.MAX_VALUE);
    }
  }

  private Warmup() {}

  static void largeNumbers() {
    if (!hasLargeNumbers) {
      DeepStack.prepare(LargeNumbers.class);
      hasLargeNumbers = true;
    }
  }

  /** Prepares for printing or comparing the value of a literal. */
  static void literal(Object value) {
    if (value instanceof BigInteger) {
      largeNumbers();
    } else if ((value instanceof Double || value instanceof BigDecimal) && !hasDecimals) {
      DeepStack.prepare(Decimals.class);
      hasDecimals = true;
    } else if ((value instanceof String || value instanceof Character) && !hasStrings) {
      DeepStack.prepare(Strings.class);
      hasStrings = true;
    }
  }
}
