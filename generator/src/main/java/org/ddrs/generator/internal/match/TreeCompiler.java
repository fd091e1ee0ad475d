package org.ddrs.generator.internal.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analyse.Heads;
import org.ddrs.generator.internal.analyse.NormalForms;
import org.ddrs.generator.internal.match.DecisionTree.Case;
import org.ddrs.generator.internal.match.DecisionTree.End;
import org.ddrs.generator.internal.source.Fault;
import org.ddrs.generator.internal.spec.Condition;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Range;

/**
 * Builds a decision tree as in Maranget, "Compiling pattern matching to good decision trees"
 * (2008), with the needed-prefix heuristic. Cases that no normal form can reach are left out.
 */
final class TreeCompiler {
  private static final int MAXIMUM_NODES = 200_000;

  private final Operator operator;
  private final List<Folder.Folded> clauses;
  private final NormalForms normalForms;
  private final Map<List<Row>, DecisionTree> trees = new HashMap<>();

  private TreeCompiler(Operator operator, List<Folder.Folded> clauses, NormalForms normalForms) {
    this.operator = operator;
    this.clauses = clauses;
    this.normalForms = normalForms;
  }

  static DecisionTree compile(
      Operator operator, List<Folder.Folded> clauses, NormalForms normalForms) {
    return new TreeCompiler(operator, clauses, normalForms)
        .tree(
            IntStream.range(0, clauses.size()).mapToObj(i -> new Row(i, clauses.get(i).demands())));
  }

  private DecisionTree tree(Stream<Row> candidates) {
    List<Row> rows = new ArrayList<>();
    for (Row row : candidates.toList()) {
      rows.add(row);
      if (row.open().isEmpty()) {
        break;
      }
    }
    DecisionTree tree = trees.get(rows);
    if (tree == null) {
      if (trees.size() > MAXIMUM_NODES) {
        throw new Fault(
            operator.span(),
            "the rules of " + operator + " need more than " + MAXIMUM_NODES + " decisions");
      }
      tree = decide(rows);
      trees.put(rows, tree);
    }
    return tree;
  }

  private DecisionTree decide(List<Row> rows) {
    if (rows.isEmpty()) {
      return normalForms.isConstructor(operator) ? End.IRREDUCIBLE : End.UNREACHABLE;
    }
    Row first = rows.get(0);
    Clause clause = clauses.get(first.clause()).clause();
    if (first.open().isEmpty()) {
      return new DecisionTree.Apply(clause);
    }
    if (first.open().get(0) instanceof Demand.Holds holds) {
      return onCondition(rows, clause, holds.condition());
    }
    Position position =
        Collections.max(first.inspectable(), Comparator.comparingLong(p -> neededPrefix(rows, p)));
    return position.parameter() instanceof Parameter.Index index
        ? onIndex(rows, position, range(position, index))
        : onOperator(rows, position);
  }

  private static long neededPrefix(List<Row> rows, Position position) {
    return rows.stream().takeWhile(row -> row.demandAt(position).isPresent()).count();
  }

  private DecisionTree onOperator(List<Row> rows, Position position) {
    Heads heads = heads(position);
    Map<Operator, List<Row>> byRoot = new LinkedHashMap<>();
    List<Row> indifferent = new ArrayList<>();
    for (Row row : rows) {
      if (!(row.demandAt(position).orElse(null) instanceof Demand.Root root)) {
        indifferent.add(row);
        byRoot.values().forEach(list -> list.add(row));
      } else if (heads.contains(root.operator())) {
        byRoot
            .computeIfAbsent(root.operator(), key -> new ArrayList<>(indifferent))
            .add(row.without(root));
      }
    }
    DecisionTree otherwise =
        byRoot.size() == heads.ranges().size() ? End.UNREACHABLE : tree(indifferent.stream());
    List<Case<Operator>> cases = new ArrayList<>();
    byRoot.forEach((root, matching) -> cases.add(new Case<>(root, tree(matching.stream()))));
    cases.removeIf(each -> each.tree() == End.UNREACHABLE || each.tree() == otherwise);
    return cases.isEmpty()
        ? otherwise
        : new DecisionTree.OnOperator(position, List.copyOf(cases), otherwise);
  }

  private DecisionTree onIndex(List<Row> rows, Position position, Range possible) {
    TreeMap<Integer, List<Row>> segments = new TreeMap<>(Map.of(possible.low(), new ArrayList<>()));
    for (Row row : rows) {
      if (row.demandAt(position).orElse(null) instanceof Demand.Within within) {
        IntStream.of(within.range().low(), within.range().high() + 1)
            .filter(possible::contains)
            .forEach(start -> segments.put(start, new ArrayList<>()));
      }
    }
    for (Row row : rows) {
      Optional<Demand> demand = row.demandAt(position);
      Range range = demand.map(within -> ((Demand.Within) within).range()).orElse(possible);
      Row rest = demand.map(row::without).orElse(row);
      segments.subMap(range.low(), true, range.high(), true).values().forEach(all -> all.add(rest));
    }
    List<Case<Range>> cases = new ArrayList<>();
    segments.forEach(
        (low, matching) -> {
          Integer next = segments.higherKey(low);
          add(
              cases,
              new Range(low, next == null ? possible.high() : next - 1),
              tree(matching.stream()));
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

  /** The outcome settles the same comparison in later rows too, whichever way they ask it. */
  private DecisionTree onCondition(List<Row> rows, Clause clause, Condition<Expression> condition) {
    Demand yes = new Demand.Holds(condition);
    Demand no =
        new Demand.Holds(new Condition<>(condition.left(), condition.right(), !condition.equal()));
    DecisionTree holds =
        tree(rows.stream().filter(row -> !row.open().contains(no)).map(row -> row.without(yes)));
    DecisionTree fails =
        tree(rows.stream().filter(row -> !row.open().contains(yes)).map(row -> row.without(no)));
    if (holds == End.UNREACHABLE || fails == End.UNREACHABLE) {
      return holds == End.UNREACHABLE ? fails : holds;
    }
    return new DecisionTree.OnCondition(clause, condition, holds, fails);
  }

  private Heads heads(Position position) {
    Parameter.Operand operand = (Parameter.Operand) position.parameter();
    return position.parent().isEmpty()
        ? normalForms.heads(operand.sort())
        : normalForms.heads(position.owner(), operand);
  }

  private Range range(Position position, Parameter.Index index) {
    return position
        .parent()
        .map(parent -> heads(parent).range(position.owner(), index))
        .orElse(index.range());
  }
}
