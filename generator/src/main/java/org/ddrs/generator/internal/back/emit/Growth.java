package org.ddrs.generator.internal.back.emit;

import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.runtime.LiteralType;

/**
 * How the time of an operation grows with its operands. Each but the last is a method of {@code
 * Cost}.
 */
enum Growth {
  LINEAR,
  QUADRATIC,
  /** Quadratic with a large factor, since the JDK goes a digit or a bit at a time. */
  DIGIT_BY_DIGIT,
  /** Linear, but for the characters whose other case may be longer. */
  CASE_CHANGE,
  /** With several operands together. The runtime has a metered method for each such operation. */
  JOINT;

  /** Takes the type of the first operand, for which a term counts as an object. */
  static Growth of(Operator operation, LiteralType type) {
    if (!(operation.kind() instanceof Builtin builtin)) {
      return LINEAR;
    }
    boolean isDecimal = type == LiteralType.BIG_DECIMAL;
    return switch (builtin) {
      case POWER, SHIFT_LEFT, REPEAT, REPLACE, INDEX_OF, LAST_INDEX_OF, CONTAINS -> JOINT;
      case MULTIPLY -> isDecimal ? QUADRATIC : JOINT;
      case DIVIDE, REMAINDER, QUOT, REM -> isDecimal ? DIGIT_BY_DIGIT : JOINT;
      case GCD -> DIGIT_BY_DIGIT;
      case CONVERT, COERCE -> QUADRATIC;
      case TO_UPPER_CASE, TO_LOWER_CASE -> CASE_CHANGE;
      case NEGATE, ABS -> LINEAR;
      // Two decimals are first brought to one scale, with a power of ten.
      default -> type == LiteralType.OBJECT ? JOINT : isDecimal ? QUADRATIC : LINEAR;
    };
  }
}
