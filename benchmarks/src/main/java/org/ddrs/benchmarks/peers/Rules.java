package org.ddrs.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.export.Construct;
import org.ddrs.generator.internal.export.MaudeWriter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** A spec with each member of a family as a numbered symbol, as the peers take it. */
public final class Rules {
  private final Spec spec;
  private final List<Symbol> symbols;
  private final Map<Symbol, Integer> numbers = new HashMap<>();
  private final Map<Symbol, List<Rule>> bySymbol;
  private final Set<Symbol> data = new HashSet<>();
  private final Function<Symbol, String> names;

  /**
   * By default a call that no rule matches gets no constructor, as in a hand-written partial
   * function. It gets one if a pattern looks for it, or with {@code keepsStuckCalls}.
   *
   * @throws IllegalArgumentException if the spec has more than first-order rules
   */
  public Rules(Spec spec, boolean keepsStuckCalls) {
    Optional<Construct.Use> refused = Construct.first(spec).or(() -> priority(spec));
    if (refused.isPresent()) {
      throw new IllegalArgumentException(
          refused.get().span().place() + ": the peers take no " + refused.get().name());
    }
    this.spec = spec;
    // The numbers of one sort are adjacent, so that a driver can dispatch through a table.
    this.symbols =
        spec.signature().declaredOperators().stream()
            .sorted(Comparator.comparingInt(operator -> number(operator.sort())))
            .flatMap(operator -> operator.members().stream())
            .toList();
    this.bySymbol =
        spec.rules().stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
    this.names = MaudeWriter.names(spec);
    Set<Symbol> inPatterns =
        spec.rules().stream().flatMap(Rules::patternSymbols).collect(Collectors.toSet());
    NormalForms normalForms = NormalForms.of(spec);
    for (Symbol symbol : symbols) {
      numbers.put(symbol, numbers.size());
      boolean isWanted = keepsStuckCalls || inPatterns.contains(symbol);
      if (!hasRules(symbol) || (isWanted && normalForms.isConstructor(symbol.operator()))) {
        data.add(symbol);
      }
    }
  }

  private static Optional<Construct.Use> priority(Spec spec) {
    return spec.rules().stream()
        .filter(rule -> rule.scheme().isOrdered() || rule.operator().isFunction())
        .findFirst()
        .map(rule -> new Construct.Use(rule.scheme().span(), "'fun' or 'rules in order'"));
  }

  private static Stream<Symbol> patternSymbols(Rule rule) {
    return rule.left().subterms().stream()
        .skip(1)
        .filter(Term.Application.class::isInstance)
        .map(term -> ((Term.Application) term).symbol());
  }

  public Spec spec() {
    return spec;
  }

  List<Sort> sorts() {
    return spec.signature().declaredSorts();
  }

  List<Symbol> symbols() {
    return symbols;
  }

  List<Symbol> symbols(Sort sort) {
    return symbols.stream().filter(symbol -> symbol.operator().sort().equals(sort)).toList();
  }

  int number(Symbol symbol) {
    return requireNonNull(numbers.get(symbol));
  }

  int number(Sort sort) {
    return sorts().indexOf(sort);
  }

  /** The name that every peer prints for a symbol. */
  String name(Symbol symbol) {
    return names.apply(symbol);
  }

  /** What a {@link Digest} takes for each name that a peer prints. */
  Map<String, String> spellings() {
    return spellings(names);
  }

  Map<String, String> spellings(Function<Symbol, String> printed) {
    return symbols.stream().collect(Collectors.toMap(printed, Digest::spelling));
  }

  /** Whether it is a constructor of its datatype. */
  boolean isData(Symbol symbol) {
    return data.contains(symbol);
  }

  boolean hasRules(Symbol symbol) {
    return bySymbol.containsKey(symbol);
  }

  /** A symbol's rules, except those whose patterns no value can match. */
  List<Rule> of(Symbol symbol) {
    return bySymbol.getOrDefault(symbol, List.of()).stream()
        .filter(rule -> patternSymbols(rule).allMatch(this::isData))
        .toList();
  }
}
