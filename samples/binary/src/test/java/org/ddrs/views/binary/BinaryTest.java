package org.ddrs.views.binary;

import java.util.List;
import org.ddrs.testkit.Numerals;
import org.ddrs.testkit.VectorContract;
import org.ddrs.testkit.View;
import org.ddrs.views.binary.intbt.IntBt;
import org.ddrs.views.binary.intbud.IntBud;
import org.ddrs.views.binary.natbt.NatBt;
import org.ddrs.views.binary.natbud.NatBud;

class BinaryTest extends VectorContract {
  @Override
  protected List<View> views() {
    return List.of(
        View.naturals(NatBud.class, Numerals.positional(":b", 2), 11),
        View.integers(IntBud.class, Numerals.positional(":b", 2), 11),
        View.naturals(NatBt.class, Numerals.positional("^b", 2), 200),
        View.integers(IntBt.class, Numerals.positional("^b", 2), 200));
  }
}
