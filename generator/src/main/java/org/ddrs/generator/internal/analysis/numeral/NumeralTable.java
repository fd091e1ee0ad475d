package org.ddrs.generator.internal.analysis.numeral;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/**
 * The table from which the runtime builds the normal form of a number, in one sort.
 *
 * @param lines as the runtime's {@code Numerals} reads them
 * @param spines for an operator, its spine: the operand that holds the rest of the digits, as x in
 *     {@code x :d 7}
 * @param tallies whether a normal form may grow with its value, as a unary one does
 * @param positive the root of all large positive numbers, if they have the same
 * @param negative the same for the negative ones
 */
public record NumeralTable(
    List<String> lines,
    Map<Operator, Parameter.Operand> spines,
    boolean tallies,
    Optional<Root> positive,
    Optional<Root> negative) {
  /** The operator at the root of every normal form of one sign, from some magnitude on. */
  public record Root(Operator operator, long least) {}
}
