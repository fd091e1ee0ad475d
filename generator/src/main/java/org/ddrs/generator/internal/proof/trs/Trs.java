package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/** A term rewriting system: distinct rules, indexed by their sides. */
public final class Trs {
  private static final long TO_INDEX_A_SYMBOL = 5;

  private final List<TrsRule> rules;
  private final Map<FunctionSymbol, List<TrsRule>> byRoot = new HashMap<>();

  private @Nullable Rewriter<TrsRule> rewriter;
  private @Nullable DiscriminationTree rights;

  public Trs(Collection<TrsRule> rules) {
    this.rules = rules.stream().distinct().toList();
    for (TrsRule rule : this.rules) {
      byRoot.computeIfAbsent(rule.left().symbol(), root -> new ArrayList<>()).add(rule);
    }
  }

  public List<TrsRule> rules() {
    return rules;
  }

  public List<TrsRule> withRoot(FunctionSymbol root) {
    return byRoot.getOrDefault(root, List.of());
  }

  public boolean defines(FunctionSymbol root) {
    return byRoot.containsKey(root);
  }

  /** Indexes some terms, and pays for that. */
  public static DiscriminationTree index(List<? extends Term> terms, Fuel fuel) {
    terms.forEach(term -> fuel.spend(TO_INDEX_A_SYMBOL * term.size()));
    return new DiscriminationTree(terms);
  }

  /** It is made on first use, since most systems that a search derives never need an index. */
  Rewriter<TrsRule> rewriter(Fuel fuel) {
    if (rewriter == null) {
      rules.forEach(rule -> fuel.spend(TO_INDEX_A_SYMBOL * rule.left().size()));
      rewriter = Rewriter.unconditional(rules);
    }
    return rewriter;
  }

  /** The rules whose left sides may unify with a term. */
  public List<TrsRule> candidates(Term term, Fuel fuel) {
    return rewriter(fuel).candidates(term, fuel).stream().map(rules::get).toList();
  }

  /** The rules whose right sides may unify with a term. */
  public List<TrsRule> producers(Term term, Fuel fuel) {
    return rights(fuel).candidates(term, fuel).stream().map(rules::get).toList();
  }

  public boolean hasProducer(Term term, Fuel fuel) {
    return rights(fuel).hasCandidate(term, fuel);
  }

  private DiscriminationTree rights(Fuel fuel) {
    if (rights == null) {
      rights = index(rules.stream().map(TrsRule::right).toList(), fuel);
    }
    return rights;
  }

  /** The rules whose left sides, with variables of their own, unify with a term. */
  public List<TrsRule> unifying(Term.Rooted term, Fuel fuel) {
    List<TrsRule> found = new ArrayList<>();
    for (TrsRule rule : candidates(term, fuel)) {
      if (Unifier.apart(term, rule.left(), term.variableBound(), fuel).isPresent()) {
        found.add(rule);
      }
    }
    return found;
  }

  public boolean isNormal(Term term, Fuel fuel) {
    return rewriter(fuel).firstStep(term, fuel).isEmpty();
  }
}
