package org.ddrs.testkit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * Spells the normal form of a number as the paper defines it, with no help from generated code.
 *
 * @param bits the size of the largest numbers to test conversions with
 */
public record Numerals(Function<BigInteger, String> spelling, int bits) {
  private static final int TALLY_BITS = 12;
  private static final int POSITIONAL_BITS = 1500;

  boolean isTally() {
    return bits == TALLY_BITS;
  }

  String spell(BigInteger value) {
    return spelling.apply(value);
  }

  /** {@code (9 :d 7) :d 5}, for the symbol {@code :d} and radix 10. */
  public static Numerals positional(String symbol, int radix) {
    return signed(
        value -> {
          List<String> digits =
              value.toString(radix).chars().mapToObj(c -> "" + Character.digit(c, radix)).toList();
          return chain(
              digits.get(0), digits.stream().skip(1).map(digit -> symbol + " " + digit).toList());
        },
        POSITIONAL_BITS);
  }

  /** {@code ({-1} :t 1) :t 1}. */
  public static Numerals balancedTernary() {
    BigInteger three = BigInteger.valueOf(3);
    return new Numerals(
        value -> {
          Deque<String> steps = new ArrayDeque<>();
          BigInteger rest = value;
          while (rest.abs().compareTo(BigInteger.ONE) > 0) {
            BigInteger digit = rest.add(BigInteger.ONE).mod(three).subtract(BigInteger.ONE);
            steps.push(":t " + digit);
            rest = rest.subtract(digit).divide(three);
          }
          return chain(rest.signum() < 0 ? "{-1}" : rest.toString(), List.copyOf(steps));
        },
        POSITIONAL_BITS);
  }

  /** {@code (0 :u 1) :u 1}, for the step {@code :u 1} from the constant 0. */
  public static Numerals tally(int first, String step) {
    return signed(
        value -> {
          int steps = value.intValueExact() - first;
          return steps <= 0
              ? value.toString()
              : chain("" + first, Collections.nCopies(steps, step));
        },
        TALLY_BITS);
  }

  /** {@code S(S(0))}. */
  public static Numerals successors() {
    return signed(
        value -> "S(".repeat(value.intValueExact()) + "0" + ")".repeat(value.intValueExact()),
        TALLY_BITS);
  }

  private static Numerals signed(Function<BigInteger, String> natural, int bits) {
    return new Numerals(
        value ->
            value.signum() < 0
                ? "-" + operand(natural.apply(value.negate()))
                : natural.apply(value),
        bits);
  }

  private static String chain(String first, List<String> steps) {
    return steps.isEmpty()
        ? first
        : "(".repeat(steps.size() - 1) + first + " " + String.join(") ", steps);
  }

  private static String operand(String term) {
    return term.contains(" ") ? "(" + term + ")" : term;
  }
}
