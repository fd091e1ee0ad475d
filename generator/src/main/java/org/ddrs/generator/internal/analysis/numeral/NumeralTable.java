package org.ddrs.generator.internal.analysis.numeral;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/**
 * The normal forms of a sort, ready to be inverted.
 *
 * @param lines as the runtime's {@code Numerals} reads them
 * @param spines for an operator, the operand in which the large part of a number lies
 */
public record NumeralTable(List<String> lines, Map<Operator, Parameter.Operand> spines) {}
