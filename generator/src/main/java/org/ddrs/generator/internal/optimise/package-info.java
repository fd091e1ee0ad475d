/**
 * Turns decision trees into methods. In: the matchers of a spec. Out: {@link
 * org.ddrs.generator.internal.optimise.Method}s, in which repeated subterms are computed once,
 * repetitions are loops, and none is too large for the JVM to compile. Nothing has a Java name yet.
 */
@NullMarked
package org.ddrs.generator.internal.optimise;

import org.jspecify.annotations.NullMarked;
