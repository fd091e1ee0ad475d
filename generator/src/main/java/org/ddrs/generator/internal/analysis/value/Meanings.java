package org.ddrs.generator.internal.analysis.value;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Composes the meanings of the operators of a term. */
public final class Meanings {
  private Meanings() {}

  /** An operator or a literal that has no meaning. */
  public record Lack(String name, Span span) {}

  /**
   * What has no meaning in these terms. The rest of this class takes only terms with no such part.
   */
  public static List<Lack> lacking(Stream<? extends Term> terms) {
    return terms
        .flatMap(term -> term.subterms().stream())
        .flatMap(
            term ->
                term.<Stream<Lack>>match(
                    variable -> Stream.empty(),
                    literal -> Stream.of(new Lack(literal.id(), literal.span())),
                    root -> lack(root.symbol().operator())))
        .distinct()
        .toList();
  }

  private static Stream<Lack> lack(Operator operator) {
    return operator.meaning().isEmpty()
        ? Stream.of(new Lack(operator.name(), operator.span()))
        : Stream.empty();
  }

  public static BigInteger value(Term closed, Fuel fuel) {
    return of(closed, fuel).constantTerm();
  }

  /** A polynomial in the names of the term's variables. */
  public static Polynomial of(Term term, Fuel fuel) {
    fuel.spend(1);
    if (!(term instanceof Term.Application application)) {
      return Polynomial.variable(((Term.Variable) term).name());
    }
    Symbol symbol = application.symbol();
    List<Polynomial> arguments =
        symbol.arguments(
            index -> Polynomial.constant(BigInteger.valueOf(index)),
            application.operands().stream().map(operand -> of(operand, fuel)).toList());
    Map<String, Polynomial> byName = new HashMap<>();
    symbol
        .operator()
        .parameters()
        .forEach(parameter -> byName.put(parameter.name(), arguments.get(byName.size())));
    return evaluate(symbol.operator().meaning().orElseThrow(), byName, fuel);
  }

  /** A polynomial in the names of the operator's parameters. */
  public static Polynomial of(Operator operator, Fuel fuel) {
    Map<String, Polynomial> byName = new HashMap<>();
    operator
        .parameters()
        .forEach(each -> byName.put(each.name(), Polynomial.variable(each.name())));
    return evaluate(operator.meaning().orElseThrow(), byName, fuel);
  }

  private static Polynomial evaluate(
      Arithmetic meaning, Map<String, Polynomial> arguments, Fuel fuel) {
    if (meaning instanceof Arithmetic.Literal literal) {
      return Polynomial.constant(literal.value());
    } else if (meaning instanceof Arithmetic.Name name) {
      return requireNonNull(arguments.get(name.name()));
    }
    Arithmetic.Binary binary = (Arithmetic.Binary) meaning;
    Polynomial left = evaluate(binary.left(), arguments, fuel);
    Polynomial right = evaluate(binary.right(), arguments, fuel);
    return switch (binary.operation()) {
      case ADD -> left.plus(right, fuel);
      case SUBTRACT -> left.minus(right, fuel);
      case MULTIPLY -> left.times(right, fuel);
      case POWER -> left.power(right.constantTerm(), fuel);
      case DIVIDE, REMAINDER -> throw new AssertionError("a meaning is a polynomial");
    };
  }
}
