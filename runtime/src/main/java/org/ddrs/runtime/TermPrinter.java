package org.ddrs.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Prints a term with no Java stack. Every operand that is itself a prefix, infix or postfix
 * application stands in brackets, so the text does not depend on precedence.
 *
 * <p>It prints from right to left. What remains of a node at its first operand is then fixed text,
 * so a chain like a numeral's is walked once, and waits as a count.
 */
final class TermPrinter {
  /** UTF-8, filled from the end. Most pieces are short, for which a builder is slow. */
  private byte[] text = new byte[64];

  private int start = text.length;

  /** The nodes that wait for an operand to be printed. */
  private Node[] parents = new Node[8];

  /** Which argument that is. At the first, -n stands for n more nodes of the same operator. */
  private int[] places = new int[parents.length];

  private int depth;

  private TermPrinter() {}

  static String print(Node term) {
    TermPrinter printer = new TermPrinter();
    Layout layout = term.operatorSyntax().layout;
    Layout finished = printer.descend(term, layout, layout.positions.length);
    while (printer.depth > 0) {
      finished = printer.resume(finished);
    }
    byte[] text = printer.text;
    return new String(text, printer.start, text.length - printer.start, StandardCharsets.UTF_8);
  }

  /** Goes on from a piece of a node, into operands too, until some node ends; gives its layout. */
  private Layout descend(Node first, Layout firstLayout, int firstPlace) {
    Node node = first;
    Layout layout = firstLayout;
    int place = firstPlace;
    Layout chain = null;
    while (place > 0) {
      prepend(layout.pieces[place--]);
      Object argument = node.argument(layout.positions[place]);
      if (argument instanceof Node operand) {
        Layout inner = operand.operatorSyntax().layout;
        separate(layout, inner, ')', layout.isBarePostfix);
        if (place == 0 && layout == chain) {
          places[depth - 1]--;
        } else {
          push(node, place);
          chain = place == 0 ? layout : null;
        }
        node = operand;
        layout = inner;
        place = inner.positions.length;
      } else if (argument instanceof Integer index) {
        prependIndex(index, layout.leadsWithNumber);
      } else {
        prepend(Layout.encode(LiteralType.print(argument)));
      }
    }
    prepend(layout.pieces[0]);
    return layout;
  }

  /** Goes on with the node whose operand is finished. */
  private Layout resume(Layout finished) {
    Node parent = parents[--depth];
    Layout layout = parent.operatorSyntax().layout;
    separate(layout, finished, '(', layout.isBarePrefix);
    for (int more = places[depth]; more < 0; more++) {
      prepend(layout.pieces[0]);
      separate(layout, layout, '(', layout.isBarePrefix);
    }
    return descend(parent, layout, places[depth]);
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
      prepend(bracket);
    } else if (touches && inner.isSignCall) {
      prepend(' ');
    }
  }

  private void prependIndex(int index, boolean leads) {
    if (index >= 0 && index <= 9) {
      prepend((char) ('0' + index));
    } else {
      prepend(Layout.encode(leads ? Layout.leading(index) : Integer.toString(index)));
    }
  }

  private void prepend(byte[] piece) {
    if (piece.length > 0) {
      while (start < piece.length) {
        grow();
      }
      start -= piece.length;
      System.arraycopy(piece, 0, text, start, piece.length);
    }
  }

  private void prepend(char ascii) {
    if (start == 0) {
      grow();
    }
    text[--start] = (byte) ascii;
  }

  private void grow() {
    int length = text.length - start;
    byte[] larger = new byte[twice(text.length)];
    System.arraycopy(text, start, larger, larger.length - length, length);
    text = larger;
    start = larger.length - length;
  }

  /** Past the largest array, the JVM then reports that it is out of memory. */
  private static int twice(int size) {
    return (int) Math.min(2L * size, Integer.MAX_VALUE);
  }
}
