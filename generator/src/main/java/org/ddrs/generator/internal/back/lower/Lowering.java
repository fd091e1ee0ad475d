package org.ddrs.generator.internal.back.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.JoinPoint;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Origin;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Scheme;

/** Turns the decision tree of one operator into a method. */
public final class Lowering implements DecisionTree.Visitor<Block> {
  private final Matcher matcher;
  private final Expressions expressions;
  private final SharedSubtrees shared;
  private final IdentityHashMap<DecisionTree, JoinPoint> points = new IdentityHashMap<>();

  /** The body of each join point. One may jump to those before it. */
  private final List<Block> bodies = new ArrayList<>();

  private final List<JoinPoint> joins = new ArrayList<>();
  private final Set<Span> applied = new HashSet<>();

  private Lowering(Matcher matcher, Calls calls) {
    this.matcher = matcher;
    this.expressions = new Expressions(matcher.operator(), calls);
    this.shared = new SharedSubtrees(matcher.tree());
  }

  /** A method for each operator that some rule rewrites, and for each repetition. */
  public static Program lower(List<Matcher> matchers, NormalForms normalForms) {
    List<Matcher> defined =
        matchers.stream().filter(each -> each.tree() != DecisionTree.End.IRREDUCIBLE).toList();
    Calls calls = new Calls(defined.stream().map(each -> Label.rules(each.operator())));
    List<Method> methods = new ArrayList<>();
    defined.forEach(matcher -> methods.add(new Lowering(matcher, calls).method()));
    methods.addAll(calls.repetitions());
    Map<Operator, Layout> layouts =
        matchers.stream()
            .map(Matcher::operator)
            .filter(normalForms::isConstructor)
            .collect(
                Collectors.toUnmodifiableMap(each -> each, each -> Layout.of(each, normalForms)));
    return new Program(normalForms, layouts, List.copyOf(methods));
  }

  private Method method() {
    Block body = matcher.tree().accept(this);
    for (int i = joins.size() - 1; i >= 0; i--) {
      body = new Block.Join(joins.get(i), bodies.get(i), body);
    }
    return new Method(
        Label.rules(matcher.operator()), unusedSchemes(), expressions.parameters(), body);
  }

  /** Names the schemes that got no code, which a reader with the table at hand would look for. */
  private String unusedSchemes() {
    String unused =
        matcher.clauses().stream()
            .map(Clause::scheme)
            .filter(scheme -> !applied.contains(scheme.span()))
            .map(Scheme::text)
            .distinct()
            .collect(Collectors.joining("\n"));
    return unused.isEmpty() ? "" : "Never the first to match arguments in normal form:\n" + unused;
  }

  private Block branch(DecisionTree tree) {
    if (!shared.isJoinPoint(tree)) {
      return tree.accept(this);
    }
    JoinPoint point = points.get(tree);
    if (point == null) {
      Block body = tree.accept(this);
      Set<Local> captured = body.freeLocals();
      expressions.parameters().forEach(captured::remove);
      point = new JoinPoint(joins.size() + 1, List.copyOf(captured));
      points.put(tree, point);
      joins.add(point);
      bodies.add(body);
    }
    return new Block.Jump(point);
  }

  private Optional<Block> otherwise(DecisionTree tree) {
    return tree == DecisionTree.End.UNREACHABLE ? Optional.empty() : Optional.of(branch(tree));
  }

  @Override
  public Block end(DecisionTree.End end) {
    return switch (end) {
      case UNREACHABLE -> new Block.Unreachable();
      case IRREDUCIBLE ->
          new Block.Return(
              new Value.Construct(matcher.operator(), List.copyOf(expressions.parameters())));
    };
  }

  @Override
  public Block apply(Clause clause) {
    Scheme scheme = clause.scheme();
    applied.add(scheme.span());
    StringJoiner instance = new StringJoiner(", ", "; here ", "").setEmptyValue("");
    new TreeMap<>(clause.fixed()).forEach((name, value) -> instance.add(name + " = " + value));
    String comment = (scheme.comment() + "\n" + scheme.text() + instance).strip();
    return new Block.Rule(
        origin(clause, true, comment), new Block.Return(clause.result().accept(expressions)));
  }

  private Origin origin(Clause clause, boolean isApplied, String comment) {
    Map<String, Value> variables = new LinkedHashMap<>();
    clause.variables().forEach((name, value) -> variables.put(name, value.accept(expressions)));
    Map<Value, Range> ranges = new HashMap<>();
    clause.ranges().forEach((position, range) -> ranges.put(expressions.at(position), range));
    return new Origin(matcher.operator(), clause.scheme(), isApplied, comment, variables, ranges);
  }

  @Override
  public Block onOperator(DecisionTree.OnOperator on) {
    List<Arm<Local>> arms = new ArrayList<>();
    for (DecisionTree.Case<Operator> each : on.cases()) {
      arms.add(new Arm<>(expressions.refined(on.position(), each.label()), branch(each.tree())));
    }
    return new Block.Match(
        expressions.at(on.position()), List.copyOf(arms), otherwise(on.otherwise()));
  }

  @Override
  public Block onLiteral(DecisionTree.OnLiteral on) {
    Value subject = expressions.at(on.position());
    List<Block> arms = on.cases().stream().map(each -> branch(each.tree())).toList();
    Block block = branch(on.otherwise());
    for (int i = arms.size() - 1; i >= 0; i--) {
      Value literal = new Value.Literal(on.cases().get(i).label());
      block = new Block.If(equal(subject, literal), arms.get(i), block);
    }
    return block;
  }

  private static Value equal(Value left, Value right) {
    return Primitive.EQUAL.of(Type.Basic.BOOLEAN, List.of(left, right));
  }

  @Override
  public Block onIndex(DecisionTree.OnIndex on) {
    return new Block.Select(
        expressions.at(on.position()),
        on.cases().stream().map(each -> new Arm<>(each.label(), branch(each.tree()))).toList());
  }

  @Override
  public Block onCondition(DecisionTree.OnCondition on) {
    Condition.Equality<Expression> condition = on.condition();
    Value test = equal(condition.left().accept(expressions), condition.right().accept(expressions));
    return new Block.Rule(
        origin(on.clause(), false, ""),
        new Block.If(
            condition.equal() ? test : Primitive.NOT.of(Type.Basic.BOOLEAN, List.of(test)),
            branch(on.holds()),
            branch(on.fails())));
  }

  @Override
  public Block restart(DecisionTree later) {
    return later.accept(this);
  }
}
