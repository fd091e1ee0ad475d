package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.Callable;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.RecursionLimitException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That the optimisations save what they should, and change nothing that a caller can see. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Isolated
class OptimisationsTest {
  private static final String LISTS =
      """
      spec Test
      sort L
      var l, m: L
      op nil: L
      op a(l: L, m: L): L
      op append(l: L, m: L): L
      op reverse(l: L): L
      op endless(l: L): L
      op swing(l: L): L
      rules
        append(nil, m) = m
        append(a(nil, l), m) = a(nil, append(l, m))
        reverse(nil) = nil
        reverse(a(m, l)) = append(reverse(l), a(m, nil))
        endless(l) = a(l, endless(l))
        swing(nil) = nil
        swing(a(nil, l)) = swing(a(a(nil, nil), l))
        swing(a(a(nil, nil), l)) = swing(l)
      """;

  @TempDir Path folder;

  private static Loaded load(RewriteSystem system) throws Exception {
    return Loaded.of(Backend.of(system), false, false);
  }

  private static long allocated(Callable<?> work) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.call();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @CsvSource({"unary, Int1", "unary, Int2", "unary, IntUbd", "unary, IntUt", "ring, D2"})
  void aRunIsACount(String view, String name) throws Exception {
    Loaded numbers = load(Fixtures.paper(view, name));
    Object large = numbers.call("of", -40_000L);
    Object product = numbers.call("times", large, large);
    assertThat(Loaded.value(product)).isEqualTo(1_600_000_000);
    assertThat(product.equals(numbers.call("times", large, large))).isTrue();
    assertThat(product.equals(numbers.call("plus", product, numbers.call("of", 1L)))).isFalse();
    assertThatThrownBy(() -> numbers.call("plus", product, product))
        .isInstanceOf(NumberOutOfRangeException.class)
        .hasMessageContaining("2,147,483,647");
  }

