package org.ddrs.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The operands of a chain: an unmodifiable list that gives a changed copy in logarithmic time. It
 * is an AVL tree whose leaves are short arrays, so a short chain is one array.
 */
final class Rope<T> extends AbstractList<T> implements RandomAccess {
  private static final int LEAF = 32;

  /** Null for a branch, which has the two ropes instead. Neither of those is empty. */
  final Node[] leaf;

  /** The {@link OrderKey} of each operand of a leaf. */
  final long[] keys;

  final Rope<T> left;
  final Rope<T> right;

  /** Null if it is empty. */
  final Node first;

  final long firstKey;

  /** Has at least the {@linkplain #bit bit} of each operator at the root of an operand. */
  final long roots;

  private final int size;
  private final int height;

  Rope(Node operand) {
    this(
        new Node[] {operand},
        new long[] {OrderKey.of(operand)},
        bit(operand.operatorSyntax().ordinal));
  }

  private Rope(Node[] leaf, long[] keys, long roots) {
    this.leaf = leaf;
    this.keys = keys;
    this.firstKey = leaf.length == 0 ? 0 : keys[0];
    this.left = null;
    this.right = null;
    this.first = leaf.length == 0 ? null : leaf[0];
    this.roots = roots;
    this.size = leaf.length;
    this.height = 0;
  }

  private Rope(Rope<T> left, Rope<T> right) {
    this.leaf = null;
    this.keys = null;
    this.firstKey = left.firstKey;
    this.left = left;
    this.right = right;
    this.first = left.first;
    this.roots = left.roots | right.roots;
    this.size = Math.addExact(left.size, right.size);
    this.height = Math.max(left.height, right.height) + 1;
  }

  /** Operators whose positions differ by 64 share one. */
  static long bit(int ordinal) {
    return 1L << ordinal;
  }

  @Override
  @SuppressWarnings("unchecked") // Only operands of this type are stored.
  public T get(int index) {
    return (T) node(Objects.checkIndex(index, size));
  }

  Node node(int index) {
    Rope<T> rope = this;
    int place = index;
    while (rope.leaf == null) {
      if (place < rope.left.size) {
        rope = rope.left;
      } else {
        place -= rope.left.size;
        rope = rope.right;
      }
    }
    return rope.leaf[place];
  }

  @Override
  public int size() {
    return size;
  }

  /** Bisects a leaf with no branch to mispredict. No key is negative, so none overflows. */
  int keysBelow(long key) {
    int low = 0;
    for (int length = keys.length; length > 0; length >>>= 1) {
      int step = (length + 1) >>> 1;
      low += step & (int) ((keys[low + step - 1] - key) >> (Long.SIZE - 1));
    }
    return low;
  }

  Rope<T> with(int index, Node operand, long key) {
    if (leaf == null) {
      return index <= left.size
          ? join(left.with(index, operand, key), right)
          : join(left, right.with(index - left.size, operand, key));
    }
    Node[] longer = Arrays.copyOf(leaf, size + 1);
    long[] moreKeys = Arrays.copyOf(keys, size + 1);
    System.arraycopy(leaf, index, longer, index + 1, size - index);
    System.arraycopy(keys, index, moreKeys, index + 1, size - index);
    longer[index] = operand;
    moreKeys[index] = key;
    Rope<T> whole = new Rope<>(longer, moreKeys, roots | bit(operand.operatorSyntax().ordinal));
    return size < LEAF
        ? whole
        : new Rope<>(whole.slice(0, LEAF / 2), whole.slice(LEAF / 2, size + 1));
  }

  Rope<T> without(int index) {
    if (leaf == null) {
      return index < left.size
          ? join(left.without(index), right)
          : join(left, right.without(index - left.size));
    }
    Node[] shorter = Arrays.copyOf(leaf, size - 1);
    long[] fewerKeys = Arrays.copyOf(keys, size - 1);
    System.arraycopy(leaf, index + 1, shorter, index, size - index - 1);
    System.arraycopy(keys, index + 1, fewerKeys, index, size - index - 1);
    return new Rope<>(shorter, fewerKeys, roots);
  }

  Rope<T> slice(int from, int to) {
    if (from == 0 && to == size) {
      return this;
    } else if (leaf != null) {
      return new Rope<>(
          Arrays.copyOfRange(leaf, from, to), Arrays.copyOfRange(keys, from, to), roots);
    } else if (to <= left.size) {
      return left.slice(from, to);
    } else if (from >= left.size) {
      return right.slice(from - left.size, to - left.size);
    }
    return join(left.slice(from, left.size), right.slice(0, to - left.size));
  }

  /** Takes time by the difference in height. */
  private static <T> Rope<T> join(Rope<T> left, Rope<T> right) {
    if (left.size == 0 || right.size == 0) {
      return left.size == 0 ? right : left;
    } else if (left.height > right.height + 1) {
      return balanced(left.left, join(left.right, right));
    } else if (right.height > left.height + 1) {
      return balanced(join(left, right.left), right.right);
    }
    return new Rope<>(left, right);
  }

  /** Takes ropes whose heights differ by at most two. */
  private static <T> Rope<T> balanced(Rope<T> left, Rope<T> right) {
    if (left.height > right.height + 1) {
      Rope<T> middle = left.right;
      return middle.height <= left.left.height
          ? new Rope<>(left.left, new Rope<>(middle, right))
          : new Rope<>(new Rope<>(left.left, middle.left), new Rope<>(middle.right, right));
    } else if (right.height > left.height + 1) {
      Rope<T> middle = right.left;
      return middle.height <= right.right.height
          ? new Rope<>(new Rope<>(left, middle), right.right)
          : new Rope<>(new Rope<>(left, middle.left), new Rope<>(middle.right, right.right));
    }
    return new Rope<>(left, right);
  }
}
