package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ddrs.benchmarks.peers.Jdk;
import org.ddrs.benchmarks.peers.Launcher;

/** Times the command line, as whole processes. */
final class StartUp {
  private static final int RUNS = 5;
  private static final int OPERATORS = 25;
  private static final int CONSTANTS = 20;

  private final Launcher launcher;
  private final DdrsCommand ddrs;

  StartUp(Launcher launcher, DdrsCommand ddrs) {
    this.launcher = launcher;
    this.ddrs = ddrs;
  }

  /** The seconds for each job, by its description. */
  Map<String, Double> measure() throws IOException {
    DoubleStream.Builder generate = DoubleStream.builder();
    DoubleStream.Builder eval = DoubleStream.builder();
    ddrs.run("eval", "IntDub", "1 + 1");
    for (int i = 0; i < RUNS; i++) {
      generate.add(ddrs.generate("IntDt", launcher.newFolder()).seconds());
      eval.add(ddrs.run("eval", "IntDub", "1 + 1").seconds());
    }
    Path large = launcher.write("Large.ddrs", largeSpec());
    Path folder = large.resolveSibling("out");
    Map<String, Double> times = new LinkedHashMap<>();
    times.put("`ddrs generate IntDt --rules --proofs off`", Figures.median(generate.build()));
    times.put("`ddrs eval IntDub '1 + 1'`, repeated", Figures.median(eval.build()));
    times.put(
        "10,000 rules: `ddrs generate --rules --proofs off`, and javac",
        ddrs.generate(large.toString(), folder).seconds()
            + launcher.run(Jdk.compile(folder)).seconds());
    return times;
  }

  /** Rules that are written out, with nested patterns, and calls on the right. */
  private static String largeSpec() {
    StringBuilder text = new StringBuilder("spec Large\nsort T\nvar x, y: T\n");
    IntStream.range(0, CONSTANTS).forEach(c -> text.append("op c%d(p: T): T\n".formatted(c)));
    IntStream.range(0, OPERATORS).forEach(f -> text.append("op f%d(p: T, q: T): T\n".formatted(f)));
    text.append("op end: T\nrules\n");
    Random random = new Random(0);
    for (int rule = 0; rule < OPERATORS * CONSTANTS * CONSTANTS; rule++) {
      text.append(
          "f%d(c%d(x), c%d(y)) = c%d(f%d(y, f%d(x, end)))\n"
              .formatted(
                  rule / CONSTANTS / CONSTANTS,
                  rule / CONSTANTS % CONSTANTS,
                  rule % CONSTANTS,
                  random.nextInt(CONSTANTS),
                  random.nextInt(OPERATORS),
                  random.nextInt(OPERATORS)));
    }
    return text.toString();
  }
}
