package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Finds every step that a term can take. It recurses as deep as terms. */
record Successors(Reducer reducer, Audience audience, Fuel fuel) {
  /** A redex, and the whole term after its step. */
  record Step(Redex redex, Term result) {}

  /** Leftmost-innermost first, and at one position in the order of the rules. */
  List<Step> of(Term term) {
    List<Step> steps = new ArrayList<>();
    collect(term, Position.ROOT, term, steps);
    return steps;
  }

  private void collect(Term whole, Position at, Term term, List<Step> steps) {
    fuel.spend(1);
    if (!(term instanceof Term.Application subterm)) {
      return;
    }
    int before = steps.size();
    for (int i = 0; i < subterm.arity(); i++) {
      collect(whole, at.child(i), subterm.operand(i), steps);
    }
    boolean hasNormalOperands = steps.size() == before;
    boolean isStrict = reducer.book().isStrict(subterm);
    if (isStrict && !hasNormalOperands) {
      return;
    }
    Attempt attempt = reducer.attempt(subterm, hasNormalOperands, fuel, audience);
    for (Rule rule : reducer.book().candidates(subterm, fuel)) {
      if (attempt.apply(rule).orElse(null) instanceof Trial.Applies step) {
        audience.applies(attempt);
        Term contractum = step.substitution().apply(step.right());
        Redex redex = new Redex(rule, subterm, hole -> at.replace(whole, hole), step, contractum);
        Term result = redex.target();
        fuel.spend((long) rule.right().size() + result.size());
        steps.add(new Step(redex, withValues(result)));
        if (isStrict) {
          return;
        }
      }
    }
    if (subterm.symbol().operator().isFunction() && subterm.isGround()) {
      throw new NoResult.MissingCase(subterm);
    }
  }

  /** A term with a value for each call of an extern on literals, since such a call is no step. */
  Term withValues(Term term) {
    if (!(term instanceof Term.Application root) || !root.hasComputation()) {
      return term;
    }
    Term.Application call = (Term.Application) root.map(this::withValues);
    return call.symbol().operator().computes()
            && call.operands().stream().allMatch(Term.Literal.class::isInstance)
        ? reducer.book().call(call, fuel)
        : call;
  }
}
