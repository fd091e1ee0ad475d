package org.ddrs.benchmarks.compare;

import java.util.function.BinaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The time for one {@link Workload}. {@link PaperSet} says how it is measured. */
@State(Scope.Benchmark)
public class Rewriting {
  @Param public Workload workload = Workload.DT;

  @Param("1")
  public int size;

  private Object[] operands = {};

  /** JMH makes one for each trial. */
  public Rewriting() {}

  @Setup
  public void prepare() {
    operands = workload.operands(size).toArray();
  }

  @Benchmark
  public void batch(Blackhole results) {
    BinaryOperator<Object> method = workload.call().method();
    for (int round = workload.rounds(); round > 0; round--) {
      for (int i = 0; i < operands.length; i += 2) {
        results.consume(method.apply(operands[i], operands[i + 1]));
      }
    }
  }
}
