package org.ddrs.benchmarks.peers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Writes the input of a driver: a count, and so many numbers, each with a space after it. A term is
 * the numbers of its symbols in preorder.
 */
final class Numbers {
  private final Rules rules;
  private final List<Integer> numbers = new ArrayList<>();
  private int entries;

  private Numbers(Rules rules) {
    this.rules = rules;
  }

  /** The rounds, the count of the calls, and their operands. */
  static String of(Batch batch) {
    Numbers input = new Numbers(batch.rules());
    input.numbers.addAll(List.of(batch.rounds(), batch.operands().size() / 2));
    for (Prefix operand : batch.operands()) {
      operand.symbols().forEach(symbol -> input.numbers.add(batch.rules().number(symbol)));
    }
    return input.text();
  }

  /** The count of the terms, and each one after its sort. */
  static String of(Task task) {
    return of(task, Integer.MAX_VALUE);
  }

  /**
   * The same for a driver with a small stack. A subterm at the given depth becomes an earlier
   * entry, a piece, with its sort complemented. In its place stands its index, complemented.
   */
  static String of(Task task, int depth) {
    Numbers input = new Numbers(task.rules());
    task.terms().forEach(term -> input.add(term, depth));
    input.numbers.add(0, input.entries);
    return input.text();
  }

  private void add(Prefix term, int depth) {
    Deque<List<Integer>> open = new ArrayDeque<>();
    Deque<Integer> missing = new ArrayDeque<>();
    for (Symbol symbol : term.symbols()) {
      if (missing.size() % depth == 0) {
        int sort = rules.number(symbol.sort());
        open.push(new ArrayList<>(List.of(open.isEmpty() ? sort : ~sort)));
      }
      open.element().add(rules.number(symbol));
      missing.push(symbol.arity());
      while (!missing.isEmpty() && missing.element() == 0) {
        missing.pop();
        if (missing.size() % depth == 0) {
          close(open);
        }
        if (!missing.isEmpty()) {
          missing.push(missing.pop() - 1);
        }
      }
    }
  }

  private void close(Deque<List<Integer>> open) {
    numbers.addAll(open.pop());
    if (!open.isEmpty()) {
      open.element().add(~entries);
    }
    entries++;
  }

  private String text() {
    StringBuilder text = new StringBuilder().append(numbers.size()).append(' ');
    numbers.forEach(number -> text.append(number).append(' '));
    return text.toString();
  }
}
