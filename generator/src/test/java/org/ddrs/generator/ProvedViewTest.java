package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.Values;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms that carry their values, in specs that users write. The samples test the paper's. */
@Tag("slow")
class ProvedViewTest {
  private static final Path INPUTS = Fixtures.RESOURCES.resolve("views");
  private static final Target TARGET = Compiled.target(17, false);
  private static final BigInteger HUGE = BigInteger.TEN.pow(30);

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Math.max(1, Seeds.COUNT / 10));
  }

  private static Loaded load(RewriteSystem system, Target target, Set<String> off)
      throws Exception {
    Backend.Output output = Backend.of(system).generate(target, true, off, (pass, program) -> {});
    return new Loaded(
        MemoryCompiler.load(Compiled.compile(output.sources(), 17)).loadClass(output.normaliser()));
  }

  /** The class and the index of every operator, by the public accessors alone. */
  private static List<Object> walk(Object term) throws ReflectiveOperationException {
    List<Object> seen = new ArrayList<>(List.of(term));
    for (int i = 0; i < seen.size(); i++) {
      if (seen.get(i) instanceof Node node) {
        seen.set(i, node.getClass().getSimpleName());
        for (Method accessor :
            Stream.of(node.getClass().getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .toList()) {
          seen.add(accessor.invoke(node));
        }
      }
    }
    return seen;
  }

  private static void same(Object term, Object rewritten) throws ReflectiveOperationException {
    assertThat(Loaded.value(term)).isEqualTo(Loaded.value(rewritten));
    assertThat(walk(term)).isEqualTo(walk(rewritten));
    assertThat(term).hasToString(rewritten.toString()).hasSameHashCodeAs(rewritten);
  }

  /**
   * These have no rules and so no proofs. But each term here is in its grammar, which is enough.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheRootOfANumberInRandomGrammars(int seed) throws Exception {
    List<RandomNumberSystem> systems = RandomNumberSystem.several(new Random(seed));
    String spec = RandomNumberSystem.spec(systems);
    Loaded arithmetic = load(Fixtures.read(folder, spec), TARGET, Set.of()).arithmetic();
    Loaded rules = load(Fixtures.read(folder, spec), TARGET.byRules(), Set.of());
    for (RandomNumberSystem system : systems) {
      for (int length = 0; length < 100; length++) {
        String text = system.sample(length).term();
        same(arithmetic.call("parse", text), rules.call("parse", text));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void agreesWithTheRulesOnUnusualNumerals(boolean isOptimised) throws Exception {
    RewriteSystem system = Fixtures.read(INPUTS.resolve("Sparse.ddrs"));
    assertThat(Evaluator.hasArithmetic(system)).isTrue();
    Loaded view = load(system, TARGET, isOptimised ? Set.of() : Set.copyOf(Pipeline.names()));
    Loaded rules = load(system, TARGET.byRules(), Set.of());
    List<BigInteger> numbers = new ArrayList<>();
    IntStream.range(1, 140).mapToObj(BigInteger::valueOf).forEach(numbers::add);
    IntStream.range(8, 140)
        .mapToObj(bits -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(bits % 3)))
        .forEach(numbers::add);
    for (BigInteger number : numbers) {
      for (String call :
          List.of("next(%s)", "next(next(high(%s)))", "plusOne(twice(plusOne(%s)))")) {
        String text = call.formatted(number);
        same(view.call("parse", text), rules.call("parse", text));
        same(view.arithmetic().call("parse", text), rules.call("parse", text));
      }
      String spelled = rules.call("ofBits", number).toString();
      same(
          view.call("next", view.call("parse", spelled)),
          rules.call("parse", "next(" + spelled + ")"));
      assertThat(view.call("parse", spelled)).isEqualTo(view.call("ofBits", number));
    }
    for (int even = 0; even < 100; even += 2) {
      String text = "sum(double(%d), pair(%1$d))".formatted(even);
      same(view.call("parse", text), rules.call("parse", text));
    }
    String places = "put(".repeat(60) + "top" + ", f2), f0), f1)".repeat(20);
    same(view.arithmetic().call("parse", places), rules.call("parse", places));
    same(view.call("parse", "copy(" + places + ")"), rules.call("parse", places));
  }

  /** A term's value is computed as it is built, and a later store would leave that stale. */
  @Test
  void noRuleStoresIntoATermThatCarriesItsValue() throws Exception {
    Backend backend = Backend.of(Fixtures.read(INPUTS.resolve("Sparse.ddrs")));
    String put = "org/test/sparse/Put.java";
    assertThat(backend.generate(TARGET, true).sources().get(put)).contains("final Place n;");
    assertThat(backend.generate(TARGET.byRules(), true).sources().get(put))
        .doesNotContain("final Place n;");
  }

  @Test
  void refusesANumberThatHasNoNormalFormAtOnce() throws Exception {
    Loaded view = load(Fixtures.read(INPUTS.resolve("Sparse.ddrs")), TARGET, Set.of());
    for (Object[] call :
        new Object[][] {
          {"ofEven", 1001L},
          {"ofEven", -1000L},
          {"ofBits", 0L},
          {"ofBits", -1000L},
          {"ofBits", HUGE.negate()},
          {"ofPlace", 60L},
          {"ofFigure", 50L}
        }) {
      assertThatThrownBy(() -> view.call((String) call[0], call[1]))
          .isInstanceOf(NumberOutOfRangeException.class)
          .hasMessageStartingWith(call[1] + " has no normal form");
    }
  }

  /** With no pass, a tally has an object for each operator, and so a lower limit. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTallyHoldsAnyNumberAndOpensItOneOperatorAtATime(boolean isOptimised) throws Exception {
    Set<String> off = isOptimised ? Set.of() : Set.copyOf(Pipeline.names());
    Loaded view = load(Fixtures.paper("unary", "IntUbd"), TARGET, off);
    Object term = view.call("of", HUGE.negate());
    for (int depth = 0; depth < 100; depth++) {
      term = term.getClass().getMethod("x").invoke(term);
      Object expected = view.call("of", HUGE.subtract(BigInteger.valueOf(depth)));
      assertThat(term.equals(expected) && term.hashCode() == expected.hashCode()).isTrue();
    }
    Node large = (Node) term;
    assertThatThrownBy(() -> large.writeTo(OutputStream.nullOutputStream()))
        .isInstanceOf(NumberOutOfRangeException.class)
        .hasMessageContaining("is too large for IntUbd");
  }

  @Test
  void theLongestRunOfTheRulesKeepsItsHash() throws Exception {
    RewriteSystem system = Fixtures.paper("unary", "Nat2");
    Loaded view = load(system, TARGET, Set.of());
    Loaded rules = load(system, TARGET.byRules(), Set.of());
    Object longest = view.call("of", (long) Integer.MAX_VALUE);
    assertThat(longest.hashCode())
        .isEqualTo(rules.call("parse", "32768 * 65535 + 32767").hashCode());
    assertThatThrownBy(longest::toString)
        .isInstanceOf(NumberOutOfRangeException.class)
        .hasMessage(
            "the term is too large for a String: it repeats one operator 2,147,483,647 times");
    Object longer = view.call("append", longest);
    assertThat(longer.hashCode()).isEqualTo(view.call("of", 1L << 31).hashCode());
    assertThat(longer.getClass().getMethod("front").invoke(longer).equals(longest)).isTrue();
  }

  @Test
  void spellsANumberOnceAndOnlyWhenItIsLookedAt() throws Exception {
    Loaded view = load(Fixtures.paper("decimal", "IntDub"), TARGET, Set.of());
    BigInteger root = new BigInteger(166_100, new Random(1));
    Object term = view.call("times", view.call("of", root), view.call("of", root));
    assertThat(term.equals(view.call("of", root.pow(2)))).isTrue();
    assertThat(Values.isSpelled(term)).isFalse();
    Method front = term.getClass().getMethod("front");
    assertThat(front.invoke(term) == front.invoke(term)).isTrue();
    StringBuilder digits = new StringBuilder();
    for (; term.getClass() == front.getDeclaringClass(); term = front.invoke(term)) {
      digits.append(term.getClass().getMethod("i").invoke(term));
      assertThat(Values.isSpelled(front.invoke(term))).isTrue();
    }
    assertThat(digits.append(term).reverse().toString()).isEqualTo(root.pow(2).toString());
  }

  /** Were each digit added by arithmetic, this would take quadratic time. */
  @Test
  void aNumeralThatIsBuiltDigitByDigitStaysSpelled() throws Exception {
    Loaded view = load(Fixtures.paper("decimal", "IntDt"), TARGET, Set.of());
    Object term = view.call("digit", 9);
    for (int i = 0; i < 50; i++) {
      term = view.call("tree", term, view.call("digit", i % 10));
      assertThat(Values.isSpelled(term)).isTrue();
    }
    assertThat(Values.isSpelled(view.call("negate", view.call("negate", term)))).isTrue();
    assertThat(Values.isSpelled(view.call("tree", term, term))).isFalse();
  }

  @Test
  void theRulesTakeOnlyOperandsWithAModestResult() throws Exception {
    String spec =
        """
        spec Test extends Nat1
        op fifth(x: Num): Num  means x^5
        op large: Num  means 10^20
        var z: Num
        rules
          fifth(z) = z * z * z * z * z
          large = fifth(TEN * TEN * TEN * TEN)
        """
            .replace("TEN", "(0" + " :u 1".repeat(10) + ")");
    Path file = Files.writeString(folder.resolve("Test.ddrs"), spec);
    Loaded view = Loaded.of(Fixtures.readBesidePaper(file), false);
    assertThat(Values.isSpelled(view.call("fifth", view.call("of", 7L)))).isTrue();
    assertThat(Values.isSpelled(view.call("fifth", view.call("of", 31L)))).isFalse();
    assertThat(Loaded.value(view.call("parse", "fifth(31) + large")))
        .isEqualTo(BigInteger.TEN.pow(20).add(BigInteger.valueOf(31).pow(5)));
  }

  @Test
  void takesTheNamesThatItsOwnCodeUses() throws Exception {
    String spec =
        """
        spec Values
        sort Small
        op valued: Small  means 0
        op lazyNumerals(small: Small, big: 0..1, source: 0..0, twin: 0..0, Values: 0..0): Small  means 2 * small + big + 1
        op termOfSmall(value: Small, Small: Small): Small  means value + 0 * Small
        var x, y: Small
        normal forms
          N = valued | lazyNumerals(N, i, 0, 0, 0)  for i in 0..1
        rules
          termOfSmall(x, y) = x
        """;
    RewriteSystem system = Fixtures.read(folder, spec);
    String text = "termOfSmall(1000000000000000000000000, 5)";
    same(
        Loaded.of(system, false).call("parse", text),
        load(system, TARGET.byRules(), Set.of()).call("parse", text));
  }

  @Test
  void aSpecThatUsesAViewComputesAtAnySize() throws Exception {
    RewriteSystem system = Fixtures.readBesidePaper(INPUTS.resolve("Powers.ddrs"));
    Evaluator numbers = Evaluator.compile(system, Evaluator.Options.DEFAULT.withNumbers());
    assertThat(numbers.evaluate("square(-" + HUGE + ")", "term", 1))
        .isEqualTo(HUGE.pow(2).toString());
    assertThat(numbers.evaluate("length(square(" + HUGE + "))", "term", 1)).isEqualTo("61");
    assertThat(numbers.evaluate("less(twice(area(" + HUGE + ")))", "term", 1))
        .isEqualTo(HUGE.pow(2).shiftLeft(1).subtract(BigInteger.ONE).toString());
    assertThatThrownBy(() -> numbers.evaluate("area(-5)", "term", 1))
        .isInstanceOf(DdrsException.class);
    Evaluator limited = Evaluator.compile(system, Evaluator.Options.DEFAULT.withMaxSteps(100_000));
    assertThatThrownBy(() -> limited.evaluate("square(" + HUGE + ")", "term", 1))
        .hasMessageContaining("stopped at the limit of 100000 steps");
  }

  @Test
  void meteredCodeAndPureRewritingHandNothingOver() throws Exception {
    RewriteSystem system = Fixtures.paper("decimal", "NatDub");
    JavaSources.Options proved =
        JavaSources.Options.DEFAULT.withProofs(List.of(Checker.of(system)));
    List<String> normalisers = new ArrayList<>();
    for (JavaSources.Options options :
        List.of(
            proved, proved.withRules(true), proved.withMetered(true), proved.withTraced(true))) {
      JavaSources sources = JavaSources.generate(List.of(system), "p", 17, options);
      assertThat(sources.files()).containsKey("p/natdub/NatDubArithmetic.java");
      normalisers.add(sources.files().get("p/natdub/NatDub.java"));
    }
    assertThat(normalisers)
        .extracting(source -> source.contains("NatDubArithmetic"))
        .containsExactly(true, false, false, false);
    assertThat(rules(normalisers.get(0))).isEqualTo(rules(normalisers.get(1))).contains("// [d8]");
  }

  private static String rules(String normaliser) {
    return normaliser.substring(
        normaliser.indexOf("class Rules"), normaliser.indexOf("class Guard"));
  }
}
