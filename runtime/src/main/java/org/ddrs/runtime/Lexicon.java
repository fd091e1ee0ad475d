package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The operators of a {@link Syntax}, indexed by how they are written. */
final class Lexicon {
  final SymbolTable numerals = new SymbolTable();
  final SymbolTable leaves = new SymbolTable();
  final SymbolTable leading = new SymbolTable();
  final SymbolTable afterNumber = new SymbolTable();
  final SymbolTable afterTerm = new SymbolTable();

  /** The operators of lists, which no text names. */
  final SymbolTable lists = new SymbolTable();

  private final Set<String> privateNames = new HashSet<>();

  /** The first operator that gives each sort or type. */
  private final Map<String, OperatorSyntax> firsts = new HashMap<>();

  /** The types of the values that operators take. */
  private final List<LiteralType> types = new ArrayList<>();

  Lexicon(List<OperatorSyntax> operators) {
    for (OperatorSyntax operator : operators) {
      if (operator.isPrivate) {
        privateNames.add(operator.name());
      } else if (operator.isOfLists) {
        lists.add(operator.notation(), operator);
        addTypes(operator);
      } else {
        add(operator);
      }
    }
  }

  /** Whether the text of some term could read back as another. */
  boolean mayBeAmbiguous() {
    return !types.isEmpty()
        || numerals.isOverloaded()
        || leading.isOverloaded()
        || afterNumber.isOverloaded()
        || afterTerm.isOverloaded();
  }

  private void add(OperatorSyntax operator) {
    SymbolTable table = tableOf(operator);
    table.add(operator.notation(), operator);
    if (hasCallByName(operator)) {
      leading.add(Syntax.call(operator.name(), operator.arity), operator);
    }
    firsts.putIfAbsent(operator.sort(), operator);
    addTypes(operator);
  }

  private void addTypes(OperatorSyntax operator) {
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

  List<OperatorSyntax> leaves() {
    Optional<Spelling> all = leaves.get("");
    return all.isPresent() ? all.get().operators() : List.of();
  }
}
