/**
 * Plain term rewriting, as the theorems on termination know it. In: a spec. Out: its rules with no
 * sorts or conditions, to which a proof can add symbols of its own; and, if it computes or has
 * rules that are judged as they run, its calls with what is known at each.
 */
@NullMarked
package org.ddrs.generator.internal.proof.trs;

import org.jspecify.annotations.NullMarked;
