package org.ddrs.generator.internal.measure;

import java.util.List;
import org.ddrs.generator.internal.spec.Term;
import org.ddrs.generator.internal.trace.Redex;

/**
 * A short innermost reduction.
 *
 * @param last the term after the last step
 * @param isFinished whether that is a normal form
 */
public record Example(List<Redex> steps, Term last, boolean isFinished) {}
