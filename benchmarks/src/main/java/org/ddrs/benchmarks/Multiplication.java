package org.ddrs.benchmarks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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

/** The time to multiply two random numbers, from text to text. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class Multiplication {
  /** Enough pairs that the branch predictor cannot learn their digits. */
  private static final int PAIRS = 16;

  @Param({"1000", "100000"})
  public int digits;

  @Param public Route route = Route.BIG_INTEGER;

  private final List<String> operands = new ArrayList<>();
  private int next;

  /** JMH makes one for each trial. */
  public Multiplication() {}

  /** Draws the operands, and checks a product. */
  @Setup
  public void prepare() {
    Random random = new Random(digits);
    for (int i = 0; i < 2 * PAIRS; i++) {
      StringBuilder text = new StringBuilder().append(random.nextInt(1, 10));
      random.ints(digits - 1L, 0, 10).forEach(text::append);
      operands.add(text.toString());
    }
    BigInteger product = new BigInteger(operands.get(0)).multiply(new BigInteger(operands.get(1)));
    if (!route.gives(multiply(), product)) {
      throw new IllegalStateException(route + " gives a wrong product");
    }
  }

  @Benchmark
  public String multiply() {
    int first = next;
    next = (next + 2) % operands.size();
    return route.multiply(operands.get(first), operands.get(first + 1));
  }
}