  @Test
  void accessorsAndPrintingSeeEveryOperatorOfARun() throws Exception {
    Loaded numbers = load(Fixtures.paper("unary", "IntUt"));
    Object term = numbers.call("of", 70_001L);
    String text = "(".repeat(70_000) + "0 ^u 0" + ") ^u 0".repeat(70_000);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ((Node) term).writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8).equals(text)).isTrue();
    assertThat(term.toString().equals(text)).isTrue();
    for (long left = 70_000; left >= 0; left--) {
      assertThat(term.getClass().getMethod("right").invoke(term)).hasToString("0");
      term = term.getClass().getMethod("left").invoke(term);
      assertThat(Loaded.value(term)).isEqualTo(left);
    }
    assertThat(term).isSameAs(numbers.call("zero"));
  }

  @Test
  void loopsTakeNoStackAndEndlessRecursionIsStillReported() throws Exception {
    Loaded lists = load(Fixtures.read(folder, LISTS));
    Object nil = lists.call("nil");
    Object list = lists.call("parse", "a(nil, ".repeat(200_000) + "nil" + ")".repeat(200_000));
    System.setProperty("ddrs.stack.megabytes", "1");
    try {
      assertThat(list.equals(lists.call("append", list, nil))).isTrue();
      assertThat(lists.call("swing", list)).isSameAs(nil);
      assertThatThrownBy(() -> lists.call("endless", nil))
          .isInstanceOf(RecursionLimitException.class);
    } finally {
      System.clearProperty("ddrs.stack.megabytes");
    }
  }

  @Test
  @Tag("slow")
  void mutualTailCallsTakeNoStack() throws Exception {
    String spec =
        """
        spec Test
        var n: long
        var s: String
        fun ping(n: long): String
        fun pong(s: String, n: long): String
        rules in order
          ping(n) = if {n == 0} then "ping" else pong("pong", {n - 1})
          pong(s, n) = if {n == 0} then s else ping({n - 1})
        """;
    Loaded game = load(Fixtures.read(folder, spec));
    System.setProperty("ddrs.stack.megabytes", "1");
    try {
      assertThat(game.call("ping", 10_000_001L)).isEqualTo("pong");
      assertThat(game.call("pong", "", 10_000_001L)).isEqualTo("ping");
    } finally {
      System.clearProperty("ddrs.stack.megabytes");
    }
  }

  @Test
  @Tag("slow")
  void recursionDownALongChainGoesOnInTheHeap() throws Exception {
    String spec =
        """
        spec Test
        sort L
        var l: L
        var a, n: long
        op nil: L
        op cons(head: long, tail: L): L
        op skip(tail: L): L
        op stop(tail: L): L
        fun upTo(n: long, l: L): L
        partial fun weigh(l: L, n: long): long
        rules in order
          upTo(n, l) = if {n == 0} then l else upTo({n - 1}, cons(n, l))
          weigh(nil, n) = n
          weigh(cons(a, l), n) = {a - weigh(l, a)}
          weigh(skip(l), n) = weigh(l, 7)
        """;
    Loaded lists = load(Fixtures.read(folder, spec));
    Object nil = lists.call("nil");
    System.setProperty("ddrs.stack.megabytes", "1");
    try {
      for (long length : new long[] {999, 1000, 1001, 1002, 500_001}) {
        long expected = length;
        for (long head = length; head > 0; head--) {
          expected = head - expected;
        }
        assertThat(lists.call("weigh", lists.call("upTo", length, nil), 0L)).isEqualTo(expected);
      }
      Object skipping = lists.call("skip", lists.call("upTo", 4000L, nil));
      assertThat(lists.call("weigh", lists.call("upTo", 4000L, skipping), 0L)).isEqualTo(0L);
      Object stopping = lists.call("upTo", 500_000L, lists.call("stop", nil));
      assertThatThrownBy(() -> lists.call("weigh", stopping, 0L))
          .hasMessage("no rule applies to weigh(stop(nil), 500000)");
    } finally {
      System.clearProperty("ddrs.stack.megabytes");
    }
  }

  /** Step by step, each sum would allocate hundreds of megabytes. */
  @ParameterizedTest
  @CsvSource({"decimal, IntDub", "binary, IntBud"})
  @Tag("slow")
  void anOdometerIsTurnedByDividing(String view, String name) throws Exception {
    Loaded numbers = load(Fixtures.paper(view, name));
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      long x = random.nextLong(-1000, 1L << random.nextInt(60));
      long y = random.nextLong(1L << random.nextInt(28));
      Callable<Object> sum =
          () -> numbers.call("plus", numbers.call("of", x), numbers.call("of", y));
      assertThat(Loaded.value(sum.call())).isEqualTo(x + y);
      assertThat(allocated(sum)).isLessThan(5_000_000);
    }
  }

  /** Without cell reuse, this allocates 24 bytes for each of 500,000 steps. */
  @Test
  void aFreshListIsNotCopied() throws Exception {
    Loaded lists = load(Fixtures.read(folder, LISTS));
    Object list = lists.call("parse", "a(nil, ".repeat(1000) + "nil" + ")".repeat(1000));
    assertThat(lists.call("reverse", list)).isEqualTo(list);
    assertThat(allocated(() -> lists.call("reverse", list))).isLessThan(200_000);
  }

  /** The tree has a million leaves. */
  @Test
  void aTreeThatIsOnlyConsumedIsNotBuilt() throws Exception {
    String rules =
        """
        op leaf: T
        op node(x: T, y: T): T
        op grow(x: T, y: T): T
        op either(x: T, y: T): T
        op any(x: T): T
        op test(x: T): T
        rules
          grow(0, y) = leaf
          grow(S(x), y) = node(grow(x, 0), grow(x, leaf))
          any(leaf) = 0
          any(node(x, y)) = either(any(x), any(y))
          either(x, y) = y
          test(x) = any(grow(x, x))
        """;
    Loaded trees = load(Fixtures.read(folder, Fixtures.NATURALS + rules));
    Object depth = trees.call("parse", "S(".repeat(20) + "0" + ")".repeat(20));
    assertThat(trees.call("test", depth)).hasToString("0");
    assertThat(allocated(() -> trees.call("test", depth))).isLessThan(200_000);
  }

  /** Innermost rewriting evaluates an argument that is then dropped, and so must fused code. */
  @Test
  void fusionDropsNoCall() throws Exception {
    String rules =
        """
        op pair(x: T, y: T): T
        op endless(x: T): T
        op produce(x: T): T
        op last(x: T): T
        op test(x: T): T
        rules
          endless(x) = S(endless(x))
          produce(S(x)) = pair(x, produce(x))
          produce(0) = pair(endless(0), 0)
          last(pair(x, y)) = last(y)
          test(x) = last(produce(x))
        """;
    Loaded code = load(Fixtures.read(folder, Fixtures.NATURALS + rules));
    System.setProperty("ddrs.stack.megabytes", "1");
    try {
      assertThatThrownBy(() -> code.call("parse", "test(S(0))"))
          .isInstanceOf(RecursionLimitException.class);
    } finally {
      System.clearProperty("ddrs.stack.megabytes");
    }
  }

  @Test
  void aClosedTermIsComputedAtItsFirstUseAndOnlyThen() throws Exception {
    String rules =
        """
        op pair(x: T, y: T): T
        op endless: T
        op f(x: T): T
        rules
          endless = S(endless)
          f(0) = pair(S(0), f(S(0)))
          f(S(0)) = 0
          f(S(S(x))) = pair(endless, endless)
        """;
    Loaded code = load(Fixtures.read(folder, Fixtures.NATURALS + rules));
    assertThat(code.call("parse", "f(0)"))
        .hasToString("pair(S(0), 0)")
        .isSameAs(code.call("parse", "f(0)"));
  }
}
