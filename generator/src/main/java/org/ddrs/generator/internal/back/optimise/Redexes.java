package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/** Tells from the automaton of normal forms that no rule can match a call. */
final class Redexes {
  /** What the arguments of a call can be: its indices and its operands, each in order. */
  record Arguments(List<Range> indices, List<States> operands) {
    private boolean intersects(Arguments other) {
      return IntStream.range(0, indices.size())
              .allMatch(i -> indices.get(i).intersects(other.indices.get(i)))
          && IntStream.range(0, operands.size())
              .allMatch(i -> operands.get(i).intersects(other.operands.get(i)));
    }
  }

  private final NormalForms normalForms;
  private final Map<Operator, Matcher> matchers;
  private final Map<Operator, List<Arguments>> leftSides = new HashMap<>();

  Redexes(List<Matcher> matchers, NormalForms normalForms) {
    this.normalForms = normalForms;
    this.matchers =
        matchers.stream().collect(Collectors.toMap(Matcher::operator, matcher -> matcher));
  }

  /** Takes the arguments only if it needs them. */
  private boolean isNormal(Operator operator, Supplier<Arguments> arguments) {
    Matcher matcher = matchers.get(operator);
    if (matcher == null || matcher.clauses().isEmpty()) {
      return normalForms.isConstructor(operator);
    }
    if (!normalForms.isConstructor(operator)) {
      return false;
    }
    List<Arguments> patterns = leftSides.computeIfAbsent(operator, key -> leftSides(matcher));
    return patterns.stream().noneMatch(arguments.get()::intersects);
  }

  private List<Arguments> leftSides(Matcher matcher) {
    List<Arguments> all = new ArrayList<>();
    for (Clause clause : matcher.clauses()) {
      List<Expression> parts = new ArrayList<>();
      for (Position argument : matcher.arguments()) {
        Term.Literal literal = clause.literals().get(argument);
        Expression pattern =
            literal == null ? clause.patterns().get(argument) : new Expression.Literal(literal);
        parts.add(pattern == null ? new Expression.At(argument) : pattern);
      }
      all.add(new Within(clause).arguments(new Expression.Call(matcher.operator(), parts)));
    }
    return all;
  }

  /** Whether a link above a run of itself is always a normal form. */
  boolean extendsItsRuns(Link link) {
    Operator operator = link.operator();
    List<States> operands =
        IntStream.range(0, operator.arity())
            .mapToObj(place -> normalForms.withRoot(link.constants().getOrDefault(place, operator)))
            .toList();
    return isNormal(operator, () -> new Arguments(List.of(), operands));
  }

  /** What is known of the expressions of one clause, once its left side has matched. */
  final class Within {
    private final Clause clause;
    private final Map<Expression, Position> matched = new HashMap<>();
    private final IdentityHashMap<Expression, Boolean> normal = new IdentityHashMap<>();
    private final IdentityHashMap<Expression, States> states = new IdentityHashMap<>();

    Within(Clause clause) {
      this.clause = clause;
      clause.patterns().forEach((position, pattern) -> matched.putIfAbsent(pattern, position));
    }

    /** Where the arguments have this term already. */
    Optional<Position> matched(Expression expression) {
      return Optional.ofNullable(matched.get(expression));
    }

    /** Whether no rule applies at the root of a call, once its arguments are normal forms. */
    boolean isNormal(Expression.Call call) {
      Boolean known = normal.get(call);
      if (known == null) {
        known = Redexes.this.isNormal(call.operator(), () -> arguments(call));
        normal.put(call, known);
      }
      return known;
    }

    private Arguments arguments(Expression.Call call) {
      List<Range> indices = new ArrayList<>();
      List<States> operands = new ArrayList<>();
      for (int place = 0; place < call.parts().size(); place++) {
        Expression part = call.parts().get(place);
        Parameter parameter = call.operator().parameters().get(place);
        if (parameter instanceof Parameter.Index index) {
          indices.add(range(part, index));
        } else {
          operands.add(states(part, ((Parameter.Operand) parameter).sort()));
        }
      }
      return new Arguments(indices, operands);
    }

    private Range range(Expression index, Parameter.Index parameter) {
      if (index instanceof Expression.Constant constant) {
        return Range.of(constant.value());
      }
      return index instanceof Expression.At at
          ? clause.ranges().getOrDefault(at.position(), parameter.range())
          : parameter.range();
    }

    private States states(Expression term, Sort sort) {
      States known = states.get(term);
      if (known != null) {
        return known;
      }
      if (term instanceof Expression.At at && at.position().parent().isPresent()) {
        Operator owner = at.position().owner();
        known = normalForms.below(owner, owner.operands().indexOf(at.position().parameter()));
      } else if (term instanceof Expression.Literal literal) {
        known = normalForms.ofLiteral(literal.value());
      } else if (term instanceof Expression.Call call
          && (matched.containsKey(call) || isNormal(call))) {
        Arguments arguments = arguments(call);
        known = normalForms.withRoot(call.operator(), arguments.indices(), arguments.operands());
      } else {
        known = normalForms.ofSort(sort);
      }
      states.put(term, known);
      return known;
    }
  }
}
