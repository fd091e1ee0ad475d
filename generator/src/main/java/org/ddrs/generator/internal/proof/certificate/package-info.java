/**
 * The checker of termination proofs, which is all that must be right for such a proof to hold. In:
 * rules and a certificate from anywhere. Out: each step with the problems that it leaves, or a
 * rejection. It searches for nothing, and uses no solver.
 *
 * <p>It works in the dependency pair framework of Giesl, Thiemann, Schneider-Kamp and Falke,
 * "Mechanizing and improving dependency pairs", 2006. Every chain is a minimal one. The chains of a
 * program consist of the steps of its spec, which the rules only bound from above.
 *
 * <p>It trusts the kernel of terms and {@code trs}. The SAT encodings in {@code termination} define
 * the same orders a second time, on purpose: a mistake there cannot make the checker accept.
 */
@NullMarked
package org.ddrs.generator.internal.proof.certificate;

import org.jspecify.annotations.NullMarked;
