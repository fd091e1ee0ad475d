package org.ddrs.generator.internal.analyse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analyse.Automaton.State;
import org.ddrs.generator.internal.analyse.Transitions.Edge;
import org.ddrs.generator.internal.analyse.Transitions.Layer;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Symbol;

/**
 * Finds the transitions of one symbol. A node is the set of the symbol's patterns that the operands
 * so far still match, and states that no pattern tells apart are one class (Chase, "An improvement
 * to bottom-up tree pattern matching", 1987). Bit n stands for the symbol's nth pattern.
 */
final class TransitionsBuilder {
  private static final int BITS_A_UNIT = 2048;
  private static final int UPKEEP = 40;

  /** What lies before one operand, or after the last. */
  private static final class Stage {
    /** The redexes that have nothing but variables from here on. */
    final BitSet decided = new BitSet();

    /** The patterns with a variable here. */
    final BitSet open = new BitSet();

    /** For each pattern that the operand can match, the symbol's patterns that ask for it. */
    final Map<Integer, List<Integer>> asking = new HashMap<>();

    final Map<BitSet, Integer> nodes = new LinkedHashMap<>();

    /** Each class, under the patterns that allow its states here. */
    final Map<BitSet, Integer> classNumbers = new LinkedHashMap<>();

    final List<BitSet> classes = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
  }

  private final AutomatonBuilder automaton;
  private final List<Symbol> symbols;
  private final List<Parameter.Operand> operands;
  private final List<Integer> rooted;
  private final Effort effort;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Integer> targets = new ArrayList<>();

  TransitionsBuilder(
      AutomatonBuilder automaton, List<Symbol> symbols, Patterns patterns, Effort effort) {
    this.automaton = automaton;
    this.symbols = symbols;
    this.operands = symbols.get(0).operator().operands();
    this.rooted = patterns.rootedAt(symbols.get(0));
    this.effort = effort;
    for (int k = 0; k <= operands.size(); k++) {
      stages.add(stage(k, patterns));
    }
    BitSet all = new BitSet();
    all.set(0, rooted.size());
    enter(0, all);
  }

  private Stage stage(int k, Patterns patterns) {
    Stage stage = new Stage();
    for (int n = 0; n < rooted.size(); n++) {
      List<Integer> wanted = patterns.operands(rooted.get(n)).subList(k, operands.size());
      stage.decided.set(
          n, patterns.isRedex(rooted.get(n)) && wanted.stream().allMatch(p -> p == Patterns.ANY));
      if (wanted.isEmpty() || wanted.get(0) == Patterns.ANY) {
        stage.open.set(n);
      } else {
        stage.asking.computeIfAbsent(wanted.get(0), key -> new ArrayList<>()).add(n);
      }
    }
    return stage;
  }

  boolean hasOperands() {
    return !operands.isEmpty();
  }

  /** Combines a new state with all earlier ones, in every operand of its sort. */
  void accept(int number, State state) {
    for (int k = 0; k < operands.size(); k++) {
      if (operands.get(k).sort().equals(state.sort())) {
        accept(number, state, k);
      }
    }
  }

  private void accept(int number, State state, int k) {
    Stage stage = stages.get(k);
    effort.spend(1L + state.matched().size() + stage.open.length() / BITS_A_UNIT);
    BitSet allowing = (BitSet) stage.open.clone();
    state.matched().stream()
        .map(stage.asking::get)
        .filter(Objects::nonNull)
        .forEach(asking -> asking.forEach(allowing::set));
    Integer known = stage.classNumbers.get(allowing);
    int operandClass = known == null ? stage.classes.size() : known;
    if (known == null) {
      payToKeep(allowing.length() + number);
      stage.classNumbers.put(allowing, operandClass);
      stage.classes.add(new BitSet());
      stage.nodes.forEach(
          (matching, node) -> combine(k, node, operandClass, both(matching, allowing)));
    }
    stage.classes.get(operandClass).set(number);
  }

  private void combine(int k, int from, int operandClass, BitSet matching) {
    enter(k + 1, matching)
        .ifPresent(to -> stages.get(k).edges.add(new Edge(from, operandClass, to)));
  }

  /** The node for these patterns, unless one of them is a redex that matches whatever follows. */
  private OptionalInt enter(int k, BitSet matching) {
    Stage stage = stages.get(k);
    effort.spend(1L + rooted.size() / BITS_A_UNIT);
    if (matching.intersects(stage.decided) || !(rooted.isEmpty() || automaton.mayCombine())) {
      return OptionalInt.empty();
    }
    int node = stage.nodes.size();
    Integer known = stage.nodes.putIfAbsent(matching, node);
    if (known != null) {
      return OptionalInt.of(known);
    }
    payToKeep(matching.length());
    if (k == operands.size()) {
      targets.add(
          automaton.reach(
              symbols.get(0).operator().sort(), matching.stream().mapToObj(rooted::get).toList()));
    }
    stage.classNumbers.forEach(
        (allowing, operandClass) -> combine(k, node, operandClass, both(matching, allowing)));
    return OptionalInt.of(node);
  }

  /** A unit for every few bytes, so that a budget bounds memory too. */
  private void payToKeep(int bits) {
    effort.spend(UPKEEP + bits / Short.SIZE);
  }

  /** The whole paths, if there are any. */
  Optional<Transitions> build() {
    Deque<Layer> layers = new ArrayDeque<>();
    Set<Integer> live = Set.copyOf(stages.get(operands.size()).nodes.values());
    for (int k = operands.size() - 1; k >= 0; k--) {
      Set<Integer> ahead = live;
      List<Edge> edges =
          stages.get(k).edges.stream().filter(edge -> ahead.contains(edge.to())).toList();
      layers.push(new Layer(List.copyOf(stages.get(k).classes), edges));
      live = edges.stream().map(Edge::from).collect(Collectors.toSet());
    }
    return targets.isEmpty()
        ? Optional.empty()
        : Optional.of(new Transitions(symbols, List.copyOf(layers), List.copyOf(targets)));
  }

  private static BitSet both(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }
}
