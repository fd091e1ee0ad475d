package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.ddrs.generator.internal.back.emit.RuntimeCopy;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.runtime.Node;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** First calls at the end of the stack. The JDK's own classes are fresh only in a new JVM. */
class StackEdgeTest {
  private static final Path INPUTS = Fixtures.RESOURCES.resolve("edge");

  /** How the outcome of each entry in Edge.java starts. */
  private static final String OUTCOMES =
      """
      first            yes
      plain-parse      fork(leaf, leaf)
      bracket-parse    fork(leaf, leaf)
      meter            0
      meter-negative   maxSteps is -5, but cannot be negative
      index            i is 13, but mark takes -3..12
      rules            no
      closed           yes
      deep             no
      equals           true
      hash             true
      same             yes
      print            32
      write            36
      value            42
      compare          1
      print-large      12054
      value-large      33220
      print-lazy       (((
      open-lazy        Append
      of               S(S(0))
      of-negative      -1 has no normal form
      of-tally         1099511627776 is too large
      of-large         true
      arithmetic       -3
      times-large      66439
      endless          rewriting overflowed a stack of 4 MB: spin keeps calling itself by [spin]
      print-double     15
      print-overload   alike(1.0, 1)
      order            1
      give-char        120
      decimal-parse    alike(-0.0015, 2)
      double-parse     (1.7976931348623157E308 + 'a') + 4.9E-324
      first-parse      no
      parse            no
      arithmetic-parse 6
      misspelt         unknown
      ill-sorted       expected
      stray            expected
      escape           even(text("A", nil))
      """;

  @TempDir Path folder;

  private static Map<String, String> outcomes(boolean metered) {
    Map<String, String> outcomes = new LinkedHashMap<>();
    OUTCOMES.lines().map(line -> line.split(" +", 2)).forEach(row -> outcomes.put(row[0], row[1]));
    outcomes.put("limit", metered ? "stopped at the limit of 7 steps" : "not metered");
    outcomes.put("listen", metered ? "first(2, 'x')" : "null");
    return outcomes;
  }

  /** Each entry comes before those that would prepare the JDK for it. */
  @Tag("slow")
  @Test
  void everyEntrySurvivesInOneNewJvm() throws Exception {
    write(compile(true, false));
    check(outcomes(true));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"false, true", "true, true", "false, false"})
  void eachEntrySurvivesInAJvmOfItsOwn(boolean metered, boolean embedded) throws Exception {
    write(compile(metered, embedded));
    for (Map.Entry<String, String> row : outcomes(metered).entrySet()) {
      check(Map.of(row.getKey(), row.getValue()));
      if (row.getKey().matches(".*parse|misspelt|ill-sorted|stray|escape")) {
        check(Map.of(row.getKey() + "-with-room", row.getValue()));
      }
    }
  }

  /** Each pattern switch is linked at its first use, however much stack is then left. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"rules, no", "same, yes"})
  void aFirstCallSurvivesAtAnyDistanceFromTheEdge(String entry, String outcome) throws Exception {
    Map<String, byte[]> classes = compile(false, true);
    for (int margin = 0; margin < 1000; margin += 9) {
      Loaded edge = new Loaded(MemoryCompiler.load(classes).loadClass("edge.Edge"));
      Object[] arguments = {entry, margin};
      FutureTask<Object> call = new FutureTask<>(() -> edge.call("run", arguments));
      new Thread(null, call, "small stack", 300 << 10).start();
      check(Map.entry(entry, outcome), (String) call.get());
    }
  }

  private Map<String, byte[]> compile(boolean metered, boolean embedded) throws Exception {
    int release = Collections.max(Compiled.RELEASES);
    Target target =
        embedded ? Target.embedded("p", release, metered) : Target.shared("p", release, metered);
    Map<String, String> sources = new TreeMap<>(embedded ? RuntimeCopy.sources(target) : Map.of());
    sources.putAll(
        Backend.of(Fixtures.read(INPUTS.resolve("Lists.ddrs"))).generate(target, false).sources());
    sources.putAll(
        Backend.of(Fixtures.read(INPUTS.resolve("Plain.ddrs"))).generate(target, false).sources());
    sources.putAll(
        Backend.of(Fixtures.paper("decimal", "IntDub")).generate(target, true).sources());
    sources.putAll(
        Backend.of(Fixtures.read(INPUTS.resolve("Leaves.ddrs")))
            .generate(metered ? target.traced() : target, false)
            .sources());
    String edge = Files.readString(INPUTS.resolve("Edge.java"));
    sources.put(
        "edge/Edge.java",
        edge.replace("p.runtime", target.runtimePackage())
            .replace("'x', this)", metered ? "'x', this)" : "'x')")
            .replace(
                "\"not metered\"", metered ? "Lists.lengthy(new Meter(7))" : "\"not metered\""));
    return MemoryCompiler.compile(sources, List.of("--release", Integer.toString(release)));
  }

  private void write(Map<String, byte[]> classes) throws Exception {
    for (Map.Entry<String, byte[]> each : classes.entrySet()) {
      Path file = folder.resolve(each.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, each.getValue());
    }
  }

  private void check(Map<String, String> outcomes) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xss400k",
                // Short traces and large frames make the many attempts quick.
                "-XX:MaxJavaStackTraceDepth=16",
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=exclude,edge.Edge::down",
                "-Dddrs.stack.megabytes=4",
                "-cp",
                folder + File.pathSeparator + MemoryCompiler.location(Node.class),
                "edge.Edge"));
    command.addAll(outcomes.keySet());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    assertThat(lines).as("%s", outcomes.keySet()).hasSameSizeAs(outcomes.keySet());
    int line = 0;
    for (Map.Entry<String, String> row : outcomes.entrySet()) {
      check(row, lines.get(line++));
    }
  }

  private static void check(Map.Entry<String, String> row, String line) {
    String[] calls = line.split(" \\| ");
    assertThat(calls[0]).as(row.getKey()).startsWith(row.getValue());
    assertThat(calls[1]).as(row.getKey() + ", later").isEqualTo(calls[0]);
  }
}
