package org.ddrs.generator.internal.proof.properties;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;

/** Tells which sorts and operators of a spec the checks of meanings speak of. */
final class ValuedSorts {
  private ValuedSorts() {}

  /** Those of a used spec alone do not count. */
  static boolean hasMeanings(Signature signature) {
    return own(signature).anyMatch(each -> Contracts.of(each).isPresent());
  }

  /**
   * The sorts whose terms should have values: the spec's own, and any other that an operator with a
   * meaning takes or gives. A Java type, or a used sort without meanings, can only be part of a
   * term that has no value anyway. If only functions of values have contracts, no term needs one.
   */
  static Set<Sort> of(Signature signature) {
    Set<Sort> sorts = new LinkedHashSet<>();
    if (own(signature)
        .anyMatch(each -> Contracts.of(each).isPresent() && !each.sort().isBuiltIn())) {
      signature.declaredSorts().stream()
          .filter(sort -> sort.imported().isEmpty())
          .forEach(sorts::add);
    }
    for (Operator operator : signature.declaredOperators()) {
      if (Contracts.of(operator).isPresent()) {
        Stream.concat(
                Stream.of(operator.sort()),
                operator.operands().stream().map(Parameter.Operand::sort))
            .filter(sort -> !sort.isBuiltIn() && !sort.isList())
            .filter(
                sort ->
                    operator.meaning().isPresent()
                        || signature.declaredOperators().stream()
                            .anyMatch(
                                each -> each.sort().equals(sort) && Contracts.of(each).isPresent()))
            .forEach(sorts::add);
      }
    }
    return sorts;
  }

  /** The sorts whose terms can have an operator in them that means {@code any}. */
  static Set<Sort> free(Signature signature) {
    Set<Sort> free = new HashSet<>();
    int before;
    do {
      before = free.size();
      signature.declaredOperators().stream()
          .filter(each -> !each.isFunction())
          .filter(
              each ->
                  Contracts.isFree(each)
                      || each.operands().stream()
                          .anyMatch(operand -> free.contains(operand.sort())))
          .forEach(each -> free.add(each.sort()));
    } while (free.size() > before);
    return free;
  }

  /** Whether each term of those sorts has a value that no evaluation is needed for. */
  static boolean areFixed(Signature signature) {
    Set<Sort> valued = of(signature);
    return free(signature).isEmpty()
        && own(signature)
            .filter(each -> valued.contains(each.sort()))
            .allMatch(Contracts::fixesValue);
  }

  private static Stream<Operator> own(Signature signature) {
    return signature.declaredOperators().stream().filter(each -> each.imported().isEmpty());
  }
}
