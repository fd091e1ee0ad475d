package org.ddrs.generator.internal.model.spec;

/**
 * The names of variables that a rule writes alike and binds apart: each {@code _}, and a name that
 * two of its {@code if}s bind. Such a name is the written one with a mark and a number.
 */
public final class Renaming {
  private static final String MARK = " #";

  private Renaming() {}

  public static String numbered(String written, int count) {
    return written + MARK + count;
  }

  /** The name as it stands in the spec. */
  public static String written(String name) {
    int mark = name.lastIndexOf(MARK);
    return mark < 0 ? name : name.substring(0, mark);
  }

  /**
   * The name in an expanded rule, where two variables must not look alike unless both are {@code
   * _}.
   */
  public static String shown(String name) {
    return written(name).equals("_") || name.endsWith(MARK)
        ? written(name)
        : name.replace(MARK, "_");
  }

  /**
   * A {@code _} under {@code x @ p} is copied to each place of {@code x}, so it shows its number.
   */
  public static Term.Variable visible(Term.Variable wildcard) {
    return new Term.Variable(wildcard.name().replace(MARK, "") + MARK, wildcard.sort());
  }
}
