package org.ddrs.generator.internal.spec;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Syntax;

/** The sorts and operators of a spec, in declared order. */
public final class Signature {
  private final List<Sort> sorts;
  private final List<Operator> operators;
  private final Map<String, Operator> byName = new HashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final Syntax syntax;

  /** Takes operators whose names and notations do not clash. */
  public Signature(List<Sort> sorts, List<Operator> operators) {
    this.sorts = List.copyOf(sorts);
    this.operators = List.copyOf(operators);
    operators.forEach(operator -> byName.put(operator.name(), operator));
    operators.forEach(operator -> symbols.add(operator.notation().symbol()));
    this.syntax = new Syntax(operators.stream().map(Operator::syntax).toList());
  }

  public List<Sort> sorts() {
    return sorts;
  }

  public List<Operator> operators() {
    return operators;
  }

  /** The same operators, indexed by how they are written. */
  public Syntax syntax() {
    return syntax;
  }

  public Operator operator(OperatorSyntax written) {
    return requireNonNull(byName.get(written.name()));
  }

  /** Whether an operator is called or written so. */
  public boolean hasName(String name) {
    return byName.containsKey(name) || symbols.contains(name);
  }

  /** The constant that is written as this number. */
  public Optional<Symbol> numeral(int number) {
    return syntax
        .numerals()
        .flatMap(numerals -> numerals.withNumber(number))
        .map(this::operator)
        .map(found -> new Symbol(found, found.arity() == 0 ? List.of() : List.of(number)));
  }
}
