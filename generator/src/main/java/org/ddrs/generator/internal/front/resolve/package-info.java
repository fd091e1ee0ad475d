/**
 * Gives a spec its meaning. In: the syntax trees of a spec, its ancestors and the specs that it
 * uses. Out: a {@link org.ddrs.generator.internal.model.spec.Spec}, with names, notation and sorts
 * checked and schemes expanded; or diagnostics.
 *
 * <p>A rule goes through four steps. {@code TermParser} and {@code ComputationParser} make a {@code
 * Draft} of each term, and {@code Typing} chooses its sorts, which gives a template. {@code
 * Bindings} renames its variables apart. {@code Expander} makes the terms of each instance.
 */
@NullMarked
package org.ddrs.generator.internal.front.resolve;

import org.jspecify.annotations.NullMarked;
