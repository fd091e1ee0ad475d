package org.ddrs.views.decimal;

import java.util.List;
import org.ddrs.testkit.Numerals;
import org.ddrs.testkit.VectorContract;
import org.ddrs.testkit.View;
import org.ddrs.views.decimal.intdt.IntDt;
import org.ddrs.views.decimal.intdub.IntDub;
import org.ddrs.views.decimal.natdt.NatDt;
import org.ddrs.views.decimal.natdub.NatDub;

class DecimalTest extends VectorContract {
  @Override
  protected List<View> views() {
    return List.of(
        View.naturals(NatDub.class, Numerals.positional(":d", 10), 11),
        View.integers(IntDub.class, Numerals.positional(":d", 10), 11),
        View.naturals(NatDt.class, Numerals.positional("^d", 10), 200),
        View.integers(IntDt.class, Numerals.positional("^d", 10), 200));
  }
}
