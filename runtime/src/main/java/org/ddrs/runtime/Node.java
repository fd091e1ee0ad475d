package org.ddrs.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/**
 * The base of every generated term class. Equality, hashing and printing take time linear in the
 * size of the term, and no Java stack. Not for applications to name or extend.
 */
public abstract class Node {
  /** Creates a node. */
  protected Node() {}

  /**
   * Describes the operator at the root.
   *
   * @return the same object for every node of that operator
   */
  protected abstract OperatorSyntax operatorSyntax();

  /**
   * Gets an argument.
   *
   * @param position its position among the declared parameters
   * @return a node, an {@code Integer} for an index, or the value of a literal
   */
  protected abstract Object argument(int position);

  /**
   * Tells how the root's value comes from that of one operand, or else what the value is.
   *
   * @param places is told
   * @return that operand, or null
   * @throws ArithmeticException unless a class with a meaning overrides this
   */
  protected Node addTo(Places places) {
    throw new ArithmeticException(
        "the term has no value, since " + operatorSyntax().name() + " has no meaning");
  }

  /** Returns whether the other object is the same term of the same spec. */
  @Override
  public final boolean equals(Object other) {
    return other instanceof Node that && equal(this, that, null);
  }

  /** Takes a step on the meter, if there is one, for each pair of operators. */
  @SuppressWarnings("ReferenceEquality") // Identity is a short cut for nodes, exact for operators.
  static boolean equal(Node first, Node second, Meter meter) {
    Deque<Node> pairs = null;
    Node left = first;
    Node right = second;
    while (true) {
      if (meter != null) {
        meter.step();
      }
      if (left != right) {
        OperatorSyntax operator = left.operatorSyntax();
        if (operator != right.operatorSyntax()) {
          return false;
        }
        for (int i = operator.slots().size() - 1; i >= 0; i--) {
          if (left instanceof Run run && run.repeats(i) != ((Run) right).repeats(i)) {
            return false;
          }
          if (stored(left, i) instanceof Node child) {
            Node other = (Node) stored(right, i);
            if (child != other || meter != null) {
              pairs = pairs == null ? new ArrayDeque<>() : pairs;
              pairs.push(other);
              pairs.push(child);
            }
          } else if (!left.argument(i).equals(right.argument(i))) {
            return false;
          }
        }
      }
      if (pairs == null || pairs.isEmpty()) {
        return true;
      }
      left = pairs.pop();
      right = pairs.pop();
    }
  }

  /** An argument; of a run, that of its innermost operator. */
  static Object stored(Node node, int position) {
    return node instanceof Run run ? run.innermost(position) : node.argument(position);
  }

  /** Returns a hash of the term's operator names, indices and literals, the same on every run. */
  @Override
  public final int hashCode() {
    int hash = 0;
    Deque<Node> pending = new ArrayDeque<>();
    for (Node node = this; node != null; node = pending.poll()) {
      OperatorSyntax operator = node.operatorSyntax();
      hash = mix(hash, operator.name().hashCode());
      for (int i = operator.slots().size() - 1; i >= 0; i--) {
        Object argument = node.argument(i);
        if (argument instanceof Node child) {
          pending.push(child);
        } else {
          hash = mix(hash, argument.hashCode());
        }
      }
    }
    return hash;
  }

  private static int mix(int hash, int value) {
    return Integer.rotateLeft((hash + value) * 0x9e3779b1, 13);
  }

  /** Returns the term in the spec's notation, which {@code parse} reads back. */
  @Override
  public final String toString() {
    return TermPrinter.print(this);
  }

  /**
   * Writes what {@link #toString} returns, in UTF-8, as it goes.
   *
   * @param out a stream, which is neither flushed nor closed
   * @throws IOException if the stream throws it
   */
  public final void writeTo(OutputStream out) throws IOException {
    TermPrinter.write(this, Objects.requireNonNull(out, "out"));
  }
}
