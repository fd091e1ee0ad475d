package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.runtime.Notation.Form;

/** The operators of a spec, indexed by how they are written. Not for applications. */
public final class Syntax {
  private final List<OperatorSyntax> operators;
  private final SymbolTable numerals = new SymbolTable();
  private final SymbolTable leaves = new SymbolTable();
  private final SymbolTable leading = new SymbolTable();
  private final SymbolTable afterNumber = new SymbolTable();
  private final SymbolTable afterTerm = new SymbolTable();

  private final Set<String> numeric;
  private final Set<String> privateNames = new HashSet<>();

  /** The first operator that gives each sort or type. */
  private final Map<String, OperatorSyntax> firsts = new HashMap<>();

  /** The types of the values that operators take. */
  private final List<LiteralType> types = new ArrayList<>();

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
   * @param operators the operators, in declared order, which no other syntax may have
   */
  public Syntax(List<OperatorSyntax> operators) {
    this(operators, Set.of());
  }

  /**
   * Indexes the operators of a spec in which {@link Numerals} reads numbers too.
   *
   * @param operators the operators, in declared order
   * @param numeric the names of the sorts that have such numerals
   */
  public Syntax(List<OperatorSyntax> operators, Set<String> numeric) {
    this.operators = List.copyOf(operators);
    this.numeric = numeric;
    int ordinal = 0;
    for (OperatorSyntax operator : operators) {
      operator.ordinal = ordinal++;
      if (operator.isPrivate) {
        privateNames.add(operator.name());
      } else {
        add(operator);
      }
    }
    if (!types.isEmpty()
        || numerals.isOverloaded()
        || leading.isOverloaded()
        || afterNumber.isOverloaded()
        || afterTerm.isOverloaded()) {
      Ambiguity.mark(this, operators);
    }
  }

  private void add(OperatorSyntax operator) {
    SymbolTable table = tableOf(operator);
    table.add(operator.notation(), operator);
    if (hasCallByName(operator)) {
      leading.add(call(operator.name(), operator.arity), operator);
    }
    firsts.putIfAbsent(operator.sort(), operator);
    for (OperatorSyntax.Slot slot : operator.slots()) {
      if (slot instanceof OperatorSyntax.LiteralSlot value && !types.contains(value.type())) {
        types.add(value.type());
      }
    }
  }

  private SymbolTable tableOf(OperatorSyntax operator) {
    return switch (operator.notation().form()) {
      case NUMERAL -> numerals;
      case VALUE -> leaves;
      case CALL, PREFIX -> leading;
      case NUMBERED_PREFIX -> afterNumber;
      case INFIX, POSTFIX, NUMBERED_POSTFIX -> afterTerm;
    };
  }

  /** Whether its name is not already the symbol that starts its own notation. */
  boolean hasCallByName(OperatorSyntax operator) {
    return tableOf(operator) != leading || !operator.notation().symbol().equals(operator.name());
  }

  /** The symbol of an operator's own notation, with all that share it. */
  Spelling spelling(OperatorSyntax operator) {
    return tableOf(operator).get(operator.notation().symbol()).orElseThrow();
  }

  boolean isPrivate(String name) {
    return privateNames.contains(name);
  }

  boolean isNumeric(String sort) {
    return numeric.contains(sort);
  }

  /** The first operator that gives a sort or type, or null. */
  OperatorSyntax first(String sort) {
    return firsts.get(sort);
  }

  /** Whether some operator takes a value that a literal of this shape can stand for. */
  boolean reads(LiteralType shape) {
    for (int i = 0; i < types.size(); i++) {
      if (types.get(i).reads(shape)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The leaf of a sort that reads a literal of some shape, or null. A leaf for decimals reads an
   * integer only if there is none for integers.
   */
  OperatorSyntax leaf(String sort, LiteralType shape) {
    OperatorSyntax found = null;
    for (OperatorSyntax leaf : leaves()) {
      if (leaf.sort().equals(sort)
          && leaf.leafType().reads(shape)
          && (found == null || leaf.leafType().isInteger())) {
        found = leaf;
      }
    }
    return found;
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

  @SuppressWarnings("ReferenceEquality") // Identity is exact for operators.
  boolean has(OperatorSyntax operator) {
    return operator.ordinal < operators.size() && operators.get(operator.ordinal) == operator;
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
    Optional<Spelling> all = leaves.get("");
    return all.isPresent() ? all.get().operators() : List.of();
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
    return new TermReader(this, new NumeralReader(Set.of()), text).read(sort).evaluate(algebra);
  }
}
