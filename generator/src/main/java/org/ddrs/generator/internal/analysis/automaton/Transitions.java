package org.ddrs.generator.internal.analysis.automaton;

import java.util.BitSet;
import java.util.List;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/**
 * The transitions of symbols that behave alike, as a graph that takes the operands one at a time.
 * Nodes are numbered in each layer. A path starts at node 0, and every edge is on a whole path.
 *
 * @param layers one for each operand
 * @param targets the state of each node after the last layer
 */
record Transitions(List<FunctionSymbol> symbols, List<Layer> layers, List<Integer> targets) {
  /** One operand. Each class is a set of states that these symbols do not distinguish there. */
  record Layer(List<BitSet> classes, List<Edge> edges) {}

  record Edge(int from, int operandClass, int to) {}

  /** The first of the symbols. They are members of one family, or a single literal. */
  FunctionSymbol first() {
    return symbols.get(0);
  }

  /** The states that one operand has in accepted terms. */
  BitSet operand(int place) {
    BitSet states = new BitSet();
    Layer layer = layers.get(place);
    layer.edges().forEach(edge -> states.or(layer.classes().get(edge.operandClass())));
    return states;
  }

  /** The states of the accepted terms whose operands are in these sets of states. */
  BitSet image(List<BitSet> operands) {
    BitSet nodes = new BitSet();
    nodes.set(0);
    for (int k = 0; k < layers.size(); k++) {
      Layer layer = layers.get(k);
      BitSet next = new BitSet();
      for (Edge edge : layer.edges()) {
        if (nodes.get(edge.from())
            && layer.classes().get(edge.operandClass()).intersects(operands.get(k))) {
          next.set(edge.to());
        }
      }
      nodes = next;
    }
    BitSet image = new BitSet();
    nodes.stream().forEach(node -> image.set(targets.get(node)));
    return image;
  }
}
