package org.ddrs.generator.internal.analysis.numeral;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/**
 * The table from which the runtime builds the normal form of a number, in one sort.
 *
 * @param lines as the runtime's {@code Numerals} reads them
 * @param spines for an operator, its spine: the operand that holds the rest of the digits, as x in
 *     {@code x :d 7}
 */
public record NumeralTable(List<String> lines, Map<Operator, Parameter.Operand> spines) {}
