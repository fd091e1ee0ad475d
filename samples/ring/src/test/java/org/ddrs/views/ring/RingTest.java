package org.ddrs.views.ring;

import java.util.List;
import org.ddrs.testkit.Numerals;
import org.ddrs.testkit.VectorContract;
import org.ddrs.testkit.View;
import org.ddrs.views.ring.d1.D1;
import org.ddrs.views.ring.d2.D2;

class RingTest extends VectorContract {
  @Override
  protected List<View> views() {
    return List.of(
        View.integers(D1.class, Numerals.tally(1, "+ 1"), 7),
        View.integers(D2.class, Numerals.tally(1, "+ 1"), 7));
  }
}
