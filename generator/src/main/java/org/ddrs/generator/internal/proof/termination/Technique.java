package org.ddrs.generator.internal.proof.termination;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.sat.Cnf;

/** A way to remove pairs, or rules. */
interface Technique {
  Optional<Step> find(Problem problem, Fuel fuel);

  /** Strictly monotone linear polynomials. */
  static Technique removal(Shape shape) {
    return withoutLaws((problem, fuel) -> Orientation.removal(problem, shape, fuel));
  }

  static Technique subterms() {
    return withoutLaws(onPairs(Projections::find));
  }

  /**
   * Polynomials with products, which only laws call for: no path order can stand in for them there.
   */
  static Technique products() {
    return onPairs(
        (chains, fuel) -> chains.hasLaws(fuel) ? Products.find(chains, fuel) : Optional.empty());
  }

  static Technique descent() {
    return onPairs((chains, fuel) -> Measures.find(chains.pairs(), fuel));
  }

  static Technique sizes() {
    return withoutLaws(onPairs(SizeMeasures::find));
  }

  static Technique interpretation(Shape shape) {
    return reductionPair(cnf -> new InterpretationEncoding(cnf, shape, false));
  }

  static Technique paths(Optional<Shape> weights) {
    return reductionPair(cnf -> new PathEncoding(cnf, weights));
  }

  private static Technique reductionPair(Function<Cnf, Encoding> encoding) {
    return onPairs((chains, fuel) -> Orientation.reductionPair(chains, encoding, fuel));
  }

  private static Technique withoutLaws(Technique technique) {
    return (problem, fuel) ->
        problem.hasLaws(fuel) ? Optional.empty() : technique.find(problem, fuel);
  }

  private static Technique onPairs(BiFunction<Problem.Chains, Fuel, Optional<Step>> search) {
    return (problem, fuel) ->
        problem instanceof Problem.Chains chains ? search.apply(chains, fuel) : Optional.empty();
  }
}
