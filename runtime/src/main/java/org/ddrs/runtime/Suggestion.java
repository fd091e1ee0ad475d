package org.ddrs.runtime;

/**
 * Finds the name that was probably meant. The distance is that of optimal string alignment: an edit
 * adds, drops or changes a character, or swaps two neighbours. Not for applications.
 */
public final class Suggestion {
  private static final int CHARACTERS_FOR_AN_EDIT = 3;
  private static final int MOST_EDITS = 3;

  /** The time to compare two names is quadratic. */
  private static final int LONGEST_NAME = 100;

  private Suggestion() {}

  /**
   * Words the end of a message about an unknown name. Case is free, so that is all that can be
   * wrong with a name of one or two characters.
   *
   * @param written the unknown name
   * @param known the names that could stand in its place, in any order
   * @return "; did you mean 'name'?" with the nearest one, or nothing if none is near
   */
  public static String of(String written, Iterable<String> known) {
    if (written.length() > LONGEST_NAME) {
      return "";
    }
    int least = Math.min(MOST_EDITS, written.length() / CHARACTERS_FOR_AN_EDIT);
    String nearest = null;
    for (String name : known) {
      if (Math.abs(name.length() - written.length()) <= least && !name.equals(written)) {
        int edits = distance(written, name);
        if (edits < least || (edits == least && (nearest == null || name.compareTo(nearest) < 0))) {
          least = edits;
          nearest = name;
        }
      }
    }
    return nearest == null ? "" : "; did you mean '" + nearest + "'?";
  }

  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int best = Math.max(i, j);
        if (i > 0 && j > 0) {
          int change = edits[i - 1][j - 1] + (same(a, i - 1, b, j - 1) ? 0 : 1);
          best = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
        if (i > 1 && j > 1 && same(a, i - 1, b, j - 2) && same(a, i - 2, b, j - 1)) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[a.length()][b.length()];
  }

  private static boolean same(String a, int i, String b, int j) {
    return a.regionMatches(true, i, b, j, 1);
  }
}
