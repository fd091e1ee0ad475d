package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/** Makes a spec of a file's declarations and rules. The rules are tagged with their numbers. */
final class SpecBuilder {
  private final List<Sort> sorts;
  private final Map<String, Operator> operators;
  private final Diagnostics diagnostics;
  private final List<Rule> rules = new ArrayList<>();
  private int count;

  SpecBuilder(Declarations declarations, Diagnostics diagnostics) {
    this.sorts = declarations.sorts();
    this.operators = declarations.operators();
    this.diagnostics = diagnostics;
  }

  /**
   * Adds a rule, or reports its fault.
   *
   * @param rule parses the rule, given its number
   * @param variables the declared variables; with none given, every name that is not a function is
   *     one, and has the sort of its place
   */
  void add(IntFunction<Equation> rule, Optional<Map<String, Sort>> variables) {
    RuleResolver resolver = new RuleResolver(operators, variables, ++count);
    if (!diagnostics.isFull()) {
      diagnostics.passes(() -> rules.add(resolver.rule(rule.apply(count))));
    }
  }

  Spec build(String name, Span header) {
    if (sorts.isEmpty()) {
      throw new Fault(header, "the file declares no sort");
    }
    Signature signature = new Signature(sorts, List.copyOf(operators.values()));
    Map<String, Sort> variableSorts = new HashMap<>();
    rules.stream()
        .flatMap(rule -> rule.variables().stream())
        .forEach(variable -> variableSorts.putIfAbsent(variable.name(), variable.sort()));
    return new Spec(
        name,
        "",
        header,
        signature,
        Map.copyOf(variableSorts),
        Optional.empty(),
        List.of(),
        List.copyOf(rules),
        List.of(),
        List.of(),
        List.of());
  }
}
