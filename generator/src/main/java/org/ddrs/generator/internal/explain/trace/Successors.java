package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Finds every step that a term can take. It recurses as deep as terms. */
final class Successors {
  /** A redex, and the whole term after its step. */
  record Step(Redex redex, Term result) {}

  private final Reducer reducer;
  private final RuleBook book;
  private final Audience audience;
  private final Fuel fuel;
  private final Laws laws;

  /** Whether some settled terms are normal forms. */
  private final Map<Term, Boolean> normal = new HashMap<>();

  Successors(Reducer reducer, Audience audience, Fuel fuel) {
    this.reducer = reducer;
    this.book = reducer.book();
    this.audience = audience;
    this.fuel = fuel;
    this.laws = new Laws(book, fuel);
  }

  /**
   * Takes a {@linkplain #settle settled} term. The steps are leftmost-innermost first, and at one
   * position in the order of the rules.
   */
  List<Step> of(Term term) {
    List<Step> steps = new ArrayList<>();
    collect(term, Position.ROOT, term, steps);
    return steps;
  }

  private void collect(Term whole, Position at, Term term, List<Step> steps) {
    fuel.spend(1);
    if (!(term instanceof Term.Application subterm) || isKnownNormal(subterm)) {
      return;
    }
    int before = steps.size();
    boolean isStrict = book.isStrict(subterm);
    boolean isFlat = !isStrict && Laws.isChain(subterm);
    List<Term> operands = isFlat ? Laws.operands(subterm) : subterm.operands();
    // Equal operands of a commutative operator take the same steps, to the same terms.
    boolean skipsRepeats =
        subterm.symbol().operator().is(Law.COMMUTATIVE) && (isFlat || !Laws.isChain(subterm));
    Position rest = at;
    for (int i = 0; i < operands.size(); i++) {
      Position place = !isFlat ? at.child(i) : i + 1 < operands.size() ? rest.child(0) : rest;
      rest = rest.child(1);
      if (!skipsRepeats || i == 0 || !operands.get(i).isSame(operands.get(i - 1), fuel)) {
        collect(whole, place, operands.get(i), steps);
      }
    }
    // A variable may match a part of a chain, which need not be normal though its operands are.
    boolean hasNormalOperands = steps.size() == before && !isFlat;
    UnaryOperator<Term> around = hole -> at.replace(whole, hole);
    if (isStrict && hasNormalOperands) {
      collectFirst(subterm, around, steps);
    } else if (!isStrict
        && !book.of(subterm.symbol().operator()).isEmpty()
        && laws.canonical(subterm) instanceof Term.Application canonical
        && canonical.hasSameRoot(subterm)) {
      collectAll(canonical, around, hasNormalOperands, steps);
    }
  }

  private void collectFirst(Term.Application call, UnaryOperator<Term> around, List<Step> steps) {
    Attempt attempt =
        reducer.attempt(call, around, true, Attempt.Matches.EVALUATED, fuel, audience);
    Optional<Instance> result = attempt.first(book.candidates(call, fuel));
    if (result.isPresent()) {
      steps.add(step(attempt, result.get()));
    } else if (Run.needsResult(call)) {
      throw new NoResult.MissingCase(call);
    }
  }

  private void collectAll(
      Term.Application call,
      UnaryOperator<Term> around,
      boolean hasNormalOperands,
      List<Step> steps) {
    Attempt attempt =
        reducer.attempt(call, around, hasNormalOperands, Attempt.Matches.ALL, fuel, audience);
    for (Rule rule : book.candidates(call, fuel)) {
      // Matches that give the same term are one step.
      Set<Term> results = new HashSet<>();
      attempt.any(
          rule,
          result -> {
            Step step = step(attempt, result);
            if (results.add(step.result())) {
              steps.add(step);
            }
            return false;
          });
    }
  }

  private Step step(Attempt attempt, Instance contractum) {
    audience.applies(attempt);
    Redex redex = attempt.redex(contractum, contractum.term());
    Term result = redex.target();
    fuel.spend((long) redex.rule().right().size() + result.size());
    return new Step(redex, settle(result));
  }

  /** Does all to a term that is no step: it calls externs on literals, and applies the laws. */
  Term settle(Term term) {
    return book.isModulo() ? withLaws(withValues(term)) : withValues(term);
  }

  private Term withValues(Term term) {
    if (!(term instanceof Term.Application root) || !root.hasComputation()) {
      return term;
    }
    Term.Application call = (Term.Application) root.map(this::withValues);
    return call.symbol().operator().computes()
            && call.operands().stream().allMatch(Term.Literal.class::isInstance)
        ? book.call(call, fuel)
        : call;
  }

  private Term withLaws(Term term) {
    return laws.settle(term, this::isKnownNormal, this::untilStep);
  }

  /** Evaluates a strict chain as far as it takes no step. */
  private Term untilStep(Term.Application chain) {
    if (!isNormal(chain.operand(0)) || !isNormal(chain.operand(1))) {
      normal.put(chain, false);
      return chain;
    }
    Optional<Term> normalForm = reducer.asNormalForm(chain, fuel);
    normal.put(normalForm.orElse(chain), normalForm.isPresent());
    return normalForm
        .or(() -> laws.regroup(chain).map(regrouped -> withLaws(regrouped.term())))
        .orElse(chain);
  }

  private boolean isNormal(Term term) {
    return normal.computeIfAbsent(term, unknown -> reducer.isNormal(unknown, fuel));
  }

  private boolean isKnownNormal(Term term) {
    return !normal.isEmpty() && normal.getOrDefault(term, false);
  }
}
