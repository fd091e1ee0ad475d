/**
 * Arithmetic on the integers. In: propositions about polynomials, division and unknown functions.
 * Out: that they contradict each other; or else values that may satisfy them. Only {@code
 * LinearSolver} uses SMTInterpol, which is loaded when that class is first needed.
 */
@NullMarked
package org.ddrs.generator.internal.proof.smt;

import org.jspecify.annotations.NullMarked;
