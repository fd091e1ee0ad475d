package org.ddrs.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each system of a module against its vectors, {@link BigInteger}, and the axioms. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ArithmeticContract {
  private static final int TRIALS = 200;

  protected abstract List<View> views();

  @ParameterizedTest
  @MethodSource("views")
  void givesTheNormalFormOfEveryVector(View view) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/vectors", view + ".tsv"));
    assertThat(lines).hasSizeGreaterThan(150);
    for (String line : lines.subList(1, lines.size())) {
      String[] columns = line.split("\t", -1);
      assertThat(view.call("parse", columns[0]))
          .as(columns[0])
          .hasToString(columns[1])
          .isEqualTo(view.of(new BigInteger(columns[2])));
    }
  }

  @ParameterizedTest
  @MethodSource("views")
  void agreesWithBigInteger(View view) {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      BigInteger a = number(view, view.bits(), random);
      BigInteger b = number(view, view.bits(), random);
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
  @MethodSource("views")
  void satisfiesTheAxioms(View view) {
    Random random = new Random(2);
    Object zero = view.of(BigInteger.ZERO);
    Object one = view.of(BigInteger.ONE);
    int bits = 2 * view.bits() / 3;
    for (int trial = 0; trial < TRIALS; trial++) {
      Object x = view.of(number(view, bits, random));
      Object y = view.of(number(view, bits, random));
      Object z = view.of(number(view, bits, random));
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

  private static void same(Object left, Object right) {
    assertThat(left).isEqualTo(right).hasSameHashCodeAs(right);
  }

  private static BigInteger number(View view, int bits, Random random) {
    BigInteger magnitude = new BigInteger(1 + random.nextInt(bits), random);
    return view.signed() && random.nextBoolean() ? magnitude.negate() : magnitude;
  }
}
