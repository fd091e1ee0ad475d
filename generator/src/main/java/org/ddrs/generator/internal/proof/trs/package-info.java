/**
 * Plain term rewriting, as the theorems on termination know it. In: a spec. Out: its rules with no
 * sorts or conditions, to which a proof can add symbols of its own.
 */
@NullMarked
package org.ddrs.generator.internal.proof.trs;

import org.jspecify.annotations.NullMarked;
