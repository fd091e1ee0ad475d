package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * As {@link Components}, in a graph that has no edge where the guards of two calls contradict each
 * other. So {@code x + y = y + x if {compare(x, y) > 0}} does not follow itself.
 *
 * @param groups all the pairs that have {@link Passages}; the others stay in every part
 */
public record GuardedComponents(List<List<Integer>> groups, Insight insight) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Passages passages = Passages.required(chains, insight, fuel);
    List<Integer> later = new ArrayList<>(passages.calls());
    List<Problem> cyclic = new ArrayList<>();
    for (List<Integer> group : groups) {
      later.removeAll(group);
      for (int from : group) {
        Rejected.unless(
            later.stream().noneMatch(to -> passages.mayFollow(from, to, insight, fuel)),
            "an edge leads to a later group");
      }
      if (group.size() != 1 || passages.mayFollow(group.get(0), group.get(0), insight, fuel)) {
        cyclic.add(
            passages.without(
                passages.calls().stream().filter(pair -> !group.contains(pair)).toList(), chains));
      }
    }
    Rejected.unless(later.isEmpty(), "a pair is in no group");
    Rejected.unless(
        groups.stream().mapToInt(List::size).sum() == passages.calls().size(),
        "a pair is in two groups");
    return cyclic;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
