package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The symbols that can stand at one kind of place, such as at the start of a term or after one. Not
 * for applications.
 */
public final class SymbolTable {
  private final Map<String, Spelling> spellings = new HashMap<>();
  private int longestSign;

  /** The length of the longest symbol that is a name and then more, as {@code f'} is. */
  private int longestMarkedName;

  /** Whether a symbol has a character that {@link Characters#plain} would replace. */
  private boolean hasTypesetSigns;

  private boolean isOverloaded;

  SymbolTable() {}

  void add(Notation notation, OperatorSyntax operator) {
    String symbol = notation.symbol();
    if (!spellings.containsKey(symbol)) {
      spellings.put(symbol, new Spelling(notation, new ArrayList<>(), new LinkedHashMap<>()));
    }
    spellings.get(symbol).operators().add(operator);
    if (notation.hasNumber()) {
      Map<String, NavigableMap<Integer, OperatorSyntax>> bySort = spellings.get(symbol).byNumber();
      String sorts = sorts(operator);
      bySort.putIfAbsent(sorts, new TreeMap<>());
      bySort.get(sorts).put(operator.numbers().low(), operator);
    }
    isOverloaded |= spellings.get(symbol).isOverloaded();
    hasTypesetSigns |= !Characters.plain(symbol).equals(symbol);
    int endOfName = Characters.endOfName(symbol, 0);
    if (endOfName == 0) {
      longestSign = Math.max(longestSign, symbol.length());
    } else if (endOfName < symbol.length()) {
      longestMarkedName = Math.max(longestMarkedName, symbol.length());
    }
  }

  /** The sort of a numeral, or those of a numbered form and its operand. */
  private static String sorts(OperatorSyntax operator) {
    Notation notation = operator.notation();
    if (notation.form() == Notation.Form.NUMERAL) {
      return operator.sort();
    }
    int operand = notation.operands().get(notation.form() == Notation.Form.NUMBERED_PREFIX ? 1 : 0);
    return String.join(" ", operator.sort(), operator.slots().get(operand).sort());
  }

  /** Whether some symbol needs sorts to tell its operators apart. */
  boolean isOverloaded() {
    return isOverloaded;
  }

  /**
   * Lists the symbols.
   *
   * @return all of them, in no order
   */
  public Set<String> symbols() {
    return Collections.unmodifiableSet(spellings.keySet());
  }

  Optional<Spelling> get(String symbol) {
    return Optional.ofNullable(spellings.get(symbol));
  }

  /**
   * Finds the symbol that starts at an offset: a whole name with any marks that belong to it, or
   * else the longest sign. A sign that would end inside a name, as {@code :d} does in {@code x
   * :dog}, is the last resort. A symbol that is declared with typeset signs beats one of the same
   * length that they could be read as.
   *
   * @param written the text
   * @param plain the same text, made {@linkplain Characters#plain plain}
   * @param start the offset
   * @return the symbol, if one starts there
   */
  public Optional<Spelling> at(String written, String plain, int start) {
    Optional<Spelling> read = at(plain, start);
    Optional<Spelling> exact = hasTypesetSigns ? at(written, start) : read;
    return length(exact) >= length(read) ? exact : read;
  }

  private static int length(Optional<Spelling> found) {
    return found.isPresent() ? found.get().notation().symbol().length() : -1;
  }

  /**
   * Finds the symbol that starts at an offset, taking typeset signs as they are written.
   *
   * @param text the text
   * @param start the offset
   * @return the symbol, if one starts there
   */
  public Optional<Spelling> at(String text, int start) {
    int endOfName = Characters.endOfName(text, start);
    if (endOfName > start) {
      for (int end = Math.min(text.length(), start + longestMarkedName); end > endOfName; end--) {
        if (spellings.containsKey(text.substring(start, end)) && !splitsName(text, end)) {
          return get(text.substring(start, end));
        }
      }
      return get(text.substring(start, endOfName));
    }
    Spelling lastResort = null;
    for (int end = Math.min(text.length(), start + longestSign); end > start; end--) {
      Spelling spelling = spellings.get(text.substring(start, end));
      if (spelling != null && !splitsName(text, end)) {
        return Optional.of(spelling);
      }
      lastResort = lastResort == null ? spelling : lastResort;
    }
    return Optional.ofNullable(lastResort);
  }

  private static boolean splitsName(String text, int offset) {
    return offset < text.length()
        && binds(text.codePointBefore(offset))
        && binds(text.codePointAt(offset));
  }

  /** Whether a character joins its neighbour in a name. A digit does not, as in {@code x :d0}. */
  private static boolean binds(int c) {
    return Characters.continuesName(c) && !Characters.isDigit(c);
  }
}
