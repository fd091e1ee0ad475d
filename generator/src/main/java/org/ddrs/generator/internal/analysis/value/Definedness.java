package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** Tells which computations have a value whatever their operands are, memory permitting. */
public final class Definedness {
  private Definedness() {}

  /** Whether a built-in operation in a rule may have no value. */
  public static boolean mayBeUndefined(Rule rule) {
    return rule.terms().anyMatch(Definedness::mayBeUndefined);
  }

  public static boolean mayBeUndefined(Term term) {
    return term.hasComputation()
        && !term.subterms(Term.Application.class).stream().allMatch(Definedness::isTotalAtRoot);
  }

  /** Whether the operation at the root has a value, if its operands do. */
  public static boolean isTotalAtRoot(Term.Application operation) {
    if (!(operation.symbol().operator().kind() instanceof Builtin builtin)) {
      return true;
    }
    Sort sort = operation.operand(0).sort();
    BigInteger last = constant(operation.operand(operation.arity() - 1));
    boolean isInteger =
        sort.is(LiteralType.INT) || sort.is(LiteralType.LONG) || sort.is(LiteralType.BIG_INTEGER);
    return switch (builtin) {
      case CONDITIONAL, OR, AND, NOT, BIT_OR, BIT_AND, XOR, COMPLEMENT, MIN, MAX, COERCE -> true;
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, COMPARE -> true;
      case CONCATENATE, LENGTH, IS_EMPTY, INDEX_OF, LAST_INDEX_OF, CONTAINS, STARTS_WITH -> true;
      case ENDS_WITH, TO_UPPER_CASE, TO_LOWER_CASE, TRIM, STRIP -> true;
      case IS_DIGIT, IS_LETTER, IS_WHITESPACE -> true;
      case ADD, SUBTRACT, MULTIPLY, GCD -> sort.is(LiteralType.BIG_INTEGER);
      case NEGATE, ABS -> !sort.is(LiteralType.INT) && !sort.is(LiteralType.LONG);
      case SIGNUM -> !sort.is(LiteralType.DOUBLE);
      case FLOOR, CEIL -> sort.is(LiteralType.DOUBLE);
      case DIVIDE, REMAINDER, QUOT, REM, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          isInteger && last.signum() > 0;
      case CONVERT -> operation.sort().is(LiteralType.STRING);
      case SHIFT_LEFT, POWER, ROUND, SQRT, CHAR_AT, SUBSTRING, REPLACE, REPEAT -> false;
    };
  }

  /** The integer that a term is written as; zero if it is anything else. */
  private static BigInteger constant(Term term) {
    if (term instanceof Term.Application root
        && root.symbol().operator().kind() == Builtin.COERCE) {
      return constant(root.operand(0));
    }
    return term instanceof Term.Literal literal && literal.value() instanceof BigInteger number
        ? number
        : BigInteger.ZERO;
  }
}
