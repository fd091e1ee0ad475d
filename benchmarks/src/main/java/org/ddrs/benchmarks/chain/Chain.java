package org.ddrs.benchmarks.chain;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of a chain of 8 products and 16 sums: {@code total = (a + b) * c + total}, for random
 * operands of either sign that are already built. With 8 digits, every value fits a {@code long}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
// On a virtual machine, the first use of new heap can make an iteration 20 times as slow.
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Chain {
  private static final int ROUNDS = 8;

  @Param({"8", "20", "100", "1000", "100000"})
  public int digits;

  @Param public Calculator calculator = Calculator.BIG_INTEGER;

  private Object[] operands = {};

  /** JMH makes one for each trial. */
  public Chain() {}

  /** Draws the operands, and checks the result. */
  @Setup
  public void prepare() {
    Random random = new Random(digits);
    int bits = BigInteger.TEN.pow(digits).bitLength() - 1;
    List<BigInteger> numbers =
        Stream.generate(() -> new BigInteger(bits, random).setBit(bits - 1))
            .map(number -> random.nextBoolean() ? number : number.negate())
            .limit(1 + 3 * ROUNDS)
            .toList();
    operands = numbers.stream().map(calculator.methods().of()).toArray();
    BigInteger expected = numbers.get(0);
    for (int i = 1; i < numbers.size(); i += 3) {
      expected = numbers.get(i).add(numbers.get(i + 1)).multiply(numbers.get(i + 2)).add(expected);
    }
    if (!chain().equals(calculator.methods().of().apply(expected))) {
      throw new AssertionError(calculator + " gives a wrong result");
    }
  }

  @Benchmark
  public Object chain() {
    BinaryOperator<Object> plus = calculator.methods().plus();
    BinaryOperator<Object> times = calculator.methods().times();
    Object total = operands[0];
    for (int i = 1; i < operands.length; i += 3) {
      total =
          plus.apply(times.apply(plus.apply(operands[i], operands[i + 1]), operands[i + 2]), total);
    }
    return total;
  }
}
