/**
 * Finds what normal forms look like. In: a spec. Out: {@link
 * org.ddrs.generator.internal.analysis.automaton.NormalForms}, the tree automaton of its
 * irreducible terms, which says where a symbol can stand, and can be written as a grammar or
 * compared with one.
 */
@NullMarked
package org.ddrs.generator.internal.analysis.automaton;

import org.jspecify.annotations.NullMarked;
