package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.ddrs.generator.internal.analysis.automaton.Transitions.Edge;
import org.ddrs.generator.internal.analysis.automaton.Transitions.Layer;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * Minimises an automaton by partition refinement (Moore, 1956). States are in one block if they can
 * replace each other in any term. It starts from the sorts, and splits until nothing changes.
 */
final class Partition {
  /** Where an operand of one class leads: for each node before it, the colour of the node after. */
  private record Behaviour(int transitions, int layer, Map<Integer, Integer> colours) {}

  private final Automaton automaton;
  private final Fuel fuel;
  private List<Integer> blocks;

  Partition(Automaton automaton, Fuel fuel) {
    this.automaton = automaton;
    this.fuel = fuel;
    this.blocks = numbered(automaton.states().stream().map(Automaton.State::sort).toList());
    List<Integer> earlier;
    do {
      earlier = blocks;
      blocks = split();
    } while (!blocks.equals(earlier));
  }

  int block(int state) {
    return blocks.get(state);
  }

  private List<Integer> split() {
    List<List<Integer>> traits = new ArrayList<>();
    blocks.forEach(block -> traits.add(new ArrayList<>(List.of(block))));
    Map<Behaviour, Integer> behaviours = new HashMap<>();
    for (int number = 0; number < automaton.transitions().size(); number++) {
      Transitions transitions = automaton.transitions().get(number);
      List<Map<Integer, Integer>> colours = colours(transitions);
      for (int k = 0; k < transitions.layers().size(); k++) {
        Layer layer = transitions.layers().get(k);
        for (var leads : leads(layer, Edge::operandClass, Edge::from, colours.get(k)).entrySet()) {
          int trait =
              behaviours.computeIfAbsent(
                  new Behaviour(number, k, leads.getValue()), added -> behaviours.size());
          BitSet states = layer.classes().get(leads.getKey());
          fuel.spend(states.cardinality());
          states.stream().forEach(state -> traits.get(state).add(trait));
        }
      }
    }
    return numbered(traits);
  }

  /**
   * For each layer, a colour for each node after it. Nodes have the same colour if they are
   * equivalent: from each, the same operands lead to the same block.
   */
  List<Map<Integer, Integer>> colours(Transitions transitions) {
    Deque<Map<Integer, Integer>> all = new ArrayDeque<>();
    Map<Integer, Integer> after = new HashMap<>();
    fuel.spend(transitions.targets().size());
    for (int state : transitions.targets()) {
      after.put(after.size(), block(state));
    }
    for (int k = transitions.layers().size() - 1; k >= 0; k--) {
      all.push(after);
      Map<Map<Integer, Integer>, Integer> palette = new HashMap<>();
      Map<Integer, Integer> before = new HashMap<>();
      leads(transitions.layers().get(k), Edge::from, Edge::operandClass, after)
          .forEach(
              (node, leads) ->
                  before.put(node, palette.computeIfAbsent(leads, added -> palette.size())));
      after = before;
    }
    return List.copyOf(all);
  }

  /** The colour of each edge's target, in a table indexed by two given attributes of the edge. */
  private Map<Integer, Map<Integer, Integer>> leads(
      Layer layer,
      ToIntFunction<Edge> row,
      ToIntFunction<Edge> column,
      Map<Integer, Integer> colours) {
    fuel.spend(layer.edges().size());
    Map<Integer, Map<Integer, Integer>> table = new TreeMap<>();
    for (Edge edge : layer.edges()) {
      table
          .computeIfAbsent(row.applyAsInt(edge), key -> new HashMap<>())
          .put(column.applyAsInt(edge), colours.get(edge.to()));
    }
    return table;
  }

  /** Equal items get equal numbers, in order of first appearance. */
  private static <T> List<Integer> numbered(List<T> items) {
    Map<T, Integer> numbers = new HashMap<>();
    return items.stream()
        .map(item -> numbers.computeIfAbsent(item, added -> numbers.size()))
        .toList();
  }
}
