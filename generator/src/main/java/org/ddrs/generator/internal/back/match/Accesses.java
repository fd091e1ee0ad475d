package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** Makes the expressions that take apart and build lists and chains, and folds the plain cases. */
final class Accesses {
  private Accesses() {}

  /** The sort of an expression that is a term or a value. */
  static Sort sort(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.value().sort();
    } else if (expression instanceof Expression.At at) {
      return at.position().sort();
    } else if (expression instanceof Expression.Accessed accessed) {
      return accessed.operator().sort();
    }
    return expression instanceof Expression.Operation operation
        ? operation.operator().sort()
        : expression.callee().orElseThrow().sort();
  }

  static Expression of(Step step, Optional<Operator> subject, Sort result, List<Expression> parts) {
    Operator operator =
        new Access(step, subject).on(parts.stream().map(Accesses::sort).toList(), result);
    return new Expression.Accessed(operator, List.copyOf(parts));
  }

  /** A step whose result has the sort of its first operand. */
  static Expression of(Step step, Expression... parts) {
    return of(step, Optional.empty(), sort(parts[0]), List.of(parts));
  }

  static Expression test(Step step, Expression... parts) {
    return of(step, Optional.empty(), type(LiteralType.BOOLEAN, parts[0]), List.of(parts));
  }

  static Sort type(LiteralType type, Expression near) {
    return Sort.of(type, sort(near).span());
  }

  static Expression number(int value, Expression near) {
    return new Expression.Literal(new Term.Literal(type(LiteralType.INT, near), value));
  }

  private static Optional<Integer> constant(Expression number) {
    return number instanceof Expression.Literal literal
        ? Optional.of((Integer) literal.value().boxed())
        : Optional.empty();
  }

  private static boolean is(Step step, Expression expression) {
    return expression instanceof Expression.Accessed own && own.access().step() == step;
  }

  static Expression plus(Expression number, int more) {
    if (more == 0 || constant(number).isPresent()) {
      return more == 0 ? number : number(constant(number).get() + more, number);
    }
    int sign = is(Step.PLUS, number) ? 1 : is(Step.MINUS, number) ? -1 : 0;
    if (sign != 0 && constant(number.parts().get(1)).isPresent()) {
      return plus(number.parts().get(0), more + sign * constant(number.parts().get(1)).get());
    }
    return of(more > 0 ? Step.PLUS : Step.MINUS, number, number(Math.abs(more), number));
  }

  static Expression plus(Expression number, Expression more) {
    return constant(number)
        .map(own -> plus(more, own))
        .orElseGet(() -> of(Step.PLUS, number, more));
  }

  static Expression minus(Expression number, Expression less) {
    return constant(less)
        .map(own -> plus(number, -own))
        .orElseGet(() -> of(Step.MINUS, number, less));
  }

  static Expression size(Expression list) {
    return of(Step.SIZE, Optional.empty(), type(LiteralType.INT, list), List.of(list));
  }

  static Expression get(Expression list, Expression index) {
    return of(Step.GET, Optional.empty(), sort(list).element().orElseThrow(), List.of(list, index));
  }

  static Expression slice(Expression list, Expression from, Expression to) {
    return from.equals(number(0, list)) && to.equals(size(list))
        ? list
        : of(Step.SLICE, list, from, to);
  }

  static Expression single(Expression element) {
    return of(Step.LIST, Optional.empty(), sort(element).lists(), List.of(element));
  }

  static Expression operands(Operator chain, Expression term) {
    return is(Step.CHAIN, term)
            && ((Expression.Accessed) term).access().subject().equals(Optional.of(chain))
        ? term.parts().get(0)
        : of(Step.OPERANDS, Optional.of(chain), chain.sort().lists(), List.of(term));
  }

  static Expression chain(Operator chain, Expression operands) {
    return of(Step.CHAIN, Optional.of(chain), chain.sort(), List.of(operands));
  }

  /**
   * A call of any operator. The items of a list become one join, with adjacent elements together.
   */
  static Expression call(Operator operator, List<Expression> arguments) {
    Optional<ListOperator> kind = ListOperator.of(operator);
    if (kind.isEmpty()) {
      return new Expression.Call(operator, arguments);
    }
    Function<List<Expression>, Expression> list =
        elements -> of(Step.LIST, Optional.empty(), operator.sort(), elements);
    List<Expression> parts = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Expression next =
          i == 0 && kind.get() == ListOperator.PREPEND
              ? list.apply(arguments.subList(0, 1))
              : arguments.get(i);
      for (Expression part : is(Step.JOIN, next) ? next.parts() : List.of(next)) {
        if (is(Step.LIST, part) && !parts.isEmpty() && is(Step.LIST, parts.get(parts.size() - 1))) {
          parts.add(
              list.apply(
                  Stream.concat(
                          parts.remove(parts.size() - 1).parts().stream(), part.parts().stream())
                      .toList()));
        } else if (!is(Step.LIST, part) || !part.parts().isEmpty()) {
          parts.add(part);
        }
      }
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? list.apply(List.of()) : parts.get(0);
    }
    return of(Step.JOIN, Optional.empty(), operator.sort(), parts);
  }
}
