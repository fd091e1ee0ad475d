package org.ddrs.runtime;

import java.util.Arrays;

/**
 * Prints a term with no Java stack. Every operand that is itself a prefix, infix or postfix
 * application stands in brackets, so the text does not depend on precedence.
 */
final class TermPrinter {
  /** Most pieces are a character or two, for which a {@code StringBuilder} is slow. */
  private char[] text = new char[64];

  private int length;

  /** The nodes that wait for an operand to be printed, and which of their arguments that is. */
  private Node[] parents = new Node[16];

  private int[] places = new int[parents.length];
  private int depth;

  private TermPrinter() {}

  static String print(Node term) {
    TermPrinter printer = new TermPrinter();
    Layout finished = printer.descend(term, term.operatorSyntax().layout, 0);
    while (printer.depth > 0) {
      Node parent = printer.parents[--printer.depth];
      Layout layout = parent.operatorSyntax().layout;
      printer.separate(layout, finished, ')', layout.isBarePostfix);
      finished = printer.descend(parent, layout, printer.places[printer.depth] + 1);
    }
    return new String(printer.text, 0, printer.length);
  }

  /** Goes on from a place in a node, into operands too, until some node ends; gives its layout. */
  private Layout descend(Node start, Layout startLayout, int startPlace) {
    Node node = start;
    Layout layout = startLayout;
    int place = startPlace;
    while (place < layout.positions.length) {
      append(layout.pieces[place]);
      Object argument = node.argument(layout.positions[place]);
      if (argument instanceof Node operand) {
        Layout inner = operand.operatorSyntax().layout;
        separate(layout, inner, '(', layout.isBarePrefix);
        push(node, place);
        node = operand;
        layout = inner;
        place = 0;
      } else {
        appendIndex((Integer) argument, layout.leadsWithNumber);
        place++;
      }
    }
    append(layout.pieces[place]);
    return layout;
  }

  private void push(Node parent, int place) {
    if (depth == parents.length) {
      parents = Arrays.copyOf(parents, twice(depth));
      places = Arrays.copyOf(places, parents.length);
    }
    parents[depth] = parent;
    places[depth++] = place;
  }

  /** Prints what keeps an operand apart from its parent on one side, where a sign may touch it. */
  private void separate(Layout outer, Layout inner, char bracket, boolean touches) {
    if (outer.isCompound && inner.isCompound) {
      append(bracket);
    } else if (touches && inner.isSignCall) {
      append(' ');
    }
  }

  private void appendIndex(int index, boolean leads) {
    if (index >= 0 && index <= 9) {
      append((char) ('0' + index));
    } else {
      append((leads ? Layout.leading(index) : Integer.toString(index)).toCharArray());
    }
  }

  private void append(char[] piece) {
    if (piece.length > 0) {
      while (text.length - length < piece.length) {
        text = Arrays.copyOf(text, twice(text.length));
      }
      System.arraycopy(piece, 0, text, length, piece.length);
      length += piece.length;
    }
  }

  private void append(char c) {
    if (length == text.length) {
      text = Arrays.copyOf(text, twice(length));
    }
    text[length++] = c;
  }

  /** Past the largest array, the JVM then reports that it is out of memory. */
  private static int twice(int size) {
    return (int) Math.min(2L * size, Integer.MAX_VALUE);
  }
}
