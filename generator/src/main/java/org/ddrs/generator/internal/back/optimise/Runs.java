package org.ddrs.generator.internal.back.optimise;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.model.spec.Operator;

/** The links that are stored as counts: those that some clause can leap over. */
final class Runs {
  private final Map<Operator, Link> stored = new HashMap<>();
  private final IdentityHashMap<Clause, Leap> leaps = new IdentityHashMap<>();

  Runs(List<Matcher> matchers, NormalForms normalForms) {
    Map<Operator, Optional<Link>> links = new HashMap<>();
    for (Matcher matcher : matchers) {
      for (Clause clause : matcher.clauses()) {
        new LeapFinder(
                matcher,
                clause,
                root -> links.computeIfAbsent(root, key -> Link.of(key, normalForms)))
            .find()
            .ifPresent(leap -> leaps.put(clause, leap));
      }
    }
    leaps.values().forEach(leap -> leap.links().forEach(link -> stored.put(link.operator(), link)));
  }

  Map<Operator, Link> all() {
    return Map.copyOf(stored);
  }

  Optional<Link> link(Operator constructor) {
    return Optional.ofNullable(stored.get(constructor));
  }

  Optional<Leap> leap(Clause clause) {
    return Optional.ofNullable(leaps.get(clause));
  }
}
