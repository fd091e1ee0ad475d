package org.ddrs.generator.internal.analysis.automaton;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Automaton.State;
import org.ddrs.generator.internal.analysis.automaton.Smallest.Forest;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds stuck terms: irreducible ones that the declared grammar lacks. It builds the product of the
 * automata of the rules and of the grammar. No operand of a term that it finds is stuck.
 */
public final class StuckTerms {
  private sealed interface Node {}

  private record OfState(int state) implements Node {}

  private record OfClass(int transitions, int layer, int operandClass) implements Node {}

  private record Prefix(int transitions, int layer, int node) implements Node {}

  private record StuckAt(Span declaration) implements Node {}

  private StuckTerms() {}

  /**
   * A smallest stuck term for each operator that heads one, the smallest first; or nothing, if the
   * automaton is too large. Only left-linear rules without conditions are used.
   *
   * @param covered further linear terms, whose instances are known to be reducible
   */
  public static Optional<List<Term.Application>> find(
      Spec spec, List<Term.Application> covered, Grammar grammar, Fuel fuel) {
    Patterns patterns =
        new Patterns(
            Stream.concat(NormalForms.excluded(spec).stream(), covered.stream()).toList(),
            grammar.productions());
    Predicate<State> isStuck =
        state ->
            grammar
                .start(state.sort())
                .filter(start -> !state.matched().contains(patterns.nonterminal(start)))
                .isPresent();
    return AutomatonBuilder.build(spec, patterns, isStuck.negate(), fuel)
        .map(
            automaton ->
                automaton.states().stream().anyMatch(isStuck)
                    ? smallest(automaton, isStuck, fuel)
                    : List.of());
  }

  private static List<Term.Application> smallest(
      Automaton automaton, Predicate<State> isStuck, Fuel fuel) {
    Smallest<Node> graph = new Smallest<>();
    for (int number = 0; number < automaton.transitions().size(); number++) {
      Transitions transitions = automaton.transitions().get(number);
      graph.add(new Prefix(number, 0, 0), Optional.empty(), List.of());
      for (int k = 0; k < transitions.layers().size(); k++) {
        addLayer(graph, number, k, transitions.layers().get(k), fuel);
      }
      for (int node = 0; node < transitions.targets().size(); node++) {
        int state = transitions.targets().get(node);
        graph.add(
            isStuck.test(automaton.states().get(state))
                ? new StuckAt(transitions.first().span())
                : new OfState(state),
            Optional.of(transitions.first()),
            List.of(new Prefix(number, transitions.layers().size(), node)));
      }
    }
    Map<Node, Forest> solved = graph.solve();
    return automaton.transitions().stream()
        .map(transitions -> new StuckAt(transitions.first().span()))
        .distinct()
        .map(solved::get)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingDouble(Forest::size))
        .map(forest -> (Term.Application) forest.term())
        .toList();
  }

  private static void addLayer(
      Smallest<Node> graph, int number, int k, Transitions.Layer layer, Fuel fuel) {
    for (int c = 0; c < layer.classes().size(); c++) {
      Node operand = new OfClass(number, k, c);
      fuel.spend(layer.classes().get(c).cardinality());
      layer.classes().get(c).stream()
          .forEach(state -> graph.add(operand, Optional.empty(), List.of(new OfState(state))));
    }
    fuel.spend(layer.edges().size());
    for (Transitions.Edge edge : layer.edges()) {
      graph.add(
          new Prefix(number, k + 1, edge.to()),
          Optional.empty(),
          List.of(new Prefix(number, k, edge.from()), new OfClass(number, k, edge.operandClass())));
    }
  }
}
