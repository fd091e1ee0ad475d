package org.ddrs.generator.internal.match;

import java.util.List;
import org.ddrs.generator.internal.analyse.NormalForms;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Operator;

/**
 * Keeps the code of an operator linear in the size of its rules. One decision tree for all clauses
 * is the fastest, but can be exponentially large. Where it is, the clauses are halved, and the tree
 * of the first half restarts with that of the second, as in the backtracking automata of
 * Augustsson, "Compiling pattern matching" (1985).
 */
final class Grouping {
  /** The branches that a tree may have for each demand, and beyond those if it has all clauses. */
  private static final long BRANCHES_A_DEMAND = 8;

  private static final long SPARE_BRANCHES = 2_000;

  /** The same for the work of building it, in demands visited. */
  private static final long WORK_A_DEMAND = 200;

  private static final long SPARE_WORK = 5_000_000;

  /** A group of some of the clauses gets this fraction of what is spare. */
  private static final long SHARE = 20;

  private final NormalForms normalForms;

  private Grouping(NormalForms normalForms) {
    this.normalForms = normalForms;
  }

  static DecisionTree compile(
      Operator operator, List<Folder.Folded> clauses, NormalForms normalForms) {
    DecisionTree failure =
        normalForms.isConstructor(operator)
            ? DecisionTree.End.IRREDUCIBLE
            : DecisionTree.End.UNREACHABLE;
    return new Grouping(normalForms).tree(clauses, failure, true);
  }

  private DecisionTree tree(List<Folder.Folded> clauses, DecisionTree failure, boolean isAll) {
    long demands = clauses.stream().mapToLong(clause -> 1 + clause.demands().size()).sum();
    long share = isAll ? 1 : SHARE;
    long branches = BRANCHES_A_DEMAND * demands + SPARE_BRANCHES / share;
    long work =
        clauses.size() == 1 ? Long.MAX_VALUE / 2 : WORK_A_DEMAND * demands + SPARE_WORK / share;
    return Effort.unlimited()
        .attempt(
            work,
            effort ->
                new TreeCompiler(clauses, failure, normalForms, isAll, branches, effort).tree())
        .orElseGet(() -> halves(clauses, failure));
  }

  private DecisionTree halves(List<Folder.Folded> clauses, DecisionTree failure) {
    int half = clauses.size() / 2;
    DecisionTree later = tree(clauses.subList(half, clauses.size()), failure, false);
    boolean isEnd = later instanceof DecisionTree.End || later instanceof DecisionTree.Restart;
    return tree(clauses.subList(0, half), isEnd ? later : new DecisionTree.Restart(later), false);
  }
}
