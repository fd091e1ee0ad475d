package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.back.match.Constraint.Known;
import org.ddrs.generator.internal.back.match.DecisionTree.Case;
import org.ddrs.generator.internal.back.match.DecisionTree.End;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Builds a decision tree as in Maranget, "Compiling pattern matching to good decision trees"
 * (2008), with the needed-prefix heuristic. A branch is left out if no normal form passes all the
 * tests on the way to it.
 */
final class TreeCompiler {

  /**
   * Paths can be exponentially many. After this many nodes, a branch is judged by the operators
   * above its position alone, so that paths with the same rows share their subtree.
   */
  private static final int EXACT_NODES = 10_000;

  private record Situation(List<Row> rows, Knowledge known, boolean isInSearch) {}

  /** The rows that remain for each operator or literal at a position, and for any other. */
  private record Split<T>(Map<T, List<Row>> byLabel, List<Row> indifferent) {}

  private final List<Folder.Folded> clauses;

  /** The clauses of an {@code op} that may not apply after all, as their right sides compute. */
  private final BitSet partial = new BitSet();

  /** False for the conditions of an {@link Expression.Exists}. */
  private final boolean catches;

  /** What follows if no row is left. Inside a search, that is its next attempt. */
  private DecisionTree failure;

  private final NormalForms normalForms;
  private final int exactNodes;
  private final long maximumBranches;
  private final Fuel fuel;
  private final Map<Situation, DecisionTree> trees = new HashMap<>();
  private final Subtrees subtrees = new Subtrees();

  /**
   * Prepares a tree that is given up if it needs more than these branches, or this fuel.
   *
   * @param failure what follows if no clause applies
   * @param isExact whether to judge a branch by all that is known, as long as the tree is small
   */
  TreeCompiler(
      List<Folder.Folded> clauses,
      DecisionTree failure,
      NormalForms normalForms,
      boolean isExact,
      long maximumBranches,
      Fuel fuel) {
    this.clauses = clauses;
    this.failure = failure;
    this.catches = failure != End.UNMET;
    this.normalForms = normalForms;
    this.exactNodes = isExact ? EXACT_NODES : 0;
    this.maximumBranches = maximumBranches;
    this.fuel = fuel;
    for (int i = 0; i < clauses.size(); i++) {
      partial.set(i, mayBeSkipped(i, clauses.get(i).clause().result()));
    }
  }

  /** Whether a clause gives way to the next if an expression of it is undefined, as it may be. */
  private boolean mayBeSkipped(int clause, Expression expression) {
    return catches && !clauses.get(clause).operator().isFunction() && expression.canBeUndefined();
  }

  DecisionTree tree() {
    return tree(
        IntStream.range(0, clauses.size())
            .mapToObj(i -> new Row(i, clauses.get(i).constraints()))
            // A negation of a pattern that matches anything is settled before any test.
            .flatMap(row -> row.after(same -> same).stream()),
        Knowledge.NONE);
  }

  private DecisionTree tree(Stream<Row> candidates, Knowledge known) {
    List<Row> rows = new ArrayList<>();
    for (Row row : candidates.toList()) {
      fuel.spend(1L + row.open().size());
      rows.add(row);
      if (row.open().isEmpty() && !partial.get(row.clause())) {
        break;
      }
    }
    Situation situation =
        new Situation(
            rows,
            trees.size() < exactNodes ? known.about(openArguments(rows)) : Knowledge.NONE,
            failure == End.RETRY);
    DecisionTree tree = trees.get(situation);
    if (tree == null) {
      tree = subtrees.shared(decide(rows, situation.known()));
      trees.put(situation, tree);
      if (subtrees.size() > maximumBranches) {
        fuel.giveUp();
      }
    }
    return tree;
  }

  private static Set<Position> openArguments(List<Row> rows) {
    return rows.stream().flatMap(Row::needed).map(Position::argument).collect(Collectors.toSet());
  }

