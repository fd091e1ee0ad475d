/**
 * Rules as arithmetic. In: a spec, and a call or a rule of it. Out: a {@code Scene}, in which
 * propositions say when rules apply and what they give.
 *
 * <p>A normal form is known by an integer, its <em>identity</em>. That of an integer or a character
 * is its value, that of a truth value is 0 or 1, and those of other terms are in the term order.
 * The root, the operands and the meaning of a term, and the result of a call, are unknown functions
 * of identities.
 */
@NullMarked
package org.ddrs.generator.internal.proof.symbolic;

import org.jspecify.annotations.NullMarked;
