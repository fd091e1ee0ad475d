package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Replaces a pair by its narrowings within one subterm of its right side, where a chain must take a
 * step before it can go on (Thiemann, "The DP framework for proving termination of term rewriting",
 * 2007). Unless chains are innermost the right side must be linear, so that steps inside its
 * variables can be taken before the pair.
 *
 * <p>A pair of a program is narrowed only in innermost chains, and only if it computes nothing: the
 * rules for a computation do not say which value it gives, nor which operands it evaluates.
 */
public record Narrowing(int pair, List<Integer> position) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Rejected.unless(
        mustBeRewritten(chains, new DependencyGraph(chains, fuel), fuel),
        "a chain need not take a step there");
    return List.of(chains.replacing(pair, results(chains, fuel)));
  }

  public boolean mustBeRewritten(Problem.Chains chains, DependencyGraph graph, Fuel fuel) {
    TrsRule own = Rejected.item(chains.pairs(), pair);
    Rewriting rewriting = chains.rewriting();
    if (rewriting.program().isPresent()
        && (!rewriting.isInnermost() || own.right().hasComputation())) {
      return false;
    }
    Term part = own.right();
    boolean isRigid = true;
    for (int index : position) {
      Rejected.unless(part instanceof Term.Rooted, "the position is inside a variable");
      isRigid &= rewriting.after(own).applicable((Term.Rooted) part, fuel).isEmpty();
      part = Rejected.item(part.operands(), index);
    }
    if (!rewriting.admits(part, fuel)) {
      return true;
    }
    return isRigid
        && (rewriting.isInnermost() || own.right().isLinear())
        && graph.successors(pair).stream()
            .noneMatch(next -> canStay(own, chains.pairs().get(next), rewriting, fuel));
  }

  /** Whether the next pair may take the subterm as it is. No step above it can happen. */
  private boolean canStay(TrsRule own, TrsRule next, Rewriting rewriting, Fuel fuel) {
    Term wanted = next.left();
    for (int index : position) {
      if (!(wanted instanceof Term.Rooted rooted)) {
        return true;
      }
      wanted = rooted.operand(index);
    }
    int offset = own.variableBound();
    return Unifier.apart(at().in(own.right()), wanted, offset, fuel)
        .filter(link -> rewriting.admits(link, own, next, offset, fuel))
        .isPresent();
  }

  public List<TrsRule> results(Problem.Chains chains, Fuel fuel) {
    TrsRule own = chains.pairs().get(pair);

    int offset = own.variableBound();
    List<TrsRule> results = new ArrayList<>();
    for (Subterm inner : Subterm.all(at().in(own.right()), fuel)) {
      if (inner.term() instanceof Term.Rooted redex) {
        for (TrsRule rule : chains.trs().candidates(redex, fuel)) {
          Optional<Unifier> unifier = Unifier.apart(redex, rule.left(), offset, fuel);
          if (unifier.isPresent() && isAllowed(own, rule, redex, unifier.get(), chains, fuel)) {
            Term right =
                at().append(inner.position()).replace(own.right(), rule.right().shift(offset));
            results.add(
                new TrsRule(own.left(), right, own.premises()).instance(unifier.get()::apply));
          }
        }
      }
    }
    return results;
  }

  private Position at() {
    Position at = Position.ROOT;
    for (int index : position) {
      at = at.child(index);
    }
    return at;
  }

  private static boolean isAllowed(
      TrsRule own,
      TrsRule rule,
      Term.Rooted redex,
      Unifier unifier,
      Problem.Chains chains,
      Fuel fuel) {
    return Stream.concat(Stream.of(own.left()), redex.operands().stream())
            .allMatch(term -> chains.rewriting().admits(unifier.apply(term), fuel))
        && !isExcluded(own, own.left(), unifier, fuel)
        && !isExcluded(rule, redex, unifier, fuel);
  }

  private static boolean isExcluded(TrsRule rule, Term call, Unifier unifier, Fuel fuel) {
    return !rule.premises().exclusions().isEmpty()
        && rule.premises().exclude(unifier.apply(call), fuel);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
