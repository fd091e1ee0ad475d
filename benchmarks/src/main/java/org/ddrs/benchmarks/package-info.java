/** Measurements of generated code. {@link org.ddrs.benchmarks.Main} runs them. */
@NullMarked
package org.ddrs.benchmarks;

import org.jspecify.annotations.NullMarked;
