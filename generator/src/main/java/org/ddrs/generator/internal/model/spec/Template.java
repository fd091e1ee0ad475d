package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
      Function<Repetition, R> repetition,
      Function<Alias, R> alias,
      Function<If, R> choice) {}

  <R> R match(Cases<R> cases);

  /** The same template, with each of those directly inside it changed, from left to right. */
  default Template map(UnaryOperator<Template> change) {
    return match(
        new Cases<Template>(
            variable -> variable,
            index -> index,
            literal -> literal,
            own -> new ComputedLiteral(own.sort(), (Index) change.apply(own.number())),
            own ->
                new Application(
                    own.operator(), own.arguments().stream().map(change).toList(), own.span()),
            own ->
                new Repetition(
                    (Index) change.apply(own.count()),
                    (Application) change.apply(own.step()),
                    own.through(),
                    own.span()),
            own -> new Alias(own.name(), change.apply(own.pattern()), own.span()),
            own ->
                new If(
                    Condition.map(own.conditions(), change),
                    change.apply(own.then()),
                    change.apply(own.otherwise()),
                    own.span())));
  }

  /** The templates directly inside it, in that order. */
  default List<Template> children() {
    List<Template> children = new ArrayList<>();
    map(
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** The templates of one kind in this one, itself included, in breadth-first order. */
  default <T extends Template> List<T> parts(Class<T> kind) {
    List<Template> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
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

  /**
   * An index where an operator takes one; elsewhere, the constant written as that number.
   *
   * @param sort that of the constant, if the numerals of several sorts leave a choice
   */
  record Index(Arithmetic value, Optional<Sort> sort, Span span) implements Template {
    public Index(Arithmetic value, Span span) {
      this(value, Optional.empty(), span);
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.index().apply(this);
    }
  }

  /** A value of a built-in sort. */
  record Literal(Term.Literal value, Span span) implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.literal().apply(this);
    }
  }

  /** A literal of a type of integers that depends on index variables. */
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

  /** An operator with one argument for each parameter. Braces leave only their {@link Builtin}s. */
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

  /** {@code name @ pattern}, in a pattern. The name is bound nowhere else, nor used before this. */
  record Alias(String name, Template pattern, Span span) implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.alias().apply(this);
    }
  }

  /**
   * {@code if conditions then a else b}, in a right side and outside braces: see {@link Branch}.
   */
  record If(List<Condition<Template>> conditions, Template then, Template otherwise, Span span)
      implements Template {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.choice().apply(this);
    }
  }
}
