package org.ddrs.generator.internal.back.optimise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.model.spec.Operator;

/** Knows which operators can recycle an argument, and which terms are fresh enough for that. */
final class Ownership {
  private final List<Matcher> matchers;
  private final Redexes redexes;
  private final Fusion fusion;
  private final Runs runs;
  private final Set<Operator> free;
  private final Map<Operator, Optional<Recycling>> recyclings = new HashMap<>();
  private final Map<Hole, Freshness> freshness = new HashMap<>();

  Ownership(List<Matcher> matchers, Redexes redexes, Fusion fusion, Runs runs) {
    this.fusion = fusion;
    this.matchers = matchers;
    this.redexes = redexes;
    this.runs = runs;
    this.free =
        matchers.stream()
            .filter(matcher -> matcher.clauses().isEmpty())
            .map(Matcher::operator)
            .filter(operator -> runs.link(operator).isEmpty())
            .collect(Collectors.toSet());
  }

  Optional<Recycling> recycling(Matcher matcher) {
    return recyclings.computeIfAbsent(
        matcher.operator(), key -> Recycling.of(matcher, free::contains));
  }

  Freshness freshness(Hole hole) {
    return freshness.computeIfAbsent(
        hole, key -> new Freshness(hole, matchers, redexes, fusion, runs));
  }
}
