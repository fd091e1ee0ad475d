package org.ddrs.generator.internal.back.match;

import java.math.BigInteger;
import java.util.List;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** Makes the expressions of built-in operations, and knows which may have no value. */
final class Operations {

  private Operations() {}

  static Expression of(Operator operator, List<Expression> operands) {
    List<Expression> parts = operands.stream().map(Operations::folded).toList();
    return new Expression.Operation(operator, isPartial(operator, parts), parts);
  }

  /** An integer that is widened is written as a literal of the wider type. */
  private static Expression folded(Expression operand) {
    if (operand instanceof Expression.Operation own
        && own.operator().kind() == Builtin.COERCE
        && own.parts().get(0) instanceof Expression.Literal literal
        && literal.value().value() instanceof BigInteger number) {
      Sort sort = own.operator().sort();
      return type(sort)
          .of(number)
          .<Expression>map(value -> new Expression.Literal(new Term.Literal(sort, value)))
          .orElse(operand);
    }
    return operand;
  }

  private static LiteralType type(Sort sort) {
    return sort.literals().orElse(LiteralType.OBJECT);
  }

  /** A sum or product beyond the two billion bits of a BigInteger counts as lack of memory. */
  private static boolean isPartial(Operator operator, List<Expression> parts) {
    LiteralType type = type(operator.operands().get(0).sort());
    boolean isBounded = type == LiteralType.INT || type == LiteralType.LONG;
    Expression last = parts.get(parts.size() - 1);
    return switch ((Builtin) operator.kind()) {
      case ADD, SUBTRACT, MULTIPLY -> type != LiteralType.BIG_INTEGER;
      case DIVIDE, REMAINDER, QUOT, REM ->
          !((isBounded || type == LiteralType.BIG_INTEGER) && isWithin(last, 1, Long.MAX_VALUE));
      case SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          !isWithin(last, 0, (type == LiteralType.INT ? Integer.SIZE : Long.SIZE) - 1);
      case NEGATE, ABS, GCD -> isBounded;
      case SIGNUM -> type == LiteralType.DOUBLE;
      case FLOOR, CEIL -> type == LiteralType.BIG_DECIMAL;
      case SHIFT_LEFT, POWER, ROUND, SQRT, CHAR_AT, SUBSTRING, REPLACE, REPEAT -> true;
      case CONVERT -> !widens(type, type(operator.sort()));
      case CONDITIONAL,
          OR,
          AND,
          NOT,
          BIT_OR,
          BIT_AND,
          XOR,
          COMPLEMENT,
          EQUAL,
          NOT_EQUAL,
          LESS,
          AT_MOST,
          GREATER,
          AT_LEAST,
          COMPARE,
          MIN,
          MAX,
          CONCATENATE,
          LENGTH,
          IS_EMPTY,
          INDEX_OF,
          LAST_INDEX_OF,
          CONTAINS,
          STARTS_WITH,
          ENDS_WITH,
          TO_UPPER_CASE,
          TO_LOWER_CASE,
          TRIM,
          STRIP,
          IS_DIGIT,
          IS_LETTER,
          IS_WHITESPACE,
          COERCE ->
          false;
    };
  }

  private static boolean widens(LiteralType from, LiteralType to) {
    return Builtin.COERCE.overloads().contains(new Builtin.Overload(List.of(from), to));
  }

  private static boolean isWithin(Expression operand, long low, long high) {
    return operand instanceof Expression.Literal literal
        && literal.value().value() instanceof BigInteger number
        && number.bitLength() < Long.SIZE
        && number.longValue() >= low
        && number.longValue() <= high;
  }
}
