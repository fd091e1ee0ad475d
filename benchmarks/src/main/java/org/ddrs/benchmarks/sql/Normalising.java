package org.ddrs.benchmarks.sql;

import java.util.concurrent.TimeUnit;
import org.ddrs.samples.sql.Condition;
import org.ddrs.samples.symbolic.where.Where;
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

/** The time to normalise one condition. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Workload.CONDITIONS)
@Fork(3)
@Warmup(iterations = 10, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Normalising {
  @Param public Workload workload = Workload.NORMAL;

  private Condition[] inputs = {};

  /** JMH makes one for each trial. */
  public Normalising() {}

  @Setup
  public void prepare() {
    inputs = workload.conditions();
  }

  @Benchmark
  public void normaliseBySpec(Blackhole sink) {
    for (Condition input : inputs) {
      sink.consume(Where.normalise(input));
    }
  }

  @Benchmark
  public void normaliseByHand(Blackhole sink) {
    for (Condition input : inputs) {
      sink.consume(ByHand.normalise(input));
    }
  }
}
