package org.ddrs.generator.internal.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Signature;
import org.ddrs.generator.internal.spec.Sort;
import org.ddrs.generator.internal.spec.Symbol;
import org.ddrs.generator.internal.spec.Term;

/**
 * The deterministic tree automaton that accepts the closed terms with no instance of some linear
 * patterns, built bottom-up from its reachable states. A state is the set of patterns that a term
 * matches, as in Hoffmann and O'Donnell, "Pattern matching in trees" (1982).
 */
final class Automaton {
  /** Operands can combine in exponentially many ways; this many are tried before giving up. */
  private static final long MAXIMUM_COMBINATIONS = 2_000_000;

  /** The irreducible terms of a sort that match just these patterns. */
  record State(Sort sort, Set<Integer> matched) {}

  private final List<Transitions> transitions = new ArrayList<>();
  private final Map<State, List<Heads>> sources = new HashMap<>();
  private final Map<State, Heads> heads = new HashMap<>();
  private final Deque<State> unseen = new ArrayDeque<>();
  private long combinations;

  private Automaton() {}

  static Optional<Automaton> build(Signature signature, List<Term.Application> redexes) {
    Automaton automaton = new Automaton();
    Patterns patterns = new Patterns(redexes);
    signature.operators().forEach(operator -> automaton.add(operator, patterns));
    automaton.transitions.forEach(Transitions::start);
    while (!automaton.unseen.isEmpty()) {
      State state = automaton.unseen.remove();
      automaton.transitions.forEach(each -> each.accept(state));
    }
    automaton.sources.forEach(
        (state, all) -> automaton.heads.put(state, Heads.union(all.stream())));
    return automaton.combinations > MAXIMUM_COMBINATIONS
        ? Optional.empty()
        : Optional.of(automaton);
  }

  /** The members of a family that occur in no pattern behave alike, and share their transitions. */
  private void add(Operator operator, Patterns patterns) {
    List<Heads> unmentioned = new ArrayList<>();
    for (Symbol symbol : operator.members()) {
      List<Integer> rooted = patterns.rootedAt(symbol);
      if (rooted.isEmpty()) {
        unmentioned.add(Heads.of(symbol));
      } else {
        transitions.add(new Transitions(this, operator, Heads.of(symbol), patterns, rooted));
      }
    }
    if (!unmentioned.isEmpty()) {
      Heads rest = Heads.union(unmentioned.stream());
      transitions.add(new Transitions(this, operator, rest, patterns, List.of()));
    }
  }

  /** Counts one combination of operands, and says whether work may go on. */
  boolean mayCombine() {
    return ++combinations <= MAXIMUM_COMBINATIONS;
  }

  void reach(State state, Heads by) {
    if (!sources.containsKey(state)) {
      unseen.add(state);
    }
    sources.computeIfAbsent(state, key -> new ArrayList<>()).add(by);
  }

  List<Transitions> transitions() {
    return transitions;
  }

  /** The roots of the terms in a state. */
  Heads heads(State state) {
    return requireNonNull(heads.get(state));
  }
}
