package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.ddrs.runtime.Notation.Form;

/** The operators of a spec, indexed by how they are written. Not for applications. */
public final class Syntax {
  private final List<OperatorSyntax> operators;
  private final IdentityHashMap<OperatorSyntax, Integer> ordinals = new IdentityHashMap<>();
  private final SymbolTable numerals = new SymbolTable();
  private final SymbolTable leaves = new SymbolTable();
  private final SymbolTable leading = new SymbolTable();
  private final SymbolTable afterNumber = new SymbolTable();
  private final SymbolTable afterTerm = new SymbolTable();

  /** Applies operators to arguments, as a term is read. */
  @FunctionalInterface
  public interface Algebra {
    /**
     * Applies an operator.
     *
     * @param operator its position in the list of operators
     * @param arguments in declared order, with an {@code Integer} for an index, and a literal as
     *     its value
     * @return the value of the application
     */
    Object apply(int operator, Object[] arguments);
  }

  /**
   * Indexes operators whose notations are known not to clash.
   *
   * @param operators the operators, in declared order
   */
  public Syntax(List<OperatorSyntax> operators) {
    this.operators = List.copyOf(operators);
    for (OperatorSyntax operator : operators) {
      operator.rank = ordinals.size();
      ordinals.put(operator, operator.rank);
      SymbolTable table =
          switch (operator.notation().form()) {
            case NUMERAL -> numerals;
            case VALUE -> leaves;
            case CALL, PREFIX -> leading;
            case NUMBERED_PREFIX -> afterNumber;
            case INFIX, POSTFIX, NUMBERED_POSTFIX -> afterTerm;
          };
      table.add(operator.notation(), operator);
      if (table != leading || !operator.notation().symbol().equals(operator.name())) {
        leading.add(call(operator.name(), operator.slots().size()), operator);
      }
    }
  }

  /**
   * Makes the notation that every operator has: a call, with the arguments in declared order.
   *
   * @param name the name called
   * @param arity the number of parameters
   * @return the notation
   */
  public static Notation call(String name, int arity) {
    List<Integer> operands = new ArrayList<>();
    for (int position = 0; position < arity; position++) {
      operands.add(position);
    }
    return new Notation(Form.CALL, name, List.copyOf(operands), 0, Precedence.UNSTATED);
  }

  /**
   * Gets an operator.
   *
   * @param ordinal its position in declared order
   * @return the operator
   */
  public OperatorSyntax operator(int ordinal) {
    return operators.get(ordinal);
  }

  boolean has(OperatorSyntax operator) {
    return ordinals.containsKey(operator);
  }

  int ordinal(OperatorSyntax operator) {
    return ordinals.get(operator);
  }

  /**
   * Gets the constants that are written as numbers.
   *
   * @return their spelling, if there are any
   */
  public Optional<Spelling> numerals() {
    return numerals.get("");
  }

  /**
   * Gets the leaves that are written as bare values.
   *
   * @return their operators, in declared order
   */
  public List<OperatorSyntax> leaves() {
    return leaves.get("").isPresent() ? leaves.get("").get().operators() : List.of();
  }

  /**
   * Gets the symbols that start a term.
   *
   * @return constants, calls and prefix forms
   */
  public SymbolTable leading() {
    return leading;
  }

  /**
   * Gets the symbols that follow a number at the start of a term.
   *
   * @return the numbered prefix forms
   */
  public SymbolTable afterNumber() {
    return afterNumber;
  }

  /**
   * Gets the symbols that follow a term.
   *
   * @return infix and postfix forms
   */
  public SymbolTable afterTerm() {
    return afterTerm;
  }

  /**
   * Reads a closed term, and only if all of it is well formed evaluates it, from the inside out.
   *
   * @param text the term
   * @param sort the name of the sort that it must have, or empty for any
   * @param algebra applies each operator
   * @return the value of the term
   * @throws TermSyntaxException if the text is not such a term
   */
  public Object read(String text, String sort, Algebra algebra) {
    return new TermReader(this, NumeralReader.NONE, text).read(sort).evaluate(algebra);
  }
}
