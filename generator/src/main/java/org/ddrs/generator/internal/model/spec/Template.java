package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Span;

/**
 * A term of a scheme, such as {@code S^i(x :d j')}. It becomes a {@link Term} once the index
 * variables have values.
 */
public sealed interface Template {
  Span span();

  /** A function for each kind of template. A new kind is then a compile error in each caller. */
  record Cases<R>(
      Function<Variable, R> variable,
      Function<Index, R> index,
      Function<Literal, R> literal,
      Function<ComputedLiteral, R> computedLiteral,
      Function<Application, R> application,
      Function<Repetition, R> repetition) {}

  <R> R match(Cases<R> cases);

  /** The templates of one kind in this one, itself included, in breadth-first order. */
  default <T extends Template> List<T> parts(Class<T> kind) {
    Cases<List<Template>> children =
        new Cases<>(
            variable -> List.of(),
            index -> List.of(),
            literal -> List.of(),
            computed -> List.of(computed.number()),
            Application::arguments,
            repetition -> List.of(repetition.count(), repetition.step()));
    List<Template> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).match(children));
    }
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The name at every occurrence of a variable. */
  default List<String> variables() {
    return parts(Variable.class).stream().map(Variable::name).toList();
  }

  /** A variable, or a nonterminal. */
  record Variable(String name, Span span) implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.variable().apply(this);
    }
  }

  /** An index where an operator takes one; elsewhere, the constant written as that number. */
  record Index(Arithmetic value, Span span) implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.index().apply(this);
    }
  }

  /** A string or a number of a built-in sort. */
  record Literal(Term.Literal value, Span span) implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.literal().apply(this);
    }
  }

  /** A literal of a numeric built-in sort that depends on index variables. */
  record ComputedLiteral(Sort sort, Index number) implements Template {
    @Override
    public Span span() {
      return number.span();
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.computedLiteral().apply(this);
    }
  }

  /** An operator with one argument for each parameter. */
  record Application(Operator operator, List<Template> arguments, Span span) implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.application().apply(this);
    }
  }

  /**
   * {@code S^3(x)}, which is {@code S(S(S(x)))}. The step, {@code S(x)}, is nested {@code count}
   * times in its argument at the position {@code through}. With a count of 0 it is just {@code x}.
   */
  record Repetition(Index count, Application step, int through, Span span) implements Template {
    /** The innermost argument, {@code x}. */
    public Template seed() {
      return step.arguments().get(through);
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.repetition().apply(this);
    }
  }
}
