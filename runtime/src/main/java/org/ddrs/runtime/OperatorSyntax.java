package org.ddrs.runtime;

import java.util.Arrays;
import java.util.List;

/**
 * What reading and printing need to know of an operator, or a family of them. Not for applications.
 */
public final class OperatorSyntax {
  private final String name;
  private final String sort;

  /** The symbol, and the sorts of the operands. Both are null unless it is {@link #plain}. */
  final String symbol;

  final String[] operandSorts;

  // A plain operator makes these on demand. Threads may race to do that, since they are immutable.
  private List<Slot> slots;
  private Notation notation;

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

  /** Whether a chain of it is one term, however it is bracketed. */
  boolean isAssociative;

  /** Whether it builds lists, and is read from square brackets. */
  boolean isOfLists;

  /** Whether it is a constant that no rule rewrites. */
  boolean isNormal;

  /** The term of such a constant, once it has been read. Terms are safe to publish by a race. */
  Object term;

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
    this(name, sort, slots, notation, new Layout(notation, false));
  }

  OperatorSyntax(String name, String sort, List<Slot> slots, Notation notation, Layout layout) {
    this.name = name;
    this.sort = sort;
    this.symbol = null;
    this.operandSorts = null;
    this.slots = slots;
    this.notation = notation;
    this.layout = layout;
    this.arity = slots.size();
    this.seed = seed(name);
    String[] sorts = new String[arity];
    this.primitives = new LiteralType[arity];
    this.isTerm = new boolean[arity];
    for (int i = 0; i < arity; i++) {
      isTerm[i] = slots.get(i) instanceof TermSlot;
      sorts[i] = isTerm[i] ? slots.get(i).sort() : null;
      if (slots.get(i) instanceof LiteralSlot value && value.type().isPrimitive()) {
        primitives[i] = value.type();
      } else if (slots.get(i) instanceof IndexSlot) {
        primitives[i] = LiteralType.INT;
      }
    }
    this.spines = spines(sorts, sort);
  }

  private OperatorSyntax(String name, String symbol, String sort, String[] operandSorts) {
    this.name = name;
    this.sort = sort;
    this.symbol = symbol;
    this.operandSorts = operandSorts;
    this.arity = operandSorts.length;
    this.layout = new Layout(symbol, arity);
    this.seed = seed(name);
    this.spines = spines(operandSorts, sort);
    this.primitives = new LiteralType[arity];
    this.isTerm = new boolean[arity];
    Arrays.fill(isTerm, true);
  }

  /**
   * Describes a plain operator: one that takes only terms, and is written as a call with them in
   * declared order. This loads far fewer classes than the constructor.
   *
   * @param name the declared name
   * @param symbol what is called
   * @param sort the name of the result's sort
   * @param operandSorts the name of each operand's sort; the array is kept
   * @return the operator
   */
  public static OperatorSyntax plain(
      String name, String symbol, String sort, String... operandSorts) {
    return new OperatorSyntax(name, symbol, sort, operandSorts);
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

  /**
   * Marks a constant that no rule rewrites. The reader may then ask an {@link Syntax.Algebra} for
   * its term once, and keep that for all later texts.
   *
   * @return this
   */
  public OperatorSyntax normal() {
    isNormal = true;
    return this;
  }

  /**
   * Marks an associative operator, whose chains need no brackets.
   *
   * @return this
   */
  public OperatorSyntax associative() {
    isAssociative = true;
    return this;
  }

  /**
   * Marks one of the operators that build lists: {@code []}, {@code [|]} or {@code [...]}.
   *
   * @return this
   */
  public OperatorSyntax ofLists() {
    isOfLists = true;
    return this;
  }

  /** Takes the sort of each parameter, with null for one that is no term. */
  private static int[] spines(String[] sorts, String own) {
    boolean isRecursive = Arrays.asList(sorts).contains(own);
    int[] positions = new int[sorts.length];
    int count = 0;
    for (int i = 0; i < sorts.length; i++) {
      if (isRecursive ? own.equals(sorts[i]) : sorts[i] != null) {
        positions[count++] = i;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  private static long seed(String name) {
    long seed = name.length();
    for (int i = 0; i < name.length(); i++) {
      seed = mix(seed, name.charAt(i));
    }
    return seed;
  }

  /** Combines two hashes. It is one-to-one in each argument, and not linear. */
  static long mix(long hash, long value) {
    long mixed = (hash * 0x9e3779b97f4a7c15L) ^ value;
    mixed = (mixed ^ (mixed >>> 32)) * 0xbf58476d1ce4e5b9L;
    return mixed ^ (mixed >>> 29);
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
    List<Slot> known = slots;
    if (known == null) {
      Slot[] all = new Slot[arity];
      for (int i = 0; i < arity; i++) {
        all[i] = new TermSlot(operandSorts[i]);
      }
      known = List.of(all);
      slots = known;
    }
    return known;
  }

  /**
   * Gets the notation.
   *
   * @return how it is printed
   */
  public Notation notation() {
    Notation known = notation;
    if (known == null) {
      known = Syntax.call(symbol, arity);
      notation = known;
    }
    return known;
  }

  /** The type of the value of a leaf. */
  LiteralType leafType() {
    return ((LiteralSlot) slots().get(0)).type();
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
        : (IndexSlot) slots().get(position);
  }
}
