package org.ddrs.runtime;

import java.util.List;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax.IndexSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;
import org.ddrs.runtime.Precedence.Associativity;

/** Terms with no rules, over a signature that has every form of notation. */
final class Trees {
  private static final Slot NUM = new TermSlot("Num");
  private static final Slot DIGIT = new IndexSlot(-1, 9);

  private static final Syntax SYNTAX =
      new Syntax(
          List.of(
              operator("digit", Form.NUMERAL, "", Precedence.UNSTATED, DIGIT),
              operator("successor", Form.CALL, "S", Precedence.UNSTATED, NUM),
              operator("empty", Form.CALL, "[]", Precedence.UNSTATED),
              operator("negate", Form.PREFIX, "-", Precedence.PREFIX, NUM),
              operator("half", Form.PREFIX, "half", Precedence.PREFIX, NUM),
              operator("push", Form.NUMBERED_PREFIX, ":c", Precedence.PREFIX, DIGIT, NUM),
              operator("append", Form.NUMBERED_POSTFIX, ":d", Precedence.TIGHTEST, NUM, DIGIT),
              operator("factorial", Form.POSTFIX, "!", Precedence.TIGHTEST, NUM),
              operator("tree", Form.INFIX, "^d", Precedence.TIGHTEST, NUM, NUM),
              operator("plus", Form.INFIX, "+", Precedence.SUM, NUM, NUM),
              operator("minus", Form.INFIX, "-", Precedence.SUM, NUM, NUM),
              operator("times", Form.INFIX, "*", Precedence.PRODUCT, NUM, NUM),
              operator("cons", Form.INFIX, ":", new Precedence(5, Associativity.RIGHT), NUM, NUM),
              operator("meet", Form.INFIX, "&", Precedence.UNSTATED, NUM, NUM),
              new OperatorSyntax("yes", "Bool", List.of(), Syntax.call("yes", 0))));

  private Trees() {}

  static Object parse(String text) {
    return SYNTAX.read(
        text, "Num", (operator, arguments) -> new Call(SYNTAX.operator(operator), arguments));
  }

  static Syntax syntax() {
    return SYNTAX;
  }

  private static OperatorSyntax operator(
      String name, Form form, String symbol, Precedence precedence, Slot... slots) {
    List<Integer> operands = Syntax.call(name, slots.length).operands();
    return new OperatorSyntax(
        name, "Num", List.of(slots), new Notation(form, symbol, operands, 0, precedence));
  }
}
