package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * What the tests on the way to a node of a decision tree have found out about the arguments.
 *
 * @param roots the operators that a position may still have, if it was inspected
 * @param literals the states of the literals that a position may still have, if it was inspected
 * @param indices the range that an index lies in, if it was inspected
 */
record Knowledge(
    Map<Position, List<Operator>> roots,
    Map<Position, States> literals,
    Map<Position, Range> indices) {
  static final Knowledge NONE = new Knowledge(Map.of(), Map.of(), Map.of());

  /** What is known of a position just from its path. */
  Knowledge reaching(Position position) {
    Knowledge known = this;
    for (Position at = position;
        at.parent().filter(p -> !roots.containsKey(p)).isPresent();
        at = at.parent().orElseThrow()) {
      known = known.with(at.parent().orElseThrow(), List.of(at.owner()));
    }
    return known;
  }

  Knowledge with(Position position, List<Operator> possible) {
    Map<Position, List<Operator>> more = new HashMap<>(roots);
    more.put(position, possible);
    return new Knowledge(more, literals, indices);
  }

  Knowledge with(Position position, States possible) {
    Map<Position, States> more = new HashMap<>(literals);
    more.put(position, possible);
    return new Knowledge(roots, more, indices);
  }

  Knowledge with(Position position, Range possible) {
    Map<Position, Range> more = new HashMap<>(indices);
    more.put(position, possible);
    return new Knowledge(roots, literals, more);
  }

  /** Keeps only what is known of these arguments. The rest says nothing about them. */
  Knowledge about(Set<Position> arguments) {
    return new Knowledge(
        within(arguments, roots), within(arguments, literals), within(arguments, indices));
  }

  private static <T> Map<Position, T> within(Set<Position> arguments, Map<Position, T> facts) {
    Map<Position, T> kept = new HashMap<>(facts);
    kept.keySet().removeIf(position -> !arguments.contains(position.argument()));
    return kept;
  }

  /** Whether some normal form agrees with all that is known of the argument around a position. */
  boolean isPossibleAt(Position position, NormalForms normalForms) {
    Position argument = position.argument();
    // A computed value may have a type that no operator takes, of which the automaton knows
    // nothing.
    return argument.parameter() instanceof Parameter.Index
        || (argument.isEvaluated() && argument.sort().isBuiltIn())
        || !states(argument, normalForms).isEmpty();
  }

  private States states(Position position, NormalForms normalForms) {
    List<Operator> possible = roots.get(position);
    if (possible == null) {
      return literals.getOrDefault(position, normalForms.ofSort(position.sort()));
    }
    if (possible.size() != 1) {
      return States.union(possible.stream().map(normalForms::withRoot));
    }
    List<Range> ranges = new ArrayList<>();
    List<States> operands = new ArrayList<>();
    for (Position below : position.below(possible.get(0))) {
      if (below.parameter() instanceof Parameter.Index index) {
        ranges.add(indices.getOrDefault(below, index.range()));
      } else {
        operands.add(states(below, normalForms));
      }
    }
    return normalForms.withRoot(possible.get(0), ranges, operands);
  }
}
