package org.ddrs.runtime;

/**
 * The start of a term, in 63 bits that sort as the {@link TermOrder} does. Terms with different
 * keys need not be looked at, which in a long chain would mostly miss the processor's cache.
 *
 * <p>Operators and values are written in preorder, each in a code that keeps their order and is no
 * prefix of another. The key ends where it is full, or at a value that has no such code.
 */
final class OrderKey {
  private static final int SMALL_ORDINALS = 15;
  private static final int LAST_BYTE = 255;
  private static final int LAST_CHARACTER = 127;

  private long bits;
  private int free = Long.SIZE - 1;

  /** Whether all that was to be written is in the key. */
  private boolean isWhole = true;

  private OrderKey() {}

  static long of(Node term) {
    OrderKey key = new OrderKey();
    key.term(term);
    return key.bits;
  }

  /** The key of the terms with an operator at their root, and some first arguments. */
  static OrderKey ofPrefix(OperatorSyntax operator, Object[] arguments) {
    OrderKey key = new OrderKey();
    key.ordinal(operator.ordinal);
    for (int i = 0; key.isWhole && i < arguments.length; i++) {
      key.argument(operator, i, arguments[i]);
    }
    return key;
  }

  /**
   * Compares the key of a term with this prefix. A tie is final only if the prefix {@link
   * #isWhole}.
   */
  int compareWith(long key) {
    return Long.compare(key >>> free, bits >>> free);
  }

  /** No term with this prefix has a smaller key. */
  long least() {
    return bits;
  }

  boolean isWhole() {
    return isWhole;
  }

  private void term(Node term) {
    OperatorSyntax operator = term.operatorSyntax();
    ordinal(operator.ordinal);
    for (int i = 0; isWhole && i < operator.arity; i++) {
      LiteralType primitive = operator.primitives[i];
      if (primitive == null) {
        argument(operator, i, term.argument(i));
      } else if (primitive == LiteralType.DOUBLE) {
        isWhole = false;
      } else {
        integer(term.bits(i));
      }
    }
  }

  private void argument(OperatorSyntax operator, int position, Object value) {
    if (operator.isTerm[position]) {
      term((Node) value);
      return;
    }
    LiteralType type = ((OperatorSyntax.LiteralSlot) operator.slots().get(position)).type();
    if (type == LiteralType.STRING) {
      string((String) value);
    } else if (type == LiteralType.INT || type == LiteralType.LONG) {
      integer(((Number) value).longValue());
    } else {
      isWhole = false;
    }
  }

  private void ordinal(int ordinal) {
    put(Math.min(ordinal, SMALL_ORDINALS), 4);
    if (ordinal >= SMALL_ORDINALS) {
      put(Math.min(ordinal - SMALL_ORDINALS, LAST_BYTE), Byte.SIZE);
      isWhole &= ordinal - SMALL_ORDINALS < LAST_BYTE;
    }
  }

  /** The length with the sign, and then the bits below the highest. */
  private void integer(long value) {
    int length = Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
    put(value < 0 ? Long.SIZE - 1 - length : Long.SIZE + length, 7);
    if (length > 1) {
      put(value & ((1L << (length - 1)) - 1), length - 1);
    }
  }

  /** Seven bits for each character, and zero at the end. */
  private void string(String text) {
    for (int i = 0; isWhole && i < text.length(); i++) {
      put(Math.min(text.charAt(i) + 1, LAST_CHARACTER), 7);
      isWhole &= text.charAt(i) + 1 < LAST_CHARACTER;
    }
    put(0, 7);
  }

  private void put(long code, int width) {
    if (isWhole && width <= free) {
      free -= width;
      bits |= code << free;
    } else if (isWhole) {
      bits |= code >>> (width - free);
      free = 0;
      isWhole = false;
    }
  }
}
