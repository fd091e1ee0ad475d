package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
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
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Scheme;

/** Turns an operator's decision tree into the method of one of its variants. */
final class Lowering {
  private final Variant variant;
  private final Matcher matcher;
  private final Optional<ShortCuts> shortCuts;
  private final Callees callees;
  private final Splitter splitter;
  private final Sharing sharing;
  private final Optional<Frame> frame;
  private final List<Local> parameters;
  private final Access access;

  private final IdentityHashMap<DecisionTree, Block> joins = new IdentityHashMap<>();
  private final Set<Span> applied = new HashSet<>();

  Lowering(Variant variant, Callees callees, Optional<ShortCuts> shortCuts, Optional<Frame> frame) {
    this.variant = variant;
    this.shortCuts = shortCuts;
    this.matcher = variant.matcher();
    this.callees = callees;
    this.frame = frame;
    this.splitter = callees.splitter(variant.root());
    this.sharing = new Sharing(matcher);
    this.parameters = Parameters.of(variant);
    this.access = new Access(variant, parameters, callees.runs());
  }

  /** The operator's method, and then its parts. */
  List<Method> methods() {
    Block rules = block(matcher.tree(), Map.of());
    Block body =
        framed(
            variant.isPlain()
                ? withUnusedSchemes(rules)
                : new Block.Comment(variant.description() + "\n\n", rules));
    Block fitted = splitter.fit(frame.map(own -> own.around(parameters, body)).orElse(body));
    Method method =
        shortCuts
            .map(own -> shortened(own, fitted))
            .orElseGet(
                () -> callees.method(Method.Label.rules(matcher.operator()), parameters, fitted));
    return Stream.concat(Stream.of(method), splitter.parts().stream()).toList();
  }

