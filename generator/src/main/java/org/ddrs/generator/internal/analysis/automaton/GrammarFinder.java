package org.ddrs.generator.internal.analysis.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Transitions.Edge;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Converts an automaton to a grammar. Each block of equivalent states (see {@link Partition}) is a
 * nonterminal, and so is each set of blocks that some operand ranges over.
 */
final class GrammarFinder {
  private final Partition partition;
  private final Fuel fuel;
  private final Map<Set<Integer>, Term.Variable> nonterminals = new LinkedHashMap<>();
  private final List<Production> productions = new ArrayList<>();

  private GrammarFinder(Automaton automaton, Fuel fuel) {
    this.partition = new Partition(automaton, fuel);
    this.fuel = fuel;
  }

  static Grammar find(Signature signature, Automaton automaton, Fuel fuel) {
    GrammarFinder finder = new GrammarFinder(automaton, fuel);
    Map<Sort, Set<Integer>> blocks = new HashMap<>();
    for (int state = 0; state < automaton.states().size(); state++) {
      blocks
          .computeIfAbsent(automaton.states().get(state).sort(), sort -> new TreeSet<>())
          .add(finder.partition.block(state));
    }
    List<Term.Variable> starts = new ArrayList<>();
    for (Sort sort : signature.sorts()) {
      Optional.ofNullable(blocks.get(sort))
          .ifPresent(all -> starts.add(finder.nonterminal(all, sort)));
    }
    for (Transitions transitions : automaton.transitions()) {
      finder.new Paths(transitions).from(0, List.of());
    }
    finder.addUnions();
    return new Grammar(GrammarSimplifier.simplify(starts, finder.productions, signature));
  }

  private Term.Variable nonterminal(Set<Integer> blocks, Sort sort) {
    fuel.spend(blocks.size());
    return nonterminals.computeIfAbsent(
        blocks, added -> new Term.Variable(String.valueOf(nonterminals.size()), sort));
  }

  /** Defines the nonterminal of each set of blocks by unit productions to its largest subsets. */
  private void addUnions() {
    List<Set<Integer>> unions =
        nonterminals.keySet().stream()
            .filter(blocks -> blocks.size() > 1)
            .sorted(Comparator.comparingInt(blocks -> -blocks.size()))
            .toList();
    for (Set<Integer> union : unions) {
      Term.Variable whole = requireNonNull(nonterminals.get(union));
      Set<Integer> rest = new TreeSet<>(union);
      List<Set<Integer>> parts = new ArrayList<>();
      for (Set<Integer> part : unions) {
        fuel.spend(part.size());
        if (part.size() < union.size() && rest.containsAll(part)) {
          rest.removeAll(part);
          parts.add(part);
        }
      }
      rest.forEach(block -> parts.add(Set.of(block)));
      parts.sort(Comparator.comparing(Collections::min));
      parts.forEach(
          part ->
              productions.add(
                  new Production(whole, nonterminal(part, whole.sort()), whole.sort().span())));
    }
  }

  /** Makes a production of each path in the transitions, merging edges to nodes of one colour. */
  private final class Paths {
    private final Transitions transitions;
    private final List<Map<Integer, Integer>> colours;

    Paths(Transitions transitions) {
      this.transitions = transitions;
      this.colours = partition.colours(transitions);
    }

    void from(int node, List<Term> operands) {
      int k = operands.size();
      FunctionSymbol root = transitions.first();
      if (k == transitions.layers().size()) {
        fuel.spend((1L + k) * transitions.symbols().size());
        Term.Variable target =
            nonterminal(Set.of(partition.block(transitions.targets().get(node))), root.sort());
        for (FunctionSymbol symbol : transitions.symbols()) {
          productions.add(new Production(target, symbol.apply(operands), root.span()));
        }
        return;
      }
      Transitions.Layer layer = transitions.layers().get(k);
      fuel.spend(layer.edges().size());
      Map<Integer, List<Edge>> byColour =
          layer.edges().stream()
              .filter(edge -> edge.from() == node)
              .collect(
                  Collectors.groupingBy(
                      edge -> colours.get(k).get(edge.to()), TreeMap::new, Collectors.toList()));
      for (List<Edge> edges : byColour.values()) {
        Set<Integer> blocks = new TreeSet<>();
        for (Edge edge : edges) {
          layer.classes().get(edge.operandClass()).stream()
              .forEach(state -> blocks.add(partition.block(state)));
        }
        Term operand = nonterminal(blocks, root.operandSorts().get(k));
        from(edges.get(0).to(), Stream.concat(operands.stream(), Stream.of(operand)).toList());
      }
    }
  }
}
