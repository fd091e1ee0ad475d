package org.ddrs.benchmarks.chain;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ddrs.views.decimal.intdub.Append;
import org.ddrs.views.decimal.intdub.Digit;
import org.ddrs.views.decimal.intdub.IntDub;
import org.ddrs.views.decimal.intdub.Num;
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

/** The time to visit every digit of a new result, beside that of {@code BigInteger.toString}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class Walk {
  @Param({"10000", "100000", "1000000"})
  public int digits;

  private BigInteger number = BigInteger.ZERO;

  /** JMH makes one for each trial. */
  public Walk() {}

  @Setup
  public void prepare() {
    number = new BigInteger(BigInteger.TEN.pow(digits).bitLength() - 1, new Random(digits));
  }

  @Benchmark
  public int byAccessors() {
    int sum = 0;
    Num rest = IntDub.successor(IntDub.of(number));
    for (; rest instanceof Append append; rest = append.front()) {
      sum += append.i();
    }
    return sum + ((Digit) rest).i();
  }

  @Benchmark
  public String byBigInteger() {
    return number.add(BigInteger.ONE).toString();
  }
}
