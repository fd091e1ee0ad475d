package org.ddrs.calculator;

import java.io.PrintStream;
import java.math.BigInteger;
import org.ddrs.views.binary.intbud.IntBud;
import org.ddrs.views.decimal.intdub.IntDubArithmetic;
import org.ddrs.views.decimal.intdub.Num;
import org.ddrs.views.decimal.runtime.TermSyntaxException;
import org.ddrs.views.unary.intubd.IntUbd;

/** Evaluates an expression, and shows the result in the unary, binary and decimal views. */
public final class Calculator {
  /** A unary term is as long as its number. */
  private static final BigInteger LARGEST_UNARY = BigInteger.valueOf(1000);

  private Calculator() {}

  public static void main(String[] arguments) {
    System.exit(run(String.join(" ", arguments), System.out, System.err));
  }

  /** Gives the exit status. */
  static int run(String expression, PrintStream out, PrintStream err) {
    if (expression.isBlank()) {
      err.println("Usage: calculator EXPRESSION, of integers, +, *, a leading -, S(x) and P(x)");
      return 2;
    }
    Num decimal;
    try {
      decimal = IntDubArithmetic.parse(expression);
    } catch (TermSyntaxException e) {
      err.println("error: " + e.reason());
      err.println(expression);
      err.println(" ".repeat(e.offset()) + "^");
      return 1;
    }
    BigInteger value = decimal.toBigInteger();
    boolean isShort = value.abs().compareTo(LARGEST_UNARY) <= 0;
    out.println("value    " + value);
    out.println("unary    " + (isShort ? IntUbd.of(value) : "too long to show"));
    out.println("binary   " + IntBud.of(value));
    out.println("decimal  " + decimal);
    return 0;
  }
}
