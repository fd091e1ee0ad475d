package org.ddrs.benchmarks.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ddrs.benchmarks.rules.d2.D2;
import org.ddrs.benchmarks.rules.int2.Int2;
import org.ddrs.benchmarks.rules.intbt.IntBt;
import org.ddrs.benchmarks.rules.intbud.IntBud;
import org.ddrs.benchmarks.rules.intdt.IntDt;
import org.ddrs.benchmarks.rules.intdub.IntDub;
import org.ddrs.benchmarks.rules.intut.IntUt;

/** The paper set: calls of one operator of a system, generated for pure rewriting. */
public enum Workload {
  DT(
      "IntDt, 1,000 × 1,000 digits",
      Call.of(IntDt.class, "times", IntDt::of, IntDt::times),
      size -> digits(1000 * size, 1, 1)),
  BT(
      "IntBt, 700 × 700 decimal digits",
      Call.of(IntBt.class, "times", IntBt::of, IntBt::times),
      size -> digits(700 * size, 1, 1)),
  DUB(
      "IntDub, 8 digits + 31415926",
      Call.of(IntDub.class, "plus", IntDub::of, IntDub::plus),
      size -> pair(27182818, 31415926L * size)),
  UNARY(
      "Int2, 3,000 × 3,000",
      Call.of(Int2.class, "times", Int2::of, Int2::times),
      size -> pair(3000L * size, 3000L * size)),
  BUD(
      "IntBud, 3141592 × 2718",
      Call.of(IntBud.class, "times", IntBud::of, IntBud::times),
      size -> pair(3141592L * size, 2718)),
  UT(
      "IntUt, 1,000 × 1,000",
      Call.of(IntUt.class, "times", IntUt::of, IntUt::times),
      size -> pair(1000L * size, 1000L * size)),
  RING(
      "D2, 1,000 × 1,000",
      Call.of(D2.class, "times", D2::of, D2::times),
      size -> pair(1000L * size, 1000L * size)),
  DT_NEGATIVE("IntDt, −500 × 500 digits", DT.call, size -> digits(500 * size, -1, 1)),
  DUB_NEGATIVE("IntDub, 8 digits + −31415926", DUB.call, size -> pair(27182818, -31415926L * size)),
  SMALL("IntDt, a million products in −99..99", DT.call, size -> small(100 * size));

  /** The calls in a round of small numbers, and the rounds. */
  private static final int THOUSAND = 1000;

  /** An operator of a normaliser, with the types erased. */
  record Call(
      String spec,
      String operator,
      Function<BigInteger, Object> number,
      BinaryOperator<Object> method) {
    @SuppressWarnings("unchecked") // The method gets only what the same class made of a number.
    static <T> Call of(
        Class<?> normaliser,
        String operator,
        Function<BigInteger, T> number,
        BinaryOperator<T> method) {
      return new Call(
          normaliser.getSimpleName(), operator, number::apply, (BinaryOperator<Object>) method);
    }
  }

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  private final Call call;

  @SuppressWarnings("ImmutableEnumChecker")
  private final IntFunction<List<BigInteger>> numbers;

  Workload(String description, Call call, IntFunction<List<BigInteger>> numbers) {
    this.description = description;
    this.call = call;
    this.numbers = numbers;
  }

  private static List<BigInteger> pair(long first, long second) {
    return List.of(BigInteger.valueOf(first), BigInteger.valueOf(second));
  }

  private static List<BigInteger> digits(int length, int... signs) {
    Random random = new Random(length);
    List<BigInteger> numbers = new ArrayList<>();
    for (int sign : signs) {
      StringBuilder text = new StringBuilder().append(sign * random.nextInt(1, 10));
      random.ints(length - 1L, 0, 10).forEach(text::append);
      numbers.add(new BigInteger(text.toString()));
    }
    return numbers;
  }

  private static List<BigInteger> small(int bound) {
    return new Random(bound)
        .longs(2L * THOUSAND, 1L - bound, bound)
        .mapToObj(BigInteger::valueOf)
        .toList();
  }

  /** Whether a row is in unary numbers, where ddrs stores a count and the peers take each step. */
  static boolean isUnary(String description) {
    return Stream.of(UNARY, UT, RING).anyMatch(each -> each.description.equals(description));
  }

  String description() {
    return description;
  }

  Call call() {
    return call;
  }

  int rounds() {
    return this == SMALL ? THOUSAND : 1;
  }

  /** The operands, two for each call, scaled to {@code size} times the usual size. */
  List<Object> operands(int size) {
    return numbers.apply(size).stream().map(call.number()).toList();
  }
}
