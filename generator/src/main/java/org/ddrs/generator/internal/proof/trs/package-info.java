/**
 * Plain term rewriting, as the theorems on termination know it. In: a spec. Out: rules with no
 * sorts, indices or conditions, over terms that are quick to unify and can take new symbols.
 */
@NullMarked
package org.ddrs.generator.internal.proof.trs;

import org.jspecify.annotations.NullMarked;
