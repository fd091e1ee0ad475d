package org.ddrs.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that no caller can tell a lazy term from a spelled one, or either from pure rewriting. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class MixedFormsContract {
  private static final int CALLS = 100;
  private static final int POOL = 12;
  private static final int THREADS = 4;
  private static final int RACES = 60;

  protected abstract List<View> views();

  /** Results and their operands become operands in turn, some before anyone has looked at them. */
  @ParameterizedTest
  @MethodSource("views")
  void everyMethodGivesWhatPureRewritingGives(View view) {
    Random random = new Random(6);
    List<Twins> pool = pool(view, random);
    List<Twins> results = new ArrayList<>();
    for (int round = 0; round < CALLS; round++) {
      for (Method operator : view.operators()) {
        Twins result = apply(view, operator, pool, random);
        results.add(result);
        List<Twins> next = new ArrayList<>(List.of(result, fresh(view, random)));
        if (random.nextInt(3) == 0) {
          result.glance(pool.get(random.nextInt(POOL)), random);
        } else if (random.nextInt(3) == 0) {
          next.addAll(result.operands());
        }
        next.stream()
            .filter(each -> each.value().bitLength() <= view.bits())
            .forEach(each -> pool.set(random.nextInt(POOL), each));
      }
    }
    results.stream()
        .filter(
            each -> each.value().bitLength() <= Math.min(view.numerals().bits(), 3 * view.bits()))
        .forEach(each -> each.check(pool.get(random.nextInt(POOL)), random));
    results.forEach(each -> assertThat(View.value(each.term())).isEqualTo(each.value()));
  }

  @ParameterizedTest
  @MethodSource("views")
  @Tag("slow")
  void threadsThatShareTermsAllSeeWhatPureRewritingGives(View view)
      throws InterruptedException, ExecutionException {
    Random random = new Random(7);
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (int race = 0; race < RACES; race++) {
        List<Twins> shared = List.copyOf(pool(view, random));
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<List<Object>>> tasks =
            IntStream.range(0, THREADS)
                .mapToObj(thread -> task(shared, start, new Random(random.nextLong())))
                .toList();
        List<Future<List<Object>>> seen = threads.invokeAll(tasks);
        for (Future<List<Object>> own : seen) {
          List<Object> first = seen.get(0).get();
          List<Object> operands = own.get();
          // A term is spelled out once. Only a tally makes its operand anew at each call.
          for (int i = 0; i < first.size() && !view.numerals().isTally(); i++) {
            assertThat(operands.get(i)).isSameAs(first.get(i));
          }
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Races to look at shared terms and to compute with them, and gives the operands that it saw. */
  private static Callable<List<Object>> task(
      List<Twins> shared, CyclicBarrier start, Random random) {
    View view = shared.get(0).view();
    return () -> {
      start.await();
      List<Object> operands = new ArrayList<>();
      for (Twins each : shared) {
        each.glance(shared.get(0), random);
        each.operands().forEach(operand -> operands.add(operand.term()));
      }
      for (Method operator : view.operators()) {
        apply(view, operator, shared, random).glance(shared.get(0), random);
      }
      return operands;
    };
  }

  /** The rules are too slow here for most views, so {@link BigInteger} says what is right. */
  @ParameterizedTest
  @MethodSource("views")
  void computesAcrossTheEndsOfALong(View view) {
    List<BigInteger> numbers =
        Stream.of(0, 5, 31, 32, 62, 63, 64, 200)
            .map(BigInteger.ONE::shiftLeft)
            .flatMap(power -> Stream.of(power.subtract(BigInteger.ONE), power))
            .flatMap(value -> view.signed() ? Stream.of(value, value.negate()) : Stream.of(value))
            .toList();
    for (BigInteger a : numbers) {
      Object x = view.call("of", a);
      for (BigInteger b : numbers) {
        Object y = b.bitLength() < Long.SIZE ? view.call("of", b.longValue()) : view.call("of", b);
        means(view, view.plus(x, y), a.add(b));
        means(view, view.times(x, y), a.multiply(b));
        assertThat(x.equals(y)).isEqualTo(a.equals(b));
        assertThat(View.compare(x, y)).isEqualTo(a.compareTo(b));
      }
      if (view.signed()) {
        means(view, view.call("negate", x), a.negate());
      }
      if (!view.numerals().isTally()) {
        assertThat(x).hasToString(view.numerals().spell(a));
      }
    }
  }

  private static void means(View view, Object term, BigInteger value) {
    Object expected = view.call("parse", value.toString());
    assertThat(View.value(term)).isEqualTo(value);
    assertThat(term.equals(expected)).as("%s is equal", value).isTrue();
    assertThat(term.hashCode()).as("the hash of %s", value).isEqualTo(expected.hashCode());
  }

  /** With the rules' limit of 2^31 - 1 operators, a tally has its accessors but no text. */
  @ParameterizedTest
  @MethodSource("views")
  void holdsAnyNumber(View view) {
    BigInteger value = BigInteger.TEN.pow(30);
    Object term = view.call("parse", "1000000000000000 * 1000000000000000");
    means(view, term, value);
    if (view.numerals().isTally()) {
      assertThat(View.arguments(term).stream().map(View::value))
          .contains(value.subtract(BigInteger.ONE));
      assertThat(term.hashCode()).isNotEqualTo(view.plus(term, term).hashCode());
      assertThatThrownBy(term::toString)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage(
              "%s is too large for %s: it would take over 2,147,483,647 operators to build",
              value, view);
      assertThat(view.call("of", 100_000L).hashCode())
          .isEqualTo(view.byRules().call("of", 100_000L).hashCode());
    } else {
      assertThat(term).hasToString(view.numerals().spell(value));
    }
  }

  private static Twins apply(View view, Method operator, List<Twins> pool, Random random) {
    return Stream.generate(() -> Twins.apply(view, operator, pool, random))
        .limit(CALLS)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow();
  }

  private static List<Twins> pool(View view, Random random) {
    return new ArrayList<>(Stream.generate(() -> fresh(view, random)).limit(POOL).toList());
  }

  private static Twins fresh(View view, Random random) {
    int bits = random.nextInt(4) == 0 ? Math.min(view.bits(), 6) : view.bits();
    return Twins.of(view, view.number(bits, random), random);
  }
}
