package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.index.DiscriminationTree;
import org.ddrs.generator.internal.model.source.Fuel;
import org.jspecify.annotations.Nullable;

/** A term rewriting system: rules, each once, found by their root. */
public final class Trs {
  private final List<Arrow> rules;
  private final Map<Head, List<Arrow>> byRoot = new HashMap<>();

  private @Nullable DiscriminationTree<Tree> lefts;
  private @Nullable DiscriminationTree<Tree> rights;

  public Trs(Collection<Arrow> rules) {
    this.rules = rules.stream().distinct().toList();
    for (Arrow rule : this.rules) {
      byRoot.computeIfAbsent(rule.left().head(), root -> new ArrayList<>()).add(rule);
    }
  }

  public List<Arrow> rules() {
    return rules;
  }

  public List<Arrow> withRoot(Head root) {
    return byRoot.getOrDefault(root, List.of());
  }

  public boolean defines(Head root) {
    return byRoot.containsKey(root);
  }

  /** The rules whose left sides have no symbol where a term has another. */
  public List<Arrow> candidates(Tree tree, Fuel fuel) {
    if (lefts == null) {
      lefts = Tree.index(rules.stream().map(Arrow::left).toList(), fuel);
    }
    return lefts.candidates(tree, fuel).stream().map(rules::get).toList();
  }

  /** The same for the right sides. */
  public List<Arrow> producers(Tree tree, Fuel fuel) {
    return rights(fuel).candidates(tree, fuel).stream().map(rules::get).toList();
  }

  public boolean hasProducer(Tree tree, Fuel fuel) {
    return rights(fuel).hasCandidate(tree, fuel);
  }

  private DiscriminationTree<Tree> rights(Fuel fuel) {
    if (rights == null) {
      rights = Tree.index(rules.stream().map(Arrow::right).toList(), fuel);
    }
    return rights;
  }

  /** The rules whose left sides, with variables of their own, unify with a term. */
  public List<Arrow> unifying(Tree.App tree, Fuel fuel) {
    List<Arrow> found = new ArrayList<>();
    for (Arrow rule : candidates(tree, fuel)) {
      if (Unifier.apart(tree, rule.left(), tree.bound(), fuel).isPresent()) {
        found.add(rule);
      }
    }
    return found;
  }

  /** The term after one leftmost-innermost step, if it has a redex. */
  public Optional<Tree> step(Tree tree, Fuel fuel) {
    fuel.spend(1);
    if (!(tree instanceof Tree.App app)) {
      return Optional.empty();
    }
    for (int i = 0; i < app.arity(); i++) {
      Optional<Tree> inner = step(app.argument(i), fuel);
      if (inner.isPresent()) {
        return Optional.of(app.with(List.of(i), inner.get()));
      }
    }
    for (Arrow rule : candidates(app, fuel)) {
      Optional<Tree> result = rule.rewrite(app, fuel);
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  public boolean isNormal(Tree tree, Fuel fuel) {
    return step(tree, fuel).isEmpty();
  }
}
