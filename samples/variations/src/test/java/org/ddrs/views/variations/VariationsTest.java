package org.ddrs.views.variations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ddrs.testkit.ArithmeticContract;
import org.ddrs.testkit.Numerals;
import org.ddrs.testkit.View;
import org.ddrs.views.variations.balancedternary.BalancedTernary;
import org.ddrs.views.variations.int1sub.Int1Sub;
import org.ddrs.views.variations.int2sub.Int2Sub;
import org.ddrs.views.variations.intradix.IntRadix;
import org.ddrs.views.variations.intradix16.IntRadix16;
import org.ddrs.views.variations.intradix2.IntRadix2;
import org.ddrs.views.variations.natradix.NatRadix;
import org.ddrs.views.variations.natradix2.NatRadix2;
import org.junit.jupiter.api.Test;

class VariationsTest extends ArithmeticContract {
  @Override
  protected List<View> views() {
    return List.of(
        View.integers(Int1Sub.class, Numerals.tally(0, ":u 1"), 7),
        View.integers(Int2Sub.class, Numerals.tally(0, ":u 1"), 7),
        View.naturals(NatRadix.class, Numerals.positional("^d", 10), 100),
        View.integers(IntRadix.class, Numerals.positional("^d", 10), 100),
        View.naturals(NatRadix2.class, Numerals.positional("^d", 2), 100),
        View.integers(IntRadix2.class, Numerals.positional("^d", 2), 100),
        View.integers(IntRadix16.class, Numerals.positional("^d", 16), 100),
        View.integers(BalancedTernary.class, Numerals.balancedTernary(), 100));
  }

  @Test
  void subtractsByTheRules() {
    // Operands this small never leave the rules.
    for (int a = -15; a <= 15; a++) {
      for (int b = -15; b <= 15; b++) {
        String term = "P(" + a + ") - " + b;
        assertThat(Int1Sub.parse(term)).isEqualTo(Int1Sub.of(a - 1 - b));
        assertThat(Int2Sub.parse(term)).isEqualTo(Int2Sub.of(a - 1 - b));
        assertThat(BalancedTernary.parse(term)).isEqualTo(BalancedTernary.of(a - 1 - b));
      }
    }
  }
}
