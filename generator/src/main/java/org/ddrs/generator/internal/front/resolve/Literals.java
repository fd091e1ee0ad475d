package org.ddrs.generator.internal.front.resolve;

import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Quotation;
import org.ddrs.runtime.TermSyntaxException;

/** Makes the literals that strings and numbers stand for where a built-in sort is wanted. */
final class Literals {
  private Literals() {}

  static Template string(Span quoted, Scope scope) {
    Sort sort = scope.builtIn(LiteralType.STRING, quoted);
    if (!sort.isBuiltIn()) {
      throw new Fault(quoted, "this spec declares its own sort String, so it has no strings");
    }
    String value;
    try {
      value = Quotation.read(quoted.written(), 0).value();
    } catch (TermSyntaxException e) {
      int start = quoted.start() + e.offset();
      throw new Fault(new Span(quoted.file(), start, start + 2), e.reason());
    }
    long length = value.codePoints().count();
    Limits.check(length, Limits.STRING_LENGTH, quoted, "this string has more than %s characters");
    return new Template.Literal(new Term.Literal(sort, value), quoted);
  }

  /**
   * A number of a built-in sort. If it is constant, it is not limited to the 32 bits of an index.
   */
  static Template number(Template.Index number, Sort sort) {
    if (!(number.value() instanceof Arithmetic.Literal constant)) {
      return new Template.ComputedLiteral(sort, number);
    }
    if (constant.value().bitLength() > Limits.NUMBER_BITS) {
      throw new Fault(number.span(), "this number " + Limits.TOO_MANY_BITS);
    }
    if (sort.literals().flatMap(type -> type.of(constant.value())).isEmpty()) {
      throw new Fault(number.span(), "this number is too large for a long, which has 64 bits");
    }
    return new Template.Literal(new Term.Literal(sort, constant.value()), number.span());
  }
}
