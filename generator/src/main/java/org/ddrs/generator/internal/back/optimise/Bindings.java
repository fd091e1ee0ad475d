package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.back.optimise.Value.OfRun.Operation;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Lowers the expressions of one result or condition. The rule's variables get locals under their
 * own names, so that the code reads like the equation, and each shared subterm gets one too.
 */
final class Bindings {
  /**
   * What lowering an expression of a clause draws on.
   *
   * @param sites if short cuts are allowed
   * @param isOpen false inside a closed term that is computed once, where no argument is at hand
   */
  record Context(
      Clause clause, Callees callees, Access access, Optional<CallSites> sites, boolean isOpen) {
    /** For a term that is computed once as a whole. */
    Context insideClosedTerm() {
      return new Context(clause, callees, access, sites, false);
    }
  }

  private record Binding(Local local, Value value) {}

  private final Context context;
  private final Map<Expression, String> names = new HashMap<>();
  private final Set<Expression> shared;
  private final Map<Expression, Local> known;
  private final List<Binding> bindings = new ArrayList<>();

  Bindings(
      Context context,
      Map<String, Expression> variables,
      Set<Expression> shared,
      Map<Expression, Local> known) {
    this.context = context;
    this.shared = shared;
    this.known = new HashMap<>(known);
    variables.forEach((name, expression) -> names.put(expression, name));
  }

  /** The statements that return the value of an expression. */
  static Block returning(
      Context context,
      Expression result,
      Map<String, Expression> variables,
      Map<Expression, Local> known) {
    Bindings own = new Bindings(context, variables, Sharing.repeated(Stream.of(result)), known);
    return own.around(new Block.Return(own.value(result, true)));
  }

  /**
   * The statements that return a result in the root of an argument, to which a recycling applies.
   */
  static Block refilling(
      Context context,
      Recycling recycling,
      Map<String, Expression> variables,
      Map<Expression, Local> known) {
    Expression result = context.clause().result();
    Hole hole = recycling.hole();
    Bindings own = new Bindings(context, variables, Sharing.repeated(Stream.of(result)), known);
    Value content = own.value(result.parts().get(hole.place()));
    return own.around(
        new Block.Return(
            new Value.Refilled(
                hole,
                context.access().refined(recycling.argument(), hole.constructor()),
                content)));
  }

  Value value(Expression expression) {
    return value(expression, false);
  }

  private Value value(Expression expression, boolean isTail) {
    Local earlier = known.get(expression);
    if (earlier != null) {
      return earlier;
    }
    Value value =
        context
            .sites()
            .flatMap(sites -> shortCut(sites, expression, isTail))
            .orElseGet(() -> compute(expression));
    String name = expression instanceof Expression.Turns ? "n" : names.get(expression);
    boolean named = name == null || (value instanceof Local local && local.name().equals(name));
    boolean costly = !(value instanceof Value.Construct) || !isConstant(value);
    if (named && !(costly && shared.contains(expression))) {
      return value;
    }
    Local local = bind(name == null ? "shared" : name, value);
    known.put(expression, local);
    return local;
  }

  private static boolean isConstant(Value value) {
    return value.parts().stream().allMatch(part -> part.type().equals(Type.INDEX));
  }

  private Optional<Value> shortCut(CallSites sites, Expression expression, boolean isTail) {
    if (context.isOpen() && sites.isKept(expression)) {
      return Optional.of(
          sites
              .shortCuts()
              .grounds()
              .call(
                  expression,
                  () -> returning(context.insideClosedTerm(), expression, Map.of(), Map.of())));
    }
    if (!(expression instanceof Expression.Call call)) {
      return Optional.empty();
    }
    Optional<Position> matched = sites.matched(call).filter(position -> context.isOpen());
    if (matched.isPresent()) {
      return matched.map(context.access()::at);
    }
    if (sites.isNormal(call)) {
      return Optional.of(context.callees().call(call.operator(), values(call.parts()), true));
    }
    return sites
        .variant(
            call,
            isTail,
            part -> !context.isOpen() || shared.contains(part) || known.containsKey(part))
        .map(
            choice ->
                context
                    .callees()
                    .call(sites.shortCuts().variants().label(choice.variant()), arguments(choice)));
  }

