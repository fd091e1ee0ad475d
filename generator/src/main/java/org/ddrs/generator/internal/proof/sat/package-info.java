/**
 * Constraints for Sat4j. In: clauses, and comparisons of small numbers. Out: a model, if there is
 * one within the fuel.
 */
@NullMarked
package org.ddrs.generator.internal.proof.sat;

import org.jspecify.annotations.NullMarked;
