package org.ddrs.runtime;

import java.text.Normalizer;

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
   * Builds the end of a message about an unknown name. One edit is allowed for every three
   * characters, and a difference in case is not counted as one.
   *
   * @param written the unknown name
   * @param known the names that could stand in its place, in any order
   * @return "; did you mean 'name'?" with the nearest one, or nothing if none is near
   */
  public static String of(String written, Iterable<String> known) {
    if (length(written) > LONGEST_NAME) {
      return "";
    }
    int least = Math.min(MOST_EDITS, length(written) / CHARACTERS_FOR_AN_EDIT);
    String look = look(written);
    String twin = null;
    String nearest = null;
    for (String name : known) {
      if (name.equals(written)) {
        continue;
      }
      if (look(name).equals(look)) {
        twin = twin == null || name.compareTo(twin) < 0 ? name : twin;
      } else if (Math.abs(length(name) - length(written)) <= least) {
        int edits = distance(written.codePoints().toArray(), name.codePoints().toArray());
        if (edits < least || (edits == least && (nearest == null || name.compareTo(nearest) < 0))) {
          least = edits;
          nearest = name;
        }
      }
    }
    if (twin != null) {
      return "; '" + twin + "' looks the same, but has other characters: copy it from the spec";
    }
    return nearest == null ? "" : "; did you mean '" + nearest + "'?";
  }

  private static int length(String name) {
    return name.codePointCount(0, name.length());
  }

  /** A key that is equal for names that differ only in joiners, or in how accents are encoded. */
  private static String look(String name) {
    StringBuilder visible = new StringBuilder();
    boolean isAscii = true;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      isAscii &= c < 0x80;
      if (!Characters.isJoiner(c)) {
        visible.append(c);
      }
    }
    return isAscii ? name : Normalizer.normalize(visible, Normalizer.Form.NFC);
  }

  private static int distance(int[] a, int[] b) {
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        int best = Math.max(i, j);
        if (i > 0 && j > 0) {
          int change = edits[i - 1][j - 1] + (same(a[i - 1], b[j - 1]) ? 0 : 1);
          best = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
        if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1])) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[a.length][b.length];
  }

  private static boolean same(int a, int b) {
    return Character.toLowerCase(Character.toUpperCase(a))
        == Character.toLowerCase(Character.toUpperCase(b));
  }
}
