package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Composes the meanings of the operators of a term. */
public final class Meanings {
  private Meanings() {}

  /** An operator or a literal that has no meaning. */
  public record Lack(String name, Span span) {}

  /** The operators and literals in these terms that have no meaning. Other methods allow none. */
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
    return operator.meaning().isEmpty() ? Stream.of(lackOf(operator)) : Stream.empty();
  }

  public static Lack lackOf(Operator operator) {
    return new Lack(
        operator.kind() instanceof Builtin
            ? "a computation"
            : operator.isOfLists() ? "a list" : operator.name(),
        operator.span());
  }

  public static BigInteger value(Term closed, Fuel fuel) {
    return of(closed, fuel).constantTerm();
  }

  /** A polynomial in the names of the term's variables. */
  public static Polynomial of(Term term, Fuel fuel) {
    fuel.spend(1);
    return term.match(
        variable -> Polynomial.variable(variable.name()),
        literal -> {
          throw new IllegalArgumentException("a literal has no meaning");
        },
        application -> ofApplication(application, fuel));
  }

  private static Polynomial ofApplication(Term.Application application, Fuel fuel) {
    Symbol symbol = application.symbol();
    List<Polynomial> arguments =
        symbol.arguments(
            index -> Polynomial.constant(BigInteger.valueOf(index)),
            application.operands().stream().map(operand -> of(operand, fuel)).toList());
    List<String> names = symbol.operator().parameters().stream().map(Parameter::name).toList();
    Arithmetic meaning = symbol.operator().meaning().orElseThrow();
    return evaluate(meaning, name -> arguments.get(names.indexOf(name)), fuel);
  }

  /** A polynomial in the names of the operator's parameters. */
  public static Polynomial of(Operator operator, Fuel fuel) {
    return evaluate(operator.meaning().orElseThrow(), Polynomial::variable, fuel);
  }

  private static Polynomial evaluate(
      Arithmetic meaning, Function<String, Polynomial> arguments, Fuel fuel) {
    return meaning.match(
        literal -> Polynomial.constant(literal.value()),
        name -> arguments.apply(name.name()),
        binary -> apply(binary, arguments, fuel));
  }

  private static Polynomial apply(
      Arithmetic.Binary binary, Function<String, Polynomial> arguments, Fuel fuel) {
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
