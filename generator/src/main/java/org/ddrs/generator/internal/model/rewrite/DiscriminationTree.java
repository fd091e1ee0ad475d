package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms that may unify with a query, without trying them all (McCune, 1992). It is a trie
 * of their symbols in preorder, with one key for all variables. A term is known by its index in the
 * given list.
 */
public final class DiscriminationTree {
  private static final class Branch {
    final int operands;
    final Map<Optional<FunctionSymbol>, Branch> next = new HashMap<>(2);
    final List<Integer> terms = new ArrayList<>();

    Branch(int operands) {
      this.operands = operands;
    }
  }

  /** The terms of a query that are still to compare. */
  private record Pending(Term first, @Nullable Pending rest) {}

  /** Collects the numbers of terms, until it has enough. */
  private record Search(List<Integer> found, Fuel fuel, int enough) {
    boolean isDone() {
      return found.size() >= enough;
    }
  }

  private final Branch root = new Branch(0);

  public DiscriminationTree(List<? extends Term> terms) {
    for (int number = 0; number < terms.size(); number++) {
      Branch branch = root;
      for (Pending next = new Pending(terms.get(number), null); next != null; next = inside(next)) {
        int count = next.first().arity();
        branch = branch.next.computeIfAbsent(key(next.first()), added -> new Branch(count));
      }
      branch.terms.add(number);
    }
  }

  /** The terms that do not {@link Unifier#clash} with the query, in ascending order. */
  public List<Integer> candidates(Term query, Fuel fuel) {
    List<Integer> found = new ArrayList<>();
    find(root, 0, new Pending(query, null), new Search(found, fuel, Integer.MAX_VALUE));
    Collections.sort(found);
    return found;
  }

  /** Whether there is any such term. */
  public boolean hasCandidate(Term query, Fuel fuel) {
    List<Integer> found = new ArrayList<>();
    find(root, 0, new Pending(query, null), new Search(found, fuel, 1));
    return !found.isEmpty();
  }

  /**
   * A variable of the query matches any whole subterm; {@code skipped} of those are still to pass.
   */
  private void find(Branch branch, int skipped, @Nullable Pending pending, Search search) {
    if (search.isDone()) {
      return;
    }
    search.fuel().spend(1L + branch.terms.size());
    if (skipped > 0) {
      Iterator<Branch> branches = branch.next.values().iterator();
      while (branches.hasNext() && !search.isDone()) {
        Branch next = branches.next();
        find(next, skipped - 1 + next.operands, pending, search);
      }
    } else if (pending == null) {
      search.found().addAll(branch.terms);
    } else if (pending.first() instanceof Term.Variable) {
      find(branch, 1, pending.rest(), search);
    } else {
      Branch variable = branch.next.get(Optional.empty());
      if (variable != null) {
        find(variable, 0, pending.rest(), search);
      }
      Branch same = branch.next.get(key(pending.first()));
      if (same != null) {
        find(same, 0, inside(pending), search);
      }
    }
  }

  private static Optional<FunctionSymbol> key(Term term) {
    return term.match(variable -> Optional.empty(), rooted -> Optional.of(rooted.symbol()));
  }

  /** What follows the first symbol, in preorder. */
  private static @Nullable Pending inside(Pending pending) {
    Pending inside = pending.rest();
    List<Term> parts = pending.first().operands();
    for (int i = parts.size() - 1; i >= 0; i--) {
      inside = new Pending(parts.get(i), inside);
    }
    return inside;
  }
}