  private DecisionTree decide(List<Row> rows, Knowledge known) {
    if (rows.isEmpty()) {
      return failure;
    }
    Row first = rows.get(0);
    Clause clause = clauses.get(first.clause()).clause();
    if (first.open().isEmpty()) {
      return new DecisionTree.Apply(
          clause,
          partial.get(first.clause())
              ? Optional.of(tree(rows.stream().skip(1), known))
              : Optional.empty());
    }
    Constraint next = first.next().get(0);
    if (next instanceof Constraint.Holds holds) {
      return onCondition(rows, clause, holds, known);
    }
    if (next instanceof Constraint.Binds binds) {
      DecisionTree rest = tree(after(rows, each -> each.equals(binds) ? Known.HOLDS : each), known);
      return new DecisionTree.Bind(
          clause, binds.root(), binds.expression(), rest, ifUndefined(rows, binds, known));
    }

    if (next instanceof Constraint.Search search) {
      return search(rows, search, known);
    }
    Position position = Row.mostNeeded(rows);
    Knowledge reached = known.reaching(position);
    if (position.parameter() instanceof Parameter.Index index) {
      return onIndex(rows, position, index.range(), reached);
    }
    return position.sort().isBuiltIn()
        ? onLiteral(rows, position, reached)
        : onOperator(rows, position, reached);
  }

  /** What follows a test of a position, once its outcome has been added to what is known. */
  private DecisionTree branch(List<Row> rows, Position position, Knowledge known) {
    return known.isPossibleAt(position, normalForms) ? tree(rows.stream(), known) : End.UNREACHABLE;
  }

  /**
   * The rows that share a search are the branches of one rule. The others wait until it is over.
   */
  private DecisionTree search(List<Row> rows, Constraint.Search search, Knowledge known) {
    List<Row> inside = rows.stream().filter(row -> row.open().contains(search)).toList();
    DecisionTree outer = failure;
    failure = End.RETRY;
    DecisionTree body =
        tree(after(inside, each -> each.equals(search) ? Known.HOLDS : each), known);
    failure = outer;
    DecisionTree exhausted = tree(rows.stream().filter(row -> !inside.contains(row)), known);
    return body == End.RETRY
        ? exhausted
        : new DecisionTree.Search(search.cursor(), search.over(), body, exhausted);
  }

  private DecisionTree onOperator(List<Row> rows, Position position, Knowledge known) {
    Split<Operator> split = split(rows, position, each -> ((Constraint.Root) each).operator());
    List<Operator> others =
        normalForms.constructors(position.sort()).stream()
            .filter(root -> !split.byLabel().containsKey(root))
            .toList();
    DecisionTree otherwise = branch(split.indifferent(), position, known.with(position, others));
    List<Case<Operator>> cases =
        cases(split, position, root -> known.with(position, List.of(root)), otherwise);
    return cases.isEmpty() ? otherwise : new DecisionTree.OnOperator(position, cases, otherwise);
  }

  private DecisionTree onLiteral(List<Row> rows, Position position, Knowledge known) {
    Split<Term.Literal> split = split(rows, position, each -> ((Constraint.Is) each).literal());
    States others = normalForms.ofOtherLiterals(position.sort(), split.byLabel().keySet());
    DecisionTree otherwise =
        position.sort().is(LiteralType.BOOLEAN) && split.byLabel().size() == 2
            ? End.UNREACHABLE
            : branch(split.indifferent(), position, known.with(position, others));
    List<Case<Term.Literal>> cases =
        cases(
            split,
            position,
            literal -> known.with(position, normalForms.ofLiteral(literal)),
            otherwise);
    return cases.isEmpty() ? otherwise : new DecisionTree.OnLiteral(position, cases, otherwise);
  }

  private <T> Split<T> split(List<Row> rows, Position position, Function<Constraint, T> label) {
    Map<T, List<Row>> byLabel = new LinkedHashMap<>();
    List<Row> indifferent = new ArrayList<>();
    for (Row row : rows) {
      Set<T> own = new LinkedHashSet<>();
      row.constraintsAt(position).forEach(each -> own.add(label.apply(each)));
      for (T found : own) {
        List<Row> matching = byLabel.computeIfAbsent(found, key -> new ArrayList<>(indifferent));
        row.after(position, each -> label.apply(each).equals(found)).ifPresent(matching::add);
      }
      Optional<Row> other = own.isEmpty() ? Optional.of(row) : row.after(position, each -> false);
      if (other.isPresent()) {
        fuel.spend(byLabel.size());
        indifferent.add(other.get());
        byLabel.forEach(
            (found, matching) -> {
              if (!own.contains(found)) {
                matching.add(other.get());
              }
            });
      }
    }

    return new Split<>(byLabel, indifferent);
  }

