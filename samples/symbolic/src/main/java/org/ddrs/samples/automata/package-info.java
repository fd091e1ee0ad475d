/** Finite automata, built from the derivatives that the spec {@code Regex} computes. */
@NullMarked
package org.ddrs.samples.automata;

import org.jspecify.annotations.NullMarked;
