package org.ddrs.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Reads terms like {@code f(a, g(b))} in one pass over their bytes, for a spec whose operators are
 * all {@linkplain OperatorSyntax#plain plain} and share no symbol.
 *
 * <p>It is only a short cut. What it reads, {@link TermReader} reads in the same way; and it leaves
 * any other text to that class, which alone reports errors. It uses no class with an initialiser
 * that {@link Layout} has not used, so it needs no {@linkplain DeepStack#withRoom room}.
 */
final class PlainReader {
  /** Ends a term in postfix order. */
  private static final int END = -1;

  private final OperatorSyntax[] operators;

  /** A hash table of the symbols, with linear probing. Its size is a power of two. */
  private final byte[][] symbols;

  /** The operator of each symbol, in the same slot. */
  private final OperatorSyntax[] meanings;

  private PlainReader(List<OperatorSyntax> operators) {
    this.operators = operators.toArray(new OperatorSyntax[0]);
    // An operator has up to two symbols, so over half of the slots stay empty.
    this.symbols = new byte[8 * Integer.highestOneBit(operators.size() | 1)][];
    this.meanings = new OperatorSyntax[symbols.length];
  }

  /** Gives a reader for operators that have their ordinals, or null if they need the other. */
  static PlainReader of(List<OperatorSyntax> operators) {
    PlainReader reader = new PlainReader(operators);
    for (OperatorSyntax operator : reader.operators) {
      if (operator.symbol == null || (!operator.isPrivate && !reader.add(operator))) {
        return null;
      }
    }
    return reader;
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
    meanings[slot] = operator;
    return true;
  }

  /** A character beyond ASCII becomes a negative byte or a question mark, which no symbol has. */
  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static boolean isInSymbol(int c) {
    return c > ',' || (c > ' ' && c != '(' && c != ')' && c != ',');
  }

  /** The slot that has a piece of text, or else the empty one where it belongs. */
  private int slot(byte[] text, int start, int end, int hash) {
    // Multiplying spreads the hashes of names like x1, x2 and x3, which would form one long run.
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

  /**
   * Checks a term.
   *
   * @param sort the name of the sort that it must have, or empty for any
   * @return the ordinals of its operators, operands first, up to {@link #END}; or null
   */
  int[] read(String term, String sort) {
    byte[] text = bytes(term);
    int[] postfix = new int[64];
    int length = 0;
    // For each call that is open, the ordinal of its operator and the operand being read.
    int[] open = new int[16];
    int depth = 0;
    String wanted = sort.isEmpty() ? null : sort;
    int at = skipSpace(text, 0);
    while (true) {
      int start = at;
      int hash = 0;
      for (; at < text.length && isInSymbol(text[at]); at++) {
        hash = 31 * hash + text[at];
      }
      OperatorSyntax operator = meanings[slot(text, start, at, hash)];
      if (operator == null || (wanted != null && !wanted.equals(operator.sort()))) {
        return null;
      }
      int operand = 0;
      // Ends each application that has all its operands, starting with a constant.
      while (true) {
        at = skipSpace(text, at);
        if (operand > 0 || operator.arity > 0) {
          int delimiter = operand == 0 ? '(' : operand < operator.arity ? ',' : ')';
          if (at == text.length || text[at++] != delimiter) {
            return null;
          } else if (delimiter != ')') {
            break;
          }
        }
        postfix = length + 1 < postfix.length ? postfix : grown(postfix);
        postfix[length++] = operator.ordinal;
        if (depth == 0) {
          postfix[length] = END;
          return skipSpace(text, at) == text.length ? postfix : null;
        }
        operand = open[--depth] + 1;
        operator = operators[open[--depth]];
      }
      open = depth < open.length ? open : grown(open);
      open[depth++] = operator.ordinal;
      open[depth++] = operand;
      wanted = operator.operandSorts[operand];
      at = skipSpace(text, at);
    }
  }

  private static int skipSpace(byte[] text, int start) {
    int at = start;
    while (at < text.length
        && text[at] <= ' '
        && (text[at] == ' ' || text[at] == '\n' || text[at] == '\t' || text[at] == '\r')) {
      at++;
    }
    return at;
  }

  private static int[] grown(int[] array) {
    return Arrays.copyOf(array, Text.twice(array.length));
  }

  /** Evaluates what {@link #read} has given, from the inside out. */
  Object evaluate(int[] postfix, Syntax.Algebra algebra) {
    Object[] none = new Object[0];
    Object[] stack = new Object[16];
    int depth = 0;
    for (int next = 0; postfix[next] != END; next++) {
      int arity = operators[postfix[next]].arity;
      Object[] arguments = arity == 0 ? none : new Object[arity];
      for (int operand = arity - 1; operand >= 0; operand--) {
        arguments[operand] = stack[--depth];
        stack[depth] = null;
      }
      stack = depth < stack.length ? stack : Arrays.copyOf(stack, Text.twice(depth));
      stack[depth++] = algebra.apply(postfix[next], arguments);
    }
    return stack[0];
  }
}
