package org.ddrs.generator.internal.proof.terminate;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Effort;
import org.ddrs.generator.internal.proof.certify.Problem;
import org.ddrs.generator.internal.proof.certify.Step;
import org.ddrs.generator.internal.proof.sat.Cnf;

/** A way to remove pairs, or rules. */
interface Technique {
  Optional<Step> find(Problem problem, Effort effort);

  /** Strictly monotone linear polynomials. */
  static Technique removal(Shape shape) {
    return (problem, effort) -> Orientation.removal(problem, shape, effort);
  }

  static Technique subterms() {
    return onPairs(Projections::find);
  }

  static Technique interpretation(Shape shape) {
    return reductionPair(cnf -> new InterpretationEncoding(cnf, shape, false));
  }

  static Technique paths(Optional<Shape> weights) {
    return reductionPair(cnf -> new PathEncoding(cnf, weights));
  }

  private static Technique reductionPair(Function<Cnf, Encoding> encoding) {
    return onPairs((chains, effort) -> Orientation.reductionPair(chains, encoding, effort));
  }

  private static Technique onPairs(BiFunction<Problem.Chains, Effort, Optional<Step>> search) {
    return (problem, effort) ->
        problem instanceof Problem.Chains chains ? search.apply(chains, effort) : Optional.empty();
  }
}