  /** Leaves out the cases that cannot occur, and those that the default branch serves as well. */
  private <T> List<Case<T>> cases(
      Split<T> split, Position position, Function<T, Knowledge> known, DecisionTree otherwise) {
    List<Case<T>> cases = new ArrayList<>();
    split
        .byLabel()
        .forEach(
            (label, rows) ->
                cases.add(new Case<>(label, branch(rows, position, known.apply(label)))));
    cases.removeIf(each -> each.tree() == End.UNREACHABLE || each.tree() == otherwise);
    return List.copyOf(cases);
  }

  private DecisionTree onIndex(List<Row> rows, Position position, Range possible, Knowledge known) {
    TreeMap<Integer, List<Row>> segments = new TreeMap<>(Map.of(possible.low(), new ArrayList<>()));
    rows.stream()
        .flatMap(row -> row.constraintsAt(position).stream())
        .flatMapToInt(each -> IntStream.of(range(each).low(), range(each).high() + 1))
        .filter(possible::contains)
        .forEach(start -> segments.put(start, new ArrayList<>()));
    for (Row row : rows) {
      List<Range> own = row.constraintsAt(position).stream().map(TreeCompiler::range).toList();
      Optional<Row> other = own.isEmpty() ? Optional.of(row) : row.after(position, each -> false);
      Range reach = other.isPresent() ? possible : own.stream().reduce(Range::hull).orElseThrow();
      segments
          .subMap(reach.low(), true, reach.high(), true)
          .forEach(
              (low, matching) ->
                  (own.isEmpty() ? other : row.after(position, each -> range(each).contains(low)))
                      .ifPresent(matching::add));
    }

    List<Case<Range>> cases = new ArrayList<>();
    segments.forEach(
        (low, matching) -> {
          Integer next = segments.higherKey(low);
          Range segment = new Range(low, next == null ? possible.high() : next - 1);
          add(cases, segment, branch(matching, position, known.with(position, segment)));
        });
    return switch (cases.size()) {
      case 0 -> End.UNREACHABLE;
      case 1 -> cases.get(0).tree();
      default -> new DecisionTree.OnIndex(position, List.copyOf(cases));
    };
  }

  private static void add(List<Case<Range>> cases, Range range, DecisionTree tree) {
    int last = cases.size() - 1;
    if (last >= 0 && cases.get(last).tree() == tree) {
      cases.set(last, new Case<>(cases.get(last).label().hull(range), tree));
    } else if (tree != End.UNREACHABLE) {
      cases.add(new Case<>(range, tree));
    }
  }

  private static Range range(Constraint.At within) {
    return ((Constraint.Within) within).range();
  }

  /** Tests a condition. Later rows with the same test, or its negation, need not make it again. */
  private DecisionTree onCondition(
      List<Row> rows, Clause clause, Constraint.Holds test, Knowledge known) {
    DecisionTree holds = tree(after(rows, test.expression(), test.expected()), known);
    DecisionTree fails = tree(after(rows, test.expression(), !test.expected()), known);
    if (test.risk() == Constraint.Risk.NONE
        && (holds == End.UNREACHABLE || fails == End.UNREACHABLE)) {
      return holds == End.UNREACHABLE ? fails : holds;
    }
    return new DecisionTree.OnCondition(
        clause, test.expression(), test.expected(), holds, fails, ifUndefined(rows, test, known));
  }

  /** What follows if the first row's evaluation meets an undefined value, and does not throw. */
  private Optional<DecisionTree> ifUndefined(
      List<Row> rows, Constraint.Evaluation evaluation, Knowledge known) {
    Expression expression = evaluation.expression();
    UnaryOperator<Constraint> undefined =
        each ->
            each instanceof Constraint.Evaluation own && own.expression().equals(expression)
                ? Known.UNDEFINED
                : each;
    return mayBeSkipped(rows.get(0).clause(), expression)
        ? Optional.of(tree(after(rows, undefined), known))
        : Optional.empty();
  }

  private static Stream<Row> after(List<Row> rows, Expression test, boolean value) {
    return after(
        rows,
        each ->
            each instanceof Constraint.Holds own && own.expression().equals(test)
                ? Known.of(own.expected() == value)
                : each);
  }

  private static Stream<Row> after(List<Row> rows, UnaryOperator<Constraint> outcome) {
    return rows.stream().flatMap(row -> row.after(outcome).stream());
  }
}
