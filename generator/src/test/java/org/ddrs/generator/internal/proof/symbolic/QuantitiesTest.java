package org.ddrs.generator.internal.proof.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.analysis.value.Valuer;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.proof.smt.Division;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The symbolic operations against those on values, and those against results worked out by hand.
 */
class QuantitiesTest {
  private static final int TRIALS = 15 * Integer.getInteger("ddrs.seeds", 10);
  private static final List<Builtin> ON_NUMBERS =
      List.of(
          Builtin.ADD,
          Builtin.SUBTRACT,
          Builtin.MULTIPLY,
          Builtin.DIVIDE,
          Builtin.MIN,
          Builtin.MAX,
          Builtin.NEGATE,
          Builtin.ABS,
          Builtin.POWER,
          Builtin.CONDITIONAL);
  private static final List<Builtin> ON_INTEGERS =
      List.of(
          Builtin.REMAINDER,
          Builtin.QUOT,
          Builtin.REM,
          Builtin.GCD,
          Builtin.SHIFT_LEFT,
          Builtin.SHIFT_RIGHT,
          Builtin.BIT_AND,
          Builtin.BIT_OR,
          Builtin.XOR,
          Builtin.COMPLEMENT,
          Builtin.SIGNUM,
          Builtin.FLOOR,
          Builtin.CEIL);
  private static final List<Builtin> TESTS =
      List.of(
          Builtin.EQUAL,
          Builtin.NOT_EQUAL,
          Builtin.LESS,
          Builtin.AT_MOST,
          Builtin.GREATER,
          Builtin.AT_LEAST,
          Builtin.AND,
          Builtin.OR,
          Builtin.NOT);
  private static final Set<Builtin> UNARY =
      Set.of(
          Builtin.NEGATE,
          Builtin.ABS,
          Builtin.COMPLEMENT,
          Builtin.SIGNUM,
          Builtin.FLOOR,
          Builtin.CEIL,
          Builtin.NOT);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "DIVIDE, INTEGER, -7, 2, -4",
    "DIVIDE, INTEGER, 7, -2, -4",
    "DIVIDE, INTEGER, 7, 0, 0",
    "DIVIDE, RATIONAL, 6, -4, -3/2",
    "DIVIDE, RATIONAL, 6, 0, 0",
    "REMAINDER, INTEGER, -7, 2, 1",
    "REMAINDER, INTEGER, 7, -2, -1",
    "REMAINDER, INTEGER, 7, 0, 0",
    "QUOT, INTEGER, -7, 2, -3",
    "QUOT, INTEGER, 7, 0, 0",
    "REM, INTEGER, -7, 2, -1",
    "REM, INTEGER, 7, 0, 0",
    "POWER, INTEGER, 0, 0, 1",
    "POWER, INTEGER, 2, -1, 0",
    "POWER, RATIONAL, -2, -3, -1/8",
    "POWER, RATIONAL, 0, -1, 0",
    "SHIFT_LEFT, INTEGER, -3, 2, -12",
    "SHIFT_LEFT, INTEGER, 3, -1, 0",
    "SHIFT_RIGHT, INTEGER, -3, 1, -2",
    "SHIFT_RIGHT, INTEGER, 3, -1, 0",
    "GCD, INTEGER, -4, 6, 2",
    "BIT_AND, INTEGER, -4, 6, 4"
  })
  void everyOperationHasAValue(Builtin builtin, Domain domain, long a, long b, String expected) {
    Denotation operation =
        new Denotation.Operation(builtin, List.of(constant(a), constant(b)), domain);
    assertThat(new Valuer(Fraction::of, Fuel.unlimited()).of(operation).in(domain))
        .isEqualTo(expected);
  }

  /**
   * The arguments are only bounded, so the solver cannot just compute, and its lemmas are put to
   * use.
   */
  @Test
  void theTrueValueIsNeverRuledOut() {
    int[] certain = {0};
    for (int trial = 0; trial < TRIALS; trial++) {
      Denotation denotation = denotation(pick(List.of(Domain.values())), 3);
      List<Long> values = random.longs(3, -9, 17).boxed().toList();
      int slack = trial % 3;
      Fuel.unlimited()
          .completes(
              500_000,
              fuel -> {
                Fraction expected =
                    new Valuer(i -> Fraction.of(values.get(i)), fuel).of(denotation);
                Theory theory = new Theory(fuel);
                List<Polynomial> unknowns =
                    values.stream()
                        .map(
                            value -> {
                              Polynomial unknown = theory.unknown();
                              theory.assume(
                                  theory.between(
                                      Ring.number(value - slack),
                                      unknown,
                                      Ring.number(value + slack)));
                              return unknown;
                            })
                        .toList();
                Quantities quantities = new Quantities(theory);
                Proposition isRight =
                    quantities.equal(
                        quantities.of(denotation, i -> Quantity.of(unknowns.get(i))),
                        Quantity.of(expected));
                assertThat(theory.ask(isRight, true).isImpossible())
                    .as("%s at %s", denotation, values)
                    .isFalse();
                certain[0] += slack == 0 && theory.proves(isRight) ? 1 : 0;
              });
    }
    assertThat(certain[0]).isGreaterThan(TRIALS / 5);
  }

  /** The build runs on two JDKs. If they spent other amounts, their verdicts could differ too. */
  @Test
  void aProofTakesTheSameFuelEverywhere() {
    long units = 10_000_000;
    Optional<Long> left =
        Fuel.unlimited()
            .attempt(
                units,
                fuel -> {
                  Theory theory = new Theory(fuel);
                  Polynomial x = theory.unknown();
                  Polynomial a = theory.unknown();
                  Polynomial b = theory.unknown();
                  theory.assume(theory.greater(a, Ring.ZERO).and(theory.greater(b, Ring.ZERO)));
                  Division by = theory.division();
                  assertThat(
                          theory.proves(
                              theory.equal(
                                  by.quotient(by.quotient(x, a), b),
                                  by.quotient(x, theory.times(a, b)))))
                      .isTrue();
                  return fuel.left();
                });
    assertThat(units - left.orElseThrow()).isEqualTo(210_100);
  }

  private Denotation denotation(Domain domain, int depth) {
    if (domain == Domain.RATIONAL && (depth == 0 || random.nextInt(4) == 0)) {
      return new Denotation.Operation(
          Builtin.COERCE, List.of(denotation(Domain.INTEGER, Math.max(0, depth - 1))), domain);
    }
    if (depth == 0) {
      return domain == Domain.BOOLEAN
          ? new Denotation.Truth(random.nextBoolean())
          : random.nextInt(3) == 0
              ? constant(random.nextInt(-4, 9))
              : new Denotation.Argument(random.nextInt(3), domain);
    }
    Builtin builtin =
        pick(
            domain == Domain.BOOLEAN
                ? TESTS
                : domain == Domain.INTEGER && random.nextBoolean() ? ON_INTEGERS : ON_NUMBERS);
    Domain of =
        switch (builtin) {
          case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, SIGNUM ->
              pick(List.of(Domain.INTEGER, Domain.RATIONAL));
          case FLOOR, CEIL -> Domain.RATIONAL;
          default -> domain;
        };
    List<Denotation> operands = new ArrayList<>();
    if (builtin == Builtin.CONDITIONAL) {
      operands.add(denotation(Domain.BOOLEAN, depth - 1));
    }
    operands.add(denotation(of, depth - 1));
    if (!UNARY.contains(builtin)) {
      boolean isCount =
          Set.of(Builtin.POWER, Builtin.SHIFT_LEFT, Builtin.SHIFT_RIGHT).contains(builtin);
      operands.add(isCount ? denotation(Domain.INTEGER, 0) : denotation(of, random.nextInt(depth)));
    }
    return new Denotation.Operation(builtin, operands, domain);
  }

  private static Denotation constant(long value) {
    return new Denotation.Constant(BigInteger.valueOf(value));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
