package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.proof.trs.Head;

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

  /** What a certificate names by its place in a list. */
  static <T> T item(List<T> items, int index) {
    unless(0 <= index && index < items.size(), "an index is out of range");
    return items.get(index);
  }

  /** What a certificate gives for a symbol. */
  static <T> T entry(Map<String, T> entries, Head head) {
    T entry = entries.get(head.id());
    if (entry == null) {
      throw new Rejected("nothing is given for " + head.name());
    }
    return entry;
  }
}
