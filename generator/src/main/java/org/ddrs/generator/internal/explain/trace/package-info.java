/**
 * Shows reductions. In: a spec and the text of a term, which may be open. Out: the steps that a
 * strategy takes, one by one; or the graph of all steps, as a summary or for Graphviz.
 */
@NullMarked
package org.ddrs.generator.internal.explain.trace;

import org.jspecify.annotations.NullMarked;
