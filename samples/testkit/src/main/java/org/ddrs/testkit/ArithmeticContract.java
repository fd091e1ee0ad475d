package org.ddrs.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks each system of a module against {@link BigInteger}, the axioms, and its arithmetic class.
 */
public abstract class ArithmeticContract extends MixedFormsContract {
  private static final int TRIALS = 200;

  /** Each system as its jar has it, and by pure rewriting. */
  List<View> bothBuilds() {
    return views().stream().flatMap(view -> Stream.of(view, view.byRules())).toList();
  }

  @ParameterizedTest
  @MethodSource("bothBuilds")
  void agreesWithBigInteger(View view) {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      BigInteger a = view.number(view.bits(), random);
      BigInteger b = view.number(view.bits(), random);
      Object x = view.of(a);
      Object y = view.of(b);
      Numerals numerals = view.numerals();
      assertThat(view.plus(x, y)).as("%s + %s", a, b).hasToString(numerals.spell(a.add(b)));
      assertThat(view.times(x, y)).as("%s * %s", a, b).hasToString(numerals.spell(a.multiply(b)));
      assertThat(x.equals(y)).as("%s == %s", a, b).isEqualTo(a.equals(b));
      if (view.signed()) {
        assertThat(view.call("negate", x)).as("-%s", a).hasToString(numerals.spell(a.negate()));
      }
    }
  }

  /** Table 1 for the integers and table 4 for the naturals, which differ in the fourth axiom. */
  @ParameterizedTest
  @MethodSource("bothBuilds")
  void satisfiesTheAxioms(View view) {
    Random random = new Random(2);
    Object zero = view.of(BigInteger.ZERO);
    Object one = view.of(BigInteger.ONE);
    int bits = 2 * view.bits() / 3;
    for (int trial = 0; trial < TRIALS; trial++) {
      Object x = view.of(view.number(bits, random));
      Object y = view.of(view.number(bits, random));
      Object z = view.of(view.number(bits, random));
      same(view.plus(x, view.plus(y, z)), view.plus(view.plus(x, y), z));
      same(view.plus(x, y), view.plus(y, x));
      same(view.plus(x, zero), x);
      same(view.signed() ? view.plus(x, view.call("negate", x)) : view.times(zero, x), zero);
      same(view.times(view.times(x, y), z), view.times(x, view.times(y, z)));
      same(view.times(x, y), view.times(y, x));
      same(view.times(one, x), x);
      same(view.times(x, view.plus(y, z)), view.plus(view.times(x, y), view.times(x, z)));
    }
  }

  /** The normal forms are spelt here, and read by the rules, with no help from the conversions. */
  @ParameterizedTest
  @MethodSource("views")
  @Tag("slow")
  void convertsNumbersAndTermsIntoEachOther(View view) {
    Random random = new Random(3);
    BigInteger previous = BigInteger.ZERO;
    for (BigInteger value : numbers(view, random)) {
      Object term = view.call("of", value);
      assertThat(term).as("%s", value).hasToString(view.numerals().spell(value));
      assertThat(View.value(view.of(value))).isEqualTo(value);
      same(view.call("parse", value.toString()), term);
      same(view.compute("of", value), term);
      if (value.bitLength() < Long.SIZE) {
        same(view.call("of", value.longValue()), term);
      }
      assertThat(View.compare(term, view.of(previous))).isEqualTo(value.compareTo(previous));
      assertThat(View.compare(term, view.of(value))).isZero();
      previous = value;
    }
    if (!view.signed()) {
      assertThatThrownBy(() -> view.call("of", -1L))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage("-1 has no normal form in " + view);
    }
  }

  /** Small numbers, those around each power of two up to 2^130, and random ones. */
  private static List<BigInteger> numbers(View view, Random random) {
    int bits = view.numerals().bits();
    List<BigInteger> numbers = new ArrayList<>();
    for (int i = 0; i < TRIALS; i++) {
      numbers.add(BigInteger.valueOf(i));
      numbers.add(new BigInteger(1 + random.nextInt(bits), random));
    }
    for (int exponent = 0; exponent <= Math.min(bits, 130); exponent++) {
      BigInteger power = BigInteger.ONE.shiftLeft(exponent);
      numbers.addAll(List.of(power.subtract(BigInteger.ONE), power, power.add(BigInteger.ONE)));
    }
    if (view.signed()) {
      numbers.addAll(numbers.stream().map(BigInteger::negate).toList());
    }
    return numbers;
  }

  @ParameterizedTest
  @MethodSource("views")
  @Tag("slow")
  void computesWithNumbersBeyondTheRules(View view) {
    Random random = new Random(5);
    for (int trial = 0; trial < TRIALS / 4; trial++) {
      BigInteger a = view.number(view.numerals().bits() / 2, random);
      BigInteger b = view.number(view.numerals().bits() / 2, random);
      assertThat(view.compute("times", view.of(a), view.of(b)))
          .hasToString(view.numerals().spell(a.multiply(b)));
      assertThat(view.compute("parse", a + " * (" + view.of(b) + ") + " + b))
          .hasToString(view.numerals().spell(a.multiply(b).add(b)));
    }
  }

  private static void same(Object left, Object right) {
    assertThat(left).isEqualTo(right).hasSameHashCodeAs(right);
  }
}
