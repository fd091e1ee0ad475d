package org.ddrs.runtime;

import java.util.Arrays;

/**
 * The arguments of an operator with more than a Java method takes, which travel as one array. Not
 * for applications.
 */
public final class Wide {
  private Wide() {}

  /**
   * Joins arguments that were computed in pieces, to keep methods small.
   *
   * @param pieces the pieces, in order
   * @return a new array with them all
   */
  public static Object[] join(Object[]... pieces) {
    int length = 0;
    for (Object[] piece : pieces) {
      length += piece.length;
    }
    Object[] all = new Object[length];
    int next = 0;
    for (Object[] piece : pieces) {
      System.arraycopy(piece, 0, all, next, piece.length);
      next += piece.length;
    }
    return all;
  }

  /**
   * Checks what Java's types would check for a narrower operator.
   *
   * @param syntax the operators of a spec
   * @param ordinal the position of one of them
   * @param given a caller's arguments for it
   * @return a copy, which the caller cannot change
   */
  public static Object[] checked(Syntax syntax, int ordinal, Object[] given) {
    OperatorSyntax operator = syntax.operator(ordinal);
    Object[] arguments = Arrays.copyOf(given, given.length, Object[].class);
    if (arguments.length != operator.slots().size()) {
      throw new IllegalArgumentException(
          Message.of(
              operator.name(),
              " takes ",
              operator.arity,
              " arguments, but has ",
              arguments.length));
    }
    for (int i = 0; i < arguments.length; i++) {
      OperatorSyntax.Slot slot = operator.slots().get(i);
      if (arguments[i] == null) {
        throw new NullPointerException(Message.of("arguments[", i, "]"));
      }
      if (!fits(arguments[i], slot, syntax)) {
        throw new IllegalArgumentException(
            Message.of(
                "arguments[", i, "] does not fit: ", operator.name(), " takes ", slot, " there"));
      }
    }
    return arguments;
  }

  private static boolean fits(Object argument, OperatorSyntax.Slot slot, Syntax syntax) {
    if (slot instanceof OperatorSyntax.TermSlot term) {
      return argument instanceof Node node
          && syntax.has(node.operatorSyntax())
          && node.operatorSyntax().sort().equals(term.sort());
    }
    return slot instanceof OperatorSyntax.IndexSlot range
        ? argument instanceof Integer index && range.contains(index)
        : ((OperatorSyntax.LiteralSlot) slot).values().isInstance(argument);
  }
}
