package org.ddrs.generator.internal.optimise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.match.Clause;
import org.ddrs.generator.internal.match.DecisionTree;
import org.ddrs.generator.internal.match.Expression;
import org.ddrs.generator.internal.match.Matcher;
import org.ddrs.generator.internal.match.Position;
import org.ddrs.generator.internal.source.Span;
import org.ddrs.generator.internal.spec.Condition;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Scheme;

/** Turns one operator's decision tree into the body of a method. */
final class Lowering {
  private record Refinement(Position position, Operator constructor) {}

  private final Matcher matcher;
  private final Callees callees;
  private final Splitter splitter;
  private final Sharing sharing;
  private final Optional<Frame> frame;

  /** One for each argument; for a wide operator, one for them all. */
  private final List<Local> parameters;

  /** One local for each, on every path, so that a join can be called from all of them. */
  private final Map<Refinement, Local> refined = new HashMap<>();

  private final IdentityHashMap<DecisionTree, Block> joins = new IdentityHashMap<>();
  private final Set<Span> applied = new HashSet<>();

  Lowering(Matcher matcher, Callees callees, Optional<Frame> frame) {
    this.matcher = matcher;
    this.callees = callees;
    this.frame = frame;
    this.splitter = new Splitter(matcher.operator());
    this.sharing = new Sharing(matcher);
    this.parameters =
        matcher.operator().isWide()
            ? List.of(new Local("arguments", Type.ARRAY))
            : matcher.arguments().stream()
                .map(argument -> new Local(parameterName(argument), Type.of(argument.parameter())))
                .toList();
  }

  /** The operator's method, and then its parts. */
  List<Method> methods() {
    Block body = framed(withUnusedSchemes(block(matcher.tree(), Map.of())));
    Method method =
        callees.method(
            Method.Label.rules(matcher.operator()),
            parameters,
            splitter.fit(frame.map(own -> own.around(parameters, body)).orElse(body)));
    return Stream.concat(Stream.of(method), splitter.parts().stream()).toList();
  }

  private Block framed(Block block) {
    return frame.map(own -> own.rewrite(block)).orElse(block);
  }

  /** The variables that get locals. In a frame they would have no names, and so need none. */
  private Map<String, Expression> named(Clause clause) {
    return frame.isPresent() ? Map.of() : clause.variables();
  }

  /** Names the schemes that got no code, which a reader with the table at hand would look for. */
  private Block withUnusedSchemes(Block body) {
    String unused =
        matcher.clauses().stream()
            .map(Clause::scheme)
            .filter(scheme -> !applied.contains(scheme.span()))
            .map(Scheme::text)
            .distinct()
            .collect(Collectors.joining("\n"));
    return unused.isEmpty()
        ? body
        : new Block.Comment(
            "Never the first to match arguments in normal form:\n" + unused + "\n\n", body);
  }

  /** A rule's variable if no rule uses it for anything else, so that the rules keep their names. */
  private String parameterName(Position argument) {
    Expression here = new Expression.At(argument);
    Stream<String> candidates =
        matcher.clauses().stream()
            .flatMap(clause -> clause.variables().entrySet().stream())
            .filter(variable -> variable.getValue().equals(here))
            .map(Map.Entry::getKey);
    return Stream.concat(candidates.distinct(), Stream.of(argument.parameter().name()))
        .filter(
            name ->
                matcher.clauses().stream()
                    .allMatch(clause -> clause.variables().getOrDefault(name, here).equals(here)))
        .findFirst()
        .orElse(matcher.arguments().size() == 1 ? "arg" : "arg" + (argument.place() + 1));
  }

  private Block branch(DecisionTree tree, Map<Expression, Local> known) {
    if (!sharing.isJoin(tree)) {
      return block(tree, known);
    }
    Block call = joins.get(tree);
    if (call == null) {
      call = splitter.outline(splitter.fit(framed(block(tree, Map.of()))));
      joins.put(tree, call);
    }
    return call;
  }

  /** {@code known} has the expressions that earlier conditions have left in locals. */
  private Block block(DecisionTree tree, Map<Expression, Local> known) {
    if (tree instanceof DecisionTree.Apply apply) {
      return apply(apply.clause(), known);
    } else if (tree instanceof DecisionTree.Restart restart) {
      return block(restart.later(), known);
    } else if (tree instanceof DecisionTree.OnCondition on) {
      return onCondition(on, known);
    } else if (tree instanceof DecisionTree.OnOperator on) {
      return new Block.Match(
          at(on.position()),
          on.cases().stream()
              .map(c -> new Block.Arm<>(refined(on.position(), c.label()), branch(c.tree(), known)))
              .toList(),
          Optional.of(on.otherwise())
              .filter(otherwise -> otherwise != DecisionTree.End.UNREACHABLE)
              .map(otherwise -> branch(otherwise, known)));
    } else if (tree instanceof DecisionTree.OnIndex on) {
      return new Block.Select(
          at(on.position()),
          on.cases().stream()
              .map(c -> new Block.Arm<>(c.label(), branch(c.tree(), known)))
              .toList());
    }
    return tree == DecisionTree.End.IRREDUCIBLE
        ? new Block.Return(new Value.Construct(matcher.operator(), List.copyOf(parameters)))
        : new Block.Unreachable();
  }

  private Block apply(Clause clause, Map<Expression, Local> known) {
    applied.add(clause.scheme().span());
    Set<Expression> shared = Sharing.repeated(Stream.of(clause.result()));
    Bindings bindings = new Bindings(callees, this::at, named(clause), shared, known);
    Block result = bindings.around(new Block.Return(bindings.value(clause.result())));
    return new Block.Comment(
        comment(clause),
        callees.meter().<Block>map(meter -> new Block.Step(meter, result)).orElse(result));
  }

  private Block onCondition(DecisionTree.OnCondition on, Map<Expression, Local> known) {
    Bindings bindings =
        new Bindings(callees, this::at, named(on.clause()), sharing.acrossClauses(), known);
    Condition<Value> condition = on.condition().map(bindings::value);
    return bindings.around(
        new Block.If(
            condition,
            callees.meter().filter(meter -> !Type.isBuiltIn(condition.left().type())),
            branch(on.holds(), bindings.known()),
            branch(on.fails(), bindings.known())));
  }

  private static String comment(Clause clause) {
    Scheme scheme = clause.scheme();
    StringJoiner instance = new StringJoiner(", ", "; here ", "").setEmptyValue("");
    new TreeMap<>(clause.fixed()).forEach((name, value) -> instance.add(name + " = " + value));
    return (scheme.comment() + "\n" + scheme.text() + instance).strip();
  }

  private Value at(Position position) {
    Optional<Position> parent = position.parent();
    if (parent.isPresent()) {
      return new Value.Field(
          refined(parent.get(), position.owner()), position.owner(), position.place());
    }
    return matcher.operator().isWide()
        ? new Value.Element(parameters.get(0), position.place(), Type.of(position.parameter()))
        : parameters.get(position.place());
  }

  private Local refined(Position position, Operator constructor) {
    return refined.computeIfAbsent(
        new Refinement(position, constructor),
        key -> new Local(constructor.name(), new Type.OfConstructor(constructor)));
  }
}
