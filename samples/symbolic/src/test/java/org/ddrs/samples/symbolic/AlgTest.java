package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import org.ddrs.samples.symbolic.alg.Alg;
import org.ddrs.samples.symbolic.alg.Constant;
import org.ddrs.samples.symbolic.alg.Expr;
import org.ddrs.samples.symbolic.alg.Plus;
import org.ddrs.samples.symbolic.alg.Shift;
import org.ddrs.samples.symbolic.alg.Times;
import org.ddrs.samples.symbolic.alg.Variable;
import org.junit.jupiter.api.Test;

class AlgTest {
  private final Random random = new Random(1);
  private final Map<String, BigInteger> variables =
      Map.of("x", new BigInteger(80, random), "y", new BigInteger(80, random).negate());

  /** Builds a random expression, and checks the result of each operation on the way. */
  private Expr checked(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextInt(3) == 0
          ? Alg.variable(random.nextBoolean() ? "x" : "y")
          : Alg.constant(Longs.any(random));
    }
    Expr x = checked(depth - 1);
    if (random.nextInt(6) == 0) {
      int bits = random.nextInt(70);
      return check(Alg.shift(x, bits), value(x).shiftLeft(bits), x, bits);
    }
    Expr y = checked(depth - 1);
    return random.nextBoolean()
        ? check(Alg.plus(x, y), value(x).add(value(y)), x, y)
        : check(Alg.times(x, y), value(x).multiply(value(y)), x, y);
  }

  private Expr check(Expr result, BigInteger expected, Expr left, Object right) {
    assertThat(value(result)).as("%s from %s and %s", result, left, right).isEqualTo(expected);
    if (left instanceof Constant && (right instanceof Constant || right instanceof Integer)) {
      assertThat(result instanceof Constant)
          .as("that %s is folded", result)
          .isEqualTo(expected.bitLength() < Long.SIZE);
    }
    return result;
  }

  /** The value in the integers, so that a constant which wraps is seen. */
  private BigInteger value(Expr e) {
    if (e instanceof Constant constant) {
      return BigInteger.valueOf(constant.value());
    } else if (e instanceof Plus plus) {
      return value(plus.left()).add(value(plus.right()));
    } else if (e instanceof Times times) {
      return value(times.left()).multiply(value(times.right()));
    } else if (e instanceof Shift shift) {
      return value(shift.operand()).shiftLeft(shift.bits());
    }
    return variables.get(((Variable) e).name());
  }

  @Test
  void keepsTheValueAndFoldsEveryConstantThatFits() {
    for (int trial = 0; trial < 1000; trial++) {
      Expr e = checked(4);
      assertThat(Alg.parse(e.toString())).isEqualTo(e);
    }
  }
}
