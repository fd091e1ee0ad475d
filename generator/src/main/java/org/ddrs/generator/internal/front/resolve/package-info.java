/**
 * Gives a spec its meaning. In: the syntax trees of a spec and its ancestors. Out: a {@link
 * org.ddrs.generator.internal.model.spec.Spec}, with names, notation and sorts checked and schemes
 * expanded; or diagnostics.
 */
@NullMarked
package org.ddrs.generator.internal.front.resolve;

import org.jspecify.annotations.NullMarked;
