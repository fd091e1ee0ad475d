package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Spec;

/** Explains the marks on the indices of a table. */
final class Legend {
  private Legend() {}

  /** Equations such as {@code i' = i + 1}; none if the spec has no scheme with a range. */
  static List<String> of(Spec spec, ArithmeticPrinter indices) {
    if (spec.rules().stream().allMatch(rule -> rule.indices().isEmpty())) {
      return List.of();
    }
    Arithmetic i = new Arithmetic.Name("i");
    return Stream.concat(
            Stream.of(new Arithmetic.Binary(Operation.ADD, i, new Arithmetic.Literal(1))),
            spec.radix().stream()
                .map(
                    radix ->
                        new Arithmetic.Binary(
                            Operation.SUBTRACT, new Arithmetic.Literal(radix), i)))
        .map(index -> indices.index(index) + " = " + indices.formula(index))
        .toList();
  }
}
