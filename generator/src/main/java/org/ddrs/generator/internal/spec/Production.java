package org.ddrs.generator.internal.spec;

import org.ddrs.generator.internal.source.Span;

/** One alternative of a tree grammar. The variables of {@code body} are nonterminals. */
public record Production(Term.Variable nonterminal, Term body, Span span) {}
