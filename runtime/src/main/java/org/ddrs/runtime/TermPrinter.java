package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import org.ddrs.runtime.Notation.Form;

/**
 * Prints a term with no Java stack. Every operand that is itself a prefix, infix or postfix
 * application stands in brackets, so the text does not depend on precedence.
 */
final class TermPrinter {
  private final StringBuilder text = new StringBuilder();

  /** What is still to print, next on top: nodes, and anything else as its own text. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private TermPrinter() {}

  static String print(Node term) {
    TermPrinter printer = new TermPrinter();
    printer.pending.push(term);
    while (!printer.pending.isEmpty()) {
      Object next = printer.pending.pop();
      if (next instanceof Node node) {
        printer.expand(node);
      } else {
        printer.text.append(next);
      }
    }
    return printer.text.toString();
  }

  /** Prints what precedes the first operand of a node, and pushes the rest from right to left. */
  private void expand(Node node) {
    Notation notation = node.operatorSyntax().notation();
    String symbol = notation.symbol();
    switch (notation.form()) {
      case NUMERAL -> appendLeadingNumber(operand(node, 0));
      case CALL -> call(node, notation);
      case PREFIX -> {
        text.append(symbol).append(needsSpace(symbol, operand(node, 0)) ? " " : "");
        pushOperand(operand(node, 0));
      }
      case NUMBERED_PREFIX -> {
        appendLeadingNumber(operand(node, 0));
        text.append(' ').append(symbol).append(' ');
        pushOperand(operand(node, 1));
      }
      case POSTFIX -> {
        pending.push(symbol);
        pending.push(needsSpace(symbol, operand(node, 0)) ? " " : "");
        pushOperand(operand(node, 0));
      }
      case INFIX, NUMBERED_POSTFIX -> {
        pushOperand(operand(node, 1));
        pending.push(" ");
        pending.push(symbol);
        pending.push(" ");
        pushOperand(operand(node, 0));
      }
    }
  }

  private void call(Node node, Notation notation) {
    text.append(notation.symbol());
    int arity = notation.operands().size();
    if (arity > 0) {
      text.append('(');
      for (int i = arity - 1; i >= 0; i--) {
        pending.push(i == arity - 1 ? ")" : ", ");
        pending.push(operand(node, i));
      }
    }
  }

  /** Braces keep the constant -1 apart from a prefix minus applied to the constant 1. */
  private void appendLeadingNumber(Object number) {
    text.append((Integer) number < 0 ? "{" + number + "}" : number);
  }

  private void pushOperand(Object operand) {
    Form form =
        operand instanceof Node node ? node.operatorSyntax().notation().form() : Form.NUMERAL;
    if (form == Form.NUMERAL || form == Form.CALL) {
      pending.push(operand);
    } else {
      pending.push(")");
      pending.push(operand);
      pending.push("(");
    }
  }

  /** Whether a prefix or postfix symbol could run together with its operand. */
  private static boolean needsSpace(String symbol, Object operand) {
    Notation inner = ((Node) operand).operatorSyntax().notation();
    return Character.isLetterOrDigit(symbol.codePointBefore(symbol.length()))
        || Characters.startsName(symbol.codePointAt(0))
        || (inner.form() == Form.CALL && !Characters.startsName(inner.symbol().codePointAt(0)));
  }

  private static Object operand(Node node, int written) {
    Notation notation = node.operatorSyntax().notation();
    int position = notation.operands().get(written);
    return position == Notation.FIXED ? (Object) notation.fixed() : node.argument(position);
  }
}
