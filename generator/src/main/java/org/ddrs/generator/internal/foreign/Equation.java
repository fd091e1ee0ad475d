package org.ddrs.generator.internal.foreign;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.source.Span;
import org.ddrs.generator.internal.spec.Condition;

/** A rule as it is written. */
record Equation(Call left, Call right, List<Condition<Call>> conditions, Span span) {
  Stream<Call> sides() {
    return Stream.concat(Stream.of(left, right), conditions.stream().flatMap(Condition::sides));
  }
}
