package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.MissingCaseException;
import org.ddrs.runtime.StepLimitException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outcomes worked out by hand, on which the interpreter and each rendering must agree. */
class ComputingTest {
  private static final Path SPECS = Fixtures.RESOURCES.resolve("computing");

  private static Agreement order;
  private static Loaded plain;
  private static Loaded costs;

  @TempDir Path folder;

  @BeforeAll
  static void compile() throws Exception {
    RewriteSystem system = Fixtures.read(SPECS.resolve("Order.ddrs"));
    order = new Agreement(system, Agreement.usual());
    plain = order.first();
    costs = Loaded.of(Backend.of(Fixtures.read(SPECS.resolve("Costs.ddrs"))), true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ratio(-7, 2)                     | gives box(-4)
      ratio(1, 0)                      | gives nil
      ratio(-9223372036854775808, -1)  | gives ratio(-9223372036854775808, -1)
      sign(1, 2)                       | gives box(-1)
      sign(1, 0)                       | gives sign(1, 0)
      unless(1, nil)                   | gives box(2)
      unless(0, nil)                   | gives unless(0, nil)
      late(nil, box(1))                | no rule applies to unbox(nil)
      after(nil, 0)                    | gives after(nil, 0)
      after(nil, 1)                    | no rule applies to first(nil)
      wrap(0)                          | ArithmeticException: a computation in the rule [quotient] divides by zero
      modulo(1, 0)                     | ArithmeticException: / by zero
      twice(nil, box(1))               | no rule applies to first(nil)
      copy(pair(box(1), nil))          | no rule applies to first(box(1))
      zeroes(0.0)                      | gives box(1)
      zeroes(NaN)                      | gives box(2)
      zeroes(-0.0)                     | gives box(3)
      twos(2.0)                        | gives box(1)
      twos(2.00)                       | gives box(2)
      scale(digit(7), 3)               | gives box(22)
      split(pair(pair(box(1), nil), nil)) | gives pair(pair(box(1), nil), box(1))
      safe(nil, 0)                     | gives 0
      safe(box(4), 1)                  | gives 8
      inside(nil, 5)                   | gives 0
      inside(nil, 0)                   | in the rule [inside] divides by zero
      inside(nil, 1)                   | no rule applies to first(nil)
      opener(1)                        | gives 3
      none("a")                        | no rule applies to none("a")
      """)
  void evaluatesInTheOrderOfTheRules(String term, String outcome) {
    assertThat(order.on(term)).endsWith(outcome);
  }

  @Test
  void aNullFromAnExternNamesIt() {
    assertThatThrownBy(() -> plain.call("lookUp", "no such property"))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("the extern property gave null");
  }

  /** No stack would hold so many calls. */
  @Test
  void aTailCallInALazyOperandIsALoop() throws Exception {
    assertThat(order.source()).doesNotContain("sum(ExactLong", "even(ExactLong", "grow(ExactLong");
    assertThat(plain.call("sum", 100_000_000L, 0L)).isEqualTo(5_000_000_050_000_000L);
    assertThat(plain.call("even", 100_000_001L)).isEqualTo(false);
  }

  @Test
  void aHugeCallIsShortened() throws Exception {
    Object huge = plain.call("grow", 200L, plain.call("nil"));
    assertThatThrownBy(() -> plain.call("unbox", huge))
        .isInstanceOf(MissingCaseException.class)
        .hasMessageStartingWith(
            "no rule applies to unbox(pair(pair(pair(..., ...), pair(..., ...)), ");
    assertThatThrownBy(() -> plain.call("none", "a".repeat(5000)))
        .hasMessage("no rule applies to none(...)");
  }

  /** The class is not there when the spec is read, so nothing can refuse the extern. */
  @Test
  void aCheckedExceptionReachesTheCallerFromAnyStack() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            """
        spec Test
        sort T
        var a: long
        op nil: T
        fun down(a: long): long
        extern fail(a: long): long = own.Failing.fail
        rules
          down(a) = {a == 0 ? fail(a) : down(a - 1) + 1}
        """);
    Backend.Output output = Backend.of(system).generate(Compiled.target(17, false), false);
    Map<String, String> sources = new HashMap<>(output.sources());
    sources.put(
        "own/Failing.java",
        """
        package own;
        public class Failing {
          @Deprecated public static long fail(long a) throws Exception { throw new Exception("long"); }
          public static long fail(int a) { return 0; }
        }
        """);
    Map<String, byte[]> classes =
        MemoryCompiler.compile(sources, List.of("-Xlint:deprecation", "-Werror"));
    Method down =
        MemoryCompiler.load(classes).loadClass(output.normaliser()).getMethod("down", long.class);
    for (long depth : new long[] {0, 200_000}) {
      assertThatThrownBy(() -> down.invoke(null, depth))
          .cause()
          .isExactlyInstanceOf(Exception.class)
          .hasMessage("long");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      add(1)                 | 4
      repeated("ab", 200)    | 102
      power(2)               | 2
      """)
  void aMeterCountsRulesOperationsAndWords(String term, long steps) throws Exception {
    Meter meter = new Meter(1000);
    run(term, meter);
    assertThat(meter.steps()).isEqualTo(steps);
  }

  /** Without its charge, each of these would take minutes, fill the heap or overflow the stack. */
  @ParameterizedTest
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {
        "guarded(nil)",
        "bound(nil)",
        "inner(nil)",
        "deep(0)",
        "doubled(\"a\")",
        "squared(3)",
        "repeated(\"a\", 1000000000)",
        "replaced(\"ab\")",
        "power(1000000000)",
        "shifted(2000000000)",
        "decimalPower(100000000)",
        "plusOne(\"1e99999999\")",
        "truncated(\"1e99999999\")",
        "truncated(\"1e-99999999\")",
        "searched(20000)",
        "echoed(\"$\")"
      })
  void noShortTermGoesPastTheMeter(String term) {
    assertThatThrownBy(() -> run(term, new Meter(100_000))).isInstanceOf(StepLimitException.class);
  }

