package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/**
 * Gives each normal form a size, and says how the size of a result is related to the sizes of the
 * operands. For example, if {@code gt(x, y)} gives {@code true} then {@code x >= y + 1}.
 *
 * @param weights for some symbols, a constant and a coefficient for each operand; a normal form
 *     with any other root has size 0
 * @param lemmas for some symbols, what is known of their calls; a call of any other is unfolded
 */
public record Sizes(Map<String, List<Integer>> weights, Map<String, List<Lemma>> lemmas) {

  /**
   * The results that a lemma speaks of.
   *
   * @param constant if this is not empty, only the constant with this id
   * @param isPositive whether only those with a size above 0
   */
  public record Results(String constant, boolean isPositive) {
    public static final Results ALL = new Results("", false);
    public static final Results POSITIVE = new Results("", true);
  }

  /**
   * A function of sizes that is at least 0 when a call has one of these results.
   *
   * @param function a constant, and then coefficients: for each operand, and last for the result
   */
  public record Lemma(Results results, List<Integer> function) {}

  /** The size of a normal form, given the sizes of its operands. */
  SizeForm size(FunctionSymbol root, List<SizeForm> operands) {
    List<Integer> weight = weights.get(root.id());
    if (weight == null) {
      return SizeForm.ZERO;
    }
    Rejected.unless(weight.stream().allMatch(entry -> entry >= 0), "a function leaves the domain");
    return SizeForm.of(weight, operands);
  }

  List<Lemma> lemmas(FunctionSymbol symbol) {
    return lemmas.getOrDefault(symbol.id(), List.of());
  }
}
