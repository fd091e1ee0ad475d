package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.RewriteRule;
import org.ddrs.generator.internal.model.spec.Term;

/** Takes single rewrite steps under no strategy: with any rule, at any position. */
public final class Rewriter<R extends RewriteRule> {
  /** Tries a rule whose left side has matched. */
  public interface Contraction<R> {
    /** What replaces the redex; empty if the rule does not apply after all. */
    Optional<Term> contract(R rule, Substitution match, Fuel fuel);
  }

  /** A rule that applies at a position of a term, and the whole term after that. */
  public record Step<R>(R rule, Position position, Term result) {}

  private final List<R> rules;
  private final Contraction<R> contraction;
  private final DiscriminationTree leftSides;

  public Rewriter(List<R> rules, Contraction<R> contraction) {
    this.rules = rules;
    this.contraction = contraction;
    this.leftSides = new DiscriminationTree(rules.stream().map(RewriteRule::left).toList());
  }

  /** For rules that apply wherever their left sides match, and compute nothing. */
  public static <R extends RewriteRule> Rewriter<R> unconditional(List<R> rules) {
    return new Rewriter<>(rules, (rule, match, fuel) -> Optional.of(match.apply(rule.right())));
  }

  public List<R> rules() {
    return rules;
  }

  /** The indices of the rules whose left sides may unify with a term, in ascending order. */
  public List<Integer> candidates(Term term, Fuel fuel) {
    return leftSides.candidates(term, fuel);
  }

  /** Every step: leftmost-innermost first, and at one position in the order of the rules. */
  public List<Step<R>> steps(Term term, Fuel fuel) {
    List<Step<R>> steps = new ArrayList<>();
    Subterm.innermostFirst(term, fuel).forEach(at -> steps.addAll(stepsAt(term, at, fuel)));
    return steps;
  }

  /** The first of those steps, which is the one that innermost evaluation takes. */
  public Optional<Step<R>> firstStep(Term term, Fuel fuel) {
    for (Subterm at : Subterm.innermostFirst(term, fuel)) {
      List<Step<R>> steps = stepsAt(term, at, fuel);
      if (!steps.isEmpty()) {
        return Optional.of(steps.get(0));
      }
    }
    return Optional.empty();
  }

  public List<Step<R>> stepsAtRoot(Term term, Fuel fuel) {
    return stepsAt(term, new Subterm(Position.ROOT, term), fuel);
  }

  private List<Step<R>> stepsAt(Term whole, Subterm at, Fuel fuel) {
    List<Step<R>> steps = new ArrayList<>();
    for (int index : candidates(at.term(), fuel)) {
      step(rules.get(index), whole, at, fuel).ifPresent(steps::add);
    }
    return steps;
  }

  /** The step with one rule at one subterm, if the rule applies there. */
  public Optional<Step<R>> step(R rule, Term whole, Subterm at, Fuel fuel) {
    return Substitution.match(rule.left(), at.term(), fuel)
        .flatMap(match -> contraction.contract(rule, match, fuel))
        .map(
            contractum -> {
              Term result = at.position().replace(whole, contractum);
              fuel.spend((long) rule.right().size() + result.size());
              return new Step<>(rule, at.position(), result);
            });
  }
}
