package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.back.match.DecisionTree.Case;
import org.ddrs.generator.internal.back.match.DecisionTree.End;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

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

  private record Situation(List<Row> rows, Knowledge known) {}

  /** The rows that remain for each operator or literal at a position, and for any other. */
  private record Split<T>(Map<T, List<Row>> byLabel, List<Row> indifferent) {}

  private final List<Folder.Folded> clauses;
  private final DecisionTree failure;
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
    this.normalForms = normalForms;
    this.exactNodes = isExact ? EXACT_NODES : 0;
    this.maximumBranches = maximumBranches;
    this.fuel = fuel;
  }

  DecisionTree tree() {
    return tree(
        IntStream.range(0, clauses.size()).mapToObj(i -> new Row(i, clauses.get(i).constraints())),
        Knowledge.NONE);
  }

  private DecisionTree tree(Stream<Row> candidates, Knowledge known) {
    List<Row> rows = new ArrayList<>();
    for (Row row : candidates.toList()) {
      fuel.spend(1L + row.open().size());
      rows.add(row);
      if (row.open().isEmpty()) {
        break;
      }
    }
    Situation situation =
        new Situation(
            rows, trees.size() < exactNodes ? known.about(openArguments(rows)) : Knowledge.NONE);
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
      return new DecisionTree.Apply(clause);
    }
    if (first.open().get(0) instanceof Constraint.Holds holds) {
      return onCondition(rows, clause, holds.condition(), known);
    }
    Position position = mostNeeded(rows);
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
   * The position to test next: the one that the most rows need, counted from the top with no gap.
   */
  private static Position mostNeeded(List<Row> rows) {
    List<Position> best = rows.get(0).inspectable();
    for (int i = 1; i < rows.size() && best.size() > 1; i++) {
      Set<Position> needed = rows.get(i).needed().collect(Collectors.toSet());
      List<Position> still = best.stream().filter(needed::contains).toList();
      if (still.isEmpty()) {
        break;
      }
      best = still;
    }
    return best.get(0);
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
    DecisionTree otherwise = branch(split.indifferent(), position, known.with(position, others));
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
      Constraint constraint = row.constraintAt(position).orElse(null);
      if (constraint == null) {
        fuel.spend(byLabel.size());
        indifferent.add(row);
        byLabel.values().forEach(list -> list.add(row));
      } else {
        byLabel
            .computeIfAbsent(label.apply(constraint), key -> new ArrayList<>(indifferent))
            .add(row.without(constraint));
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
    for (Row row : rows) {
      if (row.constraintAt(position).orElse(null) instanceof Constraint.Within within) {
        IntStream.of(within.range().low(), within.range().high() + 1)
            .filter(possible::contains)
            .forEach(start -> segments.put(start, new ArrayList<>()));
      }
    }
    for (Row row : rows) {
      Optional<Constraint> constraint = row.constraintAt(position);
      Range range = constraint.map(within -> ((Constraint.Within) within).range()).orElse(possible);
      Row rest = constraint.map(row::without).orElse(row);
      segments.subMap(range.low(), true, range.high(), true).values().forEach(all -> all.add(rest));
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

  /**
   * Tests a condition. Later rows with the same comparison, or its negation, need not test it
   * again.
   */
  private DecisionTree onCondition(
      List<Row> rows, Clause clause, Condition.Equality<Expression> condition, Knowledge known) {
    Constraint yes = new Constraint.Holds(condition);
    Constraint no = new Constraint.Holds(condition.negated());
    DecisionTree holds =
        tree(
            rows.stream().filter(row -> !row.open().contains(no)).map(row -> row.without(yes)),
            known);
    DecisionTree fails =
        tree(
            rows.stream().filter(row -> !row.open().contains(yes)).map(row -> row.without(no)),
            known);
    if (holds == End.UNREACHABLE || fails == End.UNREACHABLE) {
      return holds == End.UNREACHABLE ? fails : holds;
    }
    return new DecisionTree.OnCondition(clause, condition, holds, fails);
  }
}
