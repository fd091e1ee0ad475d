package org.ddrs.generator.internal.back.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Template;

/** What the patterns of one clause require of terms, and where they find its variables. */
final class Patterns {
  private final Instances instances;
  private final Map<String, Expression> variables = new LinkedHashMap<>();

  private final Map<Position, Range> ranges = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Constraint> repeats = new ArrayList<>();

  /** Only the left side gives index variables their values. */
  private boolean isLeft = true;

  Patterns(Instances instances) {
    this.instances = instances;
  }

  /** Takes the left side first, and the positions of its arguments. */
  List<Constraint> matchLeft(Template.Application left, List<Position> arguments) {
    matchArguments(left, arguments);
    instances.require(variables.keySet().containsAll(instances.varying()));
    isLeft = false;
    return takeConstraints();
  }

  /** Takes the pattern of a condition. */
  List<Constraint> match(Template pattern, Position position) {
    matchTerm(pattern, position);
    return takeConstraints();
  }

  /** Outer positions come first. Last come the tests that repeated variables are equal. */
  private List<Constraint> takeConstraints() {
    List<Constraint> all = Stream.concat(constraints.stream(), repeats.stream()).toList();
    constraints.clear();
    repeats.clear();
    return all;
  }

  /** Forgets afterwards the variables that some conditions bind. */
  <T> T inScope(Supplier<T> conditions) {
    Set<String> outer = Set.copyOf(variables.keySet());
    T result = conditions.get();
    variables.keySet().retainAll(outer);
    return result;
  }

  Expression variable(String name) {
    return requireNonNull(variables.get(name));
  }

  /** The variables that have a name, as it is written. */
  Map<String, Expression> variables() {
    Map<String, Expression> named = new LinkedHashMap<>();
    variables.forEach((name, value) -> named.put(Renaming.written(name), value));
    named.remove("_");
    return Collections.unmodifiableMap(named);
  }

  Map<Position, Range> ranges() {
    return Collections.unmodifiableMap(ranges);
  }

  /** Writes out a number or a repetition at the root of a pattern. */
  Template unroll(Template pattern) {
    return pattern.match(
        new Template.Cases<Template>(
            variable -> variable,
            instances::constant,
            literal -> literal,
            instances::constant,
            application -> application,
            repetition -> unroll(instances.writtenOut(repetition)),
            alias -> alias,
            choice -> {
              throw new IllegalArgumentException("a pattern has no if");
            }));
  }

  private void matchArguments(Template.Application pattern, List<Position> positions) {
    for (int i = 0; i < positions.size() && instances.isFoldable(); i++) {
      Template argument = pattern.arguments().get(i);
      if (positions.get(i).parameter() instanceof Parameter.Index) {
        matchIndex(((Template.Index) argument).value(), positions.get(i));
      } else {
        matchTerm(argument, positions.get(i));
      }
    }
  }

  private void matchTerm(Template written, Position position) {
    Template pattern = unroll(written);
    if (pattern instanceof Template.Application application) {
      constraints.add(new Constraint.Root(position, application.operator()));
      matchArguments(application, position.below(application.operator()));
    } else if (pattern instanceof Template.Literal literal) {
      constraints.add(new Constraint.Is(position, literal.value()));
    } else if (pattern instanceof Template.Alias alias) {
      bind(alias.name(), position);
      matchTerm(alias.pattern(), position);
    } else {
      bind(((Template.Variable) pattern).name(), position);
    }
  }

  private void bind(String name, Position position) {
    Expression here = new Expression.At(position);
    Expression earlier = variables.putIfAbsent(name, here);
    if (earlier != null) {
      Expression equal = new Expression.Equal(List.of(earlier, here));
      repeats.add(new Constraint.Holds(equal, true, Constraint.Risk.NONE));
    }
  }

  private void matchIndex(Arithmetic index, Position position) {
    Range range = instances.range(index);
    constraints.add(new Constraint.Within(position, range));
    if (isLeft) {
      ranges.put(position, range);
    }
    if (range.size() == 1) {
      return;
    }
    for (String name : index.names().filter(name -> !variables.containsKey(name)).toList()) {
      Optional<Expression> value = solve(index, name, new Expression.At(position));
      if (value.isPresent() && isLeft) {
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
    return new Expression.Computed(Arithmetic.Operation.SUBTRACT, List.of(left, right));
  }
}
