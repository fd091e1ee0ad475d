package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WholeTest {
  private final Random random = new Random(1);

  /** Many are at the edge of a long, or of half of one. */
  private BigInteger number() {
    int bits = List.of(0, 31, 32, 62, 63, 64, 200).get(random.nextInt(7));
    BigInteger magnitude =
        random.nextBoolean()
            ? new BigInteger(bits + 1, random)
            : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(-1, 2)));
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  @Test
  void computesAsBigIntegerDoes() {
    for (int trial = 0; trial < 5000; trial++) {
      BigInteger expected = number();
      Whole actual = Whole.of(expected);
      for (int steps = random.nextInt(12); steps > 0; steps--) {
        BigInteger operand = number();
        Whole other = Whole.of(operand);
        int kind = random.nextInt(5);
        expected =
            switch (kind) {
              case 0 -> expected.add(operand);
              case 1 -> operand.subtract(expected);
              case 2 -> expected.subtract(operand);
              case 3 -> expected.multiply(operand);
              default -> operand.pow(steps % 5).multiply(expected);
            };
        actual =
            switch (kind) {
              case 0 -> actual.plus(other);
              case 1 -> other.minus(actual);
              case 2 -> actual.minus(other);
              case 3 -> actual.times(other);
              default -> other.pow(steps % 5).times(actual);
            };
      }
      BigInteger rival = number();
      assertThat(actual.compare(Whole.of(rival))).isEqualTo(expected.compareTo(rival));
      assertThat(actual.toBigInteger()).isEqualTo(expected);
    }
  }

  @Test
  void staysInALongWhereItFits() {
    assertThat(Whole.of(1L << 31).times(Whole.of(-(1L << 32))).plus(Whole.of(1)).isSmall())
        .isTrue();
    assertThat(Whole.of(Long.MIN_VALUE).negate().isSmall()).isFalse();
  }

  @Test
  void readsDecimalDigitsAtOnceAndOneByOne() {
    for (int length = 1; length < 3000; length += 1 + length / 20) {
      String digits =
          random.ints(length, 0, 10).mapToObj(String::valueOf).collect(Collectors.joining());
      Whole horner = Whole.of(0);
      for (char digit : digits.toCharArray()) {
        horner = Whole.of(10).times(horner).plus(Whole.of(digit - '0'));
      }
      assertThat(Whole.parse("(" + digits + ")", 1, 1 + length).toBigInteger())
          .isEqualTo(horner.toBigInteger())
          .isEqualTo(new BigInteger(digits));
    }
  }

  @Test
  void splitsANumberByADivisor() {
    for (int trial = 0; trial < 20_000; trial++) {
      BigInteger value = number().abs().add(BigInteger.TWO);
      BigInteger number = number().multiply(trial % 2 == 0 ? value : number()).add(number());
      Divisor.Parts parts = new Divisor(value).split(number);
      assertThat(parts.high().multiply(value).add(parts.low())).isEqualTo(number);
      assertThat(parts.low().abs()).isLessThanOrEqualTo(value);
    }
  }
}
