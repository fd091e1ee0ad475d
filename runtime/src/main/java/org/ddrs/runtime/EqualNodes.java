package org.ddrs.runtime;

import java.util.IdentityHashMap;

/**
 * Classes of nodes that a comparison takes to be equal, as in Hopcroft and Karp, "A linear
 * algorithm for testing equivalence of finite automata" (1971).
 */
@SuppressWarnings("ReferenceEquality") // The classes are of objects.
final class EqualNodes {
  /** The union-find forest. A root has no entry. */
  private final IdentityHashMap<Node, Node> parents = new IdentityHashMap<>();

  /** Unites the classes of two nodes, and returns whether they were different. */
  boolean merge(Node left, Node right) {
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
