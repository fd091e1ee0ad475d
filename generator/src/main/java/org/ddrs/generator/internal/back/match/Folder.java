package org.ddrs.generator.internal.back.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Template;

/**
 * Folds the instances of a scheme back into one clause. That works if every combination of values
 * in the ranges of the index variables is an instance, each index variable can be read off one
 * place on the left, and all instances use the same operators. They are then disjoint, so their
 * order does not matter. Otherwise each instance becomes a clause of its own.
 */
final class Folder {
  /** A clause, the operator that it belongs to, and its constraints, outer positions first. */
  record Folded(Operator operator, List<Constraint> constraints, Clause clause) {}

  private final Scheme scheme;
  private final Instances instances;
  private final LeftSide left;

  private Folder(
      Signature signature, List<Rule> rules, Function<Operator, List<Position>> arguments) {
    this.scheme = rules.get(0).scheme();
    this.instances = new Instances(signature, rules);
    this.left = new LeftSide(scheme.left(), instances, arguments);
  }

  static List<Folded> fold(
      Signature signature, List<Rule> rules, Function<Operator, List<Position>> arguments) {
    Optional<Folded> whole = new Folder(signature, rules, arguments).fold(Map.of());
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    return rules.stream()
        .map(rule -> new Folder(signature, List.of(rule), arguments).fold(rule.indices()))
        .map(Optional::orElseThrow)
        .toList();
  }

  private Optional<Folded> fold(Map<String, Integer> fixed) {
    if (!instances.isFoldable()) {
      return Optional.empty();
    }
    List<Condition.Equality<Expression>> conditions = new ArrayList<>(left.repeats());
    scheme
        .conditions()
        .forEach(condition -> conditions.add(condition.match(test -> test.map(this::term))));
    List<Constraint> constraints = new ArrayList<>(left.constraints());
    conditions.forEach(condition -> constraints.add(new Constraint.Holds(condition)));
    Clause clause =
        new Clause(
            scheme,
            fixed,
            left.variables(),
            left.ranges(),
            List.copyOf(conditions),
            term(scheme.right()));
    return instances.isFoldable()
        ? Optional.of(new Folded(left.operator(), List.copyOf(constraints), clause))
        : Optional.empty();
  }

  private Expression term(Template template) {
    return template.match(
        new Template.Cases<Expression>(
            variable -> requireNonNull(left.variables().get(variable.name())),
            numeral -> term(instances.constant(numeral)),
            literal -> new Expression.Literal(literal.value()),
            computed -> term(instances.constant(computed)),
            application -> new Expression.Call(application.operator(), arguments(application)),
            this::repetition));
  }

  /**
   * An instance of {@code x +^i y} with i = 0 is just x, so y must not be evaluated. A scheme with
   * such an instance is folded only if evaluating the other arguments can do no harm.
   */
  private Expression repetition(Template.Repetition repetition) {
    Arithmetic count = repetition.count().value();
    Range counts = instances.range(count);
    instances.require(counts.low() > 0 || counts.high() == 0 || isHarmless(repetition));
    if (counts.high() == 0 || !instances.isFoldable()) {
      return term(repetition.seed());
    }
    List<Expression> parts = new ArrayList<>(List.of(index(count)));
    parts.addAll(arguments(repetition.step()));
    return new Expression.Repetition(
        repetition.step().operator(), repetition.through(), List.copyOf(parts));
  }

  /** Whether the arguments beside the seed are variables and indices with no arithmetic. */
  private static boolean isHarmless(Template.Repetition repetition) {
    Template.Application step = repetition.step();
    for (int i = 0; i < step.arguments().size(); i++) {
      Template argument = step.arguments().get(i);
      boolean harmless =
          step.operator().parameters().get(i) instanceof Parameter.Index
              ? !(((Template.Index) argument).value() instanceof Arithmetic.Binary)
              : argument instanceof Template.Variable;
      if (!harmless && i != repetition.through()) {
        return false;
      }
    }
    return true;
  }

  private List<Expression> arguments(Template.Application application) {
    List<Expression> arguments = new ArrayList<>();
    for (Parameter parameter : application.operator().parameters()) {
      Template argument = application.arguments().get(arguments.size());
      arguments.add(
          parameter instanceof Parameter.Index
              ? index(((Template.Index) argument).value())
              : term(argument));
    }
    return List.copyOf(arguments);
  }

  private Expression index(Arithmetic index) {
    if (instances.isFixed(index)) {
      return new Expression.Constant(instances.first(index));
    }
    return index.match(
        number -> new Expression.Constant(instances.first(number)),
        name -> requireNonNull(left.variables().get(name.name())),
        binary -> {
          instances.require(binary.operation() != Operation.POWER);
          return new Expression.Computed(
              binary.operation(), List.of(index(binary.left()), index(binary.right())));
        });
  }
}
