package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.certificate.Sizes;

/** Drops the lemmas that a step does not need, so that a reader and the checker have less to do. */
final class LemmaPruning {
  private final Problem.Chains chains;
  private SizeMeasure best;

  LemmaPruning(Problem.Chains chains, SizeMeasure step) {
    this.chains = chains;
    this.best = step;
  }

  /** It stops before the fuel runs out, since the step holds either way. */
  SizeMeasure within(Fuel fuel) {
    fuel.completes(fuel.left() / 2, this::prune);
    return best;
  }

  private void prune(Fuel fuel) {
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
    SizeMeasure step =
        new SizeMeasure(
            new Sizes(best.sizes().weights(), fewer),
            best.history(),
            best.measures(),
            best.falling(),
            best.bounded());
    if (step.fault(chains, fuel).isEmpty()) {
      best = step;
    }
  }
}
