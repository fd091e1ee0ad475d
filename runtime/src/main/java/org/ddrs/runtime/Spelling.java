package org.ddrs.runtime;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * A symbol in one form, with the operators written that way. Only numerals and numbered forms have
 * several, which their numbers tell apart. Not for applications.
 *
 * @param notation the notation of the first operator; the others agree in symbol, form and
 *     precedence
 * @param operators the operators, not empty
 * @param byNumber those that are written with a number, by the lowest that they take
 */
public record Spelling(
    Notation notation,
    List<OperatorSyntax> operators,
    NavigableMap<Integer, OperatorSyntax> byNumber) {
  /**
   * Selects the operator of a numeral or numbered form.
   *
   * @param number the number written
   * @return the operator that takes it
   */
  public Optional<OperatorSyntax> withNumber(int number) {
    Map.Entry<Integer, OperatorSyntax> below = byNumber.floorEntry(number);
    return below != null && below.getValue().numbers().contains(number)
        ? Optional.of(below.getValue())
        : Optional.empty();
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
