/**
 * Decides whether a spec defines its datatype. In: a spec. Out: an {@link
 * org.ddrs.generator.internal.proof.properties.Outcome} for each property, and the hidden rules.
 * Sampling only ever refutes, and a search that runs out of fuel leaves its question open.
 */
@NullMarked
package org.ddrs.generator.internal.proof.properties;

import org.jspecify.annotations.NullMarked;
