package org.ddrs.generator.internal.back.match;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.jspecify.annotations.Nullable;

/**
 * A path into the arguments of a call, or into a term that a condition has evaluated. It names the
 * operator passed at each step. There is one object for each path, so positions compare by
 * identity.
 */
public final class Position {
  private record Step(Operator operator, int parameter) {}

  private final @Nullable Position parent;
  private final Position argument;

  /** Null for the root of an evaluated term. */
  private final @Nullable Step step;

  private final Parameter parameter;
  private final Map<Step, Position> children = new HashMap<>();

  private Position(@Nullable Position parent, Step step) {
    this.parent = parent;
    this.argument = parent == null ? this : parent.argument;
    this.step = step;
    this.parameter = step.operator().parameters().get(step.parameter());
  }

  /** A fresh position for an evaluated term, with the name that code may give it. */
  Position(String name, Sort sort) {
    this.parent = null;
    this.argument = this;
    this.step = null;
    this.parameter = new Parameter.Operand(name, sort);
  }

  /** Fresh positions for the arguments of a call. */
  static List<Position> arguments(Operator called) {
    return IntStream.range(0, called.arity())
        .mapToObj(parameter -> new Position(null, new Step(called, parameter)))
        .toList();
  }

  /** The positions of the arguments of the term here, given that this operator is its root. */
  public List<Position> below(Operator operator) {
    return IntStream.range(0, operator.arity())
        .mapToObj(place -> new Step(operator, place))
        .map(next -> children.computeIfAbsent(next, key -> new Position(this, key)))
        .toList();
  }

  /** Whether it is the root of an evaluated term, and so has no owner. */
  public boolean isEvaluated() {
    return step == null;
  }

  /** Empty for an argument of the call itself, and for an evaluated term. */
  public Optional<Position> parent() {
    return Optional.ofNullable(parent);
  }

  /** The argument of the call, or the evaluated term, that this lies in or is. */
  public Position argument() {
    return argument;
  }

  /** The operator that this is an argument of. */
  public Operator owner() {
    return requireNonNull(step).operator();
  }

  /** The place of {@link #parameter} among those of the owner. */
  public int place() {
    return requireNonNull(step).parameter();
  }

  /** The sort of the term here. It must not be the position of an index. */
  Sort sort() {
    return ((Parameter.Operand) parameter()).sort();
  }

  public Parameter parameter() {
    return parameter;
  }
}
