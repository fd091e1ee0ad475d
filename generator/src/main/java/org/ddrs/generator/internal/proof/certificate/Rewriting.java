package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.Unifier;

/**
 * The steps between two pairs of a chain, and an estimate of what they can do (Giesl, Thiemann and
 * Schneider-Kamp, "Proving and disproving termination of higher-order functions", 2005).
 */
public final class Rewriting {
  private final Trs trs;
  private final Optional<Trs> innermost;
  private final Map<Tree.App, List<Arrow>> applicable = new HashMap<>();

  /**
   * Takes, for innermost chains, the system under which the arguments of every redex, and every
   * instance of the left side of a pair, are normal. It has all of these rules, and keeps those
   * that are later removed.
   */
  Rewriting(Trs trs, Optional<Trs> innermost) {
    this.trs = trs;
    this.innermost = innermost;
  }

  public Trs trs() {
    return trs;
  }

  public boolean isInnermost() {
    return innermost.isPresent();
  }

  /** Takes some of the rules. */
  Rewriting only(List<Arrow> rules) {
    return rules.size() == trs.rules().size() ? this : new Rewriting(new Trs(rules), innermost);
  }

  /** Whether the strategy lets an instance of this term be the left side of a pair in a chain. */
  public boolean admits(Tree tree, Fuel fuel) {
    return innermost.isEmpty() || innermost.get().isNormal(tree, fuel);
  }

  /** The same for two left sides under a unifier, which has the second at this offset. */
  boolean admits(Unifier link, Tree first, Tree second, int offset, Fuel fuel) {
    return !isInnermost()
        || (admits(link.apply(first), fuel) && admits(link.apply(second.shift(offset)), fuel));
  }

  /** The rules that may apply at the root of an instance, after any steps in its arguments. */
  public List<Arrow> applicable(Tree.App tree, Fuel fuel) {
    fuel.spend(1);
    if (!trs.defines(tree.head())) {
      return List.of();
    }
    List<Arrow> rules = applicable.get(tree);
    if (rules == null) {
      rules = trs.unifying(cap(tree, tree.bound(), fuel), fuel);
      applicable.put(tree, rules);
    }
    return rules;
  }

  /**
   * A term with new variables, numbered from {@code fresh}, wherever steps below the root may
   * change an instance. In an innermost chain the variables stand for normal forms, and so stay.
   */
  public Tree.App cap(Tree.App tree, int fresh, Fuel fuel) {
    int[] next = {fresh};
    return tree.map(argument -> cap(argument, next, fuel));
  }

  private Tree cap(Tree tree, int[] next, Fuel fuel) {
    if (tree instanceof Tree.App app && applicable(app, fuel).isEmpty()) {
      return app.map(argument -> cap(argument, next, fuel));
    }
    return tree instanceof Tree.Var && isInnermost() ? tree : new Tree.Var(next[0]++);
  }

  /** The rules that the right sides of the pairs can reach through arguments that are regarded. */
  List<Arrow> usable(List<Arrow> pairs, BiPredicate<Head, Integer> regards, Fuel fuel) {
    Set<Arrow> usable = new HashSet<>();
    Deque<Tree> pending = new ArrayDeque<>(pairs.stream().map(Arrow::right).toList());
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Tree.App app) {
        for (Arrow rule : applicable(app, fuel)) {
          fuel.spend(1);
          if (usable.add(rule)) {
            pending.push(rule.right());
          }
        }
        for (int i = 0; i < app.arity(); i++) {
          if (regards.test(app.head(), i)) {
            pending.push(app.argument(i));
          }
        }
      }
    }
    fuel.spend(trs.rules().size());
    return trs.rules().stream().filter(usable::contains).toList();
  }
}
