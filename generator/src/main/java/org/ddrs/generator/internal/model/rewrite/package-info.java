/**
 * The kernel of term rewriting: positions, matching, unification, indexing, rewrite steps and
 * overlaps. The interpreter, the tracer and every proof use this one copy, the checker of
 * certificates included. Each operation spends fuel in proportion to its work.
 */
@NullMarked
package org.ddrs.generator.internal.model.rewrite;

import org.jspecify.annotations.NullMarked;
