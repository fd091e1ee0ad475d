package org.ddrs.generator.internal.front.resolve;

import java.util.Map;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * What the rules or productions of one file are resolved against.
 *
 * @param variables the sort of each variable, or of each nonterminal
 */
record Context(
    Scope scope,
    Signature signature,
    Map<String, Sort> variables,
    Budget budget,
    Diagnostics diagnostics) {
  Context with(Map<String, Sort> otherVariables, Budget otherBudget) {
    return new Context(scope, signature, otherVariables, otherBudget, diagnostics);
  }

  /** The sort of a variable, or {@link Scope#ANY} for any other text. */
  Sort sortOf(String name) {
    return variables.getOrDefault(name, Scope.ANY);
  }
}
