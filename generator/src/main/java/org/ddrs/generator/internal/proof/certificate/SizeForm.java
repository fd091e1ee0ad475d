package org.ddrs.generator.internal.proof.certificate;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A linear function of unknown sizes, which are natural numbers. Its arithmetic throws {@link
 * ArithmeticException} on overflow.
 */
public final class SizeForm {
  public static final SizeForm ZERO = new SizeForm(new long[0]);
  public static final SizeForm ONE = constant(1);

  /** The constant, then the coefficient of each unknown. The last entry is not 0. */
  private final long[] entries;

  private SizeForm(long[] entries) {
    int length = entries.length;
    while (length > 0 && entries[length - 1] == 0) {
      length--;
    }
    this.entries = length == entries.length ? entries : Arrays.copyOf(entries, length);
  }

  static SizeForm constant(long value) {
    return new SizeForm(new long[] {value});
  }

  public static SizeForm unknown(int number) {
    long[] entries = new long[number + 2];
    entries[number + 1] = 1;
    return new SizeForm(entries);
  }

  /** Takes a constant, and then a coefficient for each of the forms. */
  public static SizeForm of(List<Integer> function, List<SizeForm> operands) {
    Rejected.unless(function.size() == 1 + operands.size(), "a function has the wrong shape");
    SizeForm sum = constant(function.get(0));
    for (int i = 0; i < operands.size(); i++) {
      sum = sum.plus(function.get(1 + i), operands.get(i));
    }
    return sum;
  }

  /** Every entry from this index on is 0. */
  public int width() {
    return entries.length;
  }

  /** Index 0 is that of the constant. */
  public long entry(int index) {
    return index < entries.length ? entries[index] : 0;
  }

  SizeForm plus(long factor, SizeForm other) {
    if (factor == 0) {
      return this;
    }
    long[] sum = Arrays.copyOf(entries, Math.max(width(), other.width()));
    for (int i = 0; i < other.width(); i++) {
      sum[i] = Math.addExact(sum[i], Math.multiplyExact(factor, other.entries[i]));
    }
    return new SizeForm(sum);
  }

  SizeForm plus(long number) {
    return plus(1, constant(number));
  }

  SizeForm minus(SizeForm other) {
    return plus(-1, other);
  }

  SizeForm withoutConstant() {
    return minus(constant(entry(0)));
  }

  /** Whether it is at least 0, whatever the unknowns are. */
  boolean isNatural() {
    for (long entry : entries) {
      if (entry < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SizeForm that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
