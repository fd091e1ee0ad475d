package org.ddrs.runtime;

import java.util.Collections;
import java.util.List;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;

/** Builds terms with control over what is shared, and what is stored as a run. */
final class Stored {
  static final Node A = node(operator("a", 0));
  static final Node B = node(operator("b", 0));

  private static final OperatorSyntax FORK = operator("fork", 2);
  private static final OperatorSyntax LINK = operator("link", 3);

  static {
    // That ranks them: a base may come before or after the operator of its run.
    new Syntax(List.of(A.operatorSyntax(), LINK, B.operatorSyntax(), FORK));
  }

  private Stored() {}

  static Node fork(Node left, Node right) {
    return node(FORK, left, right);
  }

  /** The full tree, with one node for each level. */
  static Node full(int depth, Node leaf) {
    Node tree = leaf;
    for (int i = 0; i < depth; i++) {
      tree = fork(tree, tree);
    }
    return tree;
  }

  /** So many times {@code link(a, _, b)}, with a node for each. */
  static Node links(int count, Node base) {
    Node term = base;
    for (int i = 0; i < count; i++) {
      term = node(LINK, A, term, B);
    }
    return term;
  }

  /** The same term as one node. */
  static Node run(int count, Node base) {
    return new Run() {
      @Override
      protected OperatorSyntax operatorSyntax() {
        return LINK;
      }

      @Override
      protected Object argument(int position) {
        return position == 1 && count > 1 ? run(count - 1, base) : innermost(position);
      }

      @Override
      protected int repeats(int position) {
        return position == 1 ? count : 0;
      }

      @Override
      protected Object innermost(int position) {
        return List.of(A, base, B).get(position);
      }
    };
  }

  private static OperatorSyntax operator(String name, int arity) {
    List<Slot> slots = Collections.nCopies(arity, new TermSlot("T"));
    return new OperatorSyntax(name, "T", slots, Syntax.call(name, arity));
  }

  private static Node node(OperatorSyntax operator, Node... operands) {
    return new Node() {
      @Override
      protected OperatorSyntax operatorSyntax() {
        return operator;
      }

      @Override
      protected Object argument(int position) {
        return operands[position];
      }
    };
  }
}
