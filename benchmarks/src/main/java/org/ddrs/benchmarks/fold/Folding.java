package org.ddrs.benchmarks.fold;

import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ddrs.samples.symbolic.fold.Expr;
import org.ddrs.samples.symbolic.fold.Fold;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time to simplify one expression, and to take the size of one result. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Workload.EXPRESSIONS)
@Fork(3)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Folding {
  @Param public Workload workload = Workload.SYMBOLS;

  private Tree[] inputs = {};
  private Expr[] resultsBySpec = {};
  private Tree[] resultsByHand = {};

  /** JMH makes one for each trial. */
  public Folding() {}

  /** Draws the expressions, and simplifies them for the benchmarks of {@code size}. */
  @Setup
  public void prepare() {
    inputs = workload.expressions();
    resultsBySpec = Stream.of(inputs).map(BySpec::simplify).toArray(Expr[]::new);
    resultsByHand = Stream.of(inputs).map(ByHand::simplify).toArray(Tree[]::new);
  }

  @Benchmark
  public void simplifyBySpec(Blackhole sink) {
    for (Tree input : inputs) {
      sink.consume(BySpec.simplify(input));
    }
  }

  @Benchmark
  public void simplifyByHand(Blackhole sink) {
    for (Tree input : inputs) {
      sink.consume(ByHand.simplify(input));
    }
  }

  @Benchmark
  public void sizeBySpec(Blackhole sink) {
    for (Expr result : resultsBySpec) {
      sink.consume(Fold.size(result));
    }
  }

  @Benchmark
  public void sizeByHand(Blackhole sink) {
    for (Tree result : resultsByHand) {
      sink.consume(ByHand.size(result));
    }
  }
}
