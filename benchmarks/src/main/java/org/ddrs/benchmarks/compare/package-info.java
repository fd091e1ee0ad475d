/**
 * Compares generated code with Maude, GHC and OCaml on the same rules. {@link
 * org.ddrs.benchmarks.compare.Comparison} runs it.
 */
@NullMarked
package org.ddrs.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