  private Method shortened(ShortCuts own, Block body) {
    Block whole =
        variant.isPlain() ? own.tables().around(matcher, parameters, body, splitter) : body;
    Method method = callees.method(own.variants().label(variant), parameters, whole);
    return method.with(
        variant.isPlain()
            ? Hole.find(matcher, method, callees.runs())
            : variant.recycled().map(Recycling::hole));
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
  private Block block(DecisionTree whole, Map<Expression, Local> known) {
    DecisionTree tree = whole.given(variant.unbuilt());
    if (tree instanceof DecisionTree.Apply apply) {
      return apply(apply.clause(), known);
    } else if (tree instanceof DecisionTree.Restart restart) {
      return block(restart.later(), known);
    } else if (tree instanceof DecisionTree.OnCondition on) {
      return onCondition(on, known);
    } else if (tree instanceof DecisionTree.OnOperator on) {
      return onOperator(on, known);
    } else if (tree instanceof DecisionTree.OnLiteral on) {
      return new Block.Match(
          access.at(on.position()),
          on.cases().stream()
              .map(
                  c ->
                      new Block.Arm<>(
                          new Local("", new Type.OfLiteral(c.label())), branch(c.tree(), known)))
              .toList(),
          Optional.of(on.otherwise())
              .filter(otherwise -> otherwise != DecisionTree.End.UNREACHABLE)
              .map(otherwise -> branch(otherwise, known)));
    } else if (tree instanceof DecisionTree.OnIndex on) {
      return new Block.Select(
          access.at(on.position()),
          on.cases().stream()
              .map(c -> new Block.Arm<>(c.label(), branch(c.tree(), known)))
              .toList());
    }
    return tree == DecisionTree.End.IRREDUCIBLE ? irreducible() : new Block.Unreachable();
  }

  private Block irreducible() {
    Value term =
        new Value.Construct(
            matcher.operator(),
            matcher.operator().isWide()
                ? List.copyOf(parameters)
                : matcher.arguments().stream().map(access::at).toList());
    return new Block.Return(
        variant
            .consumer()
            .map(consumer -> callees.call(consumer, List.of(term), false))
            .orElse(term));
  }

  private Block onOperator(DecisionTree.OnOperator on, Map<Expression, Local> known) {
    Optional<Access.InRun> inside = access.inRun(on.position());
    if (inside.isEmpty() || on.caseOf(inside.get().link().operator()).isEmpty()) {
      return match(access.root(on.position()), on, on.cases(), known);
    }
    Link link = inside.get().link();
    Position head = inside.get().head();
    List<Block.Arm<Range>> arms = new ArrayList<>();
    DecisionTree next = on;
    int length = inside.get().depth();
    // Tests that go down a run are one test of its length.
    do {
      DecisionTree.OnOperator test = (DecisionTree.OnOperator) next;
      List<DecisionTree.Case<Operator>> ends =
          test.cases().stream().filter(c -> !c.label().equals(link.operator())).toList();
      if (!ends.isEmpty() || test.otherwise() != DecisionTree.End.UNREACHABLE) {
        Block end =
            ends.isEmpty()
                ? branch(test.otherwise(), known)
                : match(access.ofRun(link, head, Value.OfRun.Operation.BASE), test, ends, known);
        arms.add(new Block.Arm<>(Range.of(length), end));
      }
      next = test.caseOf(link.operator()).orElseThrow();
      length++;
    } while (!sharing.isJoin(next)
        && next instanceof DecisionTree.OnOperator test
        && access.inRun(test.position()).equals(Optional.of(new Access.InRun(link, head, length)))
        && test.caseOf(link.operator()).isPresent());
    arms.add(new Block.Arm<>(new Range(length, Integer.MAX_VALUE), branch(next, known)));
    return new Block.Select(
        access.ofRun(link, head, Value.OfRun.Operation.COUNT), List.copyOf(arms));
  }

  private Block match(
      Value term,
      DecisionTree.OnOperator on,
      List<DecisionTree.Case<Operator>> cases,
      Map<Expression, Local> known) {
    return new Block.Match(
        term,
        cases.stream()
            .map(
                c ->
                    new Block.Arm<>(
                        access.refined(on.position(), c.label()), branch(c.tree(), known)))
            .toList(),
        Optional.of(on.otherwise())
            .filter(otherwise -> otherwise != DecisionTree.End.UNREACHABLE)
            .map(otherwise -> branch(otherwise, known)));
  }

  private Bindings.Context context(Clause clause) {
    return new Bindings.Context(
        clause,
        callees,
        access,
        shortCuts.map(own -> new CallSites(own, variant, clause, callees.runs())),
        true);
  }

  private Block apply(Clause clause, Map<Expression, Local> known) {
    applied.add(clause.scheme().span());
    Optional<Leap> leap = callees.runs().leap(clause);
    Block result = result(clause, leap.map(Leap::result).orElse(clause.result()), known);
    return new Block.Comment(
        comment(clause) + (leap.isPresent() ? "\nApplied as often as it can be, at once." : ""),
        origin(clause),
        callees.meter().<Block>map(meter -> new Block.Step(meter, result)).orElse(result));
  }

  private Block result(Clause clause, Expression own, Map<Expression, Local> known) {
    Bindings.Context context = context(clause);
    Optional<Recycling> recycling = variant.recycled().filter(each -> each.applies(clause));
    if (recycling.isPresent()) {
      return Bindings.refilling(context, recycling.get(), named(clause), known);
    }
    Expression value = context.sites().map(sites -> sites.consumed(own)).orElse(own);
    return shortCuts.isPresent() && parameters.isEmpty() && variant.isPlain()
        ? splitter.once(Bindings.returning(context.insideClosedTerm(), value, Map.of(), Map.of()))
        : Bindings.returning(context, value, named(clause), known);
  }

  private Block onCondition(DecisionTree.OnCondition on, Map<Expression, Local> known) {
    Bindings bindings =
        new Bindings(context(on.clause()), named(on.clause()), sharing.acrossClauses(), known);
    Condition.Equality<Value> condition = on.condition().map(bindings::value);
    Block test =
        bindings.around(
            new Block.If(
                condition,
                callees.meter().filter(meter -> !Type.isBuiltIn(condition.left().type())),
                branch(on.holds(), bindings.known()),
                branch(on.fails(), bindings.known())));
    return new Block.Comment("", origin(on.clause()), test);
  }

  private Optional<Block.Origin> origin(Clause clause) {
    return Optional.of(new Block.Origin(matcher.operator(), clause.scheme()));
  }

  private static String comment(Clause clause) {
    Scheme scheme = clause.scheme();
    StringJoiner instance = new StringJoiner(", ", "; here ", "").setEmptyValue("");
    new TreeMap<>(clause.fixed()).forEach((name, value) -> instance.add(name + " = " + value));
    return (scheme.comment() + "\n" + scheme.text() + instance).strip();
  }
}
