/**
 * Derives the conversions between numbers and normal forms. In: a spec and its normal forms. Out:
 * {@link org.ddrs.generator.internal.analysis.numeral.Conversions}, with a table that the runtime
 * inverts for each sort that has numerals, and the reason for each that has none. {@link
 * org.ddrs.generator.internal.analysis.numeral.NumeralTerms} inverts those tables within the
 * generator.
 */
@NullMarked
package org.ddrs.generator.internal.analysis.numeral;

import org.jspecify.annotations.NullMarked;
