package org.ddrs.testkit;

import java.math.BigInteger;

/** Spells the normal form of a number as the paper defines it, with no help from generated code. */
@FunctionalInterface
public interface Numerals {
  String natural(BigInteger value);

  default String spell(BigInteger value) {
    return value.signum() < 0 ? "-" + operand(natural(value.negate())) : natural(value);
  }

  /** {@code (9 :d 7) :d 5}, for the symbol {@code :d} and radix 10. */
  static Numerals positional(String symbol, int radix) {
    return value -> {
      String digits = value.toString(radix);
      String term = digits.substring(0, 1);
      for (int i = 1; i < digits.length(); i++) {
        term = operand(term) + " " + symbol + " " + digits.charAt(i);
      }
      return term;
    };
  }

  /** {@code (0 :u 1) :u 1}, for the step {@code :u 1} from the constant 0. */
  static Numerals tally(int first, String step) {
    return value -> {
      int steps = value.intValueExact() - first;
      return steps <= 0
          ? value.toString()
          : "(".repeat(steps - 1) + first + (" " + step + ")").repeat(steps - 1) + " " + step;
    };
  }

  /** {@code S(S(0))}. */
  static Numerals successors() {
    return value -> "S(".repeat(value.intValueExact()) + "0" + ")".repeat(value.intValueExact());
  }

  private static String operand(String term) {
    return term.contains(" ") ? "(" + term + ")" : term;
  }
}
