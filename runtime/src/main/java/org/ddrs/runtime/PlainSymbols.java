package org.ddrs.runtime;

import java.nio.charset.StandardCharsets;

/**
 * The symbols of a spec whose operators are all {@linkplain OperatorSyntax#plain plain} and share
 * none, in a hash table that is searched with a range of bytes.
 */
final class PlainSymbols {
  /** The keys, placed by linear probing. The length is a power of two. */
  private final byte[][] symbols;

  /** The operator of each symbol, in the same slot. */
  private final OperatorSyntax[] operators;

  private PlainSymbols(int count) {
    // An operator has up to two symbols, so over half of the slots stay empty.
    this.symbols = new byte[8 * Integer.highestOneBit(count | 1)][];
    this.operators = new OperatorSyntax[symbols.length];
  }

  /** Gives null for any other spec. */
  static PlainSymbols of(OperatorSyntax[] operators) {
    PlainSymbols table = new PlainSymbols(operators.length);
    for (OperatorSyntax operator : operators) {
      if (operator.symbol == null || (!operator.isPrivate && !table.add(operator))) {
        return null;
      }
    }
    return table;
  }

  private boolean add(OperatorSyntax operator) {
    return add(operator.symbol, operator)
        && (operator.name().equals(operator.symbol) || add(operator.name(), operator));
  }

  /** Fails if the symbol is taken, or could be mistaken for other text. */
  private boolean add(String symbol, OperatorSyntax operator) {
    byte[] bytes = bytes(symbol);
    for (byte c : bytes) {
      if (!isInSymbol(c) || c == '?') {
        return false;
      }
    }
    int slot = slot(bytes, 0, bytes.length, symbol.hashCode());
    if (symbols[slot] != null) {
      return false;
    }
    symbols[slot] = bytes;
    operators[slot] = operator;
    return true;
  }

  /** A character beyond ASCII becomes a negative byte or a question mark, which no symbol has. */
  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static boolean isInSymbol(int c) {
    return c > ',' || (c > ' ' && c != '(' && c != ')' && c != ',');
  }

  /** Takes a range of a text with its {@link String#hashCode}, and gives its operator or null. */
  OperatorSyntax find(byte[] text, int start, int end, int hash) {
    return operators[slot(text, start, end, hash)];
  }

  /** The slot that has a range of a text, or else the empty one where it belongs. */
  private int slot(byte[] text, int start, int end, int hash) {
    // Multiplying spreads the hashes of names like x1, x2 and x3, which would fill adjacent slots.
    for (int probe = (hash * 0x9e3779b9) >>> 12; ; probe++) {
      int slot = probe & (symbols.length - 1);
      byte[] symbol = symbols[slot];
      if (symbol == null) {
        return slot;
      }
      if (symbol.length == end - start) {
        int same = 0;
        while (same < symbol.length && symbol[same] == text[start + same]) {
          same++;
        }
        if (same == symbol.length) {
          return slot;
        }
      }
    }
  }
}
