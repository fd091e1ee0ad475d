package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * A constructor whose normal forms differ in one argument only, which may have that constructor at
 * its root again: {@code S(x)}, or {@code x + 1}. A run of it can be stored as a count.
 *
 * @param spine the place of that argument
 * @param constants what stands at each other place
 */
public record Link(Operator operator, int spine, Map<Integer, Operator> constants) {
  /** Each constant is a test in the loop that repeats the constructor. */
  private static final int WIDEST = 8;

  static Optional<Link> of(Operator operator, NormalForms normalForms) {
    if (!operator.indices().isEmpty() || operator.arity() > WIDEST) {
      return Optional.empty();
    }
    List<Integer> spines = new ArrayList<>();
    Map<Integer, Operator> constants = new HashMap<>();
    for (int place = 0; place < operator.arity(); place++) {
      States possible = normalForms.below(operator, place);
      List<Operator> roots =
          normalForms.constructors(operator.operands().get(place).sort()).stream()
              .filter(root -> normalForms.withRoot(root).intersects(possible))
              .toList();
      if (roots.contains(operator)) {
        spines.add(place);
      } else if (roots.size() == 1 && roots.get(0).arity() == 0) {
        constants.put(place, roots.get(0));
      } else {
        return Optional.empty();
      }
    }
    return spines.size() == 1
        ? Optional.of(new Link(operator, spines.get(0), Map.copyOf(constants)))
        : Optional.empty();
  }

  /** Whether a position is the argument that this constructor's runs go through. */
  boolean isSpine(Position position) {
    return position.parent().isPresent()
        && position.owner().equals(operator)
        && position.place() == spine;
  }
}
