package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.Smallest.Forest;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds the terms of a grammar that match a pattern. The pattern is treated as linear: each
 * occurrence of a variable matches anything.
 */
public final class Derivations {
  /** The fuel for memoising an answer, so that fuel bounds memory too. */
  private static final int UPKEEP = 40;

  private final Grammar grammar;
  private final Fuel fuel;
  private final Map<Term, Map<FunctionSymbol, List<Term>>> bodies = new HashMap<>();
  private final Map<List<Term>, Optional<Forest>> fits = new HashMap<>();

  public Derivations(Grammar grammar, Fuel fuel) {
    this.grammar = grammar;
    this.fuel = fuel;
  }

  /**
   * Whether a form derives some instance of a pattern. For a closed pattern, that is membership.
   */
  public boolean overlaps(Term form, Term pattern) {
    return fit(form, pattern).isPresent();
  }

  Optional<Forest> fit(Term form, Term pattern) {
    fuel.spend(1);
    if (form instanceof Term.Rooted body) {
      return fitOperands(body, pattern);
    }
    if (!(pattern instanceof Term.Rooted wanted)) {
      return grammar.smallest(form);
    }

    List<Term> question = List.of(form, wanted);
    Optional<Forest> answer = fits.get(question);
    if (answer == null) {
      answer =
          bodies
              .computeIfAbsent(form, this::bodiesByRoot)
              .getOrDefault(wanted.symbol(), List.of())
              .stream()
              .flatMap(body -> fit(body, wanted).stream())
              .min(Comparator.comparingDouble(Forest::size));
      fuel.spend(UPKEEP);
      fits.put(question, answer);
    }
    return answer;
  }

  private Optional<Forest> fitOperands(Term.Rooted form, Term pattern) {
    if (pattern instanceof Term.Rooted wanted && !wanted.symbol().equals(form.symbol())) {
      return Optional.empty();
    }
    List<Term> operands = new ArrayList<>();
    double size = 1;
    for (int k = 0; k < form.operands().size(); k++) {
      Optional<Forest> operand =
          fit(
              form.operands().get(k),
              pattern instanceof Term.Rooted wanted ? wanted.operands().get(k) : pattern);
      if (operand.isEmpty()) {
        return operand;
      }
      operands.add(operand.get().term());
      size += operand.get().size();
    }
    return Optional.of(new Forest(List.of(form.symbol().apply(operands)), size));
  }

  private Map<FunctionSymbol, List<Term>> bodiesByRoot(Term nonterminal) {
    return alternatives(nonterminal, unit -> true).stream()
        .collect(Collectors.groupingBy(body -> ((Term.Rooted) body).symbol()));
  }

  /** A nonterminal's bodies. A unit production {@code A = B} is inlined if B passes the test. */
  public List<Term> alternatives(Term nonterminal, Predicate<Term> isOpened) {
    Set<Term> seen = new HashSet<>(Set.of(nonterminal));
    List<Term> alternatives = new ArrayList<>();
    open((Term.Variable) nonterminal, isOpened, seen, alternatives);
    return alternatives;
  }

  private void open(
      Term.Variable nonterminal,
      Predicate<Term> isOpened,
      Set<Term> seen,
      List<Term> alternatives) {
    for (Production production : grammar.productions(nonterminal)) {
      fuel.spend(1);
      if (!seen.add(production.body())) {
        continue;
      }
      if (production.body() instanceof Term.Variable unit && isOpened.test(unit)) {
        open(unit, isOpened, seen, alternatives);
      } else {
        alternatives.add(production.body());
      }
    }
  }
}