  private List<Value> arguments(Variants.Choice choice) {
    List<Value> arguments = new ArrayList<>();
    List<Position> passed = choice.variant().passed();
    for (int i = 0; i < passed.size(); i++) {
      Link link = choice.variant().counted().get(passed.get(i));
      Expression argument = choice.arguments().get(i);
      arguments.addAll(link == null ? List.of(value(argument)) : baseAndCount(link, argument));
    }
    return arguments;
  }

  private List<Value> baseAndCount(Link link, Expression expression) {
    Value term =
        expression instanceof Expression.At at
            ? context.access().at(at.position())
            : value(expression);
    BiFunction<Operation, Value, Value> of =
        (operation, part) -> new Value.OfRun(link, operation, List.of(part));
    if (term instanceof Value.OfRun run && run.link().equals(link)) {
      List<Value> parts = run.parts();
      if (run.operation() == Operation.EXTEND && context.access().isCounted(run)) {
        return List.of(parts.get(1), parts.get(0));
      } else if (run.operation() == Operation.DROP) {
        return List.of(
            of.apply(Operation.BASE, parts.get(0)),
            new Value.Computed(
                Arithmetic.Operation.SUBTRACT,
                List.of(of.apply(Operation.COUNT, parts.get(0)), parts.get(1))));
      }
    }
    Value whole = term instanceof Local ? term : bind("run", term);
    return List.of(of.apply(Operation.BASE_OF, whole), of.apply(Operation.COUNT_OF, whole));
  }

  private Local bind(String name, Value value) {
    Local local = new Local(name, value.type());
    bindings.add(new Binding(local, value));
    return local;
  }

  private List<Value> values(List<Expression> expressions) {
    return expressions.stream().map(this::value).toList();
  }

  private Value compute(Expression expression) {
    if (expression instanceof Expression.Turns turns) {
      return turns(turns);
    } else if (expression instanceof Expression.Shortened shortened) {
      return shortened(shortened);
    }
    List<Value> parts = values(expression.parts());
    if (expression instanceof Expression.At at) {
      return context.access().at(at.position());
    } else if (expression instanceof Expression.Constant constant) {
      return new Value.Constant(constant.value());
    } else if (expression instanceof Expression.Literal literal) {
      return new Value.Literal(literal.value());
    } else if (expression instanceof Expression.Computed computed) {
      return new Value.Computed(computed.operation(), parts);
    } else if (expression instanceof Expression.Call call) {
      return context.callees().call(call.operator(), parts, false);
    }
    Expression.Repetition repetition = (Expression.Repetition) expression;
    return context.callees().repeat(repetition.operator(), repetition.through(), parts);
  }

  private Value turns(Expression.Turns turns) {
    return IntStream.range(0, turns.runs().size())
        .mapToObj(
            i ->
                scaled(
                    ofRun(turns.runs().get(i), Operation.COUNT),
                    Arithmetic.Operation.DIVIDE,
                    turns.lengths().get(i)))
        .reduce((first, second) -> new Value.Least(List.of(first, second)))
        .orElseThrow();
  }

  private Value shortened(Expression.Shortened shortened) {
    return shortened.turns().lengths().equals(List.of(1))
        ? ofRun(shortened.run(), Operation.BASE)
        : ofRun(
            shortened.run(),
            Operation.DROP,
            scaled(value(shortened.turns()), Arithmetic.Operation.MULTIPLY, shortened.length()));
  }

  private static Value scaled(Value count, Arithmetic.Operation operation, int length) {
    return length == 1
        ? count
        : new Value.Computed(operation, List.of(count, new Value.Constant(length)));
  }

  private Value ofRun(Expression.At run, Operation operation, Value... more) {
    Operator root = requireNonNull(context.clause().patterns().get(run.position())).operator();
    return context
        .access()
        .ofRun(context.callees().runs().link(root).orElseThrow(), run.position(), operation, more);
  }

  /** The expressions that are in locals after these bindings. */
  Map<Expression, Local> known() {
    return known;
  }

  /** Declares the locals in front of the block that uses them. */
  Block around(Block block) {
    Block result = block;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      result = new Block.Let(bindings.get(i).local(), bindings.get(i).value(), result);
    }
    return result;
  }
}
