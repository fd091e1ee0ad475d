package org.ddrs.generator.internal.model.interpret;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.ddrs.runtime.LiteralType;

/**
 * Gives each {@link Builtin} its result. Integers of every type are computed without bounds, and
 * then checked against the type, so this shares no code with what generated code runs.
 */
final class Calculator {
  static final String OVERFLOWS = "overflows";
  static final String DIVIDES_BY_ZERO = "divides by zero";

  private final Signature signature;
  private final Fuel fuel;

  Calculator(Signature signature, Fuel fuel) {
    this.signature = signature;
    this.fuel = fuel;
  }

  /**
   * Takes closed normal forms. A lazy operation is not for this class.
   *
   * @throws ArithmeticException with a phrase for users, if the value is undefined
   */
  Term.Literal apply(Builtin builtin, List<Term> operands, Sort result) {
    Object value = value(builtin, operands, result.literals().orElseThrow());
    if (value instanceof BigInteger number
        && result.literals().orElseThrow().of(number).isEmpty()) {
      throw new ArithmeticException(OVERFLOWS);
    }
    return new Term.Literal(result, value);
  }

  private Object value(Builtin builtin, List<Term> operands, LiteralType result) {
    Term first = operands.get(0);
    Term last = operands.get(operands.size() - 1);
    if (builtin == Builtin.COMPARE) {
      return new TermOrder(signature, fuel).compare(first, last);
    }
    if (!first.sort().isBuiltIn() || first.sort().is(LiteralType.OBJECT)) {
      return first.isSame(last, fuel) == (builtin == Builtin.EQUAL);
    }
    List<Object> values = operands.stream().map(each -> ((Term.Literal) each).value()).toList();
    fuel.spend(cost(builtin, values));
    Object a = values.get(0);
    Object b = values.get(values.size() - 1);
    return switch (builtin) {
      case CONVERT, COERCE -> Conversion.to(result, a);
      case EQUAL -> isLess(a, b, true) && isLess(b, a, true);
      case NOT_EQUAL -> !(isLess(a, b, true) && isLess(b, a, true));
      case LESS, AT_MOST -> isLess(a, b, builtin == Builtin.AT_MOST);
      case GREATER, AT_LEAST -> isLess(b, a, builtin == Builtin.AT_LEAST);
      default ->
          switch (first.sort().literals().orElseThrow()) {
            case BOOLEAN -> onBooleans(builtin, (Boolean) a, (Boolean) b);
            case CHAR -> TextOperations.onChars(builtin, (Character) a, (Character) b);
            case STRING -> TextOperations.onStrings(builtin, values, fuel);
            case INT ->
                NumberOperations.onIntegers(
                    builtin, (BigInteger) a, (BigInteger) b, Integer.SIZE, fuel);
            case LONG ->
                NumberOperations.onIntegers(
                    builtin, (BigInteger) a, (BigInteger) b, Long.SIZE, fuel);
            case BIG_INTEGER ->
                NumberOperations.onIntegers(
                    builtin, (BigInteger) a, (BigInteger) b, Integer.MAX_VALUE, fuel);
            case DOUBLE -> NumberOperations.onDoubles(builtin, (Double) a, (Double) b);
            case BIG_DECIMAL -> NumberOperations.onDecimals(builtin, (BigDecimal) a, b, fuel);
            case OBJECT -> throw new IllegalArgumentException(builtin.name());
          };
    };
  }

  /** As Java compares numbers: -0.0 is 0.0, 2.0 is 2.00, and NaN is in no order with anything. */
  private static boolean isLess(Object a, Object b, boolean orEqual) {
    if (a instanceof Double x && b instanceof Double y) {
      return orEqual ? x <= y : x < y;
    }
    int order = a instanceof BigDecimal x ? x.compareTo((BigDecimal) b) : LiteralType.compare(a, b);
    return orEqual ? order <= 0 : order < 0;
  }

  private static boolean onBooleans(Builtin builtin, boolean a, boolean b) {
    return switch (builtin) {
      case NOT -> !a;
      case BIT_AND -> a && b;
      case BIT_OR -> a || b;
      case XOR -> a != b;
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  /** The words that an operation reads; their square, for those that take about so long. */
  private static long cost(Builtin builtin, List<Object> values) {
    long words = values.stream().mapToLong(Calculator::words).sum();
    return switch (builtin) {
      case MULTIPLY, DIVIDE, REMAINDER, QUOT, REM, GCD, CONVERT, COERCE ->
          words + words * words / 64;
      default -> words;
    };
  }

  private static long words(Object value) {
    if (value instanceof BigDecimal decimal) {
      return words(decimal.unscaledValue()) + Math.abs((long) decimal.scale()) / 19;
    }
    if (value instanceof BigInteger number) {
      return number.bitLength() / Long.SIZE;
    }
    return value instanceof String text ? text.length() / 4 : 0;
  }
}
