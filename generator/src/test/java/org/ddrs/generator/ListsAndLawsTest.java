package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.back.emit.RuntimeCopy;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.MissingCaseException;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.TermSyntaxException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application sees of lists and chains: their API, their cost, and their limits. */
@Tag("slow")
class ListsAndLawsTest {
  /** Quadratic work on so many operands would take many minutes. */
  private static final int MANY = 300_000;

  private static final String SPEC =
      """
      spec Test
      sort T
      var x, y: T
      var xs, ys, zs: List<T>
      var a, b: long
      op t: T
      op n(value: long): T
      op count(x: T, times: long): T
      op minus(x: T): T
      op sum(x: T, y: T): T  written x + y  associative commutative
      op set(x: T, y: T): T  written x | y  left 3  associative commutative idempotent
      op seq(operands: T, y: T): T  written operands . y  right 8  associative
      op all(parts: List<T>): T
      op table(rows: List<List<String>>): T
      op odd(x: T): T
      fun negated(xs: List<T>): List<T>
      fun reversed(xs: List<T>): List<T>
      fun size(x: T): int
      partial fun only(xs: List<T>): T
      rules in order
        minus(x + y) = minus(x) + minus(y)
        x + t = x
        x + x = count(x, 2)
        x + minus(x) = t
        count(x, a) + count(x, b) = count(x, {a + b})
        x . t = x
        t . x = x
        all([x]) = x
        all([xs..., all(ys), zs...]) = all([xs..., ys..., zs...])
        all([xs..., t, zs...]) = all([xs..., zs...])
        odd(x | y) = t  if x == t
        negated([]) = []
        negated([x, xs...]) = [minus(x), negated(xs)...]
        reversed([]) = []
        reversed([x, xs...]) = [reversed(xs)..., x]
        size(x + y) = {size(x) + size(y)}
        size(x . y) = {size(x) + size(y)}
        size(_) = 1
        only([x]) = x
      """;

