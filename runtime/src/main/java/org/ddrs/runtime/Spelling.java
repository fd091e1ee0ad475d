package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;

/**
 * A symbol in one form, with the operators written that way. Several are told apart by their
 * numbers, or by their sorts; where that leaves a choice, the first is meant. Not for applications.
 *
 * @param notation the notation of the first operator; the others agree in symbol, form and
 *     precedence
 * @param operators the operators, not empty
 * @param byNumber those that are written with a number, by their sorts and the lowest that they
 *     take
 */
public record Spelling(
    Notation notation,
    List<OperatorSyntax> operators,
    Map<String, NavigableMap<Integer, OperatorSyntax>> byNumber) {
  /**
   * Selects the operators of a numeral or numbered form, which differ in their sorts.
   *
   * @param number the number written
   * @return the operators that take it, in declared order
   */
  public List<OperatorSyntax> allWithNumber(int number) {
    List<OperatorSyntax> all = new ArrayList<>(1);
    for (NavigableMap<Integer, OperatorSyntax> ofSort : byNumber.values()) {
      Map.Entry<Integer, OperatorSyntax> below = ofSort.floorEntry(number);
      if (below != null && below.getValue().numbers().contains(number)) {
        int place = all.size();
        while (place > 0 && all.get(place - 1).ordinal > below.getValue().ordinal) {
          place--;
        }
        all.add(place, below.getValue());
      }
    }
    return all;
  }

  List<OperatorSyntax> allWithNumber(Literal number) {
    long index = number.index();
    return index == (int) index ? allWithNumber((int) index) : List.of();
  }

  /**
   * Tells how one of the operators takes its operands when it is written with this symbol.
   *
   * @param operator one of the operators
   * @return its own notation, or that of a call by its name
   */
  public Notation notationOf(OperatorSyntax operator) {
    return isOwn(operator) ? operator.notation() : Syntax.call(operator.name(), operator.arity);
  }

  @SuppressWarnings("ReferenceEquality") // Identity is only a short cut.
  private boolean isOwn(OperatorSyntax operator) {
    Notation own = operator.notation();
    return own == notation
        || (own.form() == notation.form() && own.symbol().equals(notation.symbol()));
  }

  boolean isOverloaded() {
    return (notation.hasNumber() ? byNumber.size() : operators.size()) > 1;
  }

  /** How many operands an operator has when it is written so. A fixed number counts as one. */
  int width(OperatorSyntax operator) {
    return isOwn(operator) ? operator.notation().operands().size() : operator.arity;
  }

  /** The parameter that one of those operands fills, or {@link Notation#FIXED}. */
  int position(OperatorSyntax operator, int operand) {
    return isOwn(operator) ? operator.notation().operands().get(operand) : operand;
  }

  /** What one of those operands must be. */
  OperatorSyntax.Slot slot(OperatorSyntax operator, int operand) {
    int position = position(operator, operand);
    return position == Notation.FIXED ? operator.numbers() : operator.slots().get(position);
  }

  /**
   * Says which numbers select an operator, for a message.
   *
   * @return a phrase such as "append takes 0..9"
   */
  public String describeNumbers() {
    StringJoiner phrase = new StringJoiner(" and ");
    for (OperatorSyntax operator : operators) {
      boolean fixed = operator.notation().numberPosition() == Notation.FIXED;
      boolean constant = fixed && notation.form() == Notation.Form.NUMERAL;
      phrase.add(operator.name() + (constant ? " is " : " takes ") + operator.numbers());
    }
    return phrase.toString();
  }

  /**
   * Explains why this symbol and the next cannot share an operand.
   *
   * @param next the symbol to the right
   * @return the message
   */
  public String describeClash(Spelling next) {
    String left = "'" + notation.symbol() + "'";
    String right = "'" + next.notation.symbol() + "'";
    return left.equals(right)
        ? left + " does not associate; add brackets"
        : left + " and " + right + " have no stated order; add brackets";
  }
}
