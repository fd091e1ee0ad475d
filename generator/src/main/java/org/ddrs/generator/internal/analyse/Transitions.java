package org.ddrs.generator.internal.analyse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analyse.Automaton.State;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;

/**
 * The transitions of one symbol. They take the operands one at a time and keep only which of the
 * symbol's patterns still match, and states that no pattern tells apart count once (Chase, "An
 * improvement to bottom-up tree pattern matching", 1987). Bit n stands for the symbol's nth
 * pattern.
 */
final class Transitions {
  private final Automaton automaton;
  private final Operator operator;
  private final List<Parameter.Operand> operands;
  private final Heads heads;
  private final Patterns patterns;
  private final List<Integer> rooted;

  /** At k: the redexes that have nothing but variables from operand k on. */
  private final List<BitSet> decided = new ArrayList<>();

  /** At k: the sets of patterns that the operands before k can match, with no redex decided. */
  private final List<Set<BitSet>> prefixes = new ArrayList<>();

  /** At k: the states of operand k, under the set of patterns that allow them there. */
  private final List<Map<BitSet, List<State>>> classes = new ArrayList<>();

  Transitions(
      Automaton automaton,
      Operator operator,
      Heads heads,
      Patterns patterns,
      List<Integer> rooted) {
    this.automaton = automaton;
    this.operator = operator;
    this.operands = operator.operands();
    this.heads = heads;
    this.patterns = patterns;
    this.rooted = rooted;
    for (int k = 0; k <= operands.size(); k++) {
      int from = k;
      decided.add(select(pattern -> patterns.isRedex(pattern) && isOpenFrom(pattern, from)));
      prefixes.add(new HashSet<>());
      classes.add(new HashMap<>());
    }
  }

  private boolean isOpenFrom(int pattern, int from) {
    return patterns.operands(pattern).stream().skip(from).allMatch(p -> p == Patterns.ANY);
  }

  void start() {
    extend(0, select(pattern -> true));
  }

  /** Combines a new state with all earlier ones, in every operand of its sort. */
  void accept(State state) {
    for (int k = 0; k < operands.size(); k++) {
      if (operands.get(k).sort().equals(state.sort())) {
        accept(state, k);
      }
    }
  }

  private void accept(State state, int k) {
    BitSet allowing =
        select(
            pattern -> {
              int wanted = patterns.operands(pattern).get(k);
              return wanted == Patterns.ANY || state.matched().contains(wanted);
            });
    List<State> alike = classes.get(k).computeIfAbsent(allowing, key -> new ArrayList<>());
    alike.add(state);
    if (alike.size() == 1) {
      prefixes.get(k).forEach(prefix -> extend(k + 1, both(prefix, allowing)));
    }
  }

  private void extend(int k, BitSet matching) {
    if (matching.intersects(decided.get(k))
        || !(rooted.isEmpty() || automaton.mayCombine())
        || !prefixes.get(k).add(matching)) {
      return;
    }
    if (k == operands.size()) {
      Set<Integer> matched = matching.stream().mapToObj(rooted::get).collect(Collectors.toSet());
      automaton.reach(new State(operator.sort(), matched), heads);
    } else {
      classes.get(k).keySet().forEach(allowing -> extend(k + 1, both(matching, allowing)));
    }
  }

  Operator operator() {
    return operator;
  }

  Heads heads() {
    return heads;
  }

  /** Whether any irreducible term has this symbol at its root. */
  boolean acceptsAnything() {
    return !prefixes.get(operands.size()).isEmpty();
  }

  /** For each operand, the states that it has in such terms. */
  List<Set<State>> usableStates() {
    List<Set<State>> usable = new ArrayList<>();
    Set<BitSet> viable = prefixes.get(operands.size());
    for (int k = operands.size() - 1; k >= 0; k--) {
      Set<State> states = new HashSet<>();
      Set<BitSet> earlier = new HashSet<>();
      for (Map.Entry<BitSet, List<State>> alike : classes.get(k).entrySet()) {
        boolean used = false;
        for (BitSet prefix : prefixes.get(k)) {
          if (viable.contains(both(prefix, alike.getKey()))) {
            earlier.add(prefix);
            used = true;
          }
        }
        states.addAll(used ? alike.getValue() : List.of());
      }
      usable.add(0, states);
      viable = earlier;
    }
    return usable;
  }

  private BitSet select(Predicate<Integer> test) {
    BitSet selected = new BitSet();
    for (int n = 0; n < rooted.size(); n++) {
      selected.set(n, test.test(rooted.get(n)));
    }
    return selected;
  }

  private static BitSet both(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }
}
