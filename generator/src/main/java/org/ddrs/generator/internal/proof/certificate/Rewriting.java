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
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * The steps between two pairs of a chain, and an estimate of what they can do (Giesl, Thiemann and
 * Schneider-Kamp, "Proving and disproving termination of higher-order functions", 2005).
 */
public final class Rewriting {
  private final Trs trs;
  private final Optional<Trs> innermost;
  private final Map<Term.Rooted, List<TrsRule>> applicable = new HashMap<>();

  /**
   * If chains are innermost, {@code innermost} is the system that defines which terms are normal:
   * the operands of every redex, and every instance of the left side of a pair. It includes these
   * rules, and does not shrink when rules are removed.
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

  /** The same strategy, with only some of the rules. */
  Rewriting only(List<TrsRule> rules) {
    return rules.size() == trs.rules().size() ? this : new Rewriting(new Trs(rules), innermost);
  }

  /** Whether the strategy lets an instance of this term be the left side of a pair in a chain. */
  public boolean admits(Term term, Fuel fuel) {
    return innermost.isEmpty() || innermost.get().isNormal(term, fuel);
  }

  /**
   * The same for two left sides under a unifier, in which the variables of the second are shifted
   * by the offset.
   */
  boolean admits(Unifier link, Term first, Term second, int offset, Fuel fuel) {
    return !isInnermost()
        || (admits(link.apply(first), fuel) && admits(link.apply(second.shift(offset)), fuel));
  }

  /** The rules that may apply at the root of an instance, after any steps in its arguments. */
  public List<TrsRule> applicable(Term.Rooted term, Fuel fuel) {
    fuel.spend(1);
    if (!trs.defines(term.symbol())) {
      return List.of();
    }
    List<TrsRule> rules = applicable.get(term);
    if (rules == null) {
      rules = trs.unifying(cap(term, term.variableBound(), fuel), fuel);
      applicable.put(term, rules);
    }
    return rules;
  }

  /**
   * The estimate known as CAP: the term with new variables, numbered from {@code fresh}, wherever
   * steps below the root may change an instance. In an innermost chain the variables stand for
   * normal forms, and so stay.
   */
  public Term.Rooted cap(Term.Rooted term, int fresh, Fuel fuel) {
    int[] next = {fresh};
    return term.map(argument -> cap(argument, next, fuel));
  }

  private Term cap(Term term, int[] next, Fuel fuel) {
    if (term instanceof Term.Rooted rooted && applicable(rooted, fuel).isEmpty()) {
      return rooted.map(argument -> cap(argument, next, fuel));
    }
    return term instanceof Term.Variable && isInnermost() ? term : TrsRule.variable(next[0]++);
  }

  /** The rules that the right sides of the pairs can reach through arguments that are regarded. */
  List<TrsRule> usable(
      List<TrsRule> pairs, BiPredicate<FunctionSymbol, Integer> regards, Fuel fuel) {
    Set<TrsRule> usable = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(pairs.stream().map(TrsRule::right).toList());
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Term.Rooted rooted) {
        for (TrsRule rule : applicable(rooted, fuel)) {
          fuel.spend(1);
          if (usable.add(rule)) {
            pending.push(rule.right());
          }
        }
        for (int i = 0; i < rooted.arity(); i++) {
          if (regards.test(rooted.symbol(), i)) {
            pending.push(rooted.operand(i));
          }
        }
      }
    }
    fuel.spend(trs.rules().size());
    return trs.rules().stream().filter(usable::contains).toList();
  }
}
