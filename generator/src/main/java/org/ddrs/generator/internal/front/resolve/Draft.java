package org.ddrs.generator.internal.front.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;

/**
 * A parsed term whose sort may still be open: {@code 0} can be a numeral, a leaf or a {@code long},
 * and {@code +} can belong to several sorts. Drafts are built from the inside out, each knowing the
 * sorts that it can have. {@link Typing} then chooses among them from the outside in.
 */
interface Draft {
  Span span();

  /** The sorts that it can have with no conversion, the likeliest first. There is at least one. */
  List<Sort> sorts();

  /**
   * The template at one of those sorts. Given another, it is the likeliest reading, whose sort the
   * {@link Expander} then finds wrong.
   */
  Template at(Sort sort);

  /** What it reads as where a sort is wanted, if it has two readings. */
  default Draft reading(Sort wanted) {
    return this;
  }

  /** The same text as an index, if it is one. */
  default Optional<NumberDraft> asNumber() {
    return Optional.empty();
  }

  /** Any draft, from its parts. */
  record Of(Span span, List<Sort> sorts, Function<Sort, Template> template) implements Draft {
    @Override
    public Template at(Sort sort) {
      return template.apply(sort);
    }
  }

  static Draft of(Template template, Sort sort) {
    return new Of(template.span(), List.of(sort), wanted -> template);
  }

  /**
   * Text such as {@code true} or {@code -3}, which is a value and also a term in the spec's own
   * notation.
   *
   * @param isValue whether it is the value, where a sort is wanted
   */
  record Either(Draft value, Draft term, Predicate<Sort> isValue) implements Draft {
    @Override
    public Span span() {
      return term.span();
    }

    @Override
    public List<Sort> sorts() {
      return Stream.concat(term.sorts().stream(), value.sorts().stream()).toList();
    }

    @Override
    public Template at(Sort sort) {
      return reading(sort).at(sort);
    }

    @Override
    public Draft reading(Sort wanted) {
      return isValue.test(wanted) ? value : term;
    }

    @Override
    public Optional<NumberDraft> asNumber() {
      return value.asNumber();
    }
  }
}
