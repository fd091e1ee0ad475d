/**
 * Compiles matching. In: a spec and its normal forms. Out: a {@link
 * org.ddrs.generator.internal.back.match.Matcher} for each operator, whose decision tree finds the
 * first rule that applies, with each scheme folded to one clause where that is possible.
 */
@NullMarked
package org.ddrs.generator.internal.back.match;

import org.jspecify.annotations.NullMarked;
