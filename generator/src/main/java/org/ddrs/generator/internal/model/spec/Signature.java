package org.ddrs.generator.internal.model.spec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Syntax;

/** The sorts and operators of a spec, in declared order. */
public final class Signature {

  private final List<Sort> sorts;
  private final List<Operator> operators;

  private final Map<String, Integer> ordinals = new HashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final Syntax syntax;
  private final boolean hasLists;
  private final boolean hasLaws;

  /** Takes operators whose names and notations do not clash. */
  public Signature(List<Sort> sorts, List<Operator> operators) {
    this.sorts = List.copyOf(sorts);
    this.operators = List.copyOf(operators);
    operators.forEach(operator -> ordinals.put(operator.name(), ordinals.size()));
    operators.forEach(operator -> symbols.add(operator.notation().symbol()));
    this.syntax = new Syntax(operators.stream().map(Operator::syntax).toList());
    this.hasLists = sorts.stream().anyMatch(Sort::isList);
    this.hasLaws = operators.stream().anyMatch(Operator::hasLaws);
  }

  /** The sorts that are neither built in nor of lists. */
  public List<Sort> declaredSorts() {
    return sorts.stream().filter(sort -> !sort.isBuiltIn() && !sort.isList()).toList();
  }

  /** The {@link ListOperator}s of each sort of lists come last. */
  public List<Operator> declaredOperators() {
    return operators;
  }

  /** Whether a built-in sort is used. */
  public boolean hasLiterals() {
    return sorts.stream().anyMatch(Sort::isBuiltIn);
  }

  public boolean hasLists() {
    return hasLists;
  }

  public boolean hasLaws() {
    return hasLaws;
  }

  /** Whether a pattern could match one term in several ways. */
  public boolean hasListsOrLaws() {
    return hasLists || hasLaws;
  }

  /** The declared sorts, and the built-in ones and those of lists that are used. */
  public List<Sort> sorts() {
    return sorts;
  }

  /** An operator's position in declared order. */
  public int ordinal(Operator operator) {
    return requireNonNull(ordinals.get(operator.name()));
  }

  /**
   * The sorts that may have numerals: those of the operators that have polynomial meanings, in the
   * order of those, but for the {@link #sortsBeyondPolynomials}.
   */
  public Set<Sort> sortsWithMeanings() {
    Set<Sort> beyond = sortsBeyondPolynomials();
    return operators.stream()
        .filter(operator -> operator.meaning().isPresent())
        .map(Operator::sort)
        .filter(sort -> !beyond.contains(sort))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The sorts whose meanings serve only the proofs: those that do not mean integers, those that
   * have an op with a contract, and those that have an op whose polynomial takes a term of such a
   * sort. A function is in no normal form, so its contract does not count.
   */
  public Set<Sort> sortsBeyondPolynomials() {
    Set<Sort> beyond = new HashSet<>();
    Map<Sort, List<Sort>> holders = new HashMap<>();
    sorts.stream()
        .filter(sort -> sort.means().filter(domain -> domain != Domain.INTEGER).isPresent())
        .forEach(beyond::add);
    for (Operator operator : operators) {
      if (!operator.isFunction() && operator.contract().isPresent()) {
        beyond.add(operator.sort());
      } else if (!operator.isFunction() && operator.meaning().isPresent()) {
        for (Parameter.Operand operand : operator.operands()) {
          holders.computeIfAbsent(operand.sort(), sort -> new ArrayList<>()).add(operator.sort());
        }
      }
    }
    Deque<Sort> pending = new ArrayDeque<>(beyond);
    while (!pending.isEmpty()) {
      holders.getOrDefault(pending.remove(), List.of()).stream()
          .filter(beyond::add)
          .forEach(pending::add);
    }
    return beyond;
  }

  /** The same operators, indexed by how they are written. */
  public Syntax syntax() {
    return syntax;
  }

  public Operator operator(OperatorSyntax written) {
    return operators.get(requireNonNull(ordinals.get(written.name())));
  }

  /** Whether an operator is called or written so. */
  public boolean hasName(String name) {
    return ordinals.containsKey(name) || symbols.contains(name);
  }

  /** The constant that is written as this number; if several sorts have one, that of this sort. */
  public Optional<Symbol> numeral(int number, Optional<Sort> sort) {
    List<Operator> found =
        syntax.numerals().stream()
            .flatMap(numerals -> numerals.allWithNumber(number).stream())
            .map(this::operator)
            .toList();
    return found.stream()
        .filter(each -> sort.equals(Optional.of(each.sort())))
        .findFirst()
        .or(() -> found.stream().findFirst())
        .map(each -> new Symbol(each, each.arity() == 0 ? List.of() : List.of(number)));
  }

  /** The first such constant, of any sort. */
  public Optional<Symbol> numeral(int number) {
    return numeral(number, Optional.empty());
  }
}
