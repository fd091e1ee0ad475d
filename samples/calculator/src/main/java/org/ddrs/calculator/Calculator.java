package org.ddrs.calculator;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.List;
import org.ddrs.samples.fractions.rationals.Fraction;
import org.ddrs.samples.fractions.rationals.Rationals;
import org.ddrs.views.binary.intbud.IntBud;
import org.ddrs.views.decimal.intdub.IntDubArithmetic;
import org.ddrs.views.decimal.intdub.Num;
import org.ddrs.views.decimal.runtime.TermSyntaxException;
import org.ddrs.views.unary.intubd.IntUbd;

/** Evaluates an expression, and shows an integer in three views, or a fraction in lowest terms. */
public final class Calculator {
  /** A unary term is as long as its number. */
  private static final BigInteger LARGEST_UNARY = BigInteger.valueOf(1000);

  private static final String FRACTIONS = "--fractions";

  private Calculator() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  /** Gives the exit status. */
  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    boolean hasFractions = arguments.indexOf(FRACTIONS) == 0;
    String expression = String.join(" ", arguments.subList(hasFractions ? 1 : 0, arguments.size()));
    if (expression.isBlank()) {
      err.println("Usage: calculator EXPRESSION, of integers, +, *, a leading -, S(x) and P(x)");
      err.println(
          "   or: calculator --fractions EXPRESSION, of integers, +, -, *, / and inverse(x)");
      return 2;
    }
    return hasFractions ? fractions(expression, out, err) : integers(expression, out, err);
  }

  private static int integers(String expression, PrintStream out, PrintStream err) {
    Num decimal;
    try {
      decimal = IntDubArithmetic.parse(expression);
    } catch (TermSyntaxException e) {
      return fault(expression, e.reason(), e.offset(), err);
    }
    BigInteger value = decimal.toBigInteger();
    boolean isShort = value.abs().compareTo(LARGEST_UNARY) <= 0;
    out.println("value    " + value);
    out.println("unary    " + (isShort ? IntUbd.of(value) : "too long to show"));
    out.println("binary   " + IntBud.of(value));
    out.println("decimal  " + decimal);
    return 0;
  }

  private static int fractions(String expression, PrintStream out, PrintStream err) {
    Fraction result;
    try {
      result = (Fraction) Rationals.parseQ(expression);
    } catch (org.ddrs.samples.fractions.runtime.TermSyntaxException e) {
      // Each jar has its own copy of the runtime, and so of this exception.
      return fault(expression, e.reason(), e.offset(), err);
    }
    BigInteger bottom = result.bottom().toBigInteger();
    String over = bottom.equals(BigInteger.ONE) ? "" : "/" + bottom;
    out.println("value    " + result.top().toBigInteger() + over);
    out.println("decimal  " + result);
    return 0;
  }

  private static int fault(String expression, String reason, int offset, PrintStream err) {
    err.println("error: " + reason);
    err.println(expression);
    err.println(" ".repeat(offset) + "^");
    return 1;
  }
}
