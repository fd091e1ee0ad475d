package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.internal.explain.trace.TermInput;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces of rules that compute: their text, and their results against the interpreter's. */
class NarrationTest {
  private static final Path EVERY = Fixtures.RESOURCES.resolve("explain/Every.ddrs");

  private static RewriteSystem system;
  private static Tracer tracer;

  @BeforeAll
  static void read() throws DdrsException {
    system = Fixtures.read(EVERY);
    tracer = Tracer.of(system);
  }

  private static Query query(String term) {
    return new Query(term, "<term>", 1);
  }

  private static Story tell(String term, Strategy strategy, boolean why) throws DdrsException {
    Story story = new Story();
    tracer.narrate(query(term), strategy, 10_000, why, story);
    return story;
  }

  private static List<String> why(String term) throws DdrsException {
    return tell(term, Strategy.INNERMOST, true).lines;
  }

  @Test
  void showsTheStepsInsideAComputation() throws Exception {
    assertThat(tell("-number(fact(2))", Strategy.INNERMOST, false).lines)
        .containsExactly(
            "-number(‹fact(2)›) [fact]",
            "  ‹fact(1)› [fact]",
            "    ‹fact(0)› [fact]",
            "    1",
            "  1",
            "‹-(2)› [negate]",
            "-2");
  }

  @Test
  void showsTheStartOfARecursionThatIsTooDeep() {
    Story story = new Story();
    assertThatThrownBy(() -> tracer.narrate(query("fact(-1)"), Strategy.INNERMOST, 2, false, story))
        .hasMessageContaining("stopped at the limit of 2 steps inside one another");
    assertThat(story.lines).startsWith("‹fact(-1)› [fact]", "  ‹fact(-2)› [fact]");
  }

  @Test
  void takesBackARuleThatItHasNamed() throws Exception {
    assertThat(tell("'a' + 6", Strategy.INNERMOST, false).lines)
        .containsExactly(
            "‹'a' + 6› [sort]",
            "  ‹size('a')› [leaf]",
            "  1",
            "  ‹size(6)› [leaf]",
            "  1",
            "- [sort] does not apply: {size(x) < size(y) && compare(x, y) != 0} fails"
                + " for x = 'a', y = 6, size(x) = 1, size(y) = 1",
            "'a' + 6");
  }

