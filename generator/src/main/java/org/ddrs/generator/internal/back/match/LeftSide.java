package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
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
import org.ddrs.generator.internal.model.spec.Template;

/** What a scheme's left side requires of the arguments, and where it finds its variables. */
final class LeftSide {
  private final Instances instances;
  private final Operator operator;
  private final Map<String, Expression> variables = new LinkedHashMap<>();
  private final Map<Position, Range> ranges = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Condition.Equality<Expression>> repeats = new ArrayList<>();

  LeftSide(Template left, Instances instances, Function<Operator, List<Position>> arguments) {
    this.instances = instances;
    Template.Application root = (Template.Application) unroll(left, instances);
    this.operator = root.operator();
    matchArguments(root, arguments.apply(operator));
    instances.require(variables.keySet().containsAll(instances.varying()));
  }

  Operator operator() {
    return operator;
  }

  Map<String, Expression> variables() {
    return Collections.unmodifiableMap(variables);
  }

  Map<Position, Range> ranges() {
    return Collections.unmodifiableMap(ranges);
  }

  /** Outer positions come first. */
  List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  /** For each repeated variable, that its occurrences are equal. */
  List<Condition.Equality<Expression>> repeats() {
    return List.copyOf(repeats);
  }

  /** Writes out the root of a pattern, so that it is a variable, a literal or an application. */
  private static Template unroll(Template pattern, Instances instances) {
    return pattern.match(
        new Template.Cases<Template>(
            variable -> variable,
            instances::constant,
            literal -> literal,
            instances::constant,
            application -> application,
            repetition -> unroll(instances.writtenOut(repetition), instances)));
  }

  private void matchArguments(Template.Application pattern, List<Position> positions) {
    for (int i = 0; i < positions.size() && instances.isFoldable(); i++) {
      Template argument = pattern.arguments().get(i);
      if (positions.get(i).parameter() instanceof Parameter.Index) {
        matchIndex(((Template.Index) argument).value(), positions.get(i));
      } else {
        matchTerm(unroll(argument, instances), positions.get(i));
      }
    }
  }

  private void matchTerm(Template pattern, Position position) {
    if (pattern instanceof Template.Application application) {
      constraints.add(new Constraint.Root(position, application.operator()));
      matchArguments(application, position.below(application.operator()));
      return;
    }
    if (pattern instanceof Template.Literal literal) {
      constraints.add(new Constraint.Is(position, literal.value()));
      return;
    }
    Expression here = new Expression.At(position);
    Expression earlier = variables.putIfAbsent(((Template.Variable) pattern).name(), here);
    if (earlier != null) {
      repeats.add(new Condition.Equality<>(earlier, here, true));
    }
  }

  private void matchIndex(Arithmetic index, Position position) {
    Range range = instances.range(index);
    constraints.add(new Constraint.Within(position, range));
    ranges.put(position, range);
    if (range.size() == 1) {
      return;
    }
    for (String name : index.names().filter(name -> !variables.containsKey(name)).toList()) {
      Optional<Expression> value = solve(index, name, new Expression.At(position));
      if (value.isPresent()) {
        variables.put(name, value.get());
        return;
      }
    }
    instances.require(false);
  }

  /** A variable can be read off an index that is the variable, or minus it, plus a constant. */
  private Optional<Expression> solve(Arithmetic index, String variable, Expression found) {
    return instances
        .offset(index, 1, variable)
        .map(c -> c == 0 ? found : subtract(found, new Expression.Constant(c)))
        .or(
            () ->
                instances
                    .offset(index, -1, variable)
                    .map(c -> subtract(new Expression.Constant(c), found)));
  }

  private static Expression subtract(Expression left, Expression right) {
    return new Expression.Computed(Operation.SUBTRACT, List.of(left, right));
  }
}
