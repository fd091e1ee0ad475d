package org.ddrs.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ddrs.samples.symbolic.index.Cond;
import org.ddrs.samples.symbolic.index.Index;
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

/** The mean time that {@link Index} takes to read and simplify one expression of a data set. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
public class IndexExpressions {
  /** The folder that has {@code index/expressions.tsv}. */
  @Param("corpus")
  public String corpus = "";

  /** Halide proves the easy and the hard rows. An easy one compares a term with itself. */
  @Param({"easy", "hard", "open"})
  public String rows = "";

  private List<String> terms = List.of();
  private int next;

  /** JMH makes one for each trial. */
  public IndexExpressions() {}

  /** Reads the rows. */
  @Setup
  public void prepare() throws IOException {
    terms =
        Files.readAllLines(Path.of(corpus, "index/expressions.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .filter(row -> kind(row[0], row[1]).equals(rows))
            .map(row -> row[0])
            .toList();
  }

  private static String kind(String term, String halide) {
    if (!halide.equals("proved")) {
      return "open";
    }
    String operands = term.substring(term.indexOf('(') + 1, term.length() - 1).replace(" ", "");
    String half = operands.substring(0, operands.length() / 2);
    return operands.equals(half + "," + half) ? "easy" : "hard";
  }

  @Benchmark
  public Cond readAndSimplify() {
    next = (next + 1) % terms.size();
    return Index.parseCond(terms.get(next));
  }
}
