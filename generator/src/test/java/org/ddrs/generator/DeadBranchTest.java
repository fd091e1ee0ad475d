package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every path through every decision tree must be taken by some arguments in normal form. */
class DeadBranchTest {
  static List<Path> files() throws IOException {
    return Fixtures.paperFiles();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("files")
  void inThePapersSystems(Path file) throws Exception {
    examine(Fixtures.read(file), 3);
  }

  @Test
  void inRandomSystems(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 4 * Seeds.COUNT; seed++) {
      examine(new SmallSystem(seed, true, folder).generate(), 2);
    }
  }

  /** Each operand of p can be either constant, and so can each index of q; but not together. */
  @Test
  void whereOnePositionRulesOutAnother(@TempDir Path folder) throws Exception {
    examine(
        Fixtures.read(
            folder,
            """
        spec Test
        sort T, P
        op a: T
        op b: T
        op p(x: T, y: T): P
        op q(i: 0..1, j: 0..1): P
        op f(x: P): T
        rules
          p(a, a) = q(0, 1)
          p(b, b) = q(0, 1)
          q(i, i) = q(0, 1)  for i in 0..1
          f(p(a, a)) = a
          f(p(a, b)) = b
          f(p(b, b)) = a
          f(q(0, 0)) = a
          f(q(1, 1)) = b
        """),
        2);
  }

  /**
   * No pattern looks further than {@code depth} into an argument, so one term of each shape does.
   */
  private static void examine(RewriteSystem system, int depth) {
    Oracle oracle = new Oracle(system.spec());
    Map<List<Object>, Term> shapes = new HashMap<>();
    List<Term> calls =
        oracle.terms(
            20,
            Integer.MAX_VALUE,
            List.of(),
            term ->
                isModest(term)
                    && oracle.atRoot(term).isEmpty()
                    && shapes.putIfAbsent(shape(term, depth), term) == null);
    for (Matcher matcher : Matcher.compile(system.spec(), NormalForms.of(system.spec()))) {
      Set<List<Integer>> taken =
          calls.stream()
              .map(Term.Application.class::cast)
              .filter(call -> call.symbol().operator().equals(matcher.operator()))
              .map(call -> path(matcher, call))
              .collect(Collectors.toSet());
      boolean isCallable =
          matcher.operator().operands().stream()
              .allMatch(
                  operand ->
                      shapes.values().stream().map(Term::sort).anyMatch(operand.sort()::equals));
      assertThat(taken)
          .as("%s in%n%s", matcher.operator(), system.text())
          .hasSize(isCallable ? paths(matcher.tree()) : 0);
    }
  }

  /** The digits from 3 to 8 are treated alike in every table. */
  private static boolean isModest(Term term) {
    return ((Term.Application) term)
        .symbol().indices().stream().allMatch(index -> index < 3 || index == 9);
  }

  private static List<Object> shape(Term term, int depth) {
    Term.Application root = (Term.Application) term;
    return depth == 0
        ? List.of()
        : List.of(
            root.symbol(),
            root.operands().stream().map(operand -> shape(operand, depth - 1)).toList());
  }

  private static int paths(DecisionTree tree) {
    return tree.branches().isEmpty()
        ? (tree == DecisionTree.End.UNREACHABLE ? 0 : 1)
        : tree.branches().stream().mapToInt(DeadBranchTest::paths).sum();
  }

  private static List<Integer> path(Matcher matcher, Term.Application call) {
    List<Integer> path = new ArrayList<>();
    DecisionTree tree = matcher.tree();
    while (!tree.branches().isEmpty()) {
      int branch;
      if (tree instanceof DecisionTree.OnOperator on) {
        Operator root = ((Term.Application) at(on.position(), call)).symbol().operator();
        branch = (int) on.cases().stream().takeWhile(each -> !each.label().equals(root)).count();
      } else {
        DecisionTree.OnIndex on = (DecisionTree.OnIndex) tree;
        int index = (Integer) at(on.position(), call);
        branch = (int) on.cases().stream().takeWhile(each -> !each.label().contains(index)).count();
      }
      path.add(branch);
      tree = tree.branches().get(branch);
    }
    assertThat(tree).isNotSameAs(DecisionTree.End.UNREACHABLE);
    return path;
  }

  private static Object at(Position position, Term.Application call) {
    Term.Application owner =
        position.parent().map(parent -> (Term.Application) at(parent, call)).orElse(call);
    return owner
        .symbol()
        .<Object>arguments(index -> index, owner.operands())
        .get(position.owner().parameters().indexOf(position.parameter()));
  }
}
