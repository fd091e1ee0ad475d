package org.ddrs.generator.internal.explain.trace;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * What a left side has matched in a term. It may be some operands of a chain.
 *
 * @param around gives the whole term, with something in the place of that part
 */
public record Site(Term part, UnaryOperator<Term> around) {}
