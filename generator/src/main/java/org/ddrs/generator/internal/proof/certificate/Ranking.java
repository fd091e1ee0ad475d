package org.ddrs.generator.internal.proof.certificate;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.proof.symbolic.Weighing;
import org.ddrs.generator.internal.proof.symbolic.Weights;
import org.ddrs.runtime.LiteralType;

/**
 * If an integer measure never grows while it is above a bound, and never rises past that, it cannot
 * fall for ever from above the bound. Unlike {@link Descent}, this asks the solver, which heeds all
 * guards, the earlier rules, and the call that came before.
 *
 * @param measures for the id of each symbol, a sum
 */
public record Ranking(
    Map<String, List<Summand>> measures,
    BigInteger bound,
    Weights weights,
    Insight insight,
    List<Integer> removed)
    implements Step {
  /** What is measured of a call. */
  public enum Feature {
    /** An integer operand, or what a term means. */
    VALUE,
    MAGNITUDE,
    /** Of a string. */
    LENGTH,
    WEIGHT,
    /** The weight of the call itself, whatever the operand. */
    WEIGHT_OF_CALL;

    /** Whether an operand of a sort has it. */
    public boolean isOf(Sort sort, boolean usesMeanings) {
      return switch (this) {
        case VALUE, MAGNITUDE ->
            sort.domain().filter(domain -> domain != Domain.RATIONAL).isPresent()
                && (sort.isBuiltIn() || usesMeanings);
        case LENGTH -> sort.is(LiteralType.STRING);
        case WEIGHT, WEIGHT_OF_CALL -> !sort.isBuiltIn();
      };
    }
  }

  /** A multiple of a feature of one part. */
  public record Summand(int coefficient, Feature feature, Part part) {}

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Passages passages = Passages.required(chains, insight, fuel);
    passages.check(weights, fuel);
    for (int pair : passages.calls()) {
      boolean isStrict = removed.contains(pair);
      Rejected.unless(
          passages.always(pair, weights, insight, claim(isStrict), fuel),
          isStrict ? "the measure need not fall to a bound" : "the measure may grow");
    }
    return List.of(passages.without(removed, chains));
  }

  /** That the measure does not grow; if strictly, that it falls from above the bound. */
  public Passages.Claim claim(boolean isStrict) {
    return (ends, scene, weighing) -> {
      Theory theory = scene.theory();
      Polynomial before = measure(ends.from(), scene, weighing);
      Polynomial after = measure(ends.to(), scene, weighing);
      return isStrict
          ? theory.greater(before, after).and(theory.greater(before, Polynomial.constant(bound)))
          : theory.atLeast(before, after).or(theory.atLeast(Polynomial.constant(bound), after));
    };
  }

  private Polynomial measure(Call call, Scene scene, Weighing weighing) {
    Theory theory = scene.theory();
    Polynomial sum = Ring.ZERO;
    for (Summand summand : Rejected.entry(measures, call.symbol())) {
      Sort sort =
          summand
              .part()
              .sort(call.symbol(), scene.background().spec().signature())
              .filter(own -> summand.feature().isOf(own, insight.usesMeanings()))
              .orElseThrow(() -> new Rejected("a call has no such feature"));
      Polynomial operand = summand.part().of(call, scene);
      Polynomial feature =
          switch (summand.feature()) {
            case VALUE -> scene.meaning(operand, sort).top();
            case MAGNITUDE -> theory.abs(scene.meaning(operand, sort).top());
            case LENGTH -> scene.length(operand);
            case WEIGHT -> weighing.of(operand, sort);
            case WEIGHT_OF_CALL -> weighing.of(call);
          };
      sum = theory.plus(sum, theory.times(Ring.number(summand.coefficient()), feature));
    }
    return sum;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
