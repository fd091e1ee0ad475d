package org.ddrs.generator.internal.explain.trace;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether innermost evaluation comes back to a term that it has left. Any other endless
 * evaluation stops when it runs out of memory or stack, but a cycle would run for ever.
 */
public final class CycleFinder {
  /** About a hundred thousand steps. */
  private static final long UNITS = 1_000_000;

  /** For each context, the redexes that have been rewritten in it, by their hash codes. */
  private final IdentityHashMap<Object, Map<Integer, Term>> seen = new IdentityHashMap<>();

  private @Nullable Redex repeated;

  private CycleFinder() {}

  /** A step that is taken again and again, if one comes early. */
  public static Optional<Redex> find(Reducer reducer, Term start) {
    CycleFinder finder = new CycleFinder();
    Fuel.unlimited()
        .completes(
            UNITS,
            fuel -> reducer.reduce(start, Long.MAX_VALUE, fuel, step -> finder.see(step, fuel)));

    return Optional.ofNullable(finder.repeated);
  }

  private void see(Redex step, Fuel fuel) {
    Term earlier =
        seen.computeIfAbsent(step.context(), context -> new HashMap<>())
            .put(step.subterm().hashCode(), step.subterm());
    if (earlier != null && earlier.isSame(step.subterm(), fuel)) {
      repeated = step;
      fuel.giveUp();
    }
  }
}
