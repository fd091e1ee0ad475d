package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax.IndexSlot;
import org.ddrs.runtime.OperatorSyntax.LiteralSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;

/**
 * A signature from lines of a name, a sort, a form, a symbol and the sorts of the parameters. The
 * symbol {@code _} is none, the sort {@code i} an index, and a name after {@code !} private.
 */
final class Notations {
  final List<OperatorSyntax> operators = new ArrayList<>();
  private final Syntax syntax;

  Notations(String lines) {
    lines.lines().forEach(line -> operators.add(operator(line.strip().split(" +"))));
    syntax = new Syntax(operators);
  }

  private static OperatorSyntax operator(String[] words) {
    Form form = Form.valueOf(words[2]);
    String symbol = words[3].equals("_") ? "" : words[3];
    List<Slot> slots = Stream.of(words).skip(4).map(Notations::slot).toList();
    List<Integer> operands = Syntax.call("f", slots.size()).operands();
    Notation notation = new Notation(form, symbol, operands, 0, precedence(form, symbol));
    OperatorSyntax operator =
        new OperatorSyntax(words[0].replace("!", ""), words[1], slots, notation);
    return words[0].startsWith("!") ? operator.hidden() : operator;
  }

  private static Precedence precedence(Form form, String symbol) {
    return switch (form) {
      case PREFIX, NUMBERED_PREFIX -> Precedence.PREFIX;
      case POSTFIX, NUMBERED_POSTFIX -> Precedence.TIGHTEST;
      case INFIX -> symbol.equals("^") ? Precedence.TIGHTEST : Precedence.SUM;
      case NUMERAL, VALUE, CALL -> Precedence.UNSTATED;
    };
  }

  private static Slot slot(String sort) {
    for (LiteralType type : LiteralType.values()) {
      if (sort.equals(type == LiteralType.OBJECT ? "Day" : type.toString())) {
        return new LiteralSlot(type, sort);
      }
    }
    return sort.equals("i") ? new IndexSlot(-2, 9) : new TermSlot(sort);
  }

  Node read(String text, String sort) {
    return (Node)
        syntax.read(
            text, sort, (ordinal, arguments) -> new Call(operators.get(ordinal), arguments));
  }

  /** A term as calls by name, which shows how it has been read. */
  static String calls(Object term) {
    if (!(term instanceof Node node)) {
      return LiteralType.print(term);
    }
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (int i = 0; i < node.operatorSyntax().arity; i++) {
      arguments.add(calls(node.argument(i)));
    }
    return node.operatorSyntax().name() + arguments;
  }
}
