package org.ddrs.generator.internal.front.resolve;

import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;

/** Enforces the limits on what one spec may expand to. Only the first overrun is reported. */
final class Budget {
  private long instances;
  private long indexValues;
  private long size;
  private boolean overrun;

  void spendInstances(long count, Span span) {
    instances += count;
    checkInstances(instances, span);
  }

  /** Checks the count of an outer loop, which is not added since an inner one may be empty. */
  void checkInstances(long count, Span span) {
    check(count, Limits.INSTANCES, span, "rules and productions");
  }

  void spendIndexValues(long count, Span span) {
    indexValues += count;
    check(indexValues, Limits.INDEX_VALUES, span, "values of indices");
  }

  void spendSize(long count, Span span) {
    size += count;
    check(size, Limits.EXPANDED_SIZE, span, "symbols");
  }

  private void check(long amount, int limit, Span span, String what) {
    if (amount > limit) {
      Fault fault = new Fault(span, "the spec expands to more than " + limit + " " + what);
      boolean isFirst = !overrun;
      overrun = true;
      throw isFirst ? fault : Fault.consequence();
    }
  }
}
