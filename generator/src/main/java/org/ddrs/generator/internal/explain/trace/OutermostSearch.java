package org.ddrs.generator.internal.explain.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites leftmost-outermost in a spec with laws or lists. A step can reorder or merge the chains
 * around it, so no place in the term survives one, and each search starts at the root. It recurses
 * as deep as terms.
 */
final class OutermostSearch {
  private final Run run;
  private final Consumer<Redex> observer;

  /** The normal forms that this search has met, and those that the one before it did. */
  private Set<Term> normal = newSet();

  private Set<Term> earlier = newSet();

  /** The whole term after the step that this search has taken, if it has. */
  private @Nullable Term next;

  OutermostSearch(Run run, Consumer<Redex> observer) {
    this.run = run;
    this.observer = observer;
  }

  private static Set<Term> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  Term finish(Term start) {
    for (Term term = start; ; term = requireNonNull(next)) {
      Stopped.ifInterrupted();
      earlier = normal;
      normal = newSet();
      Optional<Term> normalForm =
          search(run.laws.settle(term, this::isKnown, chain -> chain), hole -> hole);
      if (normalForm.isPresent()) {
        return normalForm.get();
      }
    }
  }

  private boolean isKnown(Term term) {
    if (earlier.contains(term)) {
      normal.add(term);
    }
    return normal.contains(term);
  }

  /** Takes the first step in a term and gives nothing, or else gives its canonical form. */
  private Optional<Term> search(Term term, UnaryOperator<Term> around) {
    run.fuel.spend(1);
    if (!(term instanceof Term.Application root) || isKnown(root)) {
      return Optional.of(term);
    }
    boolean isStrict = run.book.isStrict(root);
    if (!isStrict && stepsLazily(root, around)) {
      return Optional.empty();
    }
    List<Term> operands = new ArrayList<>(isStrict ? root.operands() : Laws.operands(root));
    for (int i = 0; i < operands.size(); i++) {
      int place = i;
      Optional<Term> operand =
          search(operands.get(i), hole -> around.apply(with(root, operands, place, hole)));
      if (operand.isEmpty()) {
        return operand;
      }
      operands.set(i, operand.get());
    }
    Term.Application call = Laws.with(root, operands);
    if (isStrict) {
      Optional<Instance> regrouped = run.laws.regroup(call);
      if (regrouped.isPresent()) {
        remember(regrouped.get());
        return search(regrouped.get().term(), around);
      }
      if (steps(run.laws.sorted(call), around, true)) {
        return Optional.empty();
      }
    }
    Term normalForm = run.laws.atRoot(call);
    normal.add(normalForm);
    return Optional.of(normalForm);
  }

  private static Term with(Term.Application root, List<Term> operands, int place, Term operand) {
    List<Term> changed = new ArrayList<>(operands);
    changed.set(place, operand);
    return Laws.with(root, changed);
  }

  private boolean stepsLazily(Term.Application term, UnaryOperator<Term> around) {
    return !run.book.of(term.symbol().operator()).isEmpty()
        && run.laws.canonical(term) instanceof Term.Application canonical
        && canonical.hasSameRoot(term)
        && steps(canonical, around, false);
  }

  private boolean steps(Term.Application call, UnaryOperator<Term> around, boolean isStrict) {
    if (Run.needsResult(call) && call.symbol().operator().computes()) {
      next = around.apply(run.book.call(call, run.fuel));
      return true;
    }
    Attempt.Matches matches = isStrict ? Attempt.Matches.EVALUATED : Attempt.Matches.ANYWHERE;
    Attempt attempt = new Attempt(run.book, call, around, isStrict, matches, run, run.fuel);
    Optional<Instance> result = run.step(attempt, run.book.candidates(call, run.fuel));
    if (result.isEmpty()) {
      return false;
    }
    if (isStrict) {
      remember(result.get());
    }
    Redex redex = attempt.redex(attempt, result.get().term());
    next = redex.target();
    observer.accept(redex);
    return true;
  }

  /** Notes the parts of a term that are known to be normal. */
  private void remember(Instance instance) {
    Term pattern = instance.pattern();
    if (pattern instanceof Term.Variable) {
      normal.add(instance.term());
    }
    for (int i = 0; i < pattern.arity(); i++) {
      remember(new Instance(instance.term().operand(i), pattern.operand(i)));
    }
  }
}
