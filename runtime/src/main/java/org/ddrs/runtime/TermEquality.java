package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Compares terms from left to right, with no Java stack, in time that follows their size in memory.
 *
 * <p>The pairs that {@link Sampling} picks are merged into {@link EqualNodes}. A pair is merged
 * before its operands are compared. That is sound, since any difference below it ends the whole
 * comparison.
 */
@SuppressWarnings("ReferenceEquality") // Identity is a short cut for nodes, exact for operators.
final class TermEquality {
  private TermEquality() {}

  static boolean holds(Node first, Node second) {
    Deque<Node> pending = null;
    EqualNodes classes = null;
    int credit = Sampling.FIRST;
    Node left = first;
    Node right = second;
    while (left != right) {
      OperatorSyntax operator = left.operatorSyntax();
      if (operator != right.operatorSyntax()) {
        return false;
      }
      boolean goesByValue = Values.decideEquality(left, right);
      if (goesByValue && !Values.areEqual(left, right)) {
        return false;
      }
      if (credit < 0 && !goesByValue) {
        classes = classes == null ? new EqualNodes() : classes;
        credit = classes.merge(left, right) ? Sampling.BETWEEN : credit;
      }
      Node nextLeft = null;
      Node nextRight = null;
      if (credit >= 0 && !goesByValue) {
        credit -= operator.arity;
        for (int i = operator.arity - 1; i >= 0; i--) {
          if (!operator.isTerm[i]) {
            if (!haveSameValue(left, right, operator, i)) {
              return false;
            }
            continue;
          }
          if (left instanceof Run run && run.repeats(i) != ((Run) right).repeats(i)) {
            return false;
          }
          Object one = Node.stored(left, i);
          Object other = Node.stored(right, i);
          if (one instanceof UsedTerms.View view) {
            if (!view.hasEqualTerm((UsedTerms.View) other)) {
              return false;
            }
          } else if (one != other) {
            if (nextLeft != null) {
              pending = pending == null ? new ArrayDeque<>() : pending;
              pending.push(nextRight);
              pending.push(nextLeft);
            }
            nextLeft = (Node) one;
            nextRight = (Node) other;
          }
        }
      }
      // With nothing left, both become null.
      left = nextLeft != null || pending == null ? nextLeft : pending.poll();
      right = nextLeft != null || pending == null ? nextRight : pending.poll();
    }
    return true;
  }

  /** Compares an index or a value of two nodes with the same operator. */
  static boolean haveSameValue(Node left, Node right, OperatorSyntax operator, int position) {
    return operator.primitives[position] != null
        ? left.bits(position) == right.bits(position)
        : left.argument(position).equals(right.argument(position));
  }
}
