package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * The rules of a spec as methods.
 *
 * @param methods each followed by its parts: the operators, variants, repetitions and closed terms
 * @param runs the constructors whose runs they take to be stored as counts
 */
public record Program(List<Method> methods, Map<Operator, Link> runs) {
  /** The holes of each constructor that has any, in a fixed order. */
  public Map<Operator, List<Hole>> holes() {
    return methods.stream()
        .flatMap(method -> method.hole().stream())
        .distinct()
        .collect(Collectors.groupingBy(Hole::constructor));
  }
}
