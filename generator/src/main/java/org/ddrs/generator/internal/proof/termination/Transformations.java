package org.ddrs.generator.internal.proof.termination;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.Uncurrying;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;

/** Finds the choices for the steps that replace the rules by others. */
final class Transformations {
  private Transformations() {}

  /**
   * Labels each binary symbol with the value of its second argument. A constant is 0, a unary
   * symbol passes its argument on, and all else is 1; so label 0 means a constant under unary
   * symbols, such as a signed digit. The root of a rule that may increase becomes 1.
   */
  static Optional<Step> labelling(Trs trs, Fuel fuel) {
    Map<String, Labelling.Value> model = new LinkedHashMap<>();
    Map<String, Integer> labels = new LinkedHashMap<>();
    Labelling.Value one = new Labelling.Value(true, List.of());
    for (Head head : Arrow.heads(trs.rules())) {
      List<Integer> passed = head.arity() == 1 ? List.of(0) : List.of();
      model.put(head.id(), head.arity() > 1 ? one : new Labelling.Value(false, passed));
      if (head.arity() == 2) {
        labels.put(head.id(), 1);
      }
    }
    while (true) {
      Labelling labelling = new Labelling(model, labels);
      Optional<Arrow> increasing =
          trs.rules().stream().filter(rule -> !labelling.isModelOf(rule, fuel)).findFirst();
      if (increasing.isEmpty()) {
        return labels.isEmpty() ? Optional.empty() : Optional.of(labelling);
      }
      if (one.equals(model.put(increasing.get().left().head().id(), one))) {
        return Optional.empty();
      }
    }
  }

  /** Takes for application the binary symbol that can be it, and heads the most rules. */
  static Optional<Step> uncurrying(Trs trs) {
    Set<Head> onVariables = Uncurrying.onVariables(trs);
    return Arrow.heads(trs.rules()).stream()
        .filter(head -> head.arity() == 2 && trs.defines(head))
        .filter(head -> !onVariables.contains(head))
        .max(Comparator.comparingInt(head -> trs.withRoot(head).size()))
        .map(apply -> new Uncurrying(apply.id(), arities(trs, apply)));
  }

  /** The most arguments that each symbol is applied to. */
  private static Map<String, Integer> arities(Trs trs, Head apply) {
    Map<String, Integer> arities = new LinkedHashMap<>();
    for (Arrow rule : trs.rules()) {
      for (Tree.App app : rule.applications()) {
        Tree function = app;
        int count = 0;
        for (; function instanceof Tree.App call && call.head().equals(apply); count++) {
          function = call.argument(0);
        }
        if (count > 0 && function instanceof Tree.App call) {
          arities.merge(call.head().id(), count, Math::max);
        }
      }
    }
    return arities;
  }
}
