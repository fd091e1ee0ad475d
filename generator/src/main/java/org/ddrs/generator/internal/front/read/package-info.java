/**
 * Reads the spec language. In: a source file. Out: a {@link
 * org.ddrs.generator.internal.front.read.SpecFile}, a syntax tree with positions, in which terms
 * are still flat. No name is looked up here.
 */
@NullMarked
package org.ddrs.generator.internal.front.read;

import org.jspecify.annotations.NullMarked;
