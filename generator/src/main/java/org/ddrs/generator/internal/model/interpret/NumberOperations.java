package org.ddrs.generator.internal.model.interpret;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;

/** The {@link Calculator}'s operations on numbers. One with a single operand gets it twice. */
final class NumberOperations {
  private NumberOperations() {}

  /** The caller checks that the result fits its type, which has this many bits. */
  static Object onIntegers(Builtin builtin, BigInteger a, BigInteger b, int bits, Fuel fuel) {
    return switch (builtin) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> Arithmetic.Operation.DIVIDE.apply(a, b);
      case REMAINDER -> Arithmetic.Operation.REMAINDER.apply(a, b);
      case QUOT -> a.divide(divisor(b));
      case REM -> a.remainder(divisor(b));
      case POWER -> power(a, b, bits, fuel);
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case SIGNUM -> a.signum();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case GCD -> a.gcd(b);
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case XOR -> a.xor(b);
      case COMPLEMENT -> a.not();
      case SHIFT_LEFT -> shiftLeft(a, count(b), bits, fuel);
      case SHIFT_RIGHT -> a.shiftRight(count(b));
      case SHIFT_RIGHT_UNSIGNED ->
          count(b) == 0 ? a : a.mod(BigInteger.ONE.shiftLeft(bits)).shiftRight(count(b));
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static BigInteger divisor(BigInteger b) {
    if (b.signum() == 0) {
      throw new ArithmeticException(Calculator.DIVIDES_BY_ZERO);
    }
    return b;
  }

  /** A count beyond {@code int} shifts out as much as the largest one does. */
  private static int count(BigInteger b) {
    if (b.signum() < 0) {
      throw new ArithmeticException("has a negative count");
    }
    return b.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private static BigInteger shiftLeft(BigInteger a, int count, int bits, Fuel fuel) {
    if (a.signum() != 0) {
      reserve(BigInteger.valueOf((long) a.bitLength() + count), bits, fuel);
    }
    return a.shiftLeft(count);
  }

  private static BigInteger power(BigInteger a, BigInteger b, int bits, Fuel fuel) {
    if (b.signum() < 0 || a.abs().bitLength() <= 1) {
      return Arithmetic.Operation.POWER.apply(a, b);
    }
    reserve(b.multiply(BigInteger.valueOf(a.abs().bitLength() - 1L)), bits, fuel);
    return a.pow(b.intValue());
  }

  /** Refuses or pays for a result before it is computed, given the least bits that it has. */
  private static void reserve(BigInteger least, int bits, Fuel fuel) {
    if (least.compareTo(BigInteger.valueOf(bits)) >= 0) {
      throw new ArithmeticException(Calculator.OVERFLOWS);
    }
    fuel.spend(least.longValue() / Long.SIZE);
  }

  /** Finite operands never give an infinity or NaN: such a result is undefined. */
  static Object onDoubles(Builtin builtin, double a, double b) {
    if (builtin == Builtin.SIGNUM || builtin == Builtin.ROUND) {
      if (Double.isNaN(a) || (builtin == Builtin.ROUND && !(a >= -0x1p63 && a < 0x1p63))) {
        throw new ArithmeticException("is no integer of its type");
      }
      return builtin == Builtin.SIGNUM ? (long) Math.signum(a) : Math.round(a);
    }
    if (b == 0 && Set.of(Builtin.DIVIDE, Builtin.REMAINDER, Builtin.REM).contains(builtin)) {
      throw new ArithmeticException(Calculator.DIVIDES_BY_ZERO);
    }
    double result =
        switch (builtin) {
          case ADD -> a + b;
          case SUBTRACT -> a - b;
          case MULTIPLY -> a * b;
          case DIVIDE -> a / b;
          case REMAINDER -> a % b != 0 && (a % b < 0) != (b < 0) ? a % b + b : a % b;
          case REM -> a % b;
          case POWER -> StrictMath.pow(a, b);
          case NEGATE -> -a;
          case ABS -> Math.abs(a);
          case MIN -> Math.min(a, b);
          case MAX -> Math.max(a, b);
          case FLOOR -> Math.floor(a);
          case CEIL -> Math.ceil(a);
          case SQRT -> Math.sqrt(a);
          default -> throw new IllegalArgumentException(builtin.name());
        };
    if (!Double.isFinite(result) && Double.isFinite(a) && Double.isFinite(b)) {
      throw new ArithmeticException(
          Double.isNaN(result) ? "is not a number" : Calculator.OVERFLOWS);
    }
    return result;
  }

  /** Every result is exact. The second operand is an integer for a power. */
  static Object onDecimals(Builtin builtin, BigDecimal a, Object second, Fuel fuel) {
    if (second instanceof BigInteger exponent) {
      power(a.unscaledValue(), exponent, Integer.MAX_VALUE, fuel);
      return a.pow(exponent.intValueExact());
    }
    BigDecimal b = (BigDecimal) second;
    return switch (builtin) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> quotient(a, b);
      case REMAINDER -> floorRemainder(a, b);
      case REM -> remainder(a, b);
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case SIGNUM -> a.signum();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case FLOOR -> a.setScale(0, RoundingMode.FLOOR);
      case CEIL -> a.setScale(0, RoundingMode.CEILING);
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static BigDecimal quotient(BigDecimal a, BigDecimal b) {
    divisor(b.unscaledValue());
    try {
      return a.divide(b);
    } catch (ArithmeticException endless) {
      throw new ArithmeticException("has no exact decimal value");
    }
  }

  private static BigDecimal remainder(BigDecimal a, BigDecimal b) {
    divisor(b.unscaledValue());
    return a.remainder(b);
  }

  private static BigDecimal floorRemainder(BigDecimal a, BigDecimal b) {
    BigDecimal remainder = remainder(a, b);
    return remainder.signum() == -b.signum() ? remainder.add(b) : remainder;
  }
}
