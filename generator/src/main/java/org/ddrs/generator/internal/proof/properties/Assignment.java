package org.ddrs.generator.internal.proof.properties;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Values for the calls of the operators that mean {@code any}. Each is drawn when first needed. */
final class Assignment {
  /** The ranges from which successive assignments draw. */
  private static final List<Integer> REACHES = List.of(2, 5, 20, 20, 100, 10_000);

  static final int COUNT = 1 + REACHES.size();

  /** An argument is known by its value, or else by its normal form. */
  private record Key(Symbol symbol, List<Object> arguments) {}

  private final Map<Key, Fraction> values = new HashMap<>();
  private final Map<Term, Fraction> used = new LinkedHashMap<>();
  private final Map<Term, Fraction> wishes;
  private final int number;
  private final Random random;

  /** Assignment 0 counts up from 1, and the others are random. The wishes come before either. */
  Assignment(int number, int seed, Map<Term, Fraction> wishes) {
    this.number = number;
    this.random = new Random(31L * seed + number * 1_000_003L);
    this.wishes = wishes;
  }

  Fraction of(Term.Application call, List<Object> arguments) {
    Fraction value =
        values.computeIfAbsent(
            new Key(call.symbol(), arguments),
            added ->
                wishes.containsKey(call)
                    ? wishes.get(call)
                    : draw(call.sort().domain().orElseThrow()));
    used.put(call, value);
    return value;
  }

  /** The calls so far, with their values. */
  Map<Term, Fraction> used() {
    return Collections.unmodifiableMap(used);
  }

  private Fraction draw(Domain domain) {
    if (number == 0) {
      return domain == Domain.BOOLEAN
          ? Fraction.of(values.size() % 2 == 0)
          : Fraction.of(values.size() + 1L);
    }
    int reach = REACHES.get(number - 1);
    BigInteger top = BigInteger.valueOf(random.nextInt(-reach, reach + 1));
    return switch (domain) {
      case BOOLEAN -> Fraction.of(random.nextBoolean());
      case INTEGER -> Fraction.of(top);
      case RATIONAL -> new Fraction(top, BigInteger.valueOf(random.nextInt(1, number + 1)));
    };
  }
}
