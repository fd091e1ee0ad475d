package org.ddrs.benchmarks.fold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.Specs;
import org.ddrs.generator.Strategy;
import org.ddrs.generator.Tracer;
import org.ddrs.samples.symbolic.fold.Expr;
import org.ddrs.samples.symbolic.fold.Fold;
import org.ddrs.samples.symbolic.fold.Number;
import org.ddrs.samples.symbolic.fold.Plus;
import org.ddrs.samples.symbolic.fold.Shift;
import org.ddrs.samples.symbolic.fold.Times;
import org.ddrs.samples.symbolic.fold.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The two sides of the benchmark do the same work, and that work has every rule in it. */
class FoldingTest {
  @ParameterizedTest
  @EnumSource
  void bothSidesGiveTheSameTermsAndSizes(Workload workload) {
    for (Tree input : workload.expressions()) {
      Expr bySpec = BySpec.simplify(input);
      Tree byHand = ByHand.simplify(input);
      assertThat(tree(bySpec)).isEqualTo(byHand);
      assertThat(Fold.size(bySpec)).isEqualTo(ByHand.size(byHand));
    }
  }

  @Test
  void theWorkloadsUseEveryRule() throws DdrsException {
    RewriteSystem fold = Specs.readOne("Fold", List.of(), getClass().getClassLoader());
    Tracer tracer = Tracer.of(fold);
    Set<String> applied = new HashSet<>();
    for (Workload workload : Workload.values()) {
      for (Tree input : List.of(workload.expressions()).subList(0, 4)) {
        Query size = new Query("size(" + text(input) + ")", workload.name(), 1);
        tracer.trace(size, Strategy.INNERMOST, 10_000, step -> applied.add(step.rule()));
      }
    }
    assertThat(applied).hasSameSizeAs(fold.rules());
  }

  private static Tree tree(Expr e) {
    if (e instanceof Plus plus) {
      return new Tree.Add(tree(plus.left()), tree(plus.right()));
    } else if (e instanceof Times times) {
      return new Tree.Mul(tree(times.left()), tree(times.right()));
    } else if (e instanceof Shift shift) {
      return new Tree.Shl(tree(shift.operand()), shift.bits());
    }
    return e instanceof Number number
        ? new Tree.Num(number.value())
        : new Tree.Var(((Variable) e).name());
  }

  private static String text(Tree input) {
    if (input instanceof Tree.Add add) {
      return "plus(" + text(add.left()) + ", " + text(add.right()) + ")";
    } else if (input instanceof Tree.Mul mul) {
      return "times(" + text(mul.left()) + ", " + text(mul.right()) + ")";
    }
    return BySpec.simplify(input).toString();
  }
}
