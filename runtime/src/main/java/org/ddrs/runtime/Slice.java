package org.ddrs.runtime;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An unmodifiable part of an array or of another list. Lists that grow share an array with room at
 * both ends: the first to claim a free slot writes there, and any other copies. No slot is written
 * twice, so the sharing cannot be seen.
 */
final class Slice<T> extends AbstractList<T> implements RandomAccess {
  /** An array, with the range of its slots that are taken. */
  private static final class Buffer {
    final Object[] slots;
    private int low;
    private int high;

    Buffer(int size, int room) {
      this.slots = new Object[Math.addExact(size, 2 * room)];
      this.low = room;
      this.high = room + size;
    }

    /** Takes some slots on each side of a range, if all of them are free. */
    synchronized boolean claim(int from, int to, int before, int after) {
      if ((before > 0 && (from != low || before > low))
          || (after > 0 && (to != high || after > slots.length - high))) {
        return false;
      }
      low -= before;
      high += after;
      return true;
    }
  }

  /** One of these two is null. */
  private final Buffer buffer;

  private final List<T> base;
  private final int from;
  private final int size;

  private Slice(Buffer buffer, List<T> base, int from, int size) {
    this.buffer = buffer;
    this.base = base;
    this.from = from;
    this.size = size;
  }

  /** Takes a list with random access. */
  static <T> List<T> of(List<T> list, int from, int to) {
    return list instanceof Slice<T> slice
        ? new Slice<>(slice.buffer, slice.base, slice.from + from, to - from)
        : new Slice<>(null, list, from, to - from);
  }

  /** Whether no other list can change it. */
  boolean isOwn() {
    return buffer != null;
  }

  /**
   * Joins lists with so many elements in all. The longest is not copied if it has room around it.
   */
  static <T> List<T> join(List<?>[] parts, int size) {
    int longest = 0;
    for (int i = 1; i < parts.length; i++) {
      longest = parts[i].size() > parts[longest].size() ? i : longest;
    }
    int before = 0;
    for (int i = 0; i < longest; i++) {
      before += parts[i].size();
    }
    if (parts[longest] instanceof Slice<?> kept
        && kept.isOwn()
        && kept.buffer.claim(kept.from, kept.from + kept.size, before, size - before - kept.size)) {
      return fill(kept.buffer, kept.from - before, parts, longest);
    }
    int room = size / 2;
    return fill(new Buffer(size, room), room, parts, -1);
  }

  private static <T> List<T> fill(Buffer buffer, int from, List<?>[] parts, int inPlace) {
    int next = from;
    for (int i = 0; i < parts.length; i++) {
      if (i != inPlace) {
        copy(parts[i], buffer.slots, next);
      }
      next += parts[i].size();
    }
    return new Slice<>(buffer, null, from, next - from);
  }

  static void copy(List<?> list, Object[] slots, int start) {
    if (list instanceof Slice<?> slice && slice.isOwn()) {
      System.arraycopy(slice.buffer.slots, slice.from, slots, start, slice.size);
      return;
    }
    List<?> indexed = Lists.indexed(list);
    for (int i = 0, size = indexed.size(); i < size; i++) {
      slots[start + i] = indexed.get(i);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Only elements of lists of this type are stored in its range.
  public T get(int index) {
    Objects.checkIndex(index, size);
    return buffer == null ? base.get(from + index) : (T) buffer.slots[from + index];
  }

  @Override
  public int size() {
    return size;
  }
}
