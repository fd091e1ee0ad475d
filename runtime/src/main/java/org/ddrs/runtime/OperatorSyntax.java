package org.ddrs.runtime;

import java.util.Arrays;
import java.util.List;

/**
 * What reading and printing need to know of an operator, or a family of them. Not for applications.
 */
public final class OperatorSyntax {
  private final String name;
  private final String sort;
  private final List<Slot> slots;
  private final Notation notation;
  final Layout layout;
  final int arity;

  /** The initial value for the hashes of its terms. */
  final long seed;

  /** Candidates for the spine in {@link TermHash}: the operands of its own sort, or else all. */
  final int[] spines;

  /** The type of each argument that {@link Node#bits} gives, and null for each other. */
  final LiteralType[] primitives;

  /** Whether each argument is a term. */
  final boolean[] isTerm;

  /** Its position in declared order, which its {@link Syntax} sets. */
  int ordinal;

  /** Null unless its own notation may read as another term. Its {@link Syntax} sets this too. */
  Ambiguity ambiguity;

  /** Null unless its spec uses one with another runtime. */
  UsedTerms used;

  /** Whether it is kept from the reader. */
  boolean isPrivate;

  /** A parameter. */
  public sealed interface Slot {
    /**
     * Names what it takes.
     *
     * @return a sort or a type; empty for an index, which no operator gives
     */
    String sort();
  }

  /**
   * A parameter that takes a term.
   *
   * @param sort the name of its sort
   */
  public record TermSlot(String sort) implements Slot {
    @Override
    public String toString() {
      return sort;
    }
  }

  /**
   * A parameter that takes a Java value.
   *
   * @param type the type of the value
   * @param sort the name of that type in the spec
   * @param values the class of the values, when boxed
   */
  public record LiteralSlot(LiteralType type, String sort, Class<?> values) implements Slot {
    /**
     * Describes a parameter that takes any value of a type.
     *
     * @param type the type of the value
     * @param sort the name of that type in the spec
     */
    public LiteralSlot(LiteralType type, String sort) {
      this(type, sort, type.boxed);
    }

    @Override
    public String toString() {
      return sort;
    }
  }

  /**
   * A parameter that takes an index.
   *
   * @param low the least index
   * @param high the greatest index
   */
  public record IndexSlot(int low, int high) implements Slot {
    @Override
    public String sort() {
      return "";
    }

    boolean contains(int index) {
      return low <= index && index <= high;
    }

    @Override
    public String toString() {
      return low == high ? Integer.toString(low) : Message.of(low, "..", high);
    }
  }

  /**
   * Describes an operator.
   *
   * @param name the declared name
   * @param sort the name of the result's sort
   * @param slots the parameters, in declared order
   * @param notation how it is printed
   */
  public OperatorSyntax(String name, String sort, List<Slot> slots, Notation notation) {
    this.name = name;
    this.sort = sort;
    this.slots = slots;
    this.notation = notation;
    this.layout = new Layout(notation, false);
    this.arity = slots.size();
    this.seed = TermHash.seed(name);
    int[] own = operands(slots, sort);
    this.spines = own.length > 0 ? own : operands(slots, null);
    this.primitives = new LiteralType[arity];
    this.isTerm = new boolean[arity];
    for (int i = 0; i < arity; i++) {
      isTerm[i] = slots.get(i) instanceof TermSlot;
      if (slots.get(i) instanceof LiteralSlot value && value.type().isPrimitive()) {
        primitives[i] = value.type();
      } else if (slots.get(i) instanceof IndexSlot) {
        primitives[i] = LiteralType.INT;
      }
    }
  }

  /**
   * Keeps this operator from the reader of a {@link Syntax} that is yet to be made.
   *
   * @return this
   */
  public OperatorSyntax hidden() {
    isPrivate = true;
    return this;
  }

  /** The positions of the operands of a sort, or of any sort for null. */
  private static int[] operands(List<Slot> slots, String sort) {
    int[] positions = new int[slots.size()];
    int count = 0;
    for (int i = 0; i < positions.length; i++) {
      if (slots.get(i) instanceof TermSlot slot && (sort == null || slot.sort().equals(sort))) {
        positions[count++] = i;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  /**
   * Gets the name.
   *
   * @return the declared name
   */
  public String name() {
    return name;
  }

  /**
   * Gets the sort.
   *
   * @return the name of the result's sort
   */
  public String sort() {
    return sort;
  }

  /**
   * Gets the parameters.
   *
   * @return the parameters, in declared order
   */
  public List<Slot> slots() {
    return slots;
  }

  /**
   * Gets the notation.
   *
   * @return how it is printed
   */
  public Notation notation() {
    return notation;
  }

  /** The type of the value of a leaf. */
  LiteralType leafType() {
    return ((LiteralSlot) slots.get(0)).type();
  }

  /**
   * Gives the numbers that select this operator, if its notation is a numeral or numbered form.
   *
   * @return the range of its index, or its fixed number
   */
  public IndexSlot numbers() {
    int position = notation.numberPosition();
    return position == Notation.FIXED
        ? new IndexSlot(notation.fixed(), notation.fixed())
        : (IndexSlot) slots.get(position);
  }
}
