/**
 * Runs a system on random normal forms. In: a spec. Out: how the steps of each operator grow with
 * its operands, and a short reduction that uses many rules. Every choice is seeded and every limit
 * is a count, so the results are the same on any machine.
 */
@NullMarked
package org.ddrs.generator.internal.explain.measure;

import org.jspecify.annotations.NullMarked;
