package org.ddrs.views.unary;

import java.util.List;
import org.ddrs.testkit.Numerals;
import org.ddrs.testkit.VectorContract;
import org.ddrs.testkit.View;
import org.ddrs.views.unary.int1.Int1;
import org.ddrs.views.unary.int2.Int2;
import org.ddrs.views.unary.intubd.IntUbd;
import org.ddrs.views.unary.intut.IntUt;
import org.ddrs.views.unary.nat1.Nat1;
import org.ddrs.views.unary.nat2.Nat2;
import org.ddrs.views.unary.natubd.NatUbd;
import org.ddrs.views.unary.natut.NatUt;

class UnaryTest extends VectorContract {
  @Override
  protected List<View> views() {
    return List.of(
        View.naturals(Nat1.class, Numerals.tally(0, ":u 1"), 7),
        View.integers(Int1.class, Numerals.tally(0, ":u 1"), 7),
        View.naturals(Nat2.class, Numerals.tally(0, ":u 1"), 7),
        View.integers(Int2.class, Numerals.tally(0, ":u 1"), 7),
        View.naturals(NatUbd.class, Numerals.successors(), 7),
        View.integers(IntUbd.class, Numerals.successors(), 7),
        View.naturals(NatUt.class, Numerals.tally(0, "^u 0"), 7),
        View.integers(IntUt.class, Numerals.tally(0, "^u 0"), 7));
  }
}
