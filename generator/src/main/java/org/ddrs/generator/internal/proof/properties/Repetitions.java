package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Watcher;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.ddrs.runtime.Precedence;

/**
 * Watches the interpreter itself for a closed call that comes back while it is in progress.
 * Evaluation is deterministic, so such a call never ends, whatever the laws.
 */
final class Repetitions implements Watcher {
  /** Unwinds the run. */
  private static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1;

    Found() {
      super(null, null, false, false);
    }
  }

  private final List<Term> calls = new ArrayList<>();
  private final Set<Term> inProgress = new HashSet<>();
  private final List<Recursion.Frame> frames = new ArrayList<>();

  private Repetitions() {}

  /** Empty if the evaluation of a closed term ends, or throws. */
  static Optional<Recursion> in(Term term, Interpreter interpreter, Fuel fuel) {
    Term closed = asTyped(term);
    Repetitions watcher = new Repetitions();
    try {
      interpreter.normalise(closed, Substitution.IDENTITY, watcher, fuel);
      return Optional.empty();
    } catch (NoResult none) {
      return Optional.empty();
    } catch (Found found) {
      Term again = watcher.calls.get(watcher.calls.size() - 1);
      List<Recursion.Frame> path =
          watcher.frames.subList(watcher.calls.indexOf(again), watcher.frames.size());

      return Optional.of(
          new Recursion(List.copyOf(path), again, Skeleton.hasLaws(again) ? closed : again));
    }
  }

  /** A printed chain has no brackets, and those that it is read with decide what is tried first. */
  private static Term asTyped(Term term) {
    if (!(term instanceof Term.Application root)) {
      return term;
    }
    Symbol symbol = root.symbol();
    Precedence.Associativity side = symbol.operator().notation().precedence().associativity();
    if (!symbol.operator().is(Law.ASSOCIATIVE) || side == Precedence.Associativity.NONE) {
      return root.map(Repetitions::asTyped);
    }
    List<Term> operands = Chains.operands(symbol, root).stream().map(Repetitions::asTyped).toList();
    return side == Precedence.Associativity.LEFT
        ? operands.stream().reduce((a, b) -> symbol.apply(List.of(a, b))).orElseThrow()
        : Chains.of(symbol, operands);
  }

  @Override
  public void starts(Term.Application call) {
    calls.add(call);
    if (!inProgress.add(call)) {
      throw new Found();
    }
  }

  @Override
  public void uses(Rule rule, boolean isTrying) {
    frames.subList(calls.size() - 1, frames.size()).clear();
    frames.add(new Recursion.Frame(calls.get(calls.size() - 1), rule, isTrying));
  }

  @Override
  public void ends() {
    inProgress.remove(calls.remove(calls.size() - 1));
    frames.subList(calls.size(), frames.size()).clear();
  }
}
