/** Measures the sample {@code Rationals} beside fractions of {@code BigInteger}s. */
@NullMarked
package org.ddrs.benchmarks.harmonic;

import org.jspecify.annotations.NullMarked;
