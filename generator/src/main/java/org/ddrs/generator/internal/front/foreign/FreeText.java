package org.ddrs.generator.internal.front.foreign;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;

/**
 * Finds the end of a section of free text, in a file that is a sequence of sections in brackets.
 *
 * <p>Quotation marks allow two readings. In {@code (COMMENT "item b)")} they make a string, whose
 * bracket does not count. In {@code (COMMENT a 5" disk)} the mark is an ordinary character, even if
 * a later section has another. A reading is taken if the rest of the file is then a sequence of
 * sections. If both are, the shorter wins, so that free text never hides a section.
 *
 * <p>On the first question, one pass from the end of the file prepares every answer, so reading
 * stays linear.
 */
final class FreeText {
  private final String text;
  private final boolean isAri;

  /** Stands for the end of a group that is never closed. */
  private final int never;

  /**
   * For each offset, the end of the bracket that is open there, if quotation marks are ordinary.
   */
  private int[] withoutStrings = {};

  /** The same, if quotation marks delimit strings. */
  private int[] withStrings = {};

  /** The offsets from which the file is a sequence of sections. */
  private final BitSet sections = new BitSet();

  /** The offsets of the brackets that seem to open rules. */
  private final SortedSet<Integer> rules = new TreeSet<>();

  /** In ARI, no bracket counts after a semicolon on its line, or between bars. */
  FreeText(String text, boolean isAri) {
    this.text = text;
    this.isAri = isAri;
    this.never = text.length() + 1;
  }

  private void prepare() {
    withoutStrings = new int[never + 1];
    Arrays.fill(withoutStrings, never);
    withStrings = withoutStrings.clone();
    Pattern.compile(isAri ? "\\(\\s*+rule\\b" : "\\(\\s*+RULES\\b")
        .matcher(text)
        .results()
        .forEach(opening -> rules.add(opening.start()));
    sections.set(text.length());
    int endOfLine = text.length();
    int nextBar = never;
    int nextMark = never;
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      boolean isComment = isAri && c == ';';
      int next =
          isComment ? endOfLine : isAri && c == '|' && nextBar < endOfLine ? nextBar + 1 : i + 1;
      withoutStrings[i] = end(withoutStrings, c, next);
      withStrings[i] = end(withStrings, c, c == '"' && nextMark < never ? nextMark + 1 : next);
      if (c == '('
          ? sections.get(withoutStrings[next]) || sections.get(withStrings[next])
          : (isComment || Character.isWhitespace(c)) && sections.get(next)) {
        sections.set(i);
      }
      endOfLine = c == '\n' ? i : endOfLine;
      nextBar = c == '|' ? i : nextBar;
      nextMark = c == '"' ? i : nextMark;
    }
  }

  private static int end(int[] ends, char c, int next) {
    return c == ')' ? next : c == '(' ? ends[ends[next]] : ends[next];
  }

  /** The offset after the bracket that closes this one. Throws a {@link Fault} if none does. */
  int endOf(Span bracket) {
    if (withStrings.length == 0) {
      prepare();
    }
    int shorter = Math.min(withoutStrings[bracket.end()], withStrings[bracket.end()]);
    int longer = Math.max(withoutStrings[bracket.end()], withStrings[bracket.end()]);
    if (shorter == never) {
      throw new Fault(bracket, "this bracket is never closed");
    }
    if (longer == never || sections.get(shorter)) {
      return shorter;
    }
    if (longer == withStrings[bracket.end()] && seemsToHideRules(shorter, longer)) {
      return shorter;
    }
    // If neither reading divides the file, the one that reaches the next section shows the fault.
    return sections.get(longer) || !isBeforeSection(shorter) ? longer : shorter;
  }

  /** Whether two stray quotation marks enclose the rules, which would then be silently dropped. */
  private boolean seemsToHideRules(int from, int to) {
    return !rules.subSet(from, to).isEmpty()
        && (isBeforeSection(from) || (from <= rules.first() && rules.last() < to));
  }

  private boolean isBeforeSection(int offset) {
    int next = offset;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return next == text.length() || text.charAt(next) == '(' || text.charAt(next) == ';';
  }
}
