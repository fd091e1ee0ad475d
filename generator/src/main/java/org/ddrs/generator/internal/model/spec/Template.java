package org.ddrs.generator.internal.model.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ddrs.generator.internal.model.source.Span;

/** A term of a scheme. It becomes a {@link Term} once the index variables have values. */
public sealed interface Template {
  Span span();

  /** The name at every occurrence of a variable. */
  default List<String> variables() {
    List<String> names = new ArrayList<>();
    Deque<Template> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Template next = pending.remove();
      if (next instanceof Variable variable) {
        names.add(variable.name());
      } else if (next instanceof Application application) {
        pending.addAll(application.arguments());
      } else if (next instanceof Repetition repetition) {
        pending.add(repetition.step());
      }
    }
    return names;
  }

  /** A variable, or a nonterminal. */
  record Variable(String name, Span span) implements Template {}

  /** An index where an operator takes one; elsewhere, the constant written as that number. */
  record Index(Arithmetic value, Span span) implements Template {}

  /** A string or a number of a built-in sort. */
  record Literal(Term.Literal value, Span span) implements Template {}

  /** A literal of a numeric built-in sort that depends on index variables. */
  record ComputedLiteral(Sort sort, Index number) implements Template {
    @Override
    public Span span() {
      return number.span();
    }
  }

  /** An operator with one argument for each parameter. */
  record Application(Operator operator, List<Template> arguments, Span span) implements Template {}

  /**
   * {@code step} done {@code count} times, each result becoming the next step's argument at the
   * position {@code through}. Done no times, it is that argument.
   */
  record Repetition(Index count, Application step, int through, Span span) implements Template {
    public Template seed() {
      return step.arguments().get(through);
    }
  }
}
