package org.ddrs.generator.internal.interpret;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Rule;
import org.ddrs.generator.internal.spec.Symbol;
import org.ddrs.generator.internal.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds the left sides that may unify with a term, without trying them all. It is a discrimination
 * tree: a trie of the symbols in preorder, with one key for all variables.
 */
public final class RuleIndex {
  private static final class Branch {
    final int operands;
    final Map<Optional<Symbol>, Branch> next = new HashMap<>();
    final List<Integer> rules = new ArrayList<>();

    Branch(int operands) {
      this.operands = operands;
    }
  }

  /** The terms of a query that are still to compare. */
  private record Pending(Term first, @Nullable Pending rest) {}

  private final Branch root = new Branch(0);

  public RuleIndex(List<Rule> rules) {
    for (int number = 0; number < rules.size(); number++) {
      Branch branch = root;
      for (Term term : rules.get(number).left().subterms()) {
        branch =
            term instanceof Term.Application application
                ? branch.next.computeIfAbsent(
                    Optional.of(application.symbol()),
                    key -> new Branch(application.operands().size()))
                : branch.next.computeIfAbsent(Optional.empty(), key -> new Branch(0));
      }
      branch.rules.add(number);
    }
  }

  /** The numbers of the rules that have no symbol where the term has another, in order. */
  public List<Integer> candidates(Term term, Effort effort) {
    List<Integer> found = new ArrayList<>();
    find(root, 0, new Pending(term, null), found, effort);
    Collections.sort(found);
    return found;
  }

  /**
   * First passes over {@code skipped} terms of the trie, which lie under a variable of the query.
   */
  private static void find(
      Branch branch, int skipped, @Nullable Pending pending, List<Integer> found, Effort effort) {
    effort.spend(1L + branch.rules.size());
    if (skipped > 0) {
      branch
          .next
          .values()
          .forEach(next -> find(next, skipped - 1 + next.operands, pending, found, effort));
    } else if (pending == null) {
      found.addAll(branch.rules);
    } else if (pending.first() instanceof Term.Application application) {
      Branch variable = branch.next.get(Optional.<Symbol>empty());
      if (variable != null) {
        find(variable, 0, pending.rest(), found, effort);
      }
      Branch same = branch.next.get(Optional.of(application.symbol()));
      if (same != null) {
        Pending inside = pending.rest();
        for (int i = same.operands - 1; i >= 0; i--) {
          inside = new Pending(application.operands().get(i), inside);
        }
        find(same, 0, inside, found, effort);
      }
    } else {
      find(branch, 1, pending.rest(), found, effort);
    }
  }
}
