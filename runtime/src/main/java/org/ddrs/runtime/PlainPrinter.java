package org.ddrs.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * Prints the {@linkplain OperatorSyntax#plain plain} calls at the top of a term, from left to right
 * and with no Java stack. It leaves each other subterm to {@link TermPrinter}, which would give the
 * same text for these calls in several times as long.
 *
 * <p>A call leaves the stack when its last operand starts, so a list nested to the right costs only
 * a count of brackets.
 */
final class PlainPrinter {
  private final Text text;

  /** The calls that have operands left to print. */
  private Node[] calls = new Node[4];

  /** For each of those, how many operands are left, and the position of the next. */
  private int[] left = new int[calls.length];

  private int[] next = new int[calls.length];

  /** For each, the brackets to close after its last operand. */
  private long[] closing = new long[calls.length];

  private int depth;

  /** The brackets to close after the term at hand. */
  private long brackets;

  private PlainPrinter(Text text) {
    this.text = text;
  }

  static String print(Node term) {
    Text text = new Text(null);
    print(term, text);
    return text.toString();
  }

  static void write(Node term, OutputStream out) throws IOException {
    Text text = new Text(out);
    try {
      print(term, text);
      text.drain();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void print(Node term, Text text) {
    OperatorSyntax root = term.operatorSyntax();
    if (!isPlain(root)) {
      TermPrinter.print(term, text);
    } else if (root.arity == 0) {
      text.append(root.layout.pieces[0]);
    } else {
      PlainPrinter printer = new PlainPrinter(text);
      for (Node node = term; node != null; ) {
        node = printer.start(node);
      }
    }
  }

  /** An operand from a used spec with another runtime need not be a node. */
  private static boolean isPlain(OperatorSyntax operator) {
    return operator.symbol != null && operator.ambiguity == null && operator.used == null;
  }

  /** Prints up to the next subterm, and gives that; or null at the end. */
  private Node start(Node node) {
    OperatorSyntax operator = node.operatorSyntax();
    int arity = operator.arity;
    if (!isPlain(operator) || (arity > 1 && node instanceof Run)) {
      TermPrinter.print(node, text);
      return finish();
    }
    byte[] opening = operator.layout.pieces[0];
    if (arity == 1 && node instanceof Run run) {
      int count = run.repeats(0);
      text.expectRun(operator.layout, count);
      text.repeat(opening, count);
      brackets += count;
      return (Node) run.innermost(0);
    }
    text.append(opening);
    if (arity == 0) {
      return finish();
    } else if (arity == 1) {
      brackets++;
    } else {
      push(node, arity);
    }
    return (Node) node.argument(0);
  }

  private void push(Node call, int arity) {
    if (depth == calls.length) {
      calls = Arrays.copyOf(calls, Text.twice(depth));
      left = Arrays.copyOf(left, calls.length);
      next = Arrays.copyOf(next, calls.length);
      closing = Arrays.copyOf(closing, calls.length);
    }
    calls[depth] = call;
    left[depth] = arity - 1;
    next[depth] = 1;
    closing[depth] = brackets + 1;
    depth++;
    brackets = 0;
  }

  /** Prints what follows a subterm that has ended, and gives the next; or null. */
  private Node finish() {
    text.repeat(')', brackets);
    brackets = 0;
    if (depth == 0) {
      return null;
    }
    text.append(',');
    text.append(' ');
    int top = depth - 1;
    if (--left[top] == 0) {
      brackets = closing[top];
      depth = top;
    }
    return (Node) calls[top].argument(next[top]++);
  }
}
