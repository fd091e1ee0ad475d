/** Finds terms among many. In: terms of any type. Out: those that may unify with a query. */
@NullMarked
package org.ddrs.generator.internal.model.index;

import org.jspecify.annotations.NullMarked;
