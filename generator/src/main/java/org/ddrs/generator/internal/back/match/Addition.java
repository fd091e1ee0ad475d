package org.ddrs.generator.internal.back.match;

import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;

/**
 * A call of an associative operator, seen as one operand that is added to a chain. The chain is a
 * normal form, so only a match that includes the new operand can be a redex.
 *
 * @param isLast whether the operand is the right argument
 * @param operands for a commutative operator, those before it is added; for any other, all
 */
public record Addition(Position isLast, Position added, Position operands) {
  static Addition of(Operator operator) {
    return new Addition(
        new Position("isLast", Sort.of(LiteralType.BOOLEAN, operator.span())),
        new Position("added", operator.sort()),
        new Position("operands", operator.sort().lists()));
  }
}
