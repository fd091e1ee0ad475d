package org.ddrs.generator.internal.export;

import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;

/** Turns terms into templates, for the printer of schemes. It recurses as deep as terms. */
final class Templates {
  private Templates() {}

  static Template of(Term term, Span span) {
    return term.match(
        variable -> new Template.Variable(variable.name(), span),
        literal -> new Template.Literal(literal, span),
        root ->
            new Template.Application(
                root.symbol().operator(),
                root.symbol()
                    .<Template>arguments(
                        index -> new Template.Index(new Arithmetic.Literal(index), span),
                        root.operands().stream().map(operand -> of(operand, span)).toList()),
                span));
  }
}