  @Test
  void comparingLargeValuesCountsTheirSize() throws Exception {
    Object text = costs.call("text", "a".repeat(4000));
    Object other = costs.call("text", "a".repeat(3999) + "b");
    Meter meter = new Meter(10_000);
    costs.call("spin", text, other, meter);
    assertThat(meter.steps()).isEqualTo(1001);
  }

  @Test
  void aValueTooLargeForAnyMeterIsUndefined() {
    assertThatThrownBy(() -> run("power(100000000000)", new Meter(1000)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageEndingWith("overflows");
  }

  private static void run(String term, Meter meter) throws ReflectiveOperationException {
    costs.call("parseAny", term, meter);
  }

  @Test
  void namesOfTheSpecHideNothingThatComputationsNeed() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            """
      spec Test
      sort Undefined, Locale
      var ExactLong, e, java, value: long
      var Cost, Externs: String
      var INTEGER_99, MissingCaseException: BigInteger
      op Throwable: Undefined
      op SuppressWarnings: Undefined
      op ExactString: Locale
      op rehearsal(ExactLong: long, Cost: String): Undefined
      partial fun f(INTEGER_99: BigInteger, MissingCaseException: BigInteger): BigInteger
      extern g(Externs: long, e: long): long = java.lang.Math.floorMod
      rules
        rehearsal(ExactLong, Cost) = Throwable  if {g(ExactLong + 1, 2) > length(repeat(toUpperCase(Cost), 2))}
        rehearsal(value, Externs) = SuppressWarnings  where e = {value - 1}, java = {e * e} and {java > 9}
        f(INTEGER_99, MissingCaseException) = {INTEGER_99 + 99}  if {MissingCaseException > 0}
      """);
    for (Agreement.Variant variant : Agreement.usual()) {
      Target target = Compiled.target(variant.release(), variant.metered());
      Backend.Output output = Backend.of(system).generate(target, false);
      Loaded loaded =
          new Loaded(
              MemoryCompiler.load(Compiled.compile(output.sources(), variant.release()))
                  .loadClass(output.normaliser()));
      assertThat(loaded.call("parse", "rehearsal(5, \"a\")")).hasToString("SuppressWarnings");
      assertThat(loaded.call("f", BigInteger.ONE, BigInteger.ONE)).hasToString("100");
    }
  }

  /** So large that methods are split, with locals in a frame and arguments in an array. */
  @Tag("slow")
  @Test
  void largeRulesCompileAndAgree() throws Exception {
    String doubles = Fixtures.join(130, ", ", i -> "d" + i);
    String text =
        "spec Test\nsort T\nop box(v: long): T\nop f(v: long): T\nop g(v: long): T\nfun h(v: long): long\n"
            + "partial fun wide(%s): double\n"
                .formatted(Fixtures.join(130, ", ", i -> "p" + i + ": double"))
            + "var %s: double\nvar %s: long\nrules\n"
                .formatted(doubles, Fixtures.join(300, ", ", i -> "a" + i))
            + Fixtures.join(
                300,
                "",
                i ->
                    "f(a0) = box({a0 * %d})  if {a0 - %1$d == 0 || a0 / %d > 4611686018427387}\n"
                        .formatted(i, 2000 - i))
            + "g(a0) = box({%s})  where %s\n"
                .formatted(
                    Fixtures.join(300, " + ", i -> "a" + i),
                    Fixtures.join(299, ", ", i -> "a%d = {a%d - 1}".formatted(i + 1, i)))
            + "[h] h(a0) = {%s}\n"
                .formatted(
                    Fixtures.join(200, " + ", i -> "(a0 > %d ? h(a0 / 64) : 1 / a0)".formatted(i)))
            + "[wide] wide(%s) = {d1 / d129}  if {d0 > 0}\n".formatted(doubles);
    Agreement agreement = new Agreement(Fixtures.read(folder, text), Agreement.usual());
    for (long value : new long[] {0, 7, 299, 300, Long.MAX_VALUE, Long.MIN_VALUE}) {
      agreement.on("f(" + value + ")");
      agreement.on("g(" + value + ")");
    }
    assertThat(agreement.on("h(1)")).endsWith("[h] divides by zero");
    assertThat(agreement.on("h(-1)")).isEqualTo("gives -200");
    assertThat(agreement.on("wide(" + Fixtures.join(130, ", ", i -> i + 1 + ".0") + ")"))
        .isEqualTo("gives " + 2.0 / 130);
    assertThat(agreement.on("wide(" + Fixtures.join(130, ", ", i -> i + ".0") + ")"))
        .startsWith(Agreement.MISSING);
  }
}
