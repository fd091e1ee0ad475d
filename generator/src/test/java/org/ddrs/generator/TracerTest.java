package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.RewriteSystem.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class TracerTest {
  @Test
  void takesNoRepeatedRedexAtAnotherPlaceForACycle(@TempDir Path scratch) throws Exception {
    String rules =
        "op f(x: T): T\nop g(x: T): T\nrules\nf(0) = 0\nf(S(x)) = f(f(x))\n[again] g(0) = g(f(S(0)))\n";
    RewriteSystem system = Fixtures.read(scratch, Fixtures.NATURALS + rules);
    assertThat(Tracer.of(system).findCycle(new RewriteSystem.Query("f(f(S(S(S(0)))))", "term", 1)))
        .isEmpty();
    assertThat(Tracer.of(system).findCycle(new RewriteSystem.Query("S(g(0))", "term", 1)))
        .contains("[again]");
  }

  private static final String LAZY =
      Fixtures.NATURALS
          + """
          op first(x: T, y: T): T
          op loop: T
          op twice(x: T): T
          op pair(x: T, y: T): T
          op same(x: T, y: T): T
          rules
            [first]  first(x, y) = x
            [loop]   loop = loop
            [twice]  twice(x) = pair(x, x)
            same(x, y) = 0  if first(x, 0) == y
          """;

  @TempDir Path folder;

  static Query term(String text) {
    return new Query(text, "<term>", 1);
  }

  private static List<String> trace(RewriteSystem system, String term, Strategy strategy)
      throws DdrsException {
    List<String> lines = new ArrayList<>();
    Tracer.Result end =
        Tracer.of(system)
            .trace(
                term(term),
                strategy,
                100,
                step -> lines.addAll(List.of(step.term(), step.marker())));
    lines.add(end.normalForm());
    return lines;
  }

  @Test
  void theStrategiesTakeDifferentRedexes() throws Exception {
    RewriteSystem nat2 = Fixtures.paper("unary", "Nat2");
    assertThat(trace(nat2, "(0 + 0) * 0", Strategy.INNERMOST))
        .containsExactly("(0 + 0) * 0", " ^^^^^ [U1]", "0 * 0", "^^^^^ [U3]", "0");
    assertThat(trace(nat2, "(0 + 0) * 0", Strategy.OUTERMOST))
        .containsExactly("(0 + 0) * 0", "^^^^^^^^^^^ [U3]", "0");
  }

  @Test
  void marksTheRightOneOfEqualSubterms() throws Exception {
    assertThat(trace(Fixtures.read(folder, LAZY), "same(S(0), first(S(0), 0))", Strategy.INNERMOST))
        .containsExactly(
            "same(S(0), first(S(0), 0))",
            "           ^^^^^^^^^^^^^^ [first]",
            "same(S(0), S(0))",
            "^^^^^^^^^^^^^^^^ [Test.ddrs:15]",
            "0");
    assertThat(trace(Fixtures.paper("ring", "D2"), "-(-(-(-1)))", Strategy.INNERMOST))
        .containsExactly("-(-(-(-1)))", "    ^^^^^ [R10]", "-(-1)", "^^^^^ [R10]", "1");
  }

  @Test
  void countsTheStepsOfConditions() throws Exception {
    assertThat(
            Tracer.of(Fixtures.read(folder, LAZY))
                .trace(term("same(0, 0)"), Strategy.INNERMOST, 9, step -> {}))
        .isEqualTo(new Tracer.Result("0", 2, 1));
  }

  @Test
  void takesOpenTerms() throws Exception {
    assertThat(trace(Fixtures.paper("unary", "Nat2"), "x1 + (t + 1)", Strategy.INNERMOST))
        .containsExactly(
            "x1 + (t + (0 :u 1))",
            "      ^^^^^^^^^^^^ [U2']",
            "x1 + ((t + 0) :u 1)",
            "       ^^^^^ [U1]",
            "x1 + (t :u 1)",
            "^^^^^^^^^^^^^ [U2']",
            "(x1 + t) :u 1");
    RewriteSystem calculus =
        Fixtures.read(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Calculus.ddrs"));
    assertThat(trace(calculus, "D(x, variable(x) + u)", Strategy.INNERMOST))
        .endsWith("c(1) + D(x, u)");
    assertThat(Fixtures.errors(() -> trace(calculus, "sin(qq)", Strategy.INNERMOST)))
        .containsExactly("<term>:1:5: error: unknown name 'qq'");
  }

  @Test
  void streamsUpToTheLimit() throws Exception {
    Tracer tracer = Tracer.of(Fixtures.read(folder, LAZY));
    List<Tracer.Step> seen = new ArrayList<>();
    assertThat(
            Fixtures.errors(
                () -> tracer.trace(term("first(0, loop)"), Strategy.INNERMOST, 7, seen::add)))
        .containsExactly("<term>:1:1: error: stopped at the limit of 7 steps");
    assertThat(seen).hasSize(7);
    assertThat(tracer.count(term("first(0, loop)"), Strategy.OUTERMOST, 1)).isOne();
  }

  @Test
  void countsWhatIsTooLargeToPrint() throws Exception {
    Tracer tracer = Tracer.of(Fixtures.read(folder, LAZY));
    Query doubling = term("twice(".repeat(60) + "0" + ")".repeat(60));
    assertThat(tracer.count(doubling, Strategy.INNERMOST, 100)).isEqualTo(60);
    assertThat(Fixtures.errors(() -> tracer.trace(doubling, Strategy.INNERMOST, 100, step -> {})))
        .containsExactly(
            "<term>:1:1: error: stopped at a term of over 100000 symbols, too large to print");
  }

  @Test
  @Timeout(20)
  void aStepCostsNoMoreInADeepTerm() throws Exception {
    Tracer tracer = Tracer.of(Fixtures.paper("unary", "Nat2"));
    for (Strategy strategy : Strategy.values()) {
      assertThat(tracer.count(term("1 + 100000"), strategy, 1_000_000)).isEqualTo(100_001);
    }
  }

  @Test
  void heedsAnInterrupt() throws Exception {
    Tracer tracer = Tracer.of(Fixtures.read(folder, LAZY));
    Thread caller = Thread.currentThread();
    assertThat(
            Fixtures.errors(
                () ->
                    tracer.trace(
                        term("loop"),
                        Strategy.INNERMOST,
                        Long.MAX_VALUE,
                        step -> caller.interrupt())))
        .containsExactly("<term>:1:1: error: stopped by an interrupt");
    assertThat(Thread.interrupted()).isTrue();
  }
}
