package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/**
 * Runs the operations on doubles, text and large numbers once, so that the JDK initialises the
 * classes behind them while there is room: see {@link DeepStack}. A spec prepares only the nested
 * classes that its operations need. Not for applications.
 */
@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only the initialisers matter.
public final class Rehearsal {
  private Rehearsal() {}

  /** For doubles, {@code BigInteger} and {@code BigDecimal}. */
  public static final class Numbers {
    /** Enough for each of the algorithms that {@code BigInteger} chooses between by size. */
    private static final int BITS = 8192;

    static {
      DeepStack.initialise(LiteralType.class);
      BigInteger large = BigInteger.ONE.shiftLeft(BITS).subtract(BigInteger.ONE);
      ExactBigInteger.of(large.pow(2).divide(large).gcd(large).toString());
      BigDecimal decimal = new BigDecimal(large.shiftRight(BITS - BITS / 8), 1);
      ExactDecimal.floor(
          ExactDecimal.rem(ExactDecimal.divide(decimal, BigDecimal.TEN), BigDecimal.TEN));
      ExactDouble.of(
          ExactDecimal.add(ExactDecimal.of("1.5e-300"), ExactDecimal.of(Double.MIN_VALUE)));
      ExactBigInteger.of(ExactDouble.power(Math.PI, ExactDouble.sqrt(Math.floor(Math.PI))));
      Double.toString(Double.MAX_VALUE);
    }

    private Numbers() {}
  }

  /** For characters and strings. */
  public static final class Texts {
    static {
      DeepStack.initialise(LiteralType.class);
      for (int plane = 0; plane <= Character.MAX_CODE_POINT >> Character.SIZE; plane++) {
        Character.isWhitespace((plane << Character.SIZE) + 0x100);
      }
      "a\u0100".replace("a", "aa").concat("a").repeat(2).strip();
      "a".replace("a", "aa").concat("a").repeat(2).strip();
    }

    private Texts() {}
  }

  /** For changes of case, which load data of locales for a few letters. That takes long. */
  public static final class Cases {
    static {
      "a\u03a3 \u0130\u00df".toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }

    private Cases() {}
  }
}
