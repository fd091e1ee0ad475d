package org.ddrs.runtime;

import java.util.List;

/**
 * What rules do with the operands of a chain. Those of a commutative operator are in the term
 * order, so that one is found by bisection. Not for applications.
 *
 * <p>The operands of a used spec with another runtime come in a list of its own. They are only
 * taken apart here, by equality.
 */
public final class Operands {
  private Operands() {}

  /**
   * Starts a chain.
   *
   * @param <T> the sort
   * @param operand a term that is no chain
   * @return a list of just that
   */
  public static <T> List<T> of(T operand) {
    return new Rope<>((Node) operand);
  }

  /**
   * Adds an operand at one end.
   *
   * @param <T> the sort
   * @param operands those of a chain
   * @param operand one more
   * @param isLast false to put it first
   * @return all of them
   */
  public static <T> List<T> attach(List<T> operands, T operand, boolean isLast) {
    return ((Rope<T>) operands)
        .with(isLast ? operands.size() : 0, (Node) operand, OrderKey.of((Node) operand));
  }

  /**
   * Adds an operand at its place in the term order.
   *
   * @param <T> the sort
   * @param operands in that order
   * @param operand one more
   * @return all of them
   */
  public static <T> List<T> insert(List<T> operands, T operand) {
    Rope<T> rope = (Rope<T>) operands;
    long key = OrderKey.of((Node) operand);
    int found = search(rope, (Node) operand, key);
    return rope.with(found < 0 ? ~found : found, (Node) operand, key);
  }

  /**
   * Looks for an operand.
   *
   * @param operands in the term order
   * @param operand any term
   * @return whether it is among them
   */
  public static boolean contains(List<?> operands, Object operand) {
    return indexOf(operands, operand) >= 0;
  }

  private static int indexOf(List<?> operands, Object operand) {
    if (!(operands instanceof Rope<?> rope)) {
      return operands.indexOf(operand);
    }
    Node node = (Node) operand;
    return (rope.roots & Rope.bit(node.operatorSyntax().ordinal)) == 0
        ? -1
        : search(rope, node, OrderKey.of(node));
  }

  /** The index of an equal operand; or else the complement of the index that it would have. */
  private static int search(Rope<?> whole, Node operand, long key) {
    Rope<?> rope = whole;
    int start = 0;
    while (rope.leaf == null) {
      long other = rope.right.firstKey;
      if (key == other ? TermOrder.compare(operand, rope.right.first) < 0 : key < other) {
        rope = rope.left;
      } else {
        start += rope.left.size();
        rope = rope.right;
      }
    }
    int low = rope.keysBelow(key);
    int high = low;
    while (high < rope.keys.length && rope.keys[high] == key) {
      high++;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = TermOrder.compare(operand, rope.leaf[middle]);
      if (order == 0) {
        return start + middle;
      } else if (order < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return ~(start + low);
  }

  /**
   * Takes out one operand.
   *
   * @param <T> the sort
   * @param operands those of a chain
   * @param index the place of one
   * @return the others
   */
  public static <T> List<T> without(List<T> operands, int index) {
    return operands instanceof Rope<T> rope
        ? rope.without(index)
        : Lists.join(
            Lists.slice(operands, 0, index), Lists.slice(operands, index + 1, operands.size()));
  }

  /**
   * Takes out some operands.
   *
   * @param <T> the sort
   * @param operands in the term order
   * @param part those to take out
   * @param times how often
   * @return the others, or null if some are missing
   */
  public static <T> List<T> remove(List<T> operands, List<T> part, int times) {
    if ((long) part.size() * times > operands.size()) {
      return null;
    }
    // Most attempts fail, and should do so before anything is copied.
    for (int i = part.size() - 1; i > 0; i--) {
      if (!contains(operands, part.get(i))) {
        return null;
      }
    }
    List<T> left = operands;
    for (int i = 0; i < part.size() * times; i++) {
      int index = indexOf(left, part.get(i / times));
      if (index < 0) {
        return null;
      }
      left = without(left, index);
    }
    return left;
  }

  /**
   * Divides operands into equal shares.
   *
   * @param <T> the sort
   * @param operands in the term order
   * @param times the number of shares
   * @return one share, or null if there is none or it is empty
   */
  public static <T> List<T> share(List<T> operands, int times) {
    if (operands.isEmpty() || operands.size() % times != 0) {
      return null;
    }
    int[] indices = new int[operands.size() / times];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = i * times;
      if (!operands.get(i * times).equals(operands.get((i + 1) * times - 1))) {
        return null;
      }
    }
    return select(operands, indices);
  }

  /** The operands at some indices, of which there is at least one. */
  static <T> List<T> select(List<T> operands, int[] indices) {
    List<T> chosen = Lists.slice(operands, indices[0], indices[0] + 1);
    for (int i = 1; i < indices.length; i++) {
      T next = operands.get(indices[i]);
      chosen =
          operands instanceof Rope<?>
              ? attach(chosen, next, true)
              : Lists.join(chosen, List.of(next));
    }
    return chosen;
  }

  /**
   * Finds where the operands start that have some operator at the root, and some first arguments.
   *
   * @param operands in the term order
   * @param operator the one at their root
   * @param arguments nodes and values
   * @return the index of the first such operand, if there is one; otherwise that of another, or the
   *     size
   */
  public static int start(List<?> operands, OperatorSyntax operator, Object... arguments) {
    Rope<?> rope = (Rope<?>) operands;
    return (rope.roots & Rope.bit(operator.ordinal)) == 0
        ? rope.size()
        : bound(rope, 0, operator, arguments);
  }

  /**
   * Finds where those operands end.
   *
   * @param operands in the term order
   * @param start what {@link #start} gave
   * @param operator the one at their root
   * @param arguments nodes and values
   * @return the index after the last such operand, or {@code start} if there is none
   */
  public static int end(List<?> operands, int start, OperatorSyntax operator, Object... arguments) {
    Rope<?> rope = (Rope<?>) operands;
    // There is mostly one at most.
    for (int next = start; next < start + 2; next++) {
      if (next == rope.size() || compare(rope.node(next), operator, arguments) != 0) {
        return next;
      }
    }
    return bound(rope, 1, operator, arguments);
  }

  /**
   * The number of operands whose comparison with a prefix gives less than a limit. For the limit 0
   * it may be the size instead, if no operand has the prefix.
   */
  private static int bound(Rope<?> whole, int limit, OperatorSyntax operator, Object[] arguments) {
    OrderKey prefix = OrderKey.ofPrefix(operator, arguments);
    Rope<?> rope = whole;
    int start = 0;
    while (rope.leaf == null) {
      int order = prefix.compareWith(rope.right.firstKey);
      if (((order != 0 || prefix.isWhole())
              ? order
              : compare(rope.right.first, operator, arguments))
          < limit) {
        start += rope.left.size();
        rope = rope.right;
      } else {
        rope = rope.left;
      }
    }
    int low = rope.keysBelow(prefix.least());
    int high = low;
    while (high < rope.keys.length && prefix.compareWith(rope.keys[high]) == 0) {
      high++;
    }
    if (limit == 0 && low == high && high < rope.keys.length) {
      return whole.size();
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if ((prefix.isWhole() ? 0 : compare(rope.leaf[middle], operator, arguments)) < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return start + low;
  }

  private static int compare(Node operand, OperatorSyntax operator, Object[] arguments) {
    int order = Integer.compare(operand.operatorSyntax().ordinal, operator.ordinal);
    for (int i = 0; order == 0 && i < arguments.length; i++) {
      order = TermOrder.compare(operand.argument(i), arguments[i]);
    }
    return order;
  }
}
