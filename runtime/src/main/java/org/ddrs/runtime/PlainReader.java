package org.ddrs.runtime;

import java.util.Arrays;

/**
 * Reads one term like {@code f(a, g(b))} in one pass over its bytes, for a spec that has {@link
 * PlainSymbols}.
 *
 * <p>It is only a short cut. What it reads, {@link TermReader} reads in the same way; and it leaves
 * any other text to that class, which alone reports errors. It initialises no class, so it needs no
 * {@linkplain DeepStack#withRoom room}.
 *
 * <p>Each loop calls a method for each operator, since HotSpot compiles a method after 200 calls
 * but a loop only after 60,000 turns.
 */
final class PlainReader {
  private final PlainSymbols symbols;
  private final OperatorSyntax[] operators;
  private final byte[] text;
  private int offset;

  /** The sort of the next operand, or null for any. */
  private String wanted;

  /** For each call that is open, the ordinal of its operator and the operand being read. */
  private int[] open = new int[16];

  private int depth;

  /** The ordinals of the operators, operands first. */
  private int[] postfix = new int[64];

  private int length;

  /** The values that wait for their operator. */
  private Object[] values = new Object[16];

  private int count;

  PlainReader(PlainSymbols symbols, OperatorSyntax[] operators, String text) {
    this.symbols = symbols;
    this.operators = operators;
    this.text = PlainSymbols.bytes(text);
  }

  /** Takes the name of a sort, or "" for any, and tells whether the text is a plain term of it. */
  boolean read(String sort) {
    wanted = sort.isEmpty() ? null : sort;
    do {
      OperatorSyntax operator = symbol();
      if (operator == null || !(operator.arity == 0 ? close(operator) : open(operator))) {
        return false;
      }
    } while (depth > 0);
    return skipSpace() == text.length;
  }

  /** Reads a symbol, and gives its operator if that has the wanted sort. */
  private OperatorSyntax symbol() {
    byte[] bytes = text;
    int start = skipSpace();
    int end = start;
    int hash = 0;
    for (; end < bytes.length && PlainSymbols.isInSymbol(bytes[end]); end++) {
      hash = 31 * hash + bytes[end];
    }
    offset = end;
    OperatorSyntax operator = symbols.find(bytes, start, end, hash);
    return operator != null && (wanted == null || wanted.equals(operator.sort())) ? operator : null;
  }

  private boolean open(OperatorSyntax operator) {
    if (depth == open.length) {
      open = Arrays.copyOf(open, Text.twice(depth));
    }
    open[depth++] = operator.ordinal;
    open[depth++] = 0;
    wanted = operator.operandSorts[0];
    return next() == '(';
  }

  /** Records a constant, and each call that ends with it. */
  private boolean close(OperatorSyntax constant) {
    OperatorSyntax operator = constant;
    while (true) {
      if (length == postfix.length) {
        postfix = Arrays.copyOf(postfix, Text.twice(length));
      }
      postfix[length++] = operator.ordinal;
      if (depth == 0) {
        return true;
      }
      operator = operators[open[depth - 2]];
      int operand = ++open[depth - 1];
      if (operand < operator.arity) {
        wanted = operator.operandSorts[operand];
        return next() == ',';
      } else if (next() != ')') {
        return false;
      }
      depth -= 2;
    }
  }

  /** Reads the next byte that is no space, or gives 0 at the end. */
  private int next() {
    return skipSpace() < text.length ? text[offset++] : 0;
  }

  private int skipSpace() {
    while (offset < text.length && isSpace(text[offset])) {
      offset++;
    }
    return offset;
  }

  private static boolean isSpace(int c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r');
  }

  /** Evaluates the term that has been read, from the inside out. */
  Object evaluate(Syntax.Algebra algebra) {
    for (int next = 0; next < length; next++) {
      push(operators[postfix[next]], algebra);
    }
    return values[0];
  }

  private void push(OperatorSyntax operator, Syntax.Algebra algebra) {
    Object known = operator.term;
    Object value = known != null ? known : apply(operator, algebra);
    if (count == values.length) {
      values = Arrays.copyOf(values, Text.twice(count));
    }
    values[count++] = value;
  }

  private Object apply(OperatorSyntax operator, Syntax.Algebra algebra) {
    Object[] arguments = new Object[operator.arity];
    for (int operand = arguments.length - 1; operand >= 0; operand--) {
      arguments[operand] = values[--count];
      values[count] = null;
    }
    Object value = algebra.apply(operator.ordinal, arguments);
    if (operator.isNormal) {
      operator.term = value;
    }
    return value;
  }
}
