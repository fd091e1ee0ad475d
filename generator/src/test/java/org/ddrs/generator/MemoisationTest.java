package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.StepLimitException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What {@code memo} saves, what is remembered unasked, and what must not be. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class MemoisationTest {
  private static final String TREES =
      """
      spec Test
      sort T
      var l, r: T
      op leaf: T
      op node(l: T, r: T): T
      memo op mirror(t: T): T
      rules
        mirror(leaf) = leaf
        mirror(node(l, r)) = node(mirror(r), mirror(l))
      """;

  @TempDir Path folder;

  private Loaded load(String text) throws Exception {
    return Loaded.of(Backend.of(Fixtures.read(folder, text)), false, false);
  }

  private static Object doubled(Loaded code, String operator, Object leaf, int times)
      throws Exception {
    Object term = leaf;
    for (int i = 0; i < times; i++) {
      term = code.call(operator, term, term);
    }
    return term;
  }

  @Test
  void foldSimplifiesATermWithTwoToTheSixtyLeaves() throws Exception {
    String binding =
        """
        memo fun bind(e: Expr, value: long): Expr
        rules in order
          bind(variable(_), a) = number(a)
          bind(x + y, a)       = bind(x, a) + bind(y, a)
          bind(x * y, a)       = bind(x, a) * bind(y, a)
          bind(x, a)           = x
        """;
    String fold = Files.readString(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Fold.ddrs"));
    Loaded code =
        load(
            fold.replace("spec Fold", "spec Test")
                .replace("fun size", "memo fun size")
                .replace("rules in order\n", binding));
    Object x = code.call("variable", "x");
    assertThat(code.call("bind", doubled(code, "plus", x, 60), 3L)).hasToString("" + (3L << 60));
    assertThat(code.call("size", doubled(code, "plus", x, 30))).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void sharingIsKeptWhereEachNodeHasTwoOlderOnes() throws Exception {
    Loaded code = load(TREES);
    Object older = code.call("leaf");
    Object term = older;
    for (int i = 0; i < 20_000; i++) {
      Object next = code.call("node", term, older);
      older = term;
      term = next;
    }
    assertThat(code.call("mirror", code.call("mirror", term)).equals(term)).isTrue();
  }

  @Test
  void aTableLastsForOneOutermostCall() throws Exception {
    Loaded code = load(TREES);
    Object term = doubled(code, "node", code.call("leaf"), 3);
    assertThat(code.call("mirror", term)).isEqualTo(term).isNotSameAs(code.call("mirror", term));
  }

  @Test
  void meteredCodeStillTakesEveryStep() throws Exception {
    Loaded code = Loaded.of(Backend.of(Fixtures.read(folder, TREES)), true, false);
    Object term = doubled(code, "node", code.call("leaf"), 60);
    assertThatThrownBy(() -> code.call("mirror", term, new Meter(1000)))
        .isInstanceOf(StepLimitException.class);
  }

  @Test
  void recursionThatRepeatsItsCallsIsRememberedUnasked() throws Exception {
    Loaded code =
        load(
            """
            spec Test
            var n, k: long
            fun fib(n: long): long
            fun choose(n: long, k: long): long
            rules in order
              fib(n) = if {n < 2} then n else {fib(n - 1) + fib(n - 2)}
              choose(n, k) = 1  if {k == 0 || k == n}
              choose(n, k) = {choose(n - 1, k - 1) + choose(n - 1, k)}
            """);
    assertThat(code.call("fib", 90L)).isEqualTo(2_880_067_194_370_816_120L);
    assertThat(code.call("choose", 60L, 30L)).isEqualTo(118_264_581_564_861_424L);
    assertThatThrownBy(() -> code.call("fib", 200L)).isInstanceOf(ArithmeticException.class);
  }

  /** The two become one method, in which a call of {@code fib} has no value for {@code s}. */
  @Test
  void mergedOperatorsAreRemembered() throws Exception {
    Loaded code =
        load(
            """
            spec Test
            var n: long
            var s: String
            fun fib(n: long): long
            fun sum(n: long, s: String): long
            rules in order
              fib(n) = if {n < 2} then n else sum({n - 1}, "")
              sum(n, s) = if {n == 1} then fib({n}) else {fib(n) + fib(n - 1)}
            """);
    assertThat(code.call("fib", 90L)).isEqualTo(2_880_067_194_370_816_120L);
  }

  /** If append changed the list that copy gave, the second call of copy would give that. */
  @Test
  void aRememberedListIsNotReused() throws Exception {
    Loaded code =
        load(
            Fixtures.NATURALS
                + """
                var l: T
                op cons(x: T, l: T): T
                memo op copy(l: T): T
                op again(l: T): T
                op append(l: T, y: T): T
                op test(l: T): T
                rules
                  copy(cons(x, l)) = cons(x, copy(l))
                  copy(l) = 0
                  again(l) = copy(l)
                  append(cons(x, l), y) = cons(x, append(l, y))
                  append(l, y) = y
                  test(l) = cons(append(copy(l), S(0)), again(l))
                """);
    assertThat(code.call("parse", "test(cons(0, 0))"))
        .hasToString("cons(cons(0, S(0)), cons(0, 0))");
  }

  @Test
  void anOperatorWithMoreArgumentsThanAJavaMethodTakesIsRemembered() throws Exception {
    String rest = Fixtures.join(259, ", ", n -> "v" + n);
    Loaded code =
        load(
            Fixtures.NATURALS
                + "var %s: T\nop pair(x: T, y: T): T\nmemo op wide(%s): T\nrules\n"
                    .formatted(rest, Fixtures.join(260, ", ", n -> "p" + n + ": T"))
                + "wide(pair(x, y), %1$s) = pair(wide(y, %1$s), wide(x, %1$s))\nwide(x, %1$s) = v0"
                    .formatted(rest));
    Object zero = code.call("zero");
    Object term = doubled(code, "pair", zero, 60);
    Object arguments = IntStream.range(0, 260).mapToObj(i -> i == 0 ? term : zero).toArray();
    assertThat(code.call("wide", arguments).equals(term)).isTrue();
  }
}
