package org.ddrs.runtime;

import java.util.Arrays;

/**
 * Prints a term with no Java stack. Every operand that is itself a prefix, infix or postfix
 * application stands in brackets, but for the rest of a chain, so the text does not depend on
 * precedence.
 *
 * <p>Each node is visited once. The text after its first operand is deferred to a buffer, so that a
 * chain like a numeral's or a list's needs no stack of nodes.
 *
 * <p>In a term of the generator's, a node may stand for a value: a variable, or a computation.
 */
final class TermPrinter {
  private static final char NOTHING = 0;

  private final Text text;

  /** The deferred text, in UTF-8, from {@link #start} to the end. It grows towards the front. */
  private byte[] later = new byte[32];

  private int start = later.length;

  /** A stack of the operands to be printed inside that text, and of the runs that end there. */
  private Node[] waiting = new Node[8];

  /** For each of those, the deferred bytes after it; for the end of a run, {@code ~bytes}. */
  private int[] marks = new int[waiting.length];

  private int depth;

  private TermPrinter(Text text) {
    this.text = text;
  }

  static void print(Node term, Text text) {
    new TermPrinter(text).term(term);
  }

  private void term(Node term) {
    descend(term);
    while (depth > 0) {
      Node node = waiting[--depth];
      int mark = marks[depth];
      if (mark >= 0) {
        release(mark);
        descend(node);
      } else {
        release(~mark);
        repeat((Run) node, layoutOf(node), false);
      }
    }
    release(0);
  }

  /** Prints the start of a term, going down through first operands, and defers the rest. */
  private void descend(Node term) {
    Node node = term;
    Layout layout = layoutOf(node);
    while (true) {
      if (node instanceof Run run) {
        text.expectRun(layout, run.repeats(Run.spine(run)));
        repeat(run, layout, true);
        push(run, ~(later.length - start));
      }
      text.append(layout.pieces[0]);
      Node first = deferArguments(node, layout);
      if (first == null) {
        return;
      }
      Layout inner = layoutOf(first);
      if (!continuesChain(node, first)) {
        append(opening(layout, inner), text);
        defer(closing(layout, inner));
      }
      node = first;
      layout = inner;
    }
  }

  /** Whether an operand is more of the same chain, and reads as that with no brackets. */
  @SuppressWarnings("ReferenceEquality") // Identity is exact for operators.
  private static boolean continuesChain(Node node, Node operand) {
    OperatorSyntax operator = node.operatorSyntax();
    return operator.isAssociative
        && operand.operatorSyntax() == operator
        && operator.notation().precedence().associativity() != Precedence.Associativity.NONE;
  }

  /** Its operator's own layout, unless that would not read back. */
  private static Layout layoutOf(Node node) {
    OperatorSyntax operator = node.operatorSyntax();
    if (operator.layout.isLeaf && node.argument(0) instanceof Node) {
      return new Layout(Syntax.call(operator.name(), 1), false);
    }
    return operator.ambiguity == null ? operator.layout : operator.ambiguity.layout(node);
  }

  /** Defers the arguments, from right to left. If the first is a term, returns it instead. */
  private Node deferArguments(Node node, Layout layout) {
    for (int place = layout.positions.length - 1; place >= 0; place--) {
      defer(layout.pieces[place + 1]);
      Object argument = Node.stored(node, layout.positions[place]);
      if (layout.namesOperands && argument instanceof Node operand) {
        argument = Ambiguity.named(operand);
      }
      if (!(argument instanceof Node operand)) {
        deferValue(argument, layout, place);
      } else if (place == 0 && !operand.operatorSyntax().layout.isLeaf) {
        return operand;
      } else {
        Layout inner = layoutOf(operand);
        if (inner.isLeaf) {
          deferValue(operand.argument(0), layout, place);
        } else if (continuesChain(node, operand)) {
          push(operand, later.length - start);
        } else {
          defer(closing(layout, inner));
          push(operand, later.length - start);
          defer(opening(layout, inner));
        }
      }
    }
    return null;
  }

  /** Prints what the outer operators of a run have before, or after, the innermost one. */
  private void repeat(Run run, Layout layout, boolean isBefore) {
    int spine = 0;
    while (run.repeats(layout.positions[spine]) == 0) {
      spine++;
    }
    int outer = run.repeats(layout.positions[spine]) - 1;
    if (outer > 0) {
      Text period = new Text(null);
      if (isBefore) {
        pieces(run, layout, 0, spine, period);
        append(opening(layout, layout), period);
      } else {
        append(closing(layout, layout), period);
        pieces(run, layout, spine + 1, layout.positions.length, period);
      }
      text.repeat(period.toBytes(), outer);
    }
  }

  private static void pieces(Run run, Layout layout, int first, int last, Text text) {
    for (int place = first; place < last; place++) {
      text.append(layout.pieces[place]);
      text.append(
          ((Node) run.innermost(layout.positions[place])).operatorSyntax().layout.pieces[0]);
    }
    text.append(layout.pieces[last]);
  }

  private static char opening(Layout outer, Layout inner) {
    return separator(outer, inner, '(', outer.isBarePrefix);
  }

  private static char closing(Layout outer, Layout inner) {
    return separator(outer, inner, ')', outer.isBarePostfix);
  }

  /** The bracket or space, if any, between an operand and its parent's symbol on one side. */
  private static char separator(Layout outer, Layout inner, char bracket, boolean touches) {
    if (outer.isCompound && inner.isCompound) {
      return bracket;
    }
    return touches && inner.isSignCall ? ' ' : NOTHING;
  }

  private static void append(char separator, Text text) {
    if (separator != NOTHING) {
      text.append(separator);
    }
  }

  private void push(Node node, int mark) {
    if (depth == waiting.length) {
      waiting = Arrays.copyOf(waiting, Text.twice(depth));
      marks = Arrays.copyOf(marks, waiting.length);
    }
    waiting[depth] = node;
    marks[depth++] = mark;
  }

  private void deferValue(Object value, Layout layout, int place) {
    if (value instanceof Integer digit && digit >= 0 && digit <= 9 && !layout.isMinus) {
      defer((char) ('0' + digit));
    } else if (place == 0 && layout.leadsWithIndex) {
      defer(Layout.encode(Layout.leading((Integer) value)));
    } else {
      Warmup.literal(value);
      byte[] literal = Layout.encode(LiteralType.print(value));
      boolean isNegative = place == 0 && literal.length > 0 && literal[0] == '-';
      boolean hasBrackets =
          value instanceof Number && (layout.isMinus || (isNegative && layout.bracketsNegative));
      defer(hasBrackets ? ')' : NOTHING);
      defer(literal);
      defer(hasBrackets ? '(' : NOTHING);
    }
  }

  private void defer(byte[] piece) {
    if (piece.length > 0) {
      while (start < piece.length) {
        grow();
      }
      start -= piece.length;
      System.arraycopy(piece, 0, later, start, piece.length);
    }
  }

  private void defer(char ascii) {
    if (ascii != NOTHING) {
      if (start == 0) {
        grow();
      }
      later[--start] = (byte) ascii;
    }
  }

  private void grow() {
    int length = later.length - start;
    byte[] larger = new byte[Text.twice(later.length)];
    System.arraycopy(later, start, larger, larger.length - length, length);
    later = larger;
    start = larger.length - length;
  }

  /** Prints the deferred text, except for the last {@code kept} bytes. */
  private void release(int kept) {
    int count = later.length - kept - start;
    text.append(later, start, count);
    start += count;
  }
}
