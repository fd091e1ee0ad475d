package org.ddrs.generator.internal.model.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Fuel;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms that may unify with a query, without trying them all. It is a trie of their
 * symbols in preorder, with one key for all variables.
 */
public final class DiscriminationTree<T> {
  private static final class Branch {
    final int operands;
    final Map<Optional<?>, Branch> next = new HashMap<>(2);
    final List<Integer> terms = new ArrayList<>();

    Branch(int operands) {
      this.operands = operands;
    }
  }

  /** The terms of a query that are still to compare. */
  private record Pending<T>(T first, @Nullable Pending<T> rest) {}

  /** Collects the numbers of terms, until it has enough. */
  private record Search(List<Integer> found, Fuel fuel, int enough) {
    boolean isDone() {
      return found.size() >= enough;
    }
  }

  private final Function<T, Optional<?>> symbol;
  private final Function<T, List<T>> operands;
  private final Branch root = new Branch(0);

  /** Takes how to get the root symbol of a term, which a variable lacks, and its operands. */
  public DiscriminationTree(
      List<? extends T> terms, Function<T, Optional<?>> symbol, Function<T, List<T>> operands) {
    this.symbol = symbol;
    this.operands = operands;
    for (int number = 0; number < terms.size(); number++) {
      Branch branch = root;
      for (Pending<T> next = new Pending<>(terms.get(number), null);
          next != null;
          next = inside(next)) {
        int count = operands.apply(next.first()).size();
        branch = branch.next.computeIfAbsent(symbol.apply(next.first()), key -> new Branch(count));
      }
      branch.terms.add(number);
    }
  }

  /** The numbers of the terms that have no symbol where the query has another, in order. */
  public List<Integer> candidates(T query, Fuel fuel) {
    List<Integer> found = new ArrayList<>();
    find(root, 0, new Pending<>(query, null), new Search(found, fuel, Integer.MAX_VALUE));
    Collections.sort(found);
    return found;
  }

  /** Whether there is any such term. */
  public boolean hasCandidate(T query, Fuel fuel) {
    List<Integer> found = new ArrayList<>();
    find(root, 0, new Pending<>(query, null), new Search(found, fuel, 1));
    return !found.isEmpty();
  }

  /**
   * First passes over {@code skipped} terms of the trie, which lie under a variable of the query.
   */
  private void find(Branch branch, int skipped, @Nullable Pending<T> pending, Search search) {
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
    } else if (symbol.apply(pending.first()).isEmpty()) {
      find(branch, 1, pending.rest(), search);
    } else {
      Branch variable = branch.next.get(Optional.empty());
      if (variable != null) {
        find(variable, 0, pending.rest(), search);
      }
      Branch same = branch.next.get(symbol.apply(pending.first()));
      if (same != null) {
        find(same, 0, inside(pending), search);
      }
    }
  }

  /** What follows the first symbol, in preorder. */
  private @Nullable Pending<T> inside(Pending<T> pending) {
    Pending<T> inside = pending.rest();
    List<T> parts = operands.apply(pending.first());
    for (int i = parts.size() - 1; i >= 0; i--) {
      inside = new Pending<>(parts.get(i), inside);
    }
    return inside;
  }
}
