package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * A symbol in one form, with the operators written that way. Several are told apart by their
 * numbers, or by their sorts; where that leaves a choice, the first is meant. Not for applications.
 *
 * @param notation the notation of the first operator; the others agree in symbol, form and
 *     precedence
 * @param operators the operators, not empty
 * @param byNumber those that are written with a number, by their sort and the lowest that they take
 */
public record Spelling(
    Notation notation,
    List<OperatorSyntax> operators,
    Map<String, NavigableMap<Integer, OperatorSyntax>> byNumber) {
  /**
   * Selects the operator of a numeral or numbered form.
   *
   * @param number the number written
   * @return the first operator that takes it
   */
  public Optional<OperatorSyntax> withNumber(int number) {
    List<OperatorSyntax> all = allWithNumber(number);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  /**
   * Selects the operators of a numeral or numbered form, of which each sort may have one.
   *
   * @param number the number written
   * @return the operators that take it
   */
  public List<OperatorSyntax> allWithNumber(int number) {
    List<OperatorSyntax> all = new ArrayList<>(1);
    for (NavigableMap<Integer, OperatorSyntax> ofSort : byNumber.values()) {
      Map.Entry<Integer, OperatorSyntax> below = ofSort.floorEntry(number);
      if (below != null && below.getValue().numbers().contains(number)) {
        all.add(below.getValue());
      }
    }
    return all;
  }

  /**
   * Tells how one of the operators takes its operands when it is written with this symbol.
   *
   * @param operator one of the operators
   * @return its own notation, or that of a call by its name
   */
  public Notation notationOf(OperatorSyntax operator) {
    Notation own = operator.notation();
    return own.symbol().equals(notation.symbol()) && own.form() == notation.form()
        ? own
        : Syntax.call(operator.name(), operator.arity);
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
