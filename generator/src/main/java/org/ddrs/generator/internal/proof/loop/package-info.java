/**
 * The search for a term that reduces to one with an instance of itself inside. In: plain rules.
 * Out: such loops, which are still to be replayed on the spec, and whether they are innermost.
 */
@NullMarked
package org.ddrs.generator.internal.proof.loop;

import org.jspecify.annotations.NullMarked;
