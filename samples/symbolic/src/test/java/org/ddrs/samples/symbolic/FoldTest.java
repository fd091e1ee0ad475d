package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import org.ddrs.samples.symbolic.fold.Expr;
import org.ddrs.samples.symbolic.fold.Fold;
import org.ddrs.samples.symbolic.fold.Number;
import org.ddrs.samples.symbolic.fold.Plus;
import org.ddrs.samples.symbolic.fold.Shift;
import org.ddrs.samples.symbolic.fold.Times;
import org.ddrs.samples.symbolic.fold.Variable;
import org.junit.jupiter.api.Test;

class FoldTest {
  private final Random random = new Random(1);
  private final Map<String, BigInteger> variables =
      Map.of("x", new BigInteger(80, random), "y", new BigInteger(80, random).negate());

  /** Builds a random expression, and checks the value of each sum and product on the way. */
  private Expr checked(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextInt(3) == 0
          ? Fold.variable(random.nextBoolean() ? "x" : "y")
          : Fold.number(Longs.any(random));
    }
    Expr x = checked(depth - 1);
    Expr y = checked(depth - 1);
    if (random.nextInt(3) == 0) {
      Expr product = Fold.times(x, y);
      assertThat(value(product)).as("%s times %s", x, y).isEqualTo(value(x).multiply(value(y)));
      return product;
    }
    Expr sum = Fold.plus(x, y);
    assertThat(value(sum)).as("%s plus %s", x, y).isEqualTo(value(x).add(value(y)));
    return sum;
  }

  /** The value in the integers, so that a sum which wraps is seen. */
  private BigInteger value(Expr e) {
    if (e instanceof Number number) {
      return BigInteger.valueOf(number.value());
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
  void keepsTheValueAndReadsBackWhatItPrints() {
    for (int trial = 0; trial < 1000; trial++) {
      Expr e = checked(4);
      assertThat(Fold.parse(e.toString())).isEqualTo(e);
    }
  }

  @Test
  void leavesASumThatWouldOverflow() {
    Expr most = Fold.number(Long.MAX_VALUE);
    assertThat(Fold.size(Fold.plus(most, Fold.number(1)))).isEqualTo(3);
    assertThat(Fold.plus(most, Fold.number(Long.MIN_VALUE))).isEqualTo(Fold.number(-1));
  }
}
