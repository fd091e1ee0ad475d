package org.ddrs.runtime;

import java.lang.ref.SoftReference;
import java.math.BigInteger;

/**
 * Reads the terms of a proved view, whichever form they have: see {@link Valued}. Not for
 * applications.
 */
public final class Values {
  private Values() {}

  /**
   * Gets a value in constant time.
   *
   * @param term a normal form
   * @return its value, if that is at hand and fits; or else {@link Small#NONE}
   */
  public static long small(Object term) {
    return term instanceof Valued valued ? valued.small : ((Node) term).small();
  }

  /**
   * Gets a value of any size.
   *
   * @param term a normal form
   * @return its value
   */
  public static BigInteger big(Object term) {
    Warmup.largeNumbers();
    BigInteger big = term instanceof Valued valued ? valued.big() : ((Node) term).big();
    if (big != null) {
      return big;
    }
    long small = small(term);
    return small != Small.NONE ? BigInteger.valueOf(small) : Places.valueOf(term).toBigInteger();
  }

  /**
   * Tells whether the rules may take an operand. Such a term is spelled all the way down.
   *
   * @param term a normal form
   * @param limit at most {@link LazyNumerals#LEAST}
   * @return whether the value is known to be nearer to zero than the limit
   */
  public static boolean isBelow(Object term, int limit) {
    long small = small(term);
    return small < limit && small > -limit;
  }

  /**
   * Tells the two forms apart.
   *
   * @param term a normal form
   * @return whether it has its arguments
   */
  public static boolean isSpelled(Object term) {
    return ((Node) term).source() == null;
  }

  /**
   * Gives an equal term that has its arguments all the way down.
   *
   * @param <T> the class of the term
   * @param term a normal form
   * @return the term itself, or its twin
   * @throws NumberOutOfRangeException if it is too large for that
   */
  @SuppressWarnings("unchecked") // Equal terms have the same class.
  public static <T extends Node> T spelled(T term) {
    LazyNumerals source = ((Node) term).source();
    return source == null ? term : (T) source.spelled(term);
  }

  /**
   * Gives an equal term that has its own arguments, which may be lazy. That works at any size.
   *
   * @param <T> the class of the term
   * @param term a normal form
   * @return a term for an accessor to read, and for nothing else
   */
  @SuppressWarnings("unchecked") // Equal terms have the same class.
  public static <T extends Node> T opened(T term) {
    LazyNumerals source = ((Node) term).source();
    return source == null ? term : (T) source.opened(term);
  }

  /** A test of classes costs the terms of other specs less than a virtual call would. */
  static boolean isValued(Node node) {
    return node instanceof Valued || node instanceof ValuedRun;
  }

  /** The value of a term if that takes no walk, or else null. */
  static Whole carried(Node node) {
    if (!isValued(node)) {
      return null;
    } else if (node.small() != Small.NONE) {
      return Whole.of(node.small());
    }
    BigInteger big =
        node.big() == null && node.twin() instanceof SoftReference<?> kept
            ? (BigInteger) kept.get()
            : node.big();
    return big == null ? null : Whole.of(big);
  }

  /**
   * Lets a spelled term keep the value that a walk has found, and returns that. The reference is
   * soft, since the values of all the subterms of a numeral would take quadratic space.
   */
  static Whole keep(Node spelled, Whole value) {
    if (isValued(spelled) && spelled.small() == Small.NONE) {
      spelled.setTwin(new SoftReference<>(value.toBigInteger()));
    }
    return value;
  }

  /** Whether two terms with the same operator are best compared by {@link #areEqual}. */
  static boolean decideEquality(Node left, Node right) {
    return isValued(left)
        && (left.source() != null
            || right.source() != null
            || (left.small() != Small.NONE && right.small() != Small.NONE));
  }

  /** In a proved view, two normal forms of one sort are equal if their values are. */
  static boolean areEqual(Node left, Node right) {
    return (left.small() != Small.NONE && right.small() != Small.NONE)
        ? left.small() == right.small()
        : big(left).equals(big(right));
  }

  /** Whether a term is too large to spell out. No equal term is then spelled either. */
  static boolean cannotBeSpelled(Node node) {
    return isValued(node) && node.source() != null && !node.source().canSpell(node);
  }

  /** Hashes the value of a term that is lazy or small. */
  static int hash(Node node) {
    return node.big() != null ? node.big().hashCode() : Long.hashCode(node.small());
  }
}
