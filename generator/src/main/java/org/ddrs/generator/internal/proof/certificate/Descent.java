package org.ddrs.generator.internal.proof.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * If a linear function of the integer operands never grows from one call to the next, it cannot
 * fall for ever at calls where a guard bounds it from below. The operands must be normal forms, and
 * so values. The limits of their types do not count as a bound.
 *
 * @param measures for each marked symbol, a coefficient for each operand
 */
public record Descent(Map<String, List<Integer>> measures, List<Integer> removed) implements Step {

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    List<TrsRule> remaining = new ArrayList<>(chains.pairs());
    Rejected.unless(
        remaining.stream().allMatch(pair -> holds(measures, pair, false, fuel)),
        "the measure may grow");
    for (int index : removed) {
      TrsRule pair = Rejected.item(chains.pairs(), index);
      Rejected.unless(holds(measures, pair, true, fuel), "the measure need not fall to a bound");
      remaining.remove(pair);
    }
    return List.of(chains.with(remaining));
  }

  /** Whether the measure does not grow in a pair; if strictly, whether it falls and is bounded. */
  public static boolean holds(
      Map<String, List<Integer>> measures, TrsRule pair, boolean strictly, Fuel fuel) {
    fuel.spend(20 * pair.size() * (1 + pair.premises().facts().size()));
    Optional<Sum> before = measure(measures, pair.left());
    Optional<Sum> after = measure(measures, pair.call());
    // A commutative call may have its operands the other way round.
    boolean isFixed = !Rule.isSearched(pair.left()) && !Rule.isSearched(pair.call());
    if (!pair.premises().isRun() || !isFixed || before.isEmpty() || after.isEmpty()) {
      return false;
    }
    Bounds bounds = new Bounds(pair);
    Sum fall = before.get().minus(after.get());
    return strictly
        ? bounds.isNatural(fall.minus(1)) && bounds.isBoundedBelow(before.get())
        : bounds.isNatural(fall);
  }

  private static Optional<Sum> measure(Map<String, List<Integer>> measures, Term.Rooted call) {
    List<Integer> coefficients = Rejected.entry(measures, call.symbol());
    Rejected.unless(coefficients.size() == call.arity(), "a function has the wrong shape");
    Optional<Sum> total = Optional.of(Sum.ZERO);
    for (int i = 0; i < call.arity(); i++) {
      BigInteger coefficient = BigInteger.valueOf(coefficients.get(i));
      if (coefficient.signum() != 0) {
        Optional<Sum> part = Sum.of(call.operand(i)).map(sum -> sum.times(coefficient));
        total = total.flatMap(sum -> part.map(sum::plus));
      }
    }
    return total;
  }

  @Override
  public boolean allowsLaws() {
    return true;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
