package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.internal.explain.trace.Arrangement;
import org.ddrs.generator.internal.explain.trace.Narrator;
import org.ddrs.generator.internal.explain.trace.Redex;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.explain.trace.ReductionGraph;
import org.ddrs.generator.internal.explain.trace.RuleBook;
import org.ddrs.generator.internal.explain.trace.Summary;
import org.ddrs.generator.internal.explain.trace.TermInput;
import org.ddrs.generator.internal.explain.trace.TraceText;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.ddrs.runtime.DeepStack;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Traces of random specs with lists and laws, against the interpreter and against each other. */
@Tag("slow")
class RandomTracesTest {
  private static final int TERMS = 80;
  private static final long UNITS = 20_000;

  @TempDir Path folder;

  private RandomSearchingSpec random;
  private Spec spec;
  private Interpreter interpreter;
  private TraceText text;
  private Reducer innermost;

  static IntStream seeds() {
    return RandomSearchingSpecsTest.seeds();
  }

  private void read(int seed, UnaryOperator<String> edit) throws Exception {
    random = new RandomSearchingSpec(seed);
    RewriteSystem system = Fixtures.read(folder, edit.apply(random.text()));
    spec = system.spec();
    interpreter = new Interpreter(spec);
    text = new TraceText(spec.signature(), term -> term);
    innermost = Reducer.innermost(new RuleBook(spec, Externs.NONE), Integer.MAX_VALUE);
  }

  private static Query query(String term) {
    return new Query(term, "<term>", 1);
  }

  private Term parse(String term) {
    return new TermInput(spec).read(query(term).source());
  }

  private Term canonical(Term term) {
    return Chains.canonical(term, new TermOrder(spec.signature(), Fuel.unlimited()));
  }

  /** Random terms that the interpreter soon brings to a normal form or an error. */
  private List<Term> terms(int count, UnaryOperator<String> edit) {
    return DeepStack.retry(
        () ->
            Stream.generate(random::closedTerm)
                .limit(count)
                .map(edit)
                .map(this::parse)
                .filter(
                    term ->
                        Fuel.unlimited()
                            .completes(
                                UNITS, fuel -> outcome(() -> interpreter.normalise(term, fuel))))
                .toList());
  }

  private Object outcome(Supplier<Object> evaluation) {
    try {
      return evaluation.get();
    } catch (NoResult end) {
      return text.print(end);
    }
  }

  /** The trace is told in full, so this covers the reasons and the caveats too. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theInnermostTraceHasTheResultAndTheStepsOfTheInterpreter(int seed) throws Exception {
    read(seed, same -> same);
    List<Term> terms = new ArrayList<>(terms(TERMS, same -> same));
    terms.addAll(terms(TERMS, term -> term.replaceAll("\\bc\\b", "x").replace("[b,", "[xs...,")));
    Narrator.Output nowhere =
        new Narrator.Output((redex, rule, depth) -> {}, (line, depth) -> {}, caveat -> {});

    assertThat(terms).hasSizeGreaterThan(TERMS / 2);
    for (Term term : terms) {
      Object told =
          outcome(
              () -> {
                Reducer.Result end =
                    new Narrator(innermost, text, true, Fuel.unlimited(), nowhere)
                        .tell(term, Long.MAX_VALUE);
                return new Interpreter.Reduction(end.normalForm(), end.steps());
              });
      assertThat(told).as(text.print(term)).isEqualTo(outcome(() -> interpreter.normalise(term)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachLineIsTheTermOfTheLastStepAndItsCaretsAreUnderTheRedex(int seed) throws Exception {
    read(seed, same -> same);
    int steps = 0;
    for (Term term : terms(TERMS, same -> same)) {
      List<Redex> redexes = new ArrayList<>();
      outcome(() -> innermost.reduce(term, Long.MAX_VALUE, Fuel.unlimited(), redexes::add));
      Term last = term;
      for (Redex redex : redexes) {
        Marked line = text.mark(redex);
        assertThat(canonical(parse(line.term()))).as(line.term()).isEqualTo(canonical(last));
        assertThat(line.term().substring(line.start(), line.end()))
            .isEqualTo(text.print(new Arrangement(spec.signature()).of(redex.site().part())));
        last = redex.target();
        steps++;
      }
    }
    assertThat(steps).isPositive();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void orderedRulesGiveOneResultUnderEveryStrategy(int seed) throws Exception {
    read(seed, same -> same);
    int compared = 0;
    for (Term term : terms(TERMS / 2, same -> same)) {
      if (outcome(() -> interpreter.normalise(term)) instanceof Interpreter.Reduction end) {
        Term outermost =
            innermost.outermost().reduce(term, 10_000, Fuel.unlimited(), any -> {}).normalForm();
        assertThat(outermost).as(text.print(term)).isEqualTo(end.normalForm());
        Optional<List<String>> normalForms = normalForms(term);
        normalForms.ifPresent(all -> assertThat(all).containsExactly(text.print(outermost)));
        compared += normalForms.isPresent() ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThan(TERMS / 10);
  }

  /** Evaluation may meet an operand again that the graph has dropped as a repeat. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theGraphOfPlainRulesHasTheResultOfEachStrategy(int seed) throws Exception {
    read(seed, source -> source.replace("rules in order", "rules").replace(" idempotent", ""));
    int compared = 0;
    for (Term term : terms(TERMS / 2, same -> same)) {
      Optional<List<String>> normalForms = term.size() < 14 ? normalForms(term) : Optional.empty();
      if (normalForms.isEmpty()) {
        continue;
      }
      for (String normalForm : normalForms.get()) {
        assertThat(interpreter.normalise(parse(normalForm)).normalForm())
            .as(normalForm)
            .isEqualTo(canonical(parse(normalForm)));
      }
      for (Reducer strategy : List.of(innermost, innermost.outermost())) {
        Optional<Reducer.Result> end =
            DeepStack.retry(
                () ->
                    Fuel.unlimited()
                        .attempt(UNITS, fuel -> strategy.reduce(term, UNITS, fuel, any -> {})));
        if (end.isPresent()) {
          assertThat(normalForms.get())
              .as(text.print(term))
              .contains(text.print(end.get().normalForm()));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(TERMS / 10);
  }

  /** Empty if the graph is large, or a fun has no result in it. The term keeps its brackets. */
  private Optional<List<String>> normalForms(Term term) {
    try {
      ReductionGraph graph =
          DeepStack.retry(() -> ReductionGraph.explore(innermost, term, 60, text));
      return graph.limit().isPresent()
          ? Optional.empty()
          : Optional.of(
              Summary.of(graph, text).stream()
                  .dropWhile(line -> !line.startsWith("normal forms:"))
                  .skip(1)
                  .map(String::strip)
                  .toList());
    } catch (NoResult end) {
      return Optional.empty();
    }
  }
}
