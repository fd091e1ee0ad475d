package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;

/**
 * Semantic labelling with a quasi-model on 0 and 1: rules terminate if their labelled instances do,
 * together with rules that lower a label (Zantema, "Termination of term rewriting by semantic
 * labelling", 1995). Values and labels are weakly monotone, as the theorem asks.
 *
 * @param model the value of each symbol
 * @param labels for some symbols, the argument whose value is the label
 */
public record Labelling(Map<String, Value> model, Map<String, Integer> labels) implements Step {
  private static final int MOST_VARIABLES = 16;

  /** The value 1 if {@code isOne}; else the greatest value of these arguments, or 0 for none. */
  public record Value(boolean isOne, List<Integer> arguments) {}

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Set<Arrow> rules = new LinkedHashSet<>();
    for (Arrow rule : problem.trs().rules()) {
      Rejected.unless(isModelOf(rule, fuel), "the value of a rule may increase");
      for (int values = 0; values < 1 << rule.variables(); values++) {
        rules.add(Arrow.of(label(rule.left(), values, fuel), label(rule.right(), values, fuel)));
      }
    }
    List<Head> made = new ArrayList<>();
    for (Head head : Arrow.heads(problem.trs().rules())) {
      if (labels.containsKey(head.id())) {

        made.addAll(List.of(labelled(head, true), labelled(head, false)));
        rules.add(
            new Arrow(labelled(head, true).ofVariables(), labelled(head, false).ofVariables()));
      }
    }
    return problem.asTermination().becomes(rules, made);
  }

  /** Whether the left side is never 0 where the right side is 1. */
  public boolean isModelOf(Arrow rule, Fuel fuel) {
    return rule.variables() <= MOST_VARIABLES
        && IntStream.range(0, 1 << rule.variables())
            .allMatch(
                values -> isOne(rule.left(), values, fuel) || !isOne(rule.right(), values, fuel));
  }

  /** Takes the value of each variable as a bit. */
  private boolean isOne(Tree tree, int values, Fuel fuel) {
    fuel.spend(3);
    if (!(tree instanceof Tree.App app)) {
      return ((values >> ((Tree.Var) tree).number()) & 1) == 1;
    }
    Value value = Rejected.entry(model, app.head());
    return value.isOne()
        || value.arguments().stream()
            .anyMatch(i -> isOne(Rejected.item(app.arguments(), i), values, fuel));
  }

  private Tree label(Tree tree, int values, Fuel fuel) {
    fuel.spend(10);
    if (!(tree instanceof Tree.App app)) {
      return tree;
    }
    Tree.App inside = app.map(argument -> label(argument, values, fuel));
    Integer index = labels.get(app.head().id());
    return index == null
        ? inside
        : labelled(app.head(), isOne(Rejected.item(app.arguments(), index), values, fuel))
            .of(inside.arguments());
  }

  private static Head labelled(Head head, boolean isOne) {
    return head.variant(isOne ? "@1" : "@0", head.arity());
  }
}
