package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.runtime.AppliedRule;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.RuleListener;
import org.ddrs.runtime.StepLimitException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ListenerTest {
  private static final String SPEC =
      """
      spec Test
      sort T
      var x, y: T
      var a, b: long
      op number(value: long): T    written value
      op plus(x: T, y: T): T       written x + y
      op mark(i: 0..9, x: T): T
      op down(a: long): T
      fun isBig(a: long): boolean
      rules in order
        [fold]   number(a) + number(b) = number({a + b})  if {!isBig(a)}
        [mark.i] mark(i, x) = x  for i in 1..9
        [down]   down(a) = mark(1, down({a - 1}))  if {a > 0}
        isBig(a) = {a > 99}
      """;

  private static Loaded test;

  private final List<AppliedRule> heard = new ArrayList<>();
  private final RuleListener listener = heard::add;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    test = traced(Fixtures.read(folder, SPEC), Set.of());
  }

  private static Loaded traced(RewriteSystem system, Set<String> off) throws Exception {
    Backend.Output output =
        Backend.of(system)
            .generate(Compiled.target(17, false).traced(), false, off, (pass, program) -> {});
    return new Loaded(
        MemoryCompiler.load(Compiled.compile(output.sources(), 17)).loadClass(output.normaliser()));
  }

  @Test
  void hearsEachRuleAfterThoseOfItsConditions() throws Exception {
    assertThat(test.call("parse", "mark(7, 1 + 200) + 3", listener)).hasToString("201 + 3");
    assertThat(heard)
        .map(AppliedRule::toString)
        .containsExactly(
            "isBig(1) by isBig(a) = {a > 99}",
            "1 + 200 by [fold]",
            "mark(7, 201) by [mark.i]",
            "isBig(201) by isBig(a) = {a > 99}");
    assertThat(heard.get(0).tag()).isEmpty();
    AppliedRule mark = heard.get(2);
    assertThat(mark.tag()).isEqualTo(Optional.of("mark.i"));
    assertThat(mark.operator()).isEqualTo("mark");
    assertThat(mark.text()).isEqualTo("[mark.i] mark(i, x) = x  for i in 1..9");
    assertThat(mark.arguments()).containsExactly(7, test.call("number", 201L));
  }

  @Test
  void hearsNothingTwiceWhenACallMovesToTheDeepStack() throws Exception {
    Set<Thread> threads = new HashSet<>();
    RuleListener noting =
        rule -> {
          heard.add(rule);
          threads.add(Thread.currentThread());
        };
    FutureTask<Object> call =
        new FutureTask<>(() -> test.call("parse", "down(9000) + down(9000)", noting));
    new Thread(null, call, "small stack", 256 << 10).start();
    assertThat(call.get()).hasToString("down(0) + down(0)");
    assertThat(threads).hasSize(3);
    assertThat(heard.stream().map(AppliedRule::call).toList())
        .isEqualTo(
            IntStream.range(0, 36_000)
                .map(i -> i % 18_000)
                .mapToObj(i -> i < 9000 ? "down(" + (9000 - i) + ")" : "mark(1, down(0))")
                .toList());
  }

  @Test
  void aMeterCountsAsItDoesAloneAndKeepsNoListener() throws Exception {
    Meter alone = new Meter(1000);
    Meter meter = new Meter(1000);
    test.call("down", 3L, alone);
    test.call("down", 3L, meter, listener);
    assertThat(meter.steps()).isEqualTo(alone.steps());
    test.call("down", 3L, meter);
    assertThat(heard).hasSize(6);
    assertThatThrownBy(() -> test.call("down", 3L, new Meter(alone.steps() - 1), listener))
        .isInstanceOf(StepLimitException.class);
    assertThat(heard).hasSize(11);
  }

  @Test
  void aListenerMayThrowOrCallTheRulesItself() throws Exception {
    RuntimeException stop = new ArithmeticException("stop");
    RuleListener throwing =
        rule -> {
          throw stop;
        };
    assertThatThrownBy(() -> test.call("parse", "1 + 2", throwing)).isSameAs(stop);
    Meter meter = new Meter(1000);
    RuleListener calling =
        rule -> {
          heard.add(rule);
          try {
            test.call("down", 1L, meter);
          } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
          }
        };
    test.call("down", 2L, meter, calling);
    assertThat(heard).map(AppliedRule::operator).containsExactly("down", "down", "mark", "mark");
  }

  @Test
  void otherCodeHasNoTraceOfAListener() throws Exception {
    Backend backend = Backend.of(Fixtures.read(folder, SPEC));
    assertThat(backend.generate(Compiled.target(17, true), false).sources().values())
        .noneMatch(source -> source.contains("isHeard") || source.contains("Listener"));
  }

  static IntStream seeds() {
    return RandomSpecsTest.seeds().filter(seed -> seed % 4 == 0);
  }

  /**
   * The tracer rewrites each copy of a repeated subterm, also in <code>f^3</code>, and shows no
   * step of a condition.
   */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void hearsTheStepsOfTheTracer(int seed) throws Exception {
    RandomProgram program = new RandomProgram(seed);
    RewriteSystem system = Fixtures.read(folder, program.text().replaceAll("\\^\\d+\\(", "("));
    Loaded code = traced(system, Set.of("share"));
    Tracer tracer = Tracer.of(system);
    int compared = 0;
    for (int trial = 0; trial < 100; trial++) {
      String term = program.closedTerm();
      List<String> redexes = new ArrayList<>();
      try {
        Tracer.Result result =
            tracer.trace(
                new RewriteSystem.Query(term, "term", 1),
                Strategy.INNERMOST,
                200,
                step -> redexes.add(step.term().substring(step.start(), step.end())));
        if (result.inConditions() > 0) {
          continue;
        }
      } catch (DdrsException tooLong) {
        continue;
      }
      heard.clear();
      code.call("parse", term, listener);
      assertThat(heard).as(term).map(AppliedRule::call).isEqualTo(redexes);
      compared += redexes.size();
    }
    assertThat(compared).isGreaterThan(20);
  }
}
