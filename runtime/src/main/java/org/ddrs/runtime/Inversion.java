package org.ddrs.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ddrs.runtime.NumeralGrammar.Choice;
import org.ddrs.runtime.NumeralProduction.Frame;
import org.ddrs.runtime.NumeralProduction.Place;

/**
 * Takes a {@link Derivation} through a large number in less than quadratic time.
 *
 * <p>Far from zero, a step depends only on the number's sign and its remainder by the grammar's
 * radix. So write the number as {@code low + scale * high}, with a power of the radix for the
 * scale. Steps can be taken on {@code low} alone, each dividing the scale by its weight, for as
 * long as the radix divides the scale; {@code high} is added back after them. Halving {@code low}
 * in the same way is the usual divide and conquer of radix conversion. Unlike that, it also serves
 * where weights are negative or mixed, and where digits are negative or as large as the radix.
 */
final class Inversion {
  /** The steps that one remainder decides, cached, and the state of the derivation after them. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Stride(
      Frame[] frames, long cost, int nonterminal, boolean negative, long value, long scale) {}

  /** After some steps, {@code low + power * high} has become {@code value + scale * high}. */
  private record Rest(BigInteger value, BigInteger scale) {}

  private final Derivation derivation;
  private final NumeralGrammar grammar;

  /** The word radix, and then each the square of the one before. */
  private final List<Divisor> powers = new ArrayList<>();

  /** The sign of the whole number that is still to be derived. */
  private boolean negative;

  Inversion(Derivation derivation) {
    this.derivation = derivation;
    this.grammar = derivation.grammar;
  }

  void complete(Whole number) {
    Whole rest = number.isSmall() ? number : Whole.of(number.toBigInteger());
    while (!derivation.isComplete()) {
      rest =
          rest.isSmall() && Derivation.fits(rest.small())
              ? Whole.of(derivation.finish(shrink(rest.small())))
              : shrink(rest.toBigInteger());
    }
  }

  /** Applies one production, and returns the number that is left for its spine. */
  Whole step(Whole number) {
    if (number.isSmall() && Derivation.fits(number.small())) {
      long value = number.small();
      return Whole.of(derivation.step(derivation.choose(value, value), value, value));
    }
    negative = number.toBigInteger().signum() < 0;
    return Whole.of(step(number.toBigInteger()));
  }

  /** Takes strides for as long as the number stays far from zero. */
  private long shrink(long start) {
    long value = start;
    while (grammar.farBits < NumeralGrammar.BITS
        && Derivation.fits(value)
        && Math.abs(value) >> grammar.farBits >= grammar.strideRadix) {
      negative = value < 0;
      long high = Math.floorDiv(value, grammar.strideRadix);
      Stride stride = stride(value - high * grammar.strideRadix);
      value = stride.value() + stride.scale() * high;
    }
    return value;
  }

  /** Derives a third to two thirds of the digits, so that the rest stays far from zero. */
  private Whole shrink(BigInteger value) {
    negative = value.signum() < 0;
    int spare = value.bitLength() - grammar.farBits;
    if (spare < power(0).bits()) {
      return Whole.of(step(value));
    }
    int level = 0;
    while (3L * power(level).bits() <= spare) {
      level++;
    }
    return Whole.of(reduce(value, level).value());
  }

  private Divisor power(int level) {
    if (level == powers.size()) {
      powers.add(level == 0 ? grammar.word : powers.get(level - 1).squared());
    }
    return powers.get(level);
  }

  /** Takes a single step, for a number that is beyond every bounded span but not far from zero. */
  private BigInteger step(BigInteger value) {
    BigInteger[] parts = value.divideAndRemainder(BigInteger.valueOf(grammar.radix));
    long low = parts[1].longValue();
    Choice choice = derivation.choose(low, size());
    return parts[0]
        .multiply(BigInteger.valueOf(grammar.radix / weight(choice)))
        .add(BigInteger.valueOf(derivation.step(choice, low, size())));
  }

  /**
   * A stand-in for the whole number when it is compared with spans: it is beyond all their ends.
   */
  private long size() {
    return (negative ? -1L : 1L) << NumeralGrammar.BITS;
  }

  private static long weight(Choice choice) {
    Place spine = choice.production().places.get(0);
    return spine.effect() / spine.stride();
  }

  /** Takes the steps that the remainder by a power decides. */
  private Rest reduce(BigInteger value, int level) {
    Divisor.Parts parts = power(level).split(value);
    Rest rest;
    if (level == 0) {
      rest = reduce(parts.low().longValue());
    } else {
      Rest first = reduce(parts.low(), level - 1);
      Rest second = reduce(first.value(), level - 1);
      rest = new Rest(second.value(), Places.scale(first.scale(), second.scale()));
    }
    return new Rest(rest.value().add(Places.scale(rest.scale(), parts.high())), rest.scale());
  }

  private Rest reduce(long word) {
    long value = word;
    long scale = 1;
    long done = 1;
    while (done < grammar.wordRadix && Derivation.fits(value)) {
      long high = Math.floorDiv(value, grammar.strideRadix);
      Stride stride = stride(value - high * grammar.strideRadix);
      value = stride.value() + stride.scale() * high;
      scale *= stride.scale();
      done *= grammar.strideRadix;
    }
    return new Rest(BigInteger.valueOf(value), BigInteger.valueOf(scale));
  }

  /** Takes the steps that a remainder by the stride radix decides, at once if they are known. */
  private Stride stride(long low) {
    if (grammar.strides.length == 0) {
      return findStride(low);
    }
    int slot =
        (int) ((2L * derivation.nonterminal + (negative ? 1 : 0)) * grammar.strideRadix + low);
    Stride stride = grammar.strides[slot];
    if (stride == null) {
      stride = findStride(low);
      grammar.strides[slot] = stride;
    } else {
      derivation.add(stride.frames(), stride.cost());
      derivation.nonterminal = stride.nonterminal();
      negative = stride.negative();
    }
    return stride;
  }

  private Stride findStride(long low) {
    int mark = derivation.mark();
    long before = derivation.cost();
    long value = low;
    long scale = grammar.strideRadix;
    while (scale % grammar.radix == 0 && Derivation.fits(value)) {
      Choice choice = derivation.choose(value, size());
      value = derivation.step(choice, value, size());
      scale /= weight(choice);
      negative ^= weight(choice) < 0;
    }
    return new Stride(
        derivation.join(mark),
        derivation.cost() - before,
        derivation.nonterminal,
        negative,
        value,
        scale);
  }
}
