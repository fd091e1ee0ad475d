package org.ddrs.generator.internal.proof.certificate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * An integer as a linear function of some unknowns. An unknown is a variable, or a built-in
 * computation that is not linear; one whose value is no integer counts as 0. A computation never
 * wraps, so it has the value that it has in mathematics, or none.
 */
record Sum(Map<Term, BigInteger> coefficients, BigInteger constant) {
  static final Sum ZERO = constant(BigInteger.ZERO);

  private static Sum constant(BigInteger value) {
    return new Sum(Map.of(), value);
  }

  /** Empty for a term that is not made of values, variables and built-in operations. */
  static Optional<Sum> of(Term term) {
    return term.subterms(Term.Application.class).stream()
            .allMatch(part -> part.symbol().operator().kind() instanceof Builtin)
        ? Optional.of(linear(term))
        : Optional.empty();
  }

  /** Whether a term is a built-in operation whose operands are all integers. */
  static boolean isOnIntegers(Term.Application operation) {
    return operation.symbol().operandSorts().stream().allMatch(Sum::isInteger);
  }

  private static boolean isInteger(Sort sort) {
    return sort.is(LiteralType.INT)
        || sort.is(LiteralType.LONG)
        || sort.is(LiteralType.BIG_INTEGER);
  }

  private static Sum linear(Term term) {
    return term.match(
        Sum::unknown,
        literal -> isInteger(literal.sort()) ? constant((BigInteger) literal.value()) : ZERO,
        operation ->
            isInteger(operation.sort()) && isOnIntegers(operation)
                ? compose(operation)
                : unknown(operation));
  }

  private static Sum compose(Term.Application operation) {
    List<Sum> operands = operation.operands().stream().map(Sum::linear).toList();
    Sum first = operands.get(0);
    Sum last = operands.get(operands.size() - 1);
    return switch ((Builtin) operation.symbol().operator().kind()) {
      case COERCE, CONVERT -> first;
      case ADD -> first.plus(last);
      case SUBTRACT -> first.minus(last);
      case NEGATE -> ZERO.minus(first);
      case MULTIPLY ->
          first.isConstant()
              ? last.times(first.constant)
              : last.isConstant() ? first.times(last.constant) : unknown(operation);
      default -> unknown(operation);
    };
  }

  private static Sum unknown(Term term) {
    return new Sum(Map.of(term, BigInteger.ONE), BigInteger.ZERO);
  }

  boolean isConstant() {
    return coefficients.isEmpty();
  }

  Sum plus(Sum other) {
    Map<Term, BigInteger> all = new HashMap<>(coefficients);
    other.coefficients.forEach((unknown, factor) -> all.merge(unknown, factor, BigInteger::add));
    all.values().removeIf(factor -> factor.signum() == 0);
    return new Sum(all, constant.add(other.constant));
  }

  Sum minus(Sum other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  Sum minus(int number) {
    return minus(constant(BigInteger.valueOf(number)));
  }

  Sum times(BigInteger factor) {
    Map<Term, BigInteger> all = new HashMap<>(coefficients);
    all.replaceAll((unknown, own) -> own.multiply(factor));
    return ZERO.plus(new Sum(all, constant.multiply(factor)));
  }
}
