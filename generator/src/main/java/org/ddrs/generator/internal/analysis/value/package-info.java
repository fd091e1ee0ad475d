/**
 * Gives terms their values. In: terms and grammars over operators with meanings. Out: the
 * polynomial of a term, and a range around the values of each nonterminal.
 */
@NullMarked
package org.ddrs.generator.internal.analysis.value;

import org.jspecify.annotations.NullMarked;
