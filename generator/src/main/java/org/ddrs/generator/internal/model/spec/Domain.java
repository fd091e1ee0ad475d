package org.ddrs.generator.internal.model.spec;

/** What the terms of a sort mean. None of these has bounds. */
public enum Domain {
  INTEGER("Integer"),
  RATIONAL("Rational"),
  BOOLEAN("Boolean");

  private final String word;

  Domain(String word) {
    this.word = word;
  }

  /** As it stands after {@code means} in a {@code sort} line. */
  public String word() {
    return word;
  }
}
