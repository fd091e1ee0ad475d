package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Keeps the code of an operator linear in the size of its rules. One decision tree for all clauses
 * is the fastest, but can be exponentially large. Where it is, the clauses are halved, and the tree
 * of the first half restarts with that of the second, as in the backtracking automata of
 * Augustsson, "Compiling pattern matching" (1985).
 */
final class Grouping {
  /**
   * The branches that a tree may have, and the fuel that building it may take. Each limit is an
   * amount for each constraint of the clauses, plus a fixed amount.
   */
  private record Allowance(long branchesEach, long branches, long workEach, long work) {}

  private static final Allowance WHOLE = new Allowance(8, 2_000, 64, 5_000_000);
  private static final Allowance GROUP = new Allowance(2, 100, 32, 100_000);

  /** The tree of one clause is a chain of tests. */
  private static final Allowance SINGLE =
      new Allowance(0, Long.MAX_VALUE / 2, 0, Long.MAX_VALUE / 2);

  private final NormalForms normalForms;

  private Grouping(NormalForms normalForms) {
    this.normalForms = normalForms;
  }

  static DecisionTree compile(
      Operator operator, List<Folder.Folded> clauses, NormalForms normalForms) {
    DecisionTree failure =
        operator.isFunction()
            ? DecisionTree.End.MISSING_CASE
            : normalForms.isConstructor(operator)
                ? DecisionTree.End.IRREDUCIBLE
                : DecisionTree.End.UNREACHABLE;

    return new Grouping(normalForms).tree(clauses, failure, true);
  }

  private DecisionTree tree(List<Folder.Folded> clauses, DecisionTree failure, boolean isAll) {
    long constraints = clauses.stream().mapToLong(clause -> 1 + clause.constraints().size()).sum();
    Allowance allowance = middle(clauses) == 0 ? SINGLE : isAll ? WHOLE : GROUP;
    long branches = allowance.branchesEach() * constraints + allowance.branches();
    long work = allowance.workEach() * constraints + allowance.work();
    return Fuel.unlimited()
        .attempt(
            work,
            fuel -> new TreeCompiler(clauses, failure, normalForms, isAll, branches, fuel).tree())
        .orElseGet(() -> halves(clauses, failure));
  }

  /** Where the clauses can be halved, or 0. Those that share a search stay together. */
  private static int middle(List<Folder.Folded> clauses) {
    int half = clauses.size() / 2;
    return IntStream.concat(
            IntStream.iterate(half, i -> i > 0, i -> i - 1),
            IntStream.range(half + 1, clauses.size()))
        .filter(
            i ->
                clauses.get(i).constraints().stream()
                    .filter(Constraint.Search.class::isInstance)
                    .noneMatch(clauses.get(i - 1).constraints()::contains))
        .findFirst()
        .orElse(0);
  }

  private DecisionTree halves(List<Folder.Folded> clauses, DecisionTree failure) {
    int half = middle(clauses);
    DecisionTree later = tree(clauses.subList(half, clauses.size()), failure, false);
    boolean isEnd = later instanceof DecisionTree.End || later instanceof DecisionTree.Restart;
    return tree(clauses.subList(0, half), isEnd ? later : new DecisionTree.Restart(later), false);
  }
}
