package org.ddrs.generator.internal.proof.certificate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * An estimate of the dependency graph: it has an edge wherever one pair can follow another in a
 * chain, and may have more. It looks forwards from the first pair and backwards from the second.
 */
public final class DependencyGraph {
  private final List<TrsRule> pairs;
  private final Rewriting rewriting;
  private final Fuel fuel;
  private final List<Term> skeletons;
  private final boolean looksBack;
  private final DiscriminationTree lefts;
  private final Map<Integer, Term> afters = new HashMap<>();
  private final Map<Integer, Term> befores = new HashMap<>();

  public DependencyGraph(Problem.Chains problem, Fuel fuel) {
    this.pairs = problem.pairs();
    this.rewriting = problem.rewriting();
    this.fuel = fuel;
    this.skeletons =
        pairs.stream()
            .<Term>map(pair -> rewriting.hasLaws() ? Skeleton.of(pair.left()) : pair.left())
            .toList();
    // A law can give a term a root that no right side has.
    this.looksBack =
        !rewriting.hasLaws()
            || (rewriting.isInnermost()
                && Stream.concat(pairs.stream(), problem.trs().rules().stream())
                    .noneMatch(TrsRule::hasLaws));
    this.lefts = Trs.index(skeletons, fuel);
  }

  List<Integer> successors(int from) {
    return candidates(from).stream().filter(to -> connects(from, to)).toList();
  }

  /** A superset of the pairs that can follow one, found without unification. */
  public List<Integer> candidates(int from) {
    return lefts.candidates(after(from), fuel);
  }

  public boolean connects(int from, int to) {
    TrsRule first = pairs.get(from);
    Term next = skeletons.get(to);
    fuel.spend(2);
    if (Unifier.clash(after(from), next) || Unifier.clash(before(to), first.right())) {
      return false;
    }
    int offset = Math.max(first.variableBound(), after(from).variableBound());
    return Unifier.apart(after(from), next, offset, fuel)
        .filter(link -> rewriting.admits(link, first, pairs.get(to), offset, fuel))
        .isPresent();
  }

  /** Whatever an instance of a pair's right side reduces to is an instance of this. */
  Term after(int index) {
    TrsRule pair = pairs.get(index);
    return afters.computeIfAbsent(
        index, key -> rewriting.after(pair).cap(pair.call(), pair.variableBound(), fuel));
  }

  /** Whatever reduces to an instance of a pair's left side is an instance of this. */
  Term before(int index) {
    int[] next = {0};
    return befores.computeIfAbsent(
        index, key -> pairs.get(index).left().map(operand -> capBackwards(operand, next)));
  }

  private Term capBackwards(Term term, int[] next) {
    if (looksBack && term instanceof Term.Rooted rooted) {
      Term capped = rooted.map(argument -> capBackwards(argument, next));
      if (!rewriting.trs().hasProducer(capped, fuel)) {
        return capped;
      }
    }
    return TrsRule.variable(next[0]++);
  }
}
