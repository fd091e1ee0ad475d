package org.ddrs.generator.internal.back.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Lowers the expressions in the rules of one operator. A position becomes a path to a field.
 *
 * <p>The computations in a term come before its calls, wherever they stand. So one that Java would
 * evaluate after a call is first put in a local.
 */
final class Expressions implements Expression.Visitor<Value> {
  private record Refinement(Position position, Operator constructor) {}

  private final Operator operator;
  private final List<Local> parameters;
  private final Calls calls;
  private final Function<DecisionTree, Block> tests;

  /** One local for each, on every branch, so that all of them can jump to the same join point. */
  private final Map<Refinement, Local> refined = new HashMap<>();

  private final Map<Position, Local> evaluated = new HashMap<>();

  /** The computations of the term at hand that are in locals. */
  private final IdentityHashMap<Expression, Local> early = new IdentityHashMap<>();

  /** Takes what lowers the tree of an {@link Expression.Exists}. */
  Expressions(Operator operator, Calls calls, Function<DecisionTree, Block> tests) {
    this.tests = tests;
    this.operator = operator;
    this.parameters = Calls.parameters(operator);
    this.calls = calls;
  }

  List<Local> parameters() {
    return parameters;
  }

  /** The term at a position, once its constructor is known. */
  Local refined(Position position, Operator constructor) {
    return refined.computeIfAbsent(
        new Refinement(position, constructor), key -> Local.refined(constructor));
  }

  /** The local for the root of an evaluated term. */
  Local evaluated(Position root) {
    return evaluated.computeIfAbsent(
        root, key -> new Local(root.parameter().name(), Type.of(root.parameter())));
  }

  /** Whether evaluating an expression runs rules. */
  boolean hasCall(Expression expression) {
    return expression.all().anyMatch(this::runsRules);
  }

  private boolean runsRules(Expression expression) {
    return expression instanceof Expression.Repetition
        || (!expression.isComputation()
            && expression.callee().filter(calls::hasMethod).isPresent());
  }

  /** Evaluates a term, and goes on with its value. */
  Block evaluate(Expression term, Function<Value, Block> rest) {
    return evaluate(term, new Order(term).beforeCalls(), rest);
  }

  /** The same, but all of its computations that can fail are done before the rest starts. */
  Block compute(Expression term, Function<Value, Block> rest) {
    return evaluate(term, new Order(term).failing, rest);
  }

  private Block evaluate(Expression term, List<Expression> first, Function<Value, Block> rest) {
    List<Value> values = lower(first);
    List<Local> locals = values.stream().map(each -> new Local("value", each.type())).toList();
    for (int i = 0; i < first.size(); i++) {
      early.put(first.get(i), locals.get(i));
    }
    Value value = lower(term);
    first.forEach(early::remove);
    Block block = rest.apply(value);
    for (int i = first.size() - 1; i >= 0; i--) {
      block = new Block.Let(locals.get(i), values.get(i), block);
    }
    return block;
  }

  /** Finds the outermost computations of a term that can fail, and those that follow a call. */
  private final class Order {
    private final List<Expression> failing = new ArrayList<>();
    private boolean hasCalled;
    private int late;

    Order(Expression term) {
      visit(term);
    }

    /** Those that follow a call, and all before them. */
    List<Expression> beforeCalls() {
      return failing.subList(0, late);
    }

    private void visit(Expression term) {
      if (term.isComputation()) {
        if (term.canBeUndefined()
            || term.all().anyMatch(each -> each.callee().filter(calls::hasMethod).isPresent())) {
          failing.add(term);
          late = hasCalled ? failing.size() : late;
        }
      } else if (!(term instanceof Expression.Equal || term instanceof Expression.Exists)) {
        term.parts().forEach(this::visit);
        hasCalled |= runsRules(term);
      }
    }
  }

  /** An operand is a term of its own. If that needs statements, they become a method. */
  private List<Value> operands(Expression computation) {
    List<Value> operands = new ArrayList<>();
    for (Expression part : computation.parts()) {
      Block block = evaluate(part, Block.Return::new);
      Block end = block;
      while (Try.isStraight(end)) {
        end = end.next().get(0);
      }
      Value value = end.values().get(0);
      operands.add(
          block instanceof Block.Return ? value : calls.part(operator, value.type(), block));
    }
    return List.copyOf(operands);
  }

  private Value lower(Expression expression) {
    Local local = early.get(expression);
    return local != null ? local : expression.accept(this);
  }

  private List<Value> lower(List<Expression> expressions) {
    return expressions.stream().map(this::lower).toList();
  }

  @Override
  public Value at(Position position) {
    if (position.isEvaluated()) {
      return evaluated(position);
    }

    Operator owner = position.owner();
    return position
        .parent()
        .<Value>map(parent -> new Value.Field(refined(parent, owner), owner, position.place()))
        .orElseGet(() -> parameters.get(position.place()));
  }

  @Override
  public Value constant(int index) {
    return new Value.Index(index);
  }

  @Override
  public Value literal(Term.Literal literal) {
    return new Value.Literal(literal);
  }

  @Override
  public Value computed(Expression.Computed computed) {
    Primitive primitive =
        switch (computed.operation()) {
          case ADD -> Primitive.ADD;
          case SUBTRACT -> Primitive.SUBTRACT;
          case MULTIPLY -> Primitive.MULTIPLY;
          case DIVIDE -> Primitive.DIVIDE;
          case REMAINDER -> Primitive.REMAINDER;
          case POWER -> throw new IllegalArgumentException("a scheme with a power is never folded");
        };
    return primitive.of(Type.Basic.INDEX, lower(computed.parts()));
  }

  @Override
  public Value call(Expression.Call call) {
    return calls.apply(
        call.operator(), call.isComputation() ? operands(call) : lower(call.parts()));
  }

  @Override
  public Value repetition(Expression.Repetition repetition) {
    return calls.repeat(repetition.operator(), repetition.through(), lower(repetition.parts()));
  }

  @Override
  public Value number(Expression.IndexValue number) {
    return Primitive.NUMBER.of(new Type.OfSort(number.sort()), lower(number.parts()));
  }

  @Override
  public Value operation(Expression.Operation operation) {
    Operator builtin = operation.operator();
    List<Value> operands = operands(operation);
    Type type = operands.get(0).type();
    boolean byEquals = type.isTerm() || type.is(LiteralType.OBJECT);
    if (byEquals && builtin.kind() != Builtin.COMPARE) {
      Type result = new Type.OfSort(builtin.sort());
      Value equal = Primitive.EQUAL.of(result, operands);
      return builtin.kind() == Builtin.EQUAL ? equal : Primitive.NOT.of(result, List.of(equal));
    }
    return new Operation(builtin, operation.isPartial(), operands);
  }

  @Override
  public Value accessed(Expression.Accessed accessed) {
    List<Value> parts = lower(accessed.parts());
    return accessed.access().step() == Access.Step.CHAIN
        ? new ChainMethods(accessed.access().subject().orElseThrow(), calls).chain(parts.get(0))
        : new Operation(accessed.operator(), false, parts);
  }

  @Override
  public Value extension(Expression.Extension extension) {
    return new ChainMethods(extension.operator(), calls)
        .extend(extension.isAfter(), lower(extension.result()), lower(extension.operands()));
  }

  @Override
  public Value exists(Expression.Exists exists) {
    return calls.part(operator, Type.Basic.BOOLEAN, tests.apply(exists.tree()));
  }

  @Override
  public Value equal(Expression.Equal equal) {
    return Primitive.EQUAL.of(Type.Basic.BOOLEAN, operands(equal));
  }
}