  private static Loaded code;
  private static RewriteSystem system;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path own) throws Exception {
    system = Fixtures.read(own, SPEC);
    code = Loaded.of(Backend.of(system), false, false);
  }

  private static List<?> list(Object term, String accessor) throws Exception {
    return (List<?>) term.getClass().getMethod(accessor).invoke(term);
  }

  private static Object parse(String text) throws Exception {
    return code.call("parse", text);
  }

  @Test
  void termsThatAreEqualByTheLawsAreEqual() throws Exception {
    Object one = parse("(n(3) + n(1)) + (n(2) . n(1)) . n(0) + (n(5) | t | n(5))");
    Object other = parse("(t | n(5)) + (n(2) . (n(1) . n(0)) + (n(1) + n(3)))");

    assertThat(one).isEqualTo(other).hasSameHashCodeAs(other).isEqualTo(parse(one.toString()));
    assertThat(list(one, "operands")).hasToString("[n(1), n(3), t | n(5), n(2) . n(1) . n(0)]");
    assertThat(parse("n(1) . n(2)")).isNotEqualTo(parse("n(2) . n(1)"));
  }

  @Test
  void theAccessorsOfAChainGiveItsFirstOperandAndTheRest() throws Exception {
    Object chain = parse("n(1) . n(2) . n(3)");

    assertThat(chain.getClass().getMethod("operands_").invoke(chain)).isEqualTo(parse("n(1)"));
    assertThat(chain.getClass().getMethod("y").invoke(chain)).isEqualTo(parse("n(2) . n(3)"));
  }

  @Test
  void noOneCanChangeAListInATerm() throws Exception {
    List<String> row = new ArrayList<>(List.of("a"));
    Object table = code.call("table", new ArrayList<>(List.of(row)));
    row.add("b");

    assertThat(table).hasToString("table([[\"a\"]])");
    for (List<?> own :
        List.of(
            list(table, "rows"),
            list(parse("n(1) + n(2)"), "operands"),
            (List<?>) code.call("reversed", numbers(40)))) {
      assertThatThrownBy(() -> own.remove(0)).isInstanceOf(UnsupportedOperationException.class);
    }
    assertThatThrownBy(() -> code.call("all", Arrays.asList(parse("t"), null)))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void aMissingCaseShowsItsList() {
    assertThatThrownBy(() -> parse("only([t, n(1) + n(2)])"))
        .isInstanceOf(MissingCaseException.class)
        .hasMessage("no rule applies to only([t, n(1) + n(2)])");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all([t     | this list is never closed
          all([t)    | expected ']', but found ')'
          all([t, ]) | expected a term, but found ']'
          all(t]     | expected ')', but found ']'
          t]         | unexpected ']'
          all(t)     | expected sort List<T>, but this has sort T
          all([[t]]) | expected sort T, but this has sort List<T>
          """)
  void aFaultyListIsExplained(String text, String reason) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOfSatisfying(
            TermSyntaxException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  private static List<Object> numbers(int count) throws Exception {
    Method number = code.type().getMethod("n", long.class);
    List<Object> numbers = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      numbers.add(number.invoke(null, i));
    }
    Collections.shuffle(numbers, new Random(1));
    return numbers;
  }

  @ParameterizedTest
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource({"sum, true", "sum, false", "set, true", "seq, true", "seq, false"})
  void aLongChainGrowsByOneOperandAtATime(String operator, boolean isAtEnd) throws Exception {
    List<Object> numbers = numbers(MANY);
    Class<?> sort = numbers.get(0).getClass().getInterfaces()[0];
    Method add = code.type().getMethod(operator, sort, sort);
    Object chain = numbers.get(0);
    for (Object number : numbers.subList(1, MANY)) {
      chain = isAtEnd ? add.invoke(null, chain, number) : add.invoke(null, number, chain);
    }
    Object read = parse(chain.toString());

    assertThat(list(chain, "operands").size()).isEqualTo(MANY);
    assertThat(read.equals(chain) && read.hashCode() == chain.hashCode()).isTrue();
    assertThat(code.call("size", chain)).isEqualTo(operator.equals("set") ? 1 : MANY);
    if (operator.equals("sum")) {
      assertThat(code.call("sum", chain, code.call("minus", chain))).hasToString("t");
      assertThat(list(code.call("sum", chain, chain), "operands").size()).isEqualTo(MANY);
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aLongListIsMappedReversedFlattenedAndRead() throws Exception {
    List<Object> numbers = numbers(MANY);
    List<Object> nested = new LinkedList<>();
    Object unit = parse("t");
    for (int i = 0; i < MANY; i += 2) {
      nested.addAll(List.of(code.call("all", numbers.subList(i, i + 2)), unit));
    }
    Object flat = code.call("all", nested);

    assertThat(list(flat, "parts").equals(numbers)).isTrue();
    assertThat(parse(flat.toString()).equals(flat)).isTrue();
    assertThat(code.call("all", Collections.nCopies(MANY, unit))).isEqualTo(unit);
    assertThat(((List<?>) code.call("negated", numbers)).get(7))
        .isEqualTo(code.call("minus", numbers.get(7)));
    assertThat(((List<?>) code.call("reversed", numbers)).get(MANY - 1)).isEqualTo(numbers.get(0));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aMeterStopsASearchThroughAllParts() throws Exception {
    Loaded metered = Loaded.of(Backend.of(system), true, false);
    String term = "odd(" + Fixtures.join(60, " | ", i -> "n(" + i + ")") + ")";

    assertThatThrownBy(() -> metered.call("parse", term, new Meter(100_000)))
        .isInstanceOf(StepLimitException.class);
  }

  @Test
  void thePatternsOfASearchHaveALimit() throws Exception {
    IntFunction<String> spec =
        count -> SPEC + "  all([xs..., " + Fixtures.join(count, ", ", i -> "t") + "]) = t";

    new Compiled(Fixtures.read(folder, spec.apply(48)));
    assertThatThrownBy(() -> Fixtures.read(folder, spec.apply(49)))
        .hasMessageContaining("at most 100 symbols");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theChainsAndListsOfAUsedSpecAreMatched(boolean hasOwnRuntime) throws Exception {
    Path specs = Fixtures.RESOURCES.resolve("use");
    RewriteSystem shelves = Fixtures.read(specs.resolve("Shelves.ddrs"));
    Target theirs =
        hasOwnRuntime ? Target.embedded("library", 17, false) : Target.shared("library", 17, false);
    Map<String, String> sources =
        new HashMap<>(hasOwnRuntime ? RuntimeCopy.sources(theirs) : Map.of());
    sources.putAll(
        Backend.of(Fixtures.read(specs.resolve("Bags.ddrs"))).generate(theirs, false).sources());
    Backend.Output output =
        Backend.of(shelves).generate(Target.shared("app", 17, false), false, used -> theirs);
    sources.putAll(output.sources());
    Loaded app =
        new Loaded(
            MemoryCompiler.load(Compiled.compile(sources, 17)).loadClass(output.normaliser()));
    Interpreter interpreter = new Interpreter(shelves.spec());

    for (String term :
        List.of(
            "shelf([1, 3 + 0 + 2, group([4 . 5, group([])])])",
            "stack(stack(label(2 + 1, 1), shelf([group([1]), 2])), label(1 + 2, 1))",
            "twice(3 + 1 + 2 + 3 + 4)",
            "twice(3 + 1)",
            "turned(1 . 2 . pair(1, 7) . 4)",
            "large(1 + 9 + 2 + 7)",
            "large(4 + 2 + 3 + 1)")) {
      String expected = Printer.print(interpreter.normalise(interpreter.read(term)).normalForm());
      assertThat(app.call("parse", term))
          .as(term)
          .hasToString(expected)
          .isEqualTo(app.call("parse", expected));
    }
  }
}
