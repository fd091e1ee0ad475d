package org.ddrs.generator.internal.model.spec;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Syntax;

/**
 * The sorts and operators of a spec, in declared order.
 *
 * <p>A built-in sort has endlessly many literals, but the spec cannot tell apart those that it does
 * not mention. So the analyses see the ones that it does, and two stand-ins for the rest: two, so
 * that a witness can have different ones.
 */
public final class Signature {
  private static final int STAND_INS = 2;

  private final List<Sort> sorts;
  private final List<Operator> operators;
  private final List<Operator> declared;
  private final Set<Operator> standIns = new LinkedHashSet<>();
  private final Map<String, Integer> ordinals = new HashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final Syntax syntax;

  /** Takes operators whose names and notations do not clash. */
  public Signature(List<Sort> sorts, List<Operator> operators) {
    this(sorts, operators, Set.of());
  }

  /** Takes also the literals that the spec mentions. */
  public Signature(List<Sort> sorts, List<Operator> operators, Set<Operator> literals) {
    this.sorts = List.copyOf(sorts);
    this.declared = List.copyOf(operators);
    for (Sort sort : sorts.stream().filter(Sort::isBuiltIn).toList()) {
      IntStream.iterate(0, n -> n + 1)
          .mapToObj(
              n ->
                  Operator.literal(
                      sort,
                      sort.is(LiteralType.STRING)
                          ? Integer.toString(10 + n, Character.MAX_RADIX)
                          : n))
          .filter(literal -> !literals.contains(literal))
          .limit(STAND_INS)
          .forEach(standIns::add);
    }
    this.operators = Stream.of(declared, literals, standIns).flatMap(Collection::stream).toList();
    operators.forEach(operator -> ordinals.put(operator.name(), ordinals.size()));
    operators.forEach(operator -> symbols.add(operator.notation().symbol()));
    this.syntax = new Syntax(operators.stream().map(Operator::syntax).toList());
  }

  public List<Sort> declaredSorts() {
    return sorts.stream().filter(sort -> !sort.isBuiltIn()).toList();
  }

  public List<Operator> declaredOperators() {
    return declared;
  }

  /** Whether a built-in sort is used. */
  public boolean hasLiterals() {
    return !standIns.isEmpty();
  }

  /** Whether this is a literal that stands for all those that the spec does not mention. */
  public boolean isStandIn(Operator operator) {
    return standIns.contains(operator);
  }

  /** The declared sorts, and the built-in ones that are used. */
  public List<Sort> sorts() {
    return sorts;
  }

  /** The declared operators, and then the literals. */
  public List<Operator> operators() {
    return operators;
  }

  /** An operator's position in declared order. */
  public int ordinal(Operator operator) {
    return requireNonNull(ordinals.get(operator.name()));
  }

  /** The sorts of the operators that have meanings, in the order of those. */
  public Set<Sort> sortsWithMeanings() {
    return operators.stream()
        .filter(operator -> operator.meaning().isPresent())
        .map(Operator::sort)
        .collect(Collectors.toCollection(LinkedHashSet::new));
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

  /** The constant that is written as this number. */
  public Optional<Symbol> numeral(int number) {
    return syntax
        .numerals()
        .flatMap(numerals -> numerals.withNumber(number))
        .map(this::operator)
        .map(found -> new Symbol(found, found.arity() == 0 ? List.of() : List.of(number)));
  }
}
