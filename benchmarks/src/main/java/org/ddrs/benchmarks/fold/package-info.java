/** Measures the sample {@code Fold} beside the same rules written by hand. */
@NullMarked
package org.ddrs.benchmarks.fold;

import org.jspecify.annotations.NullMarked;
