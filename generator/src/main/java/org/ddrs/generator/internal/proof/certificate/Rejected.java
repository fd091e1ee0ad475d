package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/** A step of a certificate does not hold. */
public final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejected(String reason) {
    super(reason);
  }

  static void unless(boolean condition, String otherwise) {
    if (!condition) {
      throw new Rejected(otherwise);
    }
  }

  /** The item at an index that a certificate gives, and that may be out of range. */
  static <T> T item(List<T> items, int index) {
    unless(0 <= index && index < items.size(), "an index is out of range");
    return items.get(index);
  }

  /** What a certificate gives for a symbol. */
  static <T> T entry(Map<String, T> entries, FunctionSymbol symbol) {
    T entry = entries.get(symbol.id());
    if (entry == null) {
      throw new Rejected("nothing is given for " + symbol.text());
    }
    return entry;
  }
}
