package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.certificate.Sizes;

/** Takes from a {@link SizeMeasure} what it does not need, so that a reader has less to follow. */
final class Pruning {
  private final Problem.Chains chains;
  private SizeMeasure best;

  Pruning(Problem.Chains chains, SizeMeasure step) {
    this.chains = chains;
    this.best = step;
  }

  /** It stops before the fuel runs out, since the step holds either way. */
  SizeMeasure within(Fuel fuel) {
    fuel.completes(fuel.left() / 2, this::prune);
    return best;
  }

  private void prune(Fuel fuel) {
    pruneMeasures(fuel);
    pruneLemmas(fuel);
  }

  private void pruneMeasures(Fuel fuel) {
    changeMeasures((index, entry) -> index == 0 ? entry : Integer.signum(entry), fuel);
    int least = best.measures().values().stream().mapToInt(each -> each.get(0)).min().orElse(0);
    changeMeasures((index, entry) -> index == 0 ? entry - least : entry, fuel);
    changeMeasures((index, entry) -> index == 0 ? 0 : entry, fuel);
  }

  /** Changes each entry of each measure, given its index. */
  private void changeMeasures(IntBinaryOperator change, Fuel fuel) {
    Map<String, List<Integer>> measures = new LinkedHashMap<>(best.measures());
    measures.replaceAll(
        (symbol, own) ->
            IntStream.range(0, own.size())
                .mapToObj(i -> change.applyAsInt(i, own.get(i)))
                .toList());
    consider(best.sizes(), measures, fuel);
  }

  private void pruneLemmas(Fuel fuel) {
    List<String> symbols = new ArrayList<>(best.sizes().lemmas().keySet());
    // A caller's lemmas rest on those of its callees, and a group of lemmas on each other.
    Collections.reverse(symbols);
    for (String symbol : symbols) {
      drop(symbol, lemma -> true, fuel);
      for (Sizes.Results results :
          lemmas(symbol).stream().map(Sizes.Lemma::results).distinct().toList()) {
        drop(symbol, lemma -> lemma.results().equals(results), fuel);
      }
      for (Sizes.Lemma single : lemmas(symbol)) {
        drop(symbol, single::equals, fuel);
      }
    }
  }

  private List<Sizes.Lemma> lemmas(String symbol) {
    return requireNonNull(best.sizes().lemmas().get(symbol));
  }

  private void drop(String symbol, Predicate<Sizes.Lemma> isDropped, Fuel fuel) {
    Map<String, List<Sizes.Lemma>> fewer = new LinkedHashMap<>(best.sizes().lemmas());
    fewer.put(symbol, lemmas(symbol).stream().filter(isDropped.negate()).toList());
    consider(new Sizes(best.sizes().weights(), fewer), best.measures(), fuel);
  }

  private void consider(Sizes sizes, Map<String, List<Integer>> measures, Fuel fuel) {
    SizeMeasure step =
        new SizeMeasure(sizes, best.history(), measures, best.falling(), best.bounded());
    if (!step.equals(best) && step.fault(chains, fuel).isEmpty()) {
      best = step;
    }
  }
}
