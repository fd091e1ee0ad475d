package org.ddrs.generator.internal.model.spec;

import org.ddrs.generator.internal.model.source.Span;

/** One alternative of a tree grammar. The variables of {@code body} are nonterminals. */
public record Production(Term.Variable nonterminal, Term body, Span span) {}
