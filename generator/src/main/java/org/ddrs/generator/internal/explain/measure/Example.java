package org.ddrs.generator.internal.explain.measure;

import java.util.List;
import org.ddrs.generator.internal.explain.trace.Redex;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A short innermost reduction.
 *
 * @param last the term after the last step
 * @param isFinished whether that is a normal form
 */
public record Example(List<Redex> steps, Term last, boolean isFinished) {}
