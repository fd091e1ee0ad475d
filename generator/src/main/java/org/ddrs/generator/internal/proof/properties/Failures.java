package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Definedness;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;

/** Tells whether evaluating an operator's rules can end in an exception. */
final class Failures {
  private Failures() {}

  /**
   * A function that the rules of operators call, directly or not, and that may throw.
   *
   * @param isComplete whether the spec's own total funs are known to have no missing case
   */
  static Optional<Operator> first(Spec spec, BooleanSupplier isComplete) {
    Map<Operator, List<Rule>> rules =
        spec.rules().stream().collect(Collectors.groupingBy(Rule::operator));
    Set<Operator> called = new LinkedHashSet<>();
    Deque<Rule> pending = new ArrayDeque<>();
    if (spec.signature().declaredOperators().stream().anyMatch(Operator::isFunction)) {
      spec.rules().stream().filter(rule -> !rule.operator().isFunction()).forEach(pending::add);
    }
    while (!pending.isEmpty()) {
      calls(pending.remove())
          .filter(
              each -> each.isFunction() && !(each.kind() instanceof Builtin) && !each.isOfLists())
          .filter(called::add)
          .forEach(each -> pending.addAll(rules.getOrDefault(each, List.of())));
    }
    return called.stream()
        .filter(
            each ->
                each.kind() != OperatorKind.Ruled.FUN
                    || each.imported().isPresent()
                    || !isComplete.getAsBoolean()
                    || rules.getOrDefault(each, List.of()).stream()
                        .anyMatch(Definedness::mayBeUndefined))
        .findFirst();
  }

  private static Stream<Operator> calls(Rule rule) {
    return rule.calls().map(call -> call.symbol().operator());
  }
}
