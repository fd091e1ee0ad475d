/**
 * Transforms the IR. Each pass takes a {@code Program} and gives one with the same results, and is
 * correct whichever of the earlier passes have run. {@code Pipeline} lists them in order.
 */
@NullMarked
package org.ddrs.generator.internal.back.passes;

import org.jspecify.annotations.NullMarked;
