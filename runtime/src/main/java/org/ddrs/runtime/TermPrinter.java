package org.ddrs.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * Prints a term with no Java stack. Every operand that is itself a prefix, infix or postfix
 * application stands in brackets, so the text does not depend on precedence.
 */
final class TermPrinter {
  private final Text text;

  /** The nodes that wait for an operand to be printed. */
  private Node[] parents = new Node[8];

  /** Which argument that is, from left to right. */
  private int[] places = new int[parents.length];

  private int depth;

  private TermPrinter(Text text) {
    this.text = text;
  }

  static String print(Node term) {
    Text text = new Text(null);
    new TermPrinter(text).term(term);
    return text.toString();
  }

  static void write(Node term, OutputStream out) throws IOException {
    Text text = new Text(out);
    try {
      new TermPrinter(text).term(term);
      text.drain();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void term(Node term) {
    Layout finished = descend(term, term.operatorSyntax().layout, 0);
    while (depth > 0) {
      Node parent = parents[--depth];
      Layout layout = parent.operatorSyntax().layout;
      close(layout, finished, text);
      finished = descend(parent, layout, places[depth] + 1);
    }
  }

  /** Goes on from a piece of a node, into operands too, until some node ends; gives its layout. */
  private Layout descend(Node first, Layout firstLayout, int firstPlace) {
    Node node = first;
    Layout layout = firstLayout;
    int place = firstPlace;
    while (true) {
      if (place == 0 && node instanceof Run run) {
        repeat(run, layout, true);
      }
      text.append(layout.pieces[place]);
      if (place == layout.positions.length) {
        if (node instanceof Run run) {
          repeat(run, layout, false);
        }
        return layout;
      }
      Object argument = Node.stored(node, layout.positions[place]);
      if (argument instanceof Node operand) {
        Layout inner = operand.operatorSyntax().layout;
        open(layout, inner, text);
        push(node, place);
        node = operand;
        layout = inner;
        place = 0;
      } else {
        value(argument, layout.leadsWithNumber);
        place++;
      }
    }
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
        open(layout, layout, period);
      } else {
        close(layout, layout, period);
        pieces(run, layout, spine + 1, layout.positions.length, period);
      }
      text.repeat(period, outer);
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

  private void push(Node parent, int place) {
    if (depth == parents.length) {
      parents = Arrays.copyOf(parents, Text.twice(depth));
      places = Arrays.copyOf(places, parents.length);
    }
    parents[depth] = parent;
    places[depth++] = place;
  }

  private static void open(Layout outer, Layout inner, Text text) {
    separate(outer, inner, '(', outer.isBarePrefix, text);
  }

  private static void close(Layout outer, Layout inner, Text text) {
    separate(outer, inner, ')', outer.isBarePostfix, text);
  }

  /** Prints what keeps an operand apart from its parent on one side, where a sign may touch it. */
  private static void separate(
      Layout outer, Layout inner, char bracket, boolean touches, Text text) {
    if (outer.isCompound && inner.isCompound) {
      text.append(bracket);
    } else if (touches && inner.isSignCall) {
      text.append(' ');
    }
  }

  private void value(Object argument, boolean leads) {
    if (!(argument instanceof Integer index)) {
      text.append(Layout.encode(LiteralType.print(argument)));
    } else if (index >= 0 && index <= 9) {
      text.append((char) ('0' + index));
    } else {
      text.append(Layout.encode(leads ? Layout.leading(index) : Integer.toString(index)));
    }
  }
}
