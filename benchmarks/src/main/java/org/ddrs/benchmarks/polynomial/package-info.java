/** The sample {@code Polynomial} beside Maude, and the growth of its time with a sum. */
@NullMarked
package org.ddrs.benchmarks.polynomial;

import org.jspecify.annotations.NullMarked;
