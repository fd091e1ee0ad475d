package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ddrs.runtime.OperatorSyntax.TermSlot;

/** Takes the parts of a term in postfix order, checks their sorts, and records them. */
final class TermChecker {
  private record Operand(String sort, int start) {}

  private final Syntax syntax;
  private final PostfixTerm term = new PostfixTerm();
  private final Deque<Operand> operands = new ArrayDeque<>();

  TermChecker(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Takes an index whose range the reader has checked. */
  void index(int value) {
    term.addIndex(value);
  }

  /** Applies an operator whose symbol is at {@code offset} to the operands taken last. */
  void apply(OperatorSyntax operator, Notation notation, int offset) {
    List<Integer> positions = new ArrayList<>(notation.operands());
    positions.remove((Integer) Notation.FIXED);
    int start = offset;
    for (int i = positions.size() - 1; i >= 0; i--) {
      if (operator.slots().get(positions.get(i)) instanceof TermSlot slot) {
        start = Math.min(start, pop(slot.sort()));
      }
    }
    term.addApplication(syntax.ordinal(operator), positions);
    operands.push(new Operand(operator.sort(), start));
  }

  PostfixTerm finish(String sort) {
    if (!sort.isEmpty()) {
      pop(sort);
    }
    return term;
  }

  private int pop(String sort) {
    Operand operand = operands.pop();
    if (!operand.sort().equals(sort)) {
      throw new TermSyntaxException(
          "expected sort " + sort + ", but this has sort " + operand.sort(), operand.start());
    }
    return operand.start();
  }
}
