/**
 * Compares generated code with OCaml, GHC, plain Java and Maude on the same rules. {@link
 * org.ddrs.benchmarks.compare.Comparison} runs it.
 */
@NullMarked
package org.ddrs.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
