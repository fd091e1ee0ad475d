/**
 * Translates decision trees into the IR, with no optimisation. In: the matchers of a spec. Out: a
 * {@code Program} with a method for each operator that has rules.
 */
@NullMarked
package org.ddrs.generator.internal.back.lower;

import org.jspecify.annotations.NullMarked;
