package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Random;
import org.ddrs.samples.symbolic.calculus.Calculus;
import org.ddrs.samples.symbolic.calculus.Constant;
import org.ddrs.samples.symbolic.calculus.Cos;
import org.ddrs.samples.symbolic.calculus.Exp;
import org.ddrs.samples.symbolic.calculus.Expr;
import org.ddrs.samples.symbolic.calculus.Plus;
import org.ddrs.samples.symbolic.calculus.Sin;
import org.ddrs.samples.symbolic.calculus.Times;
import org.ddrs.samples.symbolic.calculus.Variable;
import org.junit.jupiter.api.Test;

class CalculusTest {
  private static final double STEP = 1e-6;

  private final Random random = new Random(1);

  private Expr any(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> Calculus.constant(BigInteger.valueOf(random.nextInt(4) - 1));
      case 1 -> Calculus.variable(random.nextBoolean() ? "x" : "y");
      case 2 -> Calculus.plus(any(depth - 1), any(depth - 1));
      case 3 -> Calculus.times(any(depth - 1), any(depth - 1));
      case 4 -> Calculus.sin(any(depth - 1));
      case 5 -> Calculus.cos(any(depth - 1));
      default -> Calculus.exp(Calculus.sin(any(depth - 1)));
    };
  }

  private static double value(Expr e, double x, double y) {
    if (e instanceof Constant constant) {
      return constant.value().doubleValue();
    } else if (e instanceof Variable variable) {
      return variable.name().equals("x") ? x : y;
    } else if (e instanceof Plus plus) {
      return value(plus.u(), x, y) + value(plus.v(), x, y);
    } else if (e instanceof Times times) {
      return value(times.u(), x, y) * value(times.v(), x, y);
    } else if (e instanceof Sin sin) {
      return Math.sin(value(sin.u(), x, y));
    }
    return e instanceof Cos cos
        ? Math.cos(value(cos.u(), x, y))
        : Math.exp(value(((Exp) e).u(), x, y));
  }

  @Test
  void agreesWithDifferenceQuotients() {
    for (int trial = 0; trial < 2000; trial++) {
      Expr e = any(4);
      double x = random.nextDouble();
      double y = random.nextDouble();
      double slope = (value(e, x + STEP, y) - value(e, x - STEP, y)) / (2 * STEP);
      assertThat(value(Calculus.derive("x", e), x, y)).as("%s", e).isCloseTo(slope, within(1e-5));
    }
  }

  @Test
  void tellsVariablesApartByTheTextOfTheirNames() {
    Expr product = Calculus.parse("c(100000000000000000000) * variable(\"xx\")");
    assertThat(Calculus.derive("x".repeat(2), product)).hasToString("c(100000000000000000000)");
    assertThat(Calculus.derive("x", product)).hasToString("c(0)");
  }
}
