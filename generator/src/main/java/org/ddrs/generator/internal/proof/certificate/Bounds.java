package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** The linear inequalities that hold whenever a pair is used. */
final class Bounds {
  /** Each of these is at least 0. */
  private final List<Sum> naturals = new ArrayList<>(List.of(Sum.ZERO));

  Bounds(TrsRule pair) {
    pair.premises().facts().forEach(fact -> learn(fact.test(), fact.holds()));
    pair.right().subterms(Term.Application.class).forEach(this::learnOfDivision);
  }

  /** Whether one of the inequalities shows that a sum is at least 0. */
  boolean isNatural(Sum sum) {
    return naturals.stream()
        .map(sum::minus)
        .anyMatch(rest -> rest.isConstant() && rest.constant().signum() >= 0);
  }

  /** Whether one of them shows that it is at least some constant. */
  boolean isBoundedBelow(Sum sum) {
    return naturals.stream().map(sum::minus).anyMatch(Sum::isConstant);
  }

  private void learn(Term test, boolean holds) {
    if (!(test instanceof Term.Application operation
        && operation.symbol().operator().kind() instanceof Builtin builtin)) {
      return;
    }
    Term first = operation.operand(0);
    Term last = operation.operand(operation.arity() - 1);
    if (builtin == Builtin.NOT) {
      learn(first, !holds);
    } else if (builtin == (holds ? Builtin.AND : Builtin.OR)) {
      learn(first, holds);
      learn(last, holds);
    } else if (Sum.isOnIntegers(operation)) {
      Sum.of(first)
          .flatMap(left -> Sum.of(last).map(left::minus))
          .ifPresent(difference -> learnOfComparison(builtin, difference, holds));
    }
  }

  private void learnOfComparison(Builtin comparison, Sum difference, boolean holds) {
    Sum opposite = Sum.ZERO.minus(difference);
    switch (comparison) {
      case GREATER -> naturals.add(holds ? difference.minus(1) : opposite);
      case AT_LEAST -> naturals.add(holds ? difference : opposite.minus(1));
      case LESS -> naturals.add(holds ? opposite.minus(1) : difference);
      case AT_MOST -> naturals.add(holds ? opposite : difference.minus(1));
      case EQUAL, NOT_EQUAL -> {
        if (holds == (comparison == Builtin.EQUAL)) {
          naturals.addAll(List.of(difference, opposite));
        }
      }
      default -> {}
    }
  }

  /**
   * A positive number is more than its quotient by 2 or more, and a positive divisor is more than
   * the remainder.
   */
  private void learnOfDivision(Term.Application operation) {
    Optional<Sum> result = Sum.of(operation);
    if (result.isEmpty() || operation.arity() != 2 || !Sum.isOnIntegers(operation)) {
      return;
    }
    OperatorKind kind = operation.symbol().operator().kind();
    Sum dividend = Sum.of(operation.operand(0)).orElseThrow();
    Sum divisor = Sum.of(operation.operand(1)).orElseThrow();
    if (kind == Builtin.DIVIDE || kind == Builtin.QUOT) {
      if (isNatural(dividend.minus(1)) && isNatural(divisor.minus(2))) {
        naturals.add(dividend.minus(result.get()).minus(1));
      }
    } else if ((kind == Builtin.REMAINDER || kind == Builtin.REM) && isNatural(divisor.minus(1))) {
      naturals.add(divisor.minus(result.get()).minus(1));
    }
  }
}
