package org.ddrs.benchmarks.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ddrs.samples.symbolic.polynomial.Poly;
import org.ddrs.samples.symbolic.polynomial.Polynomial;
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

/** The time to expand a power, and to add up many variables one by one. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class Expanding {
  /** Maude reads it too. */
  static final String POWER =
      "(variable(\"a\") + variable(\"b\") + variable(\"c\") + variable(\"d\") + number(1)) ^ 12";

  /** Different variables, in a seeded random order. */
  @State(Scope.Benchmark)
  public static class Summands {
    @Param({"100", "1000", "10000", "100000", "1000000"})
    public int operands;

    private final List<Poly> variables = new ArrayList<>();

    /** JMH makes one for each trial. */
    public Summands() {}

    @Setup
    public void prepare() {
      List<Integer> numbers = new ArrayList<>(IntStream.range(0, operands).boxed().toList());
      Collections.shuffle(numbers, new Random(1));
      numbers.forEach(number -> variables.add(Polynomial.variable("x" + number)));
    }
  }

  /** JMH makes one for each trial. */
  public Expanding() {}

  @Benchmark
  public Poly power() {
    return Polynomial.parsePoly(POWER);
  }

  @Benchmark
  public Poly sum(Summands summands) {
    Poly sum = Polynomial.zero();
    for (Poly variable : summands.variables) {
      sum = Polynomial.plus(sum, variable);
    }
    return sum;
  }
}
