package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * An infinite chain ends up in one strongly connected component of the dependency graph. If it is
 * innermost, it takes only steps with that component's usable rules.
 *
 * @param groups all the pairs, such that no edge leads to a later group; a pair that is alone in
 *     its group and has no edge to itself is on no cycle
 */
public record Components(List<List<Integer>> groups) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    DependencyGraph graph = new DependencyGraph(chains, fuel);
    BitSet reached = new BitSet();
    List<Problem> cyclic = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<TrsRule> pairs = group.stream().map(i -> Rejected.item(chains.pairs(), i)).toList();
      group.forEach(reached::set);
      for (int from : group) {

        for (int to : graph.candidates(from)) {
          Rejected.unless(
              reached.get(to) || !graph.connects(from, to), "an edge leads to a later group");
        }
      }
      if (group.size() != 1 || graph.connects(group.get(0), group.get(0))) {
        Problem.Chains part = chains.with(pairs).sharpened(fuel);
        cyclic.add(
            part.rewriting().isInnermost() ? part.with(part.pairs(), part.usable(fuel)) : part);
      }
    }
    Rejected.unless(reached.cardinality() == chains.pairs().size(), "a pair is in no group");
    return cyclic;
  }

  @Override
  public boolean allowsLaws() {
    return true;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
