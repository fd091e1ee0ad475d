/**
 * Turns decision trees into methods. In: the matchers of a spec, and its normal forms. Out: a
 * {@link org.ddrs.generator.internal.back.optimise.Program}, whose methods give the results of the
 * rules with less work, and none of which is too large for the JVM to compile. Nothing has a Java
 * name yet.
 *
 * <p>{@code Lowering} walks a tree, {@code Access} reads the arguments, and {@code Bindings} lowers
 * expressions, asking {@code CallSites} for short cuts. The analyses behind those are in {@code
 * ShortCuts} and {@code Runs}.
 */
@NullMarked
package org.ddrs.generator.internal.back.optimise;

import org.jspecify.annotations.NullMarked;
