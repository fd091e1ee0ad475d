package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;

/**
 * Compares terms from left to right, with no Java stack, in time that follows their size in memory.
 *
 * <p>The pairs that {@link Sampling} picks are merged into classes, as in Hopcroft and Karp, "A
 * linear algorithm for testing equivalence of finite automata" (1971). A pair is merged before its
 * operands are compared. That is sound, since any difference below it ends the whole comparison.
 */
@SuppressWarnings("ReferenceEquality") // Identity is a short cut for nodes, exact for operators.
final class TermEquality {
  /** The union-find forest. A root has no entry. */
  private final IdentityHashMap<Node, Node> parents = new IdentityHashMap<>();

  private TermEquality() {}

  static boolean holds(Node first, Node second) {
    Deque<Node> pending = null;
    TermEquality classes = null;
    int credit = Sampling.FIRST;
    Node left = first;
    Node right = second;
    while (left != right) {
      OperatorSyntax operator = left.operatorSyntax();
      if (operator != right.operatorSyntax()) {
        return false;
      }
      if (credit < 0) {
        classes = classes == null ? new TermEquality() : classes;
        credit = classes.merge(left, right) ? Sampling.BETWEEN : credit;
      }
      Node nextLeft = null;
      Node nextRight = null;
      if (credit >= 0) {
        credit -= operator.arity;
        for (int i = operator.arity - 1; i >= 0; i--) {
          if (left instanceof Run run && run.repeats(i) != ((Run) right).repeats(i)) {
            return false;
          }
          Object one = Node.stored(left, i);
          Object other = Node.stored(right, i);
          if (one != other && one instanceof Node operand) {
            if (nextLeft != null) {
              pending = pending == null ? new ArrayDeque<>() : pending;
              pending.push(nextRight);
              pending.push(nextLeft);
            }
            nextLeft = operand;
            nextRight = (Node) other;
          } else if (one != other && !one.equals(other)) {
            return false;
          }
        }
      }
      // With nothing left, both become null.
      left = nextLeft != null || pending == null ? nextLeft : pending.poll();
      right = nextLeft != null || pending == null ? nextRight : pending.poll();
    }
    return true;
  }

  /** Unites the classes of two nodes, and returns whether they were different. */
  private boolean merge(Node left, Node right) {
    Node one = root(left);
    Node other = root(right);
    if (one != other) {
      parents.put(one, other);
    }
    return one != other;
  }

  /** Finds the root of a node's class, with path splitting. */
  private Node root(Node member) {
    Node node = member;
    for (Node parent = parents.get(node); parent != null; ) {
      Node grandparent = parents.get(parent);
      if (grandparent != null) {
        parents.put(node, grandparent);
      }
      node = parent;
      parent = grandparent;
    }
    return node;
  }
}