  @Test
  void saysWhyEachRuleDoesNotApply() throws Exception {
    assertThat(why("'a' * 6"))
        .startsWith(
            "'a' * 6",
            "no rule applies to 'a' * 6",
            "- [shift] does not apply: {a > 1 && (a & (a - 1)) == 0} fails for a = 6",
            "- [minus] does not match: right.value is 6, not -1",
            "- [real] does not match: left is 'a', not real(d)");
    assertThat(why("least(2, 1)"))
        .startsWith(
            "‹least(2, 1)› [least]", "- [same.least] does not match: right is 1, not x, which is 2")
        .endsWith(
            "- [least] takes an else: {valueOf(x) < b} fails for x = 2, b = 1, valueOf(x) = 2",
            "1");
    assertThat(why("scaled(2, 3)"))
        .endsWith(
            "- [scaled.2] does not apply: {10 / 0} divides by zero (the nearest of 3 instances)");
    assertThat(why("1 < 'a'"))
        .endsWith("- [less] does not apply: where number(b) = y fails for y = 'a'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          valueOf(1.5);  no rule of the fun valueOf applies to valueOf(1.5)
          fact(21);      the rule [fact] of the fun fact has no value: {21 * 2432902008176640000} overflows
          valueOf($"q"); the extern parse("q") threw java.lang.NumberFormatException
          """)
  void anEvaluationWithNoResultIsAnError(String term, String message) {
    for (Strategy strategy : Strategy.values()) {
      assertThatThrownBy(() -> tell(term, strategy, true))
          .hasMessageContaining("error: " + message);
    }
    assertThatThrownBy(() -> tracer.explore(query(term), 100))
        .hasMessageContaining("error: " + message);
  }

  @Test
  void onlyPlainRulesApplyBeforeTheirOperandsAreNormal() throws Exception {
    assertThat(tell("twice(1 + 2)", Strategy.OUTERMOST, false).lines)
        .filteredOn(line -> !line.startsWith(" "))
        .startsWith("‹twice(1 + 2)› [twice]", "((‹1 + 2›) + (1 + 2)) + 'a' [fold]");
    assertThat(tracer.explore(query("size((1 + 2) + 0)"), 100).summary())
        .contains("deterministic: yes", "  [fold] [fold] [leaf]")
        .endsWith("normal forms: 1", "  1");
  }

  @Test
  void callsAnExternWithNoStep() throws Exception {
    assertThat(tell("1 << log2(fact(0))", Strategy.OUTERMOST, false).lines)
        .containsExactly("1 << log2(‹fact(0)›) [fact]", "‹1 << 0› [mask]", "1");
    assertThat(tracer.explore(query("1 << log2(fact(0))"), 100).summary()).contains("terms: 3");
  }

  /** These terms meet only ordered rules, so every strategy takes the same steps. */
  @Test
  void agreesWithTheInterpreter() throws Exception {
    Interpreter interpreter =
        new Interpreter(system.spec().signature(), system.spec().rules(), system.externs());
    Random random = new Random(0);
    int failures = 0;
    for (int trial = 0; trial < 300; trial++) {
      String term =
          pick(random, "%s", "%s", "%s < 3", "describe(%s)", "valueOf(%s)")
              .formatted(term(random, 3, "1"));
      Interpreter.Reduction expected;
      try {
        expected = interpreter.normalise(interpreter.read(term));
      } catch (NoResult | NumberFormatException e) {
        assertThat(catchThrowable(() -> why(term))).as(term).isInstanceOf(DdrsException.class);
        failures++;
        continue;
      }
      String normalForm = Printer.print(expected.normalForm(), system.spec().signature());
      for (Strategy strategy : Strategy.values()) {
        Story story = new Story();
        Tracer.Result end = tracer.narrate(query(term), strategy, 10_000, true, story);
        assertThat(List.of(end.normalForm(), end.steps()))
            .as(term)
            .isEqualTo(List.of(normalForm, expected.steps()));
        assertThat(story.caveats).isEmpty();
      }
      assertThat(tracer.explore(query(term), 10_000).summary())
          .as(term)
          .endsWith("normal forms: 1", "  " + normalForm);
    }
    assertThat(failures).isBetween(10, 100);
  }

  @Test
  void warnsOfAStepThatSomeInstancesDoNotTake() throws Exception {
    assertThat(tell("size(x)", Strategy.INNERMOST, false).caveats)
        .containsExactly(
            "[leaf] may be wrong for some instances of size(x): [size] may apply first");
    assertThat(tracer.explore(query("1 + x"), 100).caveats())
        .contains("[right] may be wrong for some instances of 1 + x: [fold] may apply first");
    assertThat(tell("size(real(d))", Strategy.INNERMOST, false).caveats).isEmpty();
  }

  /** With no caveat, the start and the end of a trace have one normal form in every instance. */
  @Tag("slow")
  @Test
  void aTraceWithNoCaveatHoldsForItsInstances() throws Exception {
    Interpreter interpreter =
        new Interpreter(system.spec().signature(), system.spec().rules(), system.externs());
    TermInput input = new TermInput(system.spec());
    Random random = new Random(0);
    int compared = 0;
    for (int trial = 0; trial < 1000; trial++) {
      String term =
          pick(random, "%s", "size(%s)", "twice(%s)")
              .formatted(term(random, 2, pick(random, "x", "number(a)", "real(d)", "-x")));
      Term start = input.read(query(term).source());
      Story story = tell(term, Strategy.INNERMOST, false);
      if (!story.caveats.isEmpty() || story.lines.size() == 1 || start.isGround()) {
        continue;
      }
      String last = story.lines.get(story.lines.size() - 1);
      Term end = input.read(query(term.startsWith("size") ? "1 << " + last : last).source());
      for (int instance = 0; instance < 10; instance++) {
        Term value = interpreter.normalise(interpreter.read(term(random, 1, "0"))).normalForm();
        int number = random.nextInt(5) - 1;
        UnaryOperator<Term> close =
            open ->
                interpreter
                    .normalise(
                        open.replace(
                            variable ->
                                switch (variable.name()) {
                                  case "a" -> new Term.Literal(variable.sort(), number);
                                  case "d" -> new Term.Literal(variable.sort(), number + 0.5);
                                  default -> value;
                                }))
                    .normalForm();
        assertThat(Printer.print(close.apply(term.startsWith("size") ? end.operand(1) : end)))
            .as(term)
            .isEqualTo(Printer.print(close.apply(start)));
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(20);
  }

  private static String term(Random random, int depth, String extraLeaf) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return pick(
          random,
          extraLeaf,
          extraLeaf,
          "0",
          "-1",
          "3",
          "8",
          "9223372036854775807",
          "1.5",
          "'a'",
          "($\"7\")");
    }
    return pick(
            random,
            "(%s + %s)",
            "(%s + %s)",
            "(%s * %s)",
            "most(%s, %s)",
            "least(%s, %s)",
            "negate(%s)",
            "(%s << 2)",
            "scaled(2, %s)")
        .formatted(term(random, depth - 1, extraLeaf), term(random, depth - 1, extraLeaf));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
