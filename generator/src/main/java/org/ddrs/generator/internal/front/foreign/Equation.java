package org.ddrs.generator.internal.front.foreign;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;

/** A rule as it is written. */
record Equation(Call left, Call right, List<Condition.Equality<Call>> conditions, Span span) {
  Stream<Call> sides() {
    return Stream.concat(Stream.of(left, right), conditions.stream().flatMap(Condition::sides));
  }
}
