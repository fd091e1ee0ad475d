/**
 * The search for a termination proof. In: plain rules. Out: a certificate, a loop, or the pairs
 * that are left. Nothing here is trusted: the checker has the last word.
 */
@NullMarked
package org.ddrs.generator.internal.proof.termination;

import org.jspecify.annotations.NullMarked;
