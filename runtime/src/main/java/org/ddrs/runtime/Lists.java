package org.ddrs.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** What rules do with lists. Every finished result is unmodifiable. Not for applications. */
public final class Lists {
  /** Up to this size, copying a list costs no more than sharing it. */
  private static final int SHORT = 16;

  /** A changed copy of a short list has room for so many more elements. */
  private static final int SPARE = 4;

  /** Its initialiser runs those of the classes that lists and chains need. */
  public static final class Rehearsed {
    static {
      DeepStack.initialise(Cells.class);
      Objects.requireNonNull(slice(join(List.of(0), List.of()), 0, 1).listIterator());
    }

    private Rehearsed() {}
  }

  private Lists() {}

  /**
   * Takes a list from the application.
   *
   * @param <T> the type of the elements
   * @param list any list
   * @param depth 1, and one more for each level of lists inside it
   * @return an equal list that nothing can change
   * @throws NullPointerException if an element is null
   */
  public static <T> List<T> copyOf(List<T> list, int depth) {
    if (depth == 1) {
      return list instanceof Slice<T> slice && slice.isOwn() ? list : List.copyOf(list);
    }
    Object[] inner = list.toArray();
    for (int i = 0; i < inner.length; i++) {
      inner[i] = copyOf((List<?>) inner[i], depth - 1);
    }
    return of(inner);
  }

  /**
   * Makes a list.
   *
   * @param <T> the type of the elements
   * @param elements all of that type
   * @return a list of them
   */
  public static <T> List<T> of(Object[] elements) {
    return of(elements, elements.length);
  }

  /** The JDK copies an array that it is given, but not its own. */
  @SuppressWarnings("unchecked") // The caller knows the type.
  private static <T> List<T> of(Object[] all, int size) {
    return (List<T>)
        switch (size) {
          case 0 -> List.of();
          case 1 -> List.of(all[0]);
          case 2 -> List.of(all[0], all[1]);
          case 3 -> List.of(all[0], all[1], all[2]);
          case 4 -> List.of(all[0], all[1], all[2], all[3]);
          default -> List.of(size == all.length ? all : Arrays.copyOf(all, size));
        };
  }

  /** A list that one loop adds to, and that nothing else sees. */
  private static final class Growing<T> extends AbstractList<T> implements RandomAccess {
    private Object[] elements;
    private int size;

    Growing(int room) {
      this.elements = new Object[room];
    }

    void reserve(int more) {
      if (more > elements.length - size) {
        elements = Arrays.copyOf(elements, Math.max(Math.addExact(size, more), Text.twice(size)));
      }
    }

    Growing<T> with(List<T> list, int from, int to) {
      reserve(to - from);
      for (int i = from; i < to; i++) {
        elements[size++] = list.get(i);
      }
      return this;
    }

    @Override
    @SuppressWarnings("unchecked") // Only elements of this type are stored.
    public T get(int index) {
      return (T) elements[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }
  }

  /**
   * Starts a changed copy of a list.
   *
   * @param <T> the type of the elements
   * @param list any list
   * @param to how many of its first elements stay
   * @return a list for {@link #append} and {@link #finish}
   */
  public static <T> List<T> begin(List<T> list, int to) {
    return new Growing<T>(Math.min(list.size(), SHORT) + SPARE).with(list, 0, to);
  }

  /**
   * Adds an element to such a copy.
   *
   * @param <T> the type of the elements
   * @param growing the copy, which is changed
   * @param element the next
   * @return the copy
   */
  public static <T> List<T> add(List<T> growing, T element) {
    Growing<T> all = (Growing<T>) growing;
    all.reserve(1);
    all.elements[all.size++] = element;
    return all;
  }

  /**
   * Adds a part of a list to such a copy.
   *
   * @param <T> the type of the elements
   * @param growing the copy, which is changed
   * @param list any list
   * @param from the first index
   * @param to the index after the last
   * @return the copy
   */
  public static <T> List<T> append(List<T> growing, List<T> list, int from, int to) {
    return ((Growing<T>) growing).with(list, from, to);
  }

  /**
   * Adds a whole list to such a copy.
   *
   * @param <T> the type of the elements
   * @param growing the copy, which is changed
   * @param list any list
   * @return the copy
   */
  public static <T> List<T> addAll(List<T> growing, List<T> list) {
    int size = list.size();
    return append(growing, indexed(list, size), 0, size);
  }

  /**
   * Ends such a copy.
   *
   * @param <T> the type of the elements
   * @param growing the copy, which is not to be used again
   * @param list any list
   * @param from the index from which its elements are added last
   * @return all the elements
   */
  public static <T> List<T> finish(List<T> growing, List<T> list, int from) {
    int size = list.size();
    if (size - from > SHORT) {
      return join(growing, slice(list, from, size));
    }
    Growing<T> all = ((Growing<T>) growing).with(list, from, size);
    return of(all.elements, all.size);
  }

  /**
   * Prepares a list for access by index.
   *
   * @param <T> the type of the elements
   * @param list any list
   * @return the list itself, or a copy if it is a long linked one
   */
  public static <T> List<T> indexed(List<T> list) {
    return indexed(list, list.size());
  }

  /**
   * The same, for a caller that has asked for the size already.
   *
   * @param <T> the type of the elements
   * @param list any list
   * @param size its size
   * @return the list itself, or a copy if it is a long linked one
   */
  public static <T> List<T> indexed(List<T> list, int size) {
    return size <= SHORT || list instanceof RandomAccess ? list : List.copyOf(list);
  }

  /**
   * Takes a part of a list in constant time, or of a chain's operands in logarithmic time.
   *
   * @param <T> the type of the elements
   * @param list any list
   * @param from the first index
   * @param to the index after the last
   * @return the part
   */
  public static <T> List<T> slice(List<T> list, int from, int to) {
    if (list instanceof Rope<T> rope) {
      return rope.slice(from, to);
    }
    return from == to ? List.of() : Slice.of(indexed(list), from, to);
  }

  /**
   * Joins lists. If one is the latest result of a join, the time is that for copying the others.
   *
   * @param <T> the type of the elements
   * @param parts lists of that type
   * @return their elements, in order
   */
  public static <T> List<T> join(List<?>... parts) {
    int size = 0;
    for (List<?> part : parts) {
      size = Math.addExact(size, part.size());
    }
    if (size > SHORT) {
      return Slice.join(parts, size);
    }
    Object[] elements = new Object[size];
    int next = 0;
    for (List<?> part : parts) {
      Slice.copy(part, elements, next);
      next += part.size();
    }
    return of(elements);
  }

  /**
   * Shows a list to the code that prints, compares and hashes terms.
   *
   * @param list of values, nodes or such lists
   * @return a node
   */
  public static Node view(List<?> list) {
    return new Cells(list, null);
  }
}
