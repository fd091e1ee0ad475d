package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.ddrs.samples.symbolic.calculus.Calculus;
import org.ddrs.samples.symbolic.derivatives.Constant;
import org.ddrs.samples.symbolic.derivatives.Cos;
import org.ddrs.samples.symbolic.derivatives.Derivatives;
import org.ddrs.samples.symbolic.derivatives.Exp;
import org.ddrs.samples.symbolic.derivatives.Expr;
import org.ddrs.samples.symbolic.derivatives.Plus;
import org.ddrs.samples.symbolic.derivatives.Sin;
import org.ddrs.samples.symbolic.derivatives.Times;
import org.ddrs.samples.symbolic.derivatives.Variable;
import org.junit.jupiter.api.Test;

/** Compares the sample with {@code Calculus}, which folds nothing. */
class DerivativesTest {
  private final Random random = new Random(1);
  private final BigInteger x = new BigInteger(80, random);
  private final BigInteger y = new BigInteger(80, random);

  /** The text of a random expression, in the calls that both specs read, and its value. */
  private record Sample(String text, BigInteger value) {}

  private Sample any(int depth) {
    int choice = random.nextInt(depth == 0 ? 2 : 7);
    if (choice == 0) {
      long n = Longs.any(random);
      return new Sample("constant(" + n + ")", BigInteger.valueOf(n));
    } else if (choice == 1) {
      return random.nextBoolean()
          ? new Sample("variable(\"x\")", x)
          : new Sample("variable(\"y\")", y);
    }
    Sample u = any(depth - 1);
    if (choice == 2) {
      String name = new String[] {"sin", "cos", "exp"}[random.nextInt(3)];
      return new Sample(name + "(" + u.text() + ")", standIn(name, u.value()));
    }
    Sample v = any(depth - 1);
    String operands = "(" + u.text() + ", " + v.text() + ")";
    return random.nextBoolean()
        ? new Sample("plus" + operands, u.value().add(v.value()))
        : new Sample("times" + operands, u.value().multiply(v.value()));
  }

  /**
   * The rules know a function only by its derivative and its value at 0. So a line through that
   * value can take its place in a result, and values are compared exactly.
   */
  private static BigInteger standIn(String function, BigInteger operand) {
    BigInteger slope = BigInteger.valueOf(function.hashCode());
    return operand.multiply(slope).add(function.equals("sin") ? BigInteger.ZERO : BigInteger.ONE);
  }

  private BigInteger value(Expr e) {
    if (e instanceof Constant constant) {
      return constant.value();
    } else if (e instanceof Variable variable) {
      return variable.name().equals("x") ? x : y;
    } else if (e instanceof Plus plus) {
      return value(plus.u()).add(value(plus.v()));
    } else if (e instanceof Times times) {
      return value(times.u()).multiply(value(times.v()));
    } else if (e instanceof Sin sin) {
      return standIn("sin", value(sin.u()));
    }
    return e instanceof Cos cos
        ? standIn("cos", value(cos.u()))
        : standIn("exp", value(((Exp) e).u()));
  }

  @Test
  void keepsTheValue() {
    for (int trial = 0; trial < 1000; trial++) {
      Sample sample = any(4);
      assertThat(value(Derivatives.parse(sample.text())))
          .as(sample.text())
          .isEqualTo(sample.value());
    }
  }

  @Test
  void findsTheSameDerivativeAsCalculus() {
    for (int trial = 0; trial < 1000; trial++) {
      String call = "D(\"x\", " + any(4).text() + ")";
      String unfolded = Calculus.parse(call).toString().replace("c(", "constant(");
      assertThat(value(Derivatives.parse(call)))
          .as(call)
          .isEqualTo(value(Derivatives.parse(unfolded)));
    }
  }
}
