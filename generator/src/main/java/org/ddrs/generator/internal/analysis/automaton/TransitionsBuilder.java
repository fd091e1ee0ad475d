package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.analysis.automaton.Automaton.State;
import org.ddrs.generator.internal.analysis.automaton.Transitions.Edge;
import org.ddrs.generator.internal.analysis.automaton.Transitions.Layer;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * Finds the transitions of one symbol. A node is the set of the symbol's patterns that the operands
 * so far still match, and states that no pattern tells apart are one class (Chase, "An improvement
 * to bottom-up tree pattern matching", 1987). Bit n stands for the symbol's nth pattern.
 */
final class TransitionsBuilder {
  private static final int BITS_A_UNIT = 2048;
  private static final int UPKEEP = 40;

  /** The nodes before one operand, or after the last, and the classes of that operand's states. */
  private static final class Stage {
    /** The left sides that have only variables from here on, and so are sure to match. */
    final BitSet decided = new BitSet();

    /** The patterns with a variable here. */
    final BitSet open = new BitSet();

    /** For each subpattern, the symbol's patterns that have it as this operand. */
    final Map<Integer, List<Integer>> asking = new HashMap<>();

    final Set<BitSet> nodes = new LinkedHashSet<>();

    /** The states of each class, keyed by the symbol's patterns that they match here. */
    final Map<BitSet, BitSet> classes = new LinkedHashMap<>();
  }

  private final AutomatonBuilder automaton;
  private final List<FunctionSymbol> symbols;
  private final List<Sort> operands;
  private final List<Integer> rooted;
  private final Fuel fuel;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Integer> targets = new ArrayList<>();

  TransitionsBuilder(
      AutomatonBuilder automaton, List<FunctionSymbol> symbols, Patterns patterns, Fuel fuel) {
    this.automaton = automaton;
    this.symbols = symbols;
    this.operands = symbols.get(0).operandSorts();
    this.rooted = patterns.rootedAt(symbols.get(0));
    this.fuel = fuel;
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

  List<Sort> operands() {
    return operands;
  }

  /**
   * Combines a new state with all earlier ones, in every operand of its sort. The caller pays for
   * looking up its patterns.
   */
  void accept(int number, State state) {
    for (int k = 0; k < operands.size(); k++) {
      if (operands.get(k).equals(state.sort())) {
        accept(number, state, k);
      }
    }
  }

  private void accept(int number, State state, int k) {
    Stage stage = stages.get(k);
    fuel.spend(stage.open.length() / BITS_A_UNIT);
    BitSet allowing = (BitSet) stage.open.clone();
    for (Integer pattern : state.matched()) {
      for (int asking : stage.asking.getOrDefault(pattern, List.of())) {
        allowing.set(asking);
      }
    }
    BitSet alike = stage.classes.computeIfAbsent(allowing, key -> new BitSet());
    if (alike.isEmpty()) {
      payToKeep(allowing.length() + number);
      stage.nodes.forEach(matching -> enter(k + 1, both(matching, allowing)));
    }
    alike.set(number);
  }

  /** Adds a node, unless one of its patterns is a redex that matches whatever follows. */
  private void enter(int k, BitSet matching) {
    Stage stage = stages.get(k);
    if (matching.intersects(stage.decided)) {
      return;
    }
    if (!rooted.isEmpty()) {
      automaton.combine();
    }
    if (!stage.nodes.add(matching)) {
      return;
    }
    payToKeep(matching.length());
    if (k == operands.size()) {
      targets.add(
          automaton.reach(symbols.get(0).sort(), matching.stream().mapToObj(rooted::get).toList()));
    }
    stage.classes.keySet().forEach(allowing -> enter(k + 1, both(matching, allowing)));
  }

  /** Charges for memory, at a unit for every few bytes, so that fuel bounds that too. */
  private void payToKeep(int bits) {
    fuel.spend(UPKEEP + bits / Short.SIZE);
  }

  /** The transitions, without dead ends. Edges are computed only now, in case the attempt fails. */
  Optional<Transitions> build() {
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    Deque<Layer> layers = new ArrayDeque<>();
    Map<BitSet, Integer> live = new HashMap<>();
    for (BitSet node : stages.get(operands.size()).nodes) {
      live.put(node, live.size());
    }
    for (int k = operands.size() - 1; k >= 0; k--) {
      Map<BitSet, Integer> before = new HashMap<>();
      layers.push(layer(stages.get(k), before, live));
      live = before;
    }
    return Optional.of(new Transitions(symbols, List.copyOf(layers), List.copyOf(targets)));
  }

  /**
   * Builds the edges to the live nodes in {@code after}, and numbers their sources in {@code
   * before}.
   */
  private Layer layer(Stage stage, Map<BitSet, Integer> before, Map<BitSet, Integer> after) {
    List<BitSet> allowing = List.copyOf(stage.classes.keySet());
    List<Edge> edges = new ArrayList<>();
    for (BitSet node : stage.nodes) {
      for (int operandClass = 0; operandClass < allowing.size(); operandClass++) {
        Integer to = after.get(both(node, allowing.get(operandClass)));
        if (to != null) {
          edges.add(
              new Edge(before.computeIfAbsent(node, added -> before.size()), operandClass, to));
        }
      }
    }
    return new Layer(List.copyOf(stage.classes.values()), List.copyOf(edges));
  }

  private BitSet both(BitSet a, BitSet b) {
    fuel.spend(1L + rooted.size() / BITS_A_UNIT);
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }
}
