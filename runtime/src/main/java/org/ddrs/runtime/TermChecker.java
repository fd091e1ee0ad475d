package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ddrs.runtime.OperatorSyntax.TermSlot;
import org.ddrs.runtime.TermScanner.Numeral;

/** Takes the parts of a term in postfix order, checks their sorts, and records them. */
final class TermChecker {
  private sealed interface Operand {
    int start();
  }

  private record Application(String sort, int start) implements Operand {}

  /** A number that stands for a term. It gets the sort that its context expects. */
  private record Literal(Numeral numeral, Optional<OperatorSyntax> constant, int slot)
      implements Operand {
    @Override
    public int start() {
      return numeral.start();
    }
  }

  private final Syntax syntax;
  private final NumeralReader numerals;
  private final PostfixTerm term = new PostfixTerm();
  private final Deque<Operand> operands = new ArrayDeque<>();

  TermChecker(Syntax syntax, NumeralReader numerals) {
    this.syntax = syntax;
    this.numerals = numerals;
  }

  /** Takes an index whose range the reader has checked. */
  void index(int value) {
    term.addIndex(value);
  }

  /** Takes a value of the type that its place asks for. */
  void literal(Object value) {
    term.addLiteral(value);
  }

  /** Takes a number that stands for a term. If it is no constant, the spec has numerals. */
  void number(Numeral numeral, Optional<OperatorSyntax> constant) {
    operands.push(new Literal(numeral, constant, term.addNumber()));
  }

  /** Applies an operator whose symbol is at {@code offset} to the operands taken last. */
  void apply(OperatorSyntax operator, Notation notation, int offset) {
    List<Integer> positions = new ArrayList<>(notation.operands());
    positions.remove((Integer) Notation.FIXED);
    int start = offset;
    for (int i = positions.size() - 1; i >= 0; i--) {
      if (operator.slots().get(positions.get(i)) instanceof TermSlot slot) {
        Operand operand = operands.pop();
        check(operand, slot.sort());
        start = Math.min(start, operand.start());
      }
    }
    term.addApplication(syntax.ordinal(operator), positions);
    operands.push(new Application(operator.sort(), start));
  }

  PostfixTerm finish(String sort) {
    term.setSort(check(operands.pop(), sort));
    return term;
  }

  /** Checks an operand against a sort's name, or "" for any, and returns the operand's sort. */
  private String check(Operand operand, String expected) {
    String sort =
        operand instanceof Literal literal
            ? resolve(literal, expected)
            : ((Application) operand).sort();
    if (!expected.isEmpty() && !sort.equals(expected)) {
      throw new TermSyntaxException(
          "expected sort " + expected + ", but this has sort " + sort, operand.start());
    }
    return sort;
  }

  private String resolve(Literal literal, String expected) {
    boolean isNumeric = numerals.sorts().contains(expected);
    Optional<OperatorSyntax> constant =
        literal.constant().filter(written -> !isNumeric || written.sort().equals(expected));
    if (constant.isPresent()) {
      int ordinal = syntax.ordinal(constant.get());
      Object[] index =
          constant.get().slots().isEmpty()
              ? new Object[0]
              : new Object[] {(int) literal.numeral().index()};
      term.setNumber(literal.slot(), algebra -> algebra.apply(ordinal, index));
      return constant.get().sort();
    }
    if (!isNumeric && !expected.isEmpty()) {
      throw new TermSyntaxException(
          "expected sort " + expected + ", which has no numerals", literal.start());
    }
    List<String> reasons = new ArrayList<>();
    for (String sort : isNumeric ? List.of(expected) : numerals.sorts()) {
      try {
        Object value = numerals.value().apply(sort, literal.numeral().value());
        term.setNumber(literal.slot(), algebra -> value);
        return sort;
      } catch (NumberOutOfRangeException e) {
        reasons.add(e.getMessage());
      }
    }
    throw new TermSyntaxException(String.join("; ", reasons), literal.start());
  }
}
