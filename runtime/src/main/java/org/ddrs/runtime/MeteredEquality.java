package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Compares terms from left to right, at a step for each pair of operators. A pair that is one
 * object takes one step. Metered code has no {@link Run}s.
 *
 * <p>Shared subterms can make the steps exponentially many. So for the pairs that {@link Sampling}
 * picks, the steps are noted, and are charged at once when the pair comes again. The count is that
 * of the plain comparison. It depends on both objects of a pair, which is why pairs cannot be
 * merged into classes as in {@link TermEquality}.
 */
@SuppressWarnings("ReferenceEquality") // Identity is a short cut for nodes, exact for operators.
final class MeteredEquality {
  private final Map<Pair, Pair> sampled = new HashMap<>();

  /** The sampled pairs whose operands are still being compared, the innermost first. */
  private final Deque<Pair> open = new ArrayDeque<>();

  private final Meter meter;

  /** Two nodes, by identity. */
  private static final class Pair {
    final Node left;
    final Node right;

    /** The size of the stack of pending nodes when the pair was opened. It is done at that size. */
    int pending;

    /** While the pair is open, the meter's count at its start; afterwards, its operands' steps. */
    long steps;

    Pair(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Pair that && left == that.left && right == that.right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }

  private MeteredEquality(Meter meter) {
    this.meter = meter;
  }

  /** Only a spec that computes pays for values: no other can make them larger than its input. */
  static boolean holds(Node first, Node second, Meter meter, boolean paysForValues) {
    Deque<Node> pending = null;
    MeteredEquality samples = null;
    int credit = Sampling.FIRST;
    Node left = first;
    Node right = second;
    while (true) {
      meter.step();
      if (left != right) {
        OperatorSyntax operator = left.operatorSyntax();
        if (operator != right.operatorSyntax()) {
          return false;
        }
        if (credit < 0) {
          samples = samples == null ? new MeteredEquality(meter) : samples;
          credit = samples.isNew(left, right, pending.size()) ? Sampling.BETWEEN : credit;
        }
        if (credit >= 0) {
          for (int i = operator.arity - 1; i >= 0; i--) {
            if (operator.isTerm[i]) {
              credit--;
              pending = pending == null ? new ArrayDeque<>() : pending;
              pending.push((Node) right.argument(i));
              pending.push((Node) left.argument(i));
            } else if ((paysForValues && operator.primitives[i] == null)
                ? !Cost.equal(left.argument(i), right.argument(i), meter)
                : !TermEquality.haveSameValue(left, right, operator, i)) {
              return false;
            }
          }
        }
      }
      if (pending == null || pending.isEmpty()) {
        return true;
      }
      if (samples != null) {
        samples.close(pending.size());
      }
      left = pending.pop();
      right = pending.pop();
    }
  }

  /** Opens a pair that is new. For one that is already known equal, charges its steps instead. */
  private boolean isNew(Node left, Node right, int pending) {
    Pair pair = new Pair(left, right);
    Pair earlier = sampled.putIfAbsent(pair, pair);
    if (earlier != null) {
      meter.charge(earlier.steps);
      return false;
    }
    pair.pending = pending;
    pair.steps = meter.steps();
    open.push(pair);
    return true;
  }

  private void close(int pending) {
    while (!open.isEmpty() && open.peek().pending == pending) {
      Pair pair = open.pop();
      pair.steps = meter.steps() - pair.steps;
    }
  }
}
