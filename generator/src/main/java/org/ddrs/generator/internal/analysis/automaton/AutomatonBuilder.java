package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Automaton.State;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Builds the automaton that accepts the closed terms which contain no function and no instance of
 * some linear patterns. It creates only reachable states. A state is the set of patterns that a
 * term matches, as in Hoffmann and O'Donnell, "Pattern matching in trees" (1982).
 */
final class AutomatonBuilder {
  /** Operands can combine in exponentially many ways; this many are tried before giving up. */
  private static final long MAXIMUM_COMBINATIONS = 2_000_000;

  private final Patterns patterns;
  private final Fuel fuel;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private long combinations;

  private AutomatonBuilder(Patterns patterns, Fuel fuel) {
    this.patterns = patterns;
    this.fuel = fuel;
  }

  /** Only the states that pass {@code isOperand} are tried as operands. */
  static Optional<Automaton> build(
      Spec spec, Patterns patterns, Predicate<State> isOperand, Fuel fuel) {
    return fuel.attempt(Long.MAX_VALUE / 2, part -> explore(spec, patterns, isOperand, part));
  }

  private static Automaton explore(
      Spec spec, Patterns patterns, Predicate<State> isOperand, Fuel fuel) {
    AutomatonBuilder builder = new AutomatonBuilder(patterns, fuel);
    List<TransitionsBuilder> all =
        Stream.concat(
                spec.signature().declaredOperators().stream()
                    .filter(operator -> !operator.isFunction())
                    .flatMap(builder::alike),
                new LiteralDomain(spec).all().stream().map(List::<FunctionSymbol>of))
            .map(symbols -> new TransitionsBuilder(builder, symbols, patterns, fuel))
            .toList();
    List<TransitionsBuilder> withOperands =
        all.stream().filter(each -> !each.operands().isEmpty()).toList();
    Map<Sort, Long> places =
        withOperands.stream()
            .flatMap(each -> each.operands().stream())
            .collect(Collectors.groupingBy(sort -> sort, Collectors.counting()));
    int paid = 0;
    for (int number = 0; number < builder.states.size(); number++) {
      // States are found much faster than they are processed, so charge for each when it is found.
      // That ends a hopeless attempt early.
      for (; paid < builder.states.size(); paid++) {
        State found = builder.states.get(paid);
        if (isOperand.test(found)) {
          fuel.spend(places.getOrDefault(found.sort(), 0L) * (1 + found.matched().size()));
        }
      }
      State state = builder.states.get(number);
      if (isOperand.test(state)) {
        for (TransitionsBuilder transitions : withOperands) {
          transitions.accept(number, state);
        }
      }
    }
    return new Automaton(
        List.copyOf(builder.states), all.stream().flatMap(each -> each.build().stream()).toList());
  }

  /** Groups the symbols of a family. Those that occur in no pattern share their transitions. */
  private Stream<List<FunctionSymbol>> alike(Operator operator) {
    Map<Optional<Symbol>, List<FunctionSymbol>> groups = new LinkedHashMap<>();
    for (Symbol symbol : operator.members()) {
      Optional<Symbol> mentioned =
          Optional.of(symbol).filter(own -> !patterns.rootedAt(own).isEmpty());
      groups.computeIfAbsent(mentioned, key -> new ArrayList<>()).add(symbol);
    }
    return groups.values().stream().map(List::copyOf);
  }

  /** Counts one combination of operands, and gives up if that is too many. */
  void combine() {
    if (++combinations > MAXIMUM_COMBINATIONS) {
      fuel.giveUp();
    }
  }

  /** The number of the state of the terms that match these patterns at their root. */
  int reach(Sort sort, List<Integer> matched) {
    State state = new State(sort, patterns.withNonterminals(matched));
    fuel.spend(state.matched().size());
    return numbers.computeIfAbsent(
        state,
        added -> {
          states.add(added);
          return states.size() - 1;
        });
  }
}
