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
    if (count > Limits.INSTANCES) {
      throw overrun(span, Limits.INSTANCES + " rules and productions");
    }
  }

  void spendIndexValues(long count, Span span) {
    indexValues += count;
    if (indexValues > Limits.INDEX_VALUES) {
      throw overrun(span, Limits.INDEX_VALUES + " values of indices");
    }
  }

  void spendSize(long count, Span span) {
    size += count;
    if (size > Limits.EXPANDED_SIZE) {
      throw overrun(span, Limits.EXPANDED_SIZE + " symbols");
    }
  }

  private Fault overrun(Span span, String limit) {
    boolean first = !overrun;
    overrun = true;
    return first ? new Fault(span, "the spec expands to more than " + limit) : Fault.consequence();
  }
}
