package org.ddrs.generator.internal.explain.trace;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds the steps on open terms that are wrong for some instance, since a variable counts as a
 * constant that no rule mentions. It errs on the side of warning. What an instance may make of a
 * normal form is estimated by the function tcap of Giesl, Thiemann and Schneider-Kamp (2005).
 */
final class Caveats implements Audience {
  /** For which instances some conditions hold. */
  private enum Truth {
    ALWAYS,
    NEVER,
    SOMETIMES;

    static Truth of(boolean always, boolean ever) {
      return always ? ALWAYS : ever ? SOMETIMES : NEVER;
    }

    Truth negated() {
      return of(this == NEVER, this != ALWAYS);
    }
  }

  /** The truth of a list of conditions, and the first that does not always hold. */
  private record Verdict(Truth truth, Optional<Condition<Term>> culprit) {}

  private final RuleBook book;
  private final TraceText text;
  private final Fuel fuel;
  private final Consumer<String> notes;
  private final Set<Rule> noted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Term, Term> caps = new HashMap<>();

  /** Gives a note for the first such step of each rule. */
  Caveats(RuleBook book, TraceText text, Fuel fuel, Consumer<String> notes) {
    this.book = book;
    this.text = text;
    this.fuel = fuel;
    this.notes = notes;
  }

  @Override
  public void applies(Attempt attempt) {
    Rule rule = attempt.rule();
    if (attempt.subterm().isGround() || noted.contains(rule)) {
      return;
    }
    caps.clear();
    Optional<String> doubt = ofOrder(attempt).or(() -> ofConditions(attempt));
    if (doubt.isPresent()) {
      noted.add(rule);
      notes.accept(
          "%s may be wrong for some instances of %s: %s"
              .formatted(Redex.label(rule), text.brief(attempt.subterm()), doubt.get()));
    }
  }

  private Optional<String> ofOrder(Attempt attempt) {
    if (!book.isStrict(attempt.subterm())) {
      return Optional.empty();
    }
    Term capped = attempt.subterm().map(this::cap);
    if (Substitution.match(attempt.rule().left(), capped, fuel).isEmpty()) {
      return Optional.of("an operand may be rewritten first");
    }
    return book.candidates(capped, fuel).stream()
        .takeWhile(earlier -> !Reasons.areBranches(earlier, attempt.rule()))
        .filter(earlier -> mayApply(earlier, capped, attempt))
        .findFirst()
        .map(earlier -> Redex.label(earlier) + " may apply first");
  }

  private boolean mayApply(Rule rule, Term capped, Attempt attempt) {
    if (Substitution.match(rule.left(), capped, fuel).isEmpty()) {
      return Unifier.of(rule.left(), capped, fuel).isPresent();
    }
    Attempt.Tried tried = attempt.outcome(rule).orElseThrow();
    Truth truth = judge(rule.conditions(), tried.match(), attempt).truth();
    boolean isUndefined =
        tried.outcome() instanceof Trial.Undefined undefined && undefined.operation().isGround();
    return truth == Truth.SOMETIMES || (truth == Truth.ALWAYS && !isUndefined);
  }

  private Optional<String> ofConditions(Attempt attempt) {
    Rule rule = attempt.rule();
    return judge(rule.conditions(), attempt.outcome(rule).orElseThrow().match(), attempt)
        .culprit()
        .map(condition -> text.print(condition) + " may fail");
  }

  private Verdict judge(List<Condition<Term>> conditions, Substitution match, Attempt attempt) {
    Substitution bound = match;
    for (Condition<Term> condition : conditions) {
      Truth truth = judge(condition, bound, attempt);
      if (truth != Truth.ALWAYS) {
        return new Verdict(truth, Optional.of(condition));
      }
      if (condition instanceof Condition.Match<Term> binding) {
        Term subject = attempt.value(binding.subject(), bound).orElseThrow();
        bound = bound.extend(binding.pattern(), subject, fuel).orElseThrow();
      }
    }
    return new Verdict(Truth.ALWAYS, Optional.empty());
  }

  private Truth judge(Condition<Term> condition, Substitution bound, Attempt attempt) {
    Function<Term, Optional<Term>> value = term -> attempt.value(term, bound);
    Optional<Truth> truth =
        condition.match(
            test ->
                value
                    .apply(test.left())
                    .flatMap(left -> value.apply(test.right()).map(right -> areEqual(left, right)))
                    .map(equal -> test.equal() ? equal : equal.negated()),
            guard ->
                value
                    .apply(guard.test())
                    .filter(Term.Literal.class::isInstance)
                    .map(result -> (Boolean) ((Term.Literal) result).value())
                    .map(holds -> Truth.of(holds, holds)),
            match ->
                value.apply(match.subject()).map(each -> matches(match.pattern(), each, bound)),
            not -> Optional.of(judge(not.conditions(), bound, attempt).truth().negated()));
    return truth.orElse(Truth.SOMETIMES);
  }

  private Truth areEqual(Term left, Term right) {
    return left.isSame(right, fuel)
        ? Truth.ALWAYS
        : Truth.of(false, Unifier.of(cap(left), cap(right), fuel).isPresent());
  }

  private Truth matches(Term pattern, Term subject, Substitution bound) {
    Substitution capped = bound.map(this::cap);
    return Truth.of(
        capped.extend(pattern, cap(subject), fuel).isPresent(),
        Unifier.of(capped.apply(pattern), cap(subject), fuel).isPresent());
  }

  /**
   * A normal form, with a variable for each part that an instance may change at its root. Equal
   * parts get the same variable, and no rule has any of them.
   */
  private Term cap(Term term) {
    fuel.spend(1);
    Term known = term.isGround() ? term : caps.get(term);
    if (known != null) {
      return known;
    }
    Term capped = term instanceof Term.Application open ? open.map(this::cap) : term;
    boolean isSettled =
        capped instanceof Term.Application root
            && !root.symbol().operator().isFunction()
            && book.candidates(root, fuel).isEmpty();
    Term result = isSettled ? capped : new Term.Variable("_", term.sort(), caps.size() + 1);
    caps.put(term, result);
    return result;
  }
}
