package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The total order behind {@code compare} in a rule. Operators are in declared order, and terms with
 * the same operator compare by their arguments, from left to right. Not for applications.
 *
 * <p>Small terms are compared by recursion, which allocates nothing. If that goes too deep or takes
 * too long, the comparison starts again with its stack on the heap, and skips shared subterms as
 * {@link TermEquality} does. A pair is then merged while its operands are still to be compared.
 * That cannot hide the first difference: for two subterms to be joined through such pairs, each
 * would have to equal a term that contains the other.
 */
@SuppressWarnings("ReferenceEquality") // Identity is a short cut for nodes, exact for operators.
public final class TermOrder {
  private static final int RECURSION = 32;

  // The recursion returns one of these, or for equal terms the credit that it has left.
  private static final int LESS = -1;
  private static final int GREATER = -2;
  private static final int TOO_LARGE = -3;

  /** Values cost a step for so many characters, or for so many words of 64 bits. */
  private static final int UNITS_IN_A_STEP = 64;

  /** Null for code that is not metered. */
  private final Meter meter;

  /** A stack of the pairs with arguments still to compare, each left node before its right one. */
  private Node[] pairs = new Node[4 * RECURSION];

  /** For each pair, the position of its next argument. */
  private int[] positions = new int[2 * RECURSION];

  private int depth;
  private int credit = Sampling.FIRST;
  private EqualNodes classes;

  private TermOrder(Meter meter) {
    this.meter = meter;
  }

  /**
   * Compares two terms of one sort, or two values of one type.
   *
   * @param left a term or value
   * @param right another
   * @return -1, 0 or 1
   */
  public static int compare(Object left, Object right) {
    return compare(left, right, null);
  }

  /**
   * Compares at a step for each pair of operators that it looks at, and more for long values.
   *
   * @param left a term or value
   * @param right another
   * @param meter counts the steps, unless it is null
   * @return -1, 0 or 1
   */
  public static int compare(Object left, Object right, Meter meter) {
    if (!(left instanceof Node term)) {
      return values(left, right, meter);
    }
    int outcome = recursively(term, (Node) right, RECURSION, Sampling.FIRST, meter);
    if (outcome != TOO_LARGE) {
      return outcome >= 0 ? 0 : outcome == LESS ? -1 : 1;
    }
    return new TermOrder(meter).iteratively(term, (Node) right);
  }

  private static int recursively(Node left, Node right, int depth, int given, Meter meter) {
    int order = roots(left, right, meter);
    int credit = given;
    if (order == 0
        && left != right
        && meter == null
        && left instanceof Associative chain
        && right instanceof Associative other) {
      return chains(chain, other, depth, credit);
    } else if (order == 0 && left != right) {
      OperatorSyntax operator = left.operatorSyntax();
      credit -= operator.arity;
      if (depth == 0 || credit < 0) {
        return TOO_LARGE;
      }
      for (int i = 0; order == 0 && credit >= 0 && i < operator.arity; i++) {
        order = atOnce(left, right, operator, i, meter);
        if (order == 0 && operator.isTerm[i]) {
          credit = recursively(operand(left, i), operand(right, i), depth - 1, credit, meter);
        }
      }
    }
    return order == 0 ? credit : order < 0 ? LESS : GREATER;
  }

  /** The same for two chains, with no node for the rest of either. */
  private static int chains(Associative left, Associative right, int depth, int given) {
    int shorter = Math.min(left.length(), right.length());
    int credit = given - shorter;
    if (depth == 0 || credit < 0) {
      return TOO_LARGE;
    }
    for (int i = 0; credit >= 0 && i < shorter; i++) {
      boolean isEnd = i == shorter - 1;
      // Against the last operand of one, the rest of the other differs by its root alone.
      Node one = isEnd && left.length() > shorter ? left : left.operand(i);
      Node other = isEnd && right.length() > shorter ? right : right.operand(i);
      credit = recursively(one, other, depth - 1, credit, null);
    }
    return credit;
  }

  private int iteratively(Node first, Node second) {
    int order = enter(first, second);
    while (order == 0 && depth > 0) {
      Node left = pairs[2 * depth - 2];
      Node right = pairs[2 * depth - 1];
      OperatorSyntax operator = left.operatorSyntax();
      int position = positions[depth - 1]++;
      if (position == operator.arity - 1) {
        depth--;
      }
      order = atOnce(left, right, operator, position, meter);
      if (order == 0 && operator.isTerm[position]) {
        order = enter(operand(left, position), operand(right, position));
      }
    }
    return order;
  }

  /** Compares two roots, and if they tie, leaves their arguments to be compared next. */
  private int enter(Node left, Node right) {
    int order = roots(left, right, meter);
    int arity = left.operatorSyntax().arity;
    if (order != 0 || left == right || arity == 0) {
      return order;
    }
    if (credit < 0) {
      classes = classes == null ? new EqualNodes() : classes;
      if (!classes.merge(left, right)) {
        return 0;
      }
      credit = Sampling.BETWEEN;
    }
    credit -= arity;
    if (depth == positions.length) {
      pairs = Arrays.copyOf(pairs, Text.twice(pairs.length));
      positions = Arrays.copyOf(positions, pairs.length / 2);
    }
    pairs[2 * depth] = left;
    pairs[2 * depth + 1] = right;
    positions[depth++] = 0;
    return 0;
  }

  private static int roots(Node left, Node right, Meter meter) {
    if (meter != null) {
      meter.step();
    }
    return left == right ? 0 : byOperator(left, right);
  }

  private static int byOperator(Node left, Node right) {
    return Integer.compare(left.operatorSyntax().ordinal, right.operatorSyntax().ordinal);
  }

  /** Compares two values, or the lengths of two runs. Other operands tie here. */
  private static int atOnce(Node left, Node right, OperatorSyntax operator, int i, Meter meter) {
    LiteralType primitive = operator.primitives[i];
    if (primitive == LiteralType.DOUBLE) {
      return Double.compare(
          Double.longBitsToDouble(left.bits(i)), Double.longBitsToDouble(right.bits(i)));
    } else if (primitive != null) {
      return Long.compare(left.bits(i), right.bits(i));
    } else if (!operator.isTerm[i]) {
      return values(left.argument(i), right.argument(i), meter);
    } else if (left instanceof Run run && run.repeats(i) != ((Run) right).repeats(i)) {
      // Where the shorter run has its base, the longer one has their operator once more.
      return run.repeats(i) < ((Run) right).repeats(i)
          ? byOperator(operand(left, i), right)
          : byOperator(left, operand(right, i));
    }
    return 0;
  }

  private static Node operand(Node node, int position) {
    return (Node) (node instanceof Run run ? run.innermost(position) : node.argument(position));
  }

  private static int values(Object left, Object right, Meter meter) {
    if (left == right) {
      return 0;
    }
    if (meter != null) {
      meter.charge((size(left) + size(right)) / UNITS_IN_A_STEP);
    }
    if (left instanceof BigDecimal) {
      Warmup.literal(left);
    }
    return LiteralType.compare(left, right);
  }

  private static long size(Object value) {
    if (value instanceof BigDecimal decimal) {
      // Two of these may have to be scaled and printed, which takes longer than reading them.
      return decimal.unscaledValue().bitLength();
    } else if (value instanceof BigInteger integer) {
      return integer.bitLength() / Long.SIZE;
    }
    return value instanceof String text ? text.length() : 0;
  }
}
