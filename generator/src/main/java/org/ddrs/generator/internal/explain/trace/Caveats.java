package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.ListOperator;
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
    Optional<String> doubt =
        ofOrder(attempt).or(() -> ofConditions(attempt)).or(() -> ofChoice(attempt));
    if (doubt.isPresent()) {
      noted.add(rule);
      notes.accept(
          "%s may be wrong for some instances of %s: %s"
              .formatted(
                  Redex.label(rule), text.brief(text.arrange(attempt.subterm())), doubt.get()));
    }
  }

  private Optional<String> ofOrder(Attempt attempt) {
    if (!book.isStrict(attempt.subterm())) {
      return Optional.empty();
    }
    Term capped = attempt.subterm().map(this::cap);
    if (!keepsMatch(attempt.rule().left(), capped)) {
      return Optional.of("an operand may be rewritten first");
    }
    return book.candidates(capped, fuel).stream()
        .takeWhile(earlier -> !Reasons.areBranches(earlier, attempt.rule()))
        .filter(earlier -> mayApply(earlier, capped, attempt))
        .findFirst()
        .map(earlier -> Redex.label(earlier) + " may apply first");
  }

  /** What a search has matched is left to {@link #ofChoice}. */
  private boolean keepsMatch(Term.Application left, Term capped) {
    return needsSearch(left)
        ? searchedParts(left, capped).noneMatch(Optional::isEmpty)
        : Substitution.match(left, capped, fuel).isPresent();
  }

  /** The parts of a term that a pattern searches, and nothing for each place where they clash. */
  private static Stream<Optional<Term>> searchedParts(Term pattern, Term term) {
    if (pattern instanceof Term.Variable) {
      return Stream.empty();
    }
    if (Rule.isSearched(pattern) || !pattern.hasSameRoot(term)) {
      return Stream.of(Optional.of(term).filter(part -> Rule.isSearched(pattern)));
    }
    return IntStream.range(0, pattern.arity())
        .boxed()
        .flatMap(i -> searchedParts(pattern.operand(i), term.operand(i)));
  }

  /** Where only the first match is taken, an instance may have an earlier one. */
  private Optional<String> ofChoice(Attempt attempt) {
    Rule rule = attempt.rule();
    if (!book.isStrict(attempt.subterm()) || !book.searches(rule)) {
      return Optional.empty();
    }
    boolean mayDiffer =
        attempt.isRetried(rule)
            || searchedParts(rule.left(), attempt.subterm())
                .flatMap(Optional::stream)
                .anyMatch(part -> !part.isGround())
            || rule.conditions().stream()
                .filter(condition -> condition instanceof Condition.Match<Term>)
                .flatMap(Condition::patterns)
                .anyMatch(Caveats::needsSearch);
    return mayDiffer ? Optional.of("another match may come first") : Optional.empty();
  }

  private static boolean needsSearch(Term pattern) {
    return pattern.subterms().stream().anyMatch(Rule::isSearched);
  }

  /** Whether a pattern may match an instance of a capped term. Each variable is taken alone. */
  private boolean mayMatch(Term pattern, Term capped, Matching matching) {
    fuel.spend(1);
    if (pattern instanceof Term.Variable || capped instanceof Term.Variable) {
      return true;
    }
    if (capped.isGround()) {
      return matching.any(pattern, capped, Substitution.IDENTITY, match -> true);
    }
    if (!Rule.isSearched(pattern)) {
      return pattern.hasSameRoot(capped)
          && IntStream.range(0, pattern.arity())
              .allMatch(i -> mayMatch(pattern.operand(i), capped.operand(i), matching));
    }
    if (!pattern.sort().isList() && !pattern.hasSameRoot(capped)) {
      return false;
    }
    List<Term> parts = parts(capped);
    return parts(pattern).stream()
        .filter(Term.Rooted.class::isInstance)
        .allMatch(wanted -> parts.stream().anyMatch(part -> mayMatch(wanted, part, matching)));
  }

  private static List<Term> parts(Term whole) {
    return whole.sort().isList()
        ? ListOperator.items(whole).stream().map(ListOperator.Item::term).toList()
        : Laws.operands((Term.Application) whole);
  }

  private boolean mayApply(Rule rule, Term capped, Attempt attempt) {
    if (book.searches(rule)) {
      return mayMatch(rule.left(), capped, book.matching(rule, fuel));
    }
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
    Attempt.Tried tried = attempt.outcome(rule).orElseThrow();
    Substitution chosen =
        book.searches(rule) && tried.outcome() instanceof Trial.Applies step
            ? step.substitution()
            : tried.match();
    return judge(rule.conditions(), chosen, attempt)
        .culprit()
        .map(condition -> text.print(condition) + " may fail");
  }

  private Verdict judge(List<Condition<Term>> conditions, Substitution match, Attempt attempt) {
    Substitution bound = match;
    boolean hasChosen = false;
    for (Condition<Term> condition : conditions) {
      Truth truth = judge(condition, bound, attempt);
      if (truth != Truth.ALWAYS) {
        // What fails for one match of an earlier pattern may hold for another.
        return new Verdict(hasChosen ? Truth.SOMETIMES : truth, Optional.of(condition));
      }
      if (condition instanceof Condition.Match<Term> binding) {
        Term subject = attempt.value(binding.subject(), bound).orElseThrow();
        Optional<Substitution> more = extend(bound, binding.pattern(), subject, attempt);
        if (more.isEmpty()) {
          return new Verdict(Truth.SOMETIMES, Optional.of(condition));
        }
        bound = more.get();
        hasChosen |= needsSearch(binding.pattern());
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
                value
                    .apply(match.subject())
                    .map(each -> matches(match.pattern(), each, bound, attempt)),
            not -> Optional.of(judge(not.conditions(), bound, attempt).truth().negated()));
    return truth.orElse(Truth.SOMETIMES);
  }

  private Truth areEqual(Term left, Term right) {
    return left.isSame(right, fuel)
        ? Truth.ALWAYS
        : Truth.of(false, Unifier.of(cap(left), cap(right), fuel).isPresent());
  }

  private Truth matches(Term pattern, Term subject, Substitution bound, Attempt attempt) {
    Substitution capped = bound.map(this::cap);
    boolean isClosed =
        subject.isGround()
            && pattern.variables().stream()
                .filter(bound.bindings()::containsKey)
                .allMatch(variable -> bound.get(variable).isGround());
    return Truth.of(
        extend(capped, pattern, cap(subject), attempt).isPresent(),
        needsSearch(pattern)
            ? !isClosed && mayMatch(pattern, cap(subject), book.matching(attempt.rule(), fuel))
            : Unifier.of(capped.apply(pattern), cap(subject), fuel).isPresent());
  }

  /** Some bindings, with those of the first match of a pattern. */
  private Optional<Substitution> extend(
      Substitution bound, Term pattern, Term subject, Attempt attempt) {
    if (!needsSearch(pattern)) {
      return bound.extend(pattern, subject, fuel);
    }
    List<Substitution> found = new ArrayList<>();
    book.matching(attempt.rule(), fuel).any(pattern, subject, bound, found::add);
    return found.stream().findFirst();
  }

  /**
   * A normal form, with a variable for each part that an instance may change at its root. Equal
   * parts get the same variable, and no rule has any of them. Laws may reorder or merge operands.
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
            && !root.symbol().operator().hasLaws()
            && book.candidates(root, fuel).isEmpty();
    Term result = isSettled ? capped : new Term.Variable("_", term.sort(), caps.size() + 1);
    caps.put(term, result);
    return result;
  }
}
