package org.ddrs.generator.internal.proof.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Theory;

/** The results of the calls in a scene. What is said of one holds only if it is made, and ends. */
final class Calls {
  private static final int MOST_RULES = 24;
  private static final int DEEPEST = 3;

  private record Result(Polynomial identity, Proposition hasEnded) {}

  private final Scene scene;
  private final Theory theory;
  private final Background background;
  private final Map<Call, Result> results = new HashMap<>();
  private int depth;

  Calls(Scene scene) {
    this.scene = scene;
    this.theory = scene.theory();
    this.background = scene.background();
  }

  static String function(Symbol symbol) {
    return "call " + symbol.id();
  }

  /**
   * The result of a call.
   *
   * @param isEvaluated whether it is found as generated code does, and not by any steps
   */
  Polynomial make(Call call, Proposition isMade, boolean isEvaluated) {
    Sort sort = call.symbol().sort();
    if (!isEvaluated && !background.isDeterminate(call.operator())) {
      Polynomial any = scene.unknown(sort);
      scene.readings().forEach(reading -> reading.returned(any, call, isMade));
      if (call.operator().isFunction()) {
        unfold(call, new Result(any, isMade), false);
      }
      return any;
    }
    if (background.isInert(call.symbol())) {
      // Building a term always ends.
      return result(call, Proposition.TRUE).identity();
    }
    Result result = result(call, isMade.equals(Proposition.TRUE) ? isMade : theory.either());
    theory.assume(isMade.implies(result.hasEnded()));
    return result.identity();
  }

  private Result result(Call call, Proposition hasEnded) {
    Result known = results.get(call);
    if (known != null) {
      return known;
    }
    Polynomial identity =
        theory
            .functions()
            .apply(
                function(call.symbol()),
                call.operands(),
                () -> scene.unknown(call.symbol().sort()));
    Result result = new Result(identity, hasEnded);
    results.put(call, result);
    if (background.isInert(call.symbol())) {
      scene.shapes().build(identity, call, hasEnded);
    } else {
      scene.readings().forEach(reading -> reading.returned(identity, call, hasEnded));
      unfold(call, result, true);
    }
    return result;
  }

  private boolean isUnfolded(Symbol symbol) {
    Operator operator = symbol.operator();
    List<Rule> rules = background.rules(symbol);
    boolean isDescribed =
        operator.isFunction()
            ? scene.heeds(Aspect.MEANINGS)
                && Contracts.of(operator).isPresent()
                && !scene.heeds(Aspect.RULES_OF_OPS)
            : !scene.heeds(Aspect.RULES_OF_OPS) || operator.hasLaws();
    return !isDescribed
        && !rules.isEmpty()
        && rules.size() <= MOST_RULES
        && rules.stream().noneMatch(Rule::searches)
        && !background.isRecursive(operator);
  }

  /** The first rule that applies gives the result, if the rules are worth reading. */
  private void unfold(Call call, Result result, boolean isEvaluated) {
    if (depth == DEEPEST || !isUnfolded(call.symbol())) {
      return;
    }
    depth++;
    Proposition isTried = result.hasEnded();
    for (Rule rule : background.rules(call.symbol())) {
      Walk attempt = scene.attempt(rule, call, isTried);
      Proposition applies = isTried.and(attempt.applies());
      if (!applies.equals(Proposition.FALSE)) {
        theory.assume(
            applies.implies(
                scene.same(result.identity(), attempt.result(isEvaluated), call.symbol().sort())));
      }
      theory.assume(isTried.implies(attempt.applies().or(attempt.passes())));
      isTried = isTried.and(attempt.passes());
    }
    if (call.operator().isFunction()) {
      theory.assume(isTried.not());
    } else {
      scene.shapes().build(result.identity(), call, isTried);
    }
    depth--;
  }
}
