package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * The first place, from left to right, where a term does not match a pattern.
 *
 * @param path the names of the parameters that lead there
 * @param earlier what the pattern there is already bound to, if it is a repeated variable
 * @param progress the symbols of the pattern that matched before
 */
record Mismatch(List<String> path, Term wanted, Term found, Optional<Term> earlier, int progress) {
  static Optional<Mismatch> of(Term pattern, Term term, Fuel fuel) {
    return new Search(fuel).in(pattern, term);
  }

  private static final class Search {
    private final Fuel fuel;
    private final Map<Term.Variable, Term> bindings = new HashMap<>();
    private final Deque<String> path = new ArrayDeque<>();
    private int progress;

    Search(Fuel fuel) {
      this.fuel = fuel;
    }

    Optional<Mismatch> in(Term pattern, Term term) {
      Term earlier =
          pattern instanceof Term.Variable variable ? bindings.putIfAbsent(variable, term) : null;
      boolean fits =
          pattern instanceof Term.Variable
              ? earlier == null || earlier.isSame(term, fuel)
              : pattern.hasSameRoot(term);
      if (!fits) {
        return Optional.of(
            new Mismatch(List.copyOf(path), pattern, term, Optional.ofNullable(earlier), progress));
      }
      progress++;
      Optional<Mismatch> mismatch = Optional.empty();
      for (int i = 0; mismatch.isEmpty() && i < pattern.arity(); i++) {
        path.addLast(((Term.Application) pattern).symbol().operator().operands().get(i).name());
        mismatch = in(pattern.operand(i), term.operand(i));
        path.removeLast();
      }
      return mismatch;
    }
  }
}
