package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Goes through the parts of a commutative chain that a variable may match: the smaller ones first,
 * and those of one size in the term order of their operands. Not for applications.
 *
 * @param <T> the sort
 */
public final class Parts<T> implements Iterator<List<T>> {
  private final List<T> operands;
  private final int largest;

  /** Further parts, which come after those up to the largest size. */
  private final List<List<T>> more = new ArrayList<>();

  /** The indices of the next part, or null if there is none. */
  private int[] indices;

  private Parts(List<T> operands, int largest) {
    this.operands = operands;
    this.largest = largest;
    this.indices = largest == 0 ? null : new int[1];
  }

  /**
   * Starts on all parts.
   *
   * @param <T> the sort
   * @param operands in the term order
   * @param times how often the variable occurs, which limits the size of a part
   * @return the parts, for one loop
   */
  public static <T> Iterable<List<T>> of(List<T> operands, int times) {
    return new Parts<>(operands, operands.size() / times).once();
  }

  /**
   * Starts on the parts for a variable that must also be an operand of another chain. The order is
   * the same, but a part with several operands is only tried if that chain has it.
   *
   * @param <T> the sort
   * @param operands in the term order
   * @param others the operands of the other chain, in any number of lists
   * @return the parts, for one loop
   */
  public static <T> Iterable<List<T>> among(List<T> operands, List<?>... others) {
    Parts<T> parts = new Parts<>(operands, Math.min(1, operands.size()));
    for (List<?> list : others) {
      for (int i = 0; i < list.size(); i++) {
        if (list.get(i) instanceof Associative chain) {
          parts.add(chain.operands());
        }
      }
    }
    return parts.once();
  }

  @SuppressWarnings("unchecked") // Both chains have the same sort.
  private void add(List<?> part) {
    if (Operands.remove(operands, (List<T>) part, 1) != null) {
      int place = 0;
      while (place < more.size() && !precedes(part, more.get(place))) {
        place++;
      }
      more.add(place, (List<T>) part);
    }
  }

  private static boolean precedes(List<?> one, List<?> other) {
    return one.size() == other.size()
        ? TermOrder.compare(Lists.view(one), Lists.view(other)) < 0
        : one.size() < other.size();
  }

  private Iterable<List<T>> once() {
    return new Iterable<>() {
      @Override
      public Iterator<List<T>> iterator() {
        return Parts.this;
      }
    };
  }

  @Override
  public boolean hasNext() {
    return indices != null || !more.isEmpty();
  }

  @Override
  public List<T> next() {
    if (indices == null) {
      if (more.isEmpty()) {
        throw new NoSuchElementException();
      }
      return more.remove(0);
    }
    List<T> part = Operands.select(operands, indices);
    advance();
    return part;
  }

  /**
   * Moves the last index that can move to a different operand, and puts the later ones behind it.
   */
  private void advance() {
    for (int i = indices.length - 1; i >= 0; i--) {
      int last = operands.size() - indices.length + i;
      int next = indices[i] + 1;
      while (next <= last && operands.get(next).equals(operands.get(indices[i]))) {
        next++;
      }
      if (next <= last) {
        number(i, next);
        return;
      }
    }
    indices = indices.length == largest ? null : new int[indices.length + 1];
    if (indices != null) {
      number(0, 0);
    }
  }

  private void number(int from, int first) {
    for (int i = from; i < indices.length; i++) {
      indices[i] = first + i - from;
    }
  }
}
