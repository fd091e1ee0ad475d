package org.ddrs.generator.internal.analysis.automaton;

import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * A deterministic bottom-up tree automaton in which every state is reachable and accepts.
 *
 * @param states the states; everywhere else, a state is its index in this list
 * @param transitions in the order of the signature, for the symbols that head some accepted term
 */
record Automaton(List<State> states, List<Transitions> transitions) {
  /** The irreducible terms of a sort that match just these patterns. */
  record State(Sort sort, Set<Integer> matched) {}
}
