package org.ddrs.benchmarks;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.ddrs.views.binary.intbud.IntBudArithmetic;
import org.ddrs.views.decimal.intdub.IntDubArithmetic;

/** A way to multiply two numbers that are given in decimal, and to give the product as text. */
public enum Route {
  BIG_INTEGER("BigInteger", (a, b) -> new BigInteger(a).multiply(new BigInteger(b)).toString()),
  DUB_PARSE(
      "IntDub, one parse, decimal out",
      (a, b) -> IntDubArithmetic.parse(a + " * " + b).toBigInteger().toString()),
  DUB_TIMES(
      "IntDub, times, decimal out",
      (a, b) ->
          IntDubArithmetic.times(IntDubArithmetic.parse(a), IntDubArithmetic.parse(b))
              .toBigInteger()
              .toString()),
  DUB_TERM(
      "IntDub, times, term out",
      (a, b) ->
          IntDubArithmetic.times(IntDubArithmetic.parse(a), IntDubArithmetic.parse(b)).toString()),
  BUD_PARSE(
      "IntBud, one parse, decimal out",
      (a, b) -> IntBudArithmetic.parse(a + " * " + b).toBigInteger().toString()),
  BUD_TIMES(
      "IntBud, times, decimal out",
      (a, b) ->
          IntBudArithmetic.times(IntBudArithmetic.parse(a), IntBudArithmetic.parse(b))
              .toBigInteger()
              .toString()),
  BUD_TERM(
      "IntBud, times, term out",
      (a, b) ->
          IntBudArithmetic.times(IntBudArithmetic.parse(a), IntBudArithmetic.parse(b)).toString());

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
  private final BinaryOperator<String> multiplication;

  Route(String description, BinaryOperator<String> multiplication) {
    this.description = description;
    this.multiplication = multiplication;
  }

  String description() {
    return description;
  }

  String multiply(String a, String b) {
    return multiplication.apply(a, b);
  }

  /** Whether a text is what this route should give for a product. */
  boolean gives(String text, BigInteger product) {
    return switch (this) {
      case DUB_TERM -> text.replaceAll("\\D", "").equals(product.toString());
      case BUD_TERM -> text.replaceAll("\\D", "").equals(product.toString(2));
      default -> text.equals(product.toString());
    };
  }
}
