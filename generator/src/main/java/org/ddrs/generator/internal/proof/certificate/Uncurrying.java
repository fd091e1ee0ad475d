package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;

/**
 * Where one binary symbol is application, {@code f} applied to n more arguments becomes a symbol
 * {@code f/n} (Hirokawa, Middeldorp and Zankl, "Uncurrying for termination and complexity", 2013).
 * No left side may apply a variable. Rules that can take further arguments are given them first.
 *
 * @param arities for some symbols, how many arguments they take in
 */
public record Uncurrying(String application, Map<String, Integer> arities) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Set<Head> heads = Arrow.heads(problem.trs().rules());
    Head apply =
        heads.stream()
            .filter(head -> head.id().equals(application) && head.arity() == 2 && arity(head) == 0)
            .findFirst()
            .orElseThrow(() -> new Rejected("that symbol cannot be application"));
    Rejected.unless(!onVariables(problem.trs()).contains(apply), "a left side applies a variable");
    Set<Arrow> rules = new LinkedHashSet<>();
    for (Arrow rule : problem.trs().rules()) {

      Arrow extended = rule;
      rules.add(uncurry(extended, fuel));
      while (lacks(extended.left()) > 0) {
        Tree more = new Tree.Var(extended.variables());
        extended = new Arrow(apply.of(extended.left(), more), apply.of(extended.right(), more));
        rules.add(uncurry(extended, fuel));
      }
    }
    List<Head> made = new ArrayList<>();
    for (Head head : heads) {
      Tree partial = head.ofVariables();
      for (int taken = 0; taken < arity(head); taken++) {
        Tree.App call = apply.of(uncurry(partial, fuel), new Tree.Var(partial.bound()));
        partial = apply.of(partial, call.argument(1));
        Tree.App whole = (Tree.App) uncurry(partial, fuel);
        rules.add(new Arrow(call, whole));
        made.add(whole.head());
      }
    }
    Rejected.unless(Set.copyOf(made).size() == made.size(), "two new symbols are the same");
    return problem.asTermination().becomes(rules, made);
  }

  /** The symbols whose first argument is a variable somewhere in a left side. */
  public static Set<Head> onVariables(Trs trs) {
    return trs.rules().stream()
        .flatMap(rule -> rule.left().applications().stream())
        .filter(app -> app.arity() > 0 && app.argument(0) instanceof Tree.Var)
        .map(Tree.App::head)
        .collect(Collectors.toSet());
  }

  private int arity(Head head) {
    return arities.getOrDefault(head.id(), 0);
  }

  /** How many more arguments a term would take in. */
  private int lacks(Tree tree) {
    if (!(tree instanceof Tree.App app)) {
      return 0;
    }
    return isApplication(app) ? Math.max(1, lacks(app.argument(0))) - 1 : arity(app.head());
  }

  private boolean isApplication(Tree.App app) {
    return app.head().id().equals(application);
  }

  private Arrow uncurry(Arrow rule, Fuel fuel) {
    return Arrow.of(uncurry(rule.left(), fuel), uncurry(rule.right(), fuel));
  }

  private Tree uncurry(Tree tree, Fuel fuel) {
    fuel.spend(10L + tree.size());
    if (!(tree instanceof Tree.App app)) {
      return tree;
    }
    if (!isApplication(app) || lacks(app.argument(0)) <= 0) {
      return app.map(argument -> uncurry(argument, fuel));
    }
    List<Tree> arguments = new ArrayList<>();
    Tree.App function = app;
    while (isApplication(function)) {
      arguments.add(0, function.argument(1));
      function = (Tree.App) function.argument(0);
    }
    String suffix = "/" + arguments.size();
    arguments.addAll(0, function.arguments());
    Head head = function.head().variant(suffix, arguments.size());
    return head.of(arguments).map(argument -> uncurry(argument, fuel));
  }
}
