package org.ddrs.generator.internal.back.ir;

import java.util.List;

/** An operation that generated code does without a method of the rules. */
public enum Primitive {
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Rounds down. Expansion has shown that no arithmetic on indices overflows or divides by 0. */
  DIVIDE,
  REMAINDER,
  MIN,
  /** {@code ordinal(term, constant...)}: the place of a term among all that it can be. */
  ORDINAL,
  NOT,
  /** Gives its Boolean, or false if that is undefined. It is the whole condition of an if. */
  OR_FALSE,

  /** An index as a value of the type {@code int} or {@code long}. */
  NUMBER,

  /** A term whose constructor is known to be that of the type of this value. */
  CAST,
  /** Compares two terms or literals by their contents. */
  EQUAL,
  /** Compares two terms by identity, or two words or indices. */
  SAME,
  /** Whether two terms have one constructor at their roots. */
  SAME_ROOT,
  /** {@code metered-equal(meter, left, right)}: compares two terms, and counts that work. */
  METERED_EQUAL,
  /** {@code sized-equal(left, right, meter)}: the same, and counts the size of each value too. */
  SIZED_EQUAL,

  /** An array of its parts. */
  ARRAY,
  /** An array of the elements of its parts, which are arrays. */
  CONCATENATE,
  /** {@code blank(length)}: an array with nothing in it yet. */
  BLANK,
  /** {@code or-blank(array, length)}: the array, or a blank one if it is {@link #UNUSED}. */
  OR_BLANK,
  /** {@code element(array, place)}, which is known to have the type of this value. */
  ELEMENT,
  /** {@code code(term)}: the word of a numbered constant, or -1 for any other term. */
  CODE,
  /** The bits of some words side by side, the first highest. It is negative if one of them is. */
  JOIN,
  /** {@code extract(word, offset)}: as many bits of a word as the type of this value has. */
  EXTRACT,
  /** Whether none of some words is negative. */
  NOT_NEGATIVE,
  /** A memo that remembers nothing yet. */
  NEW_MEMO,
  /** Null, zero or false, for a parameter that has no value yet. */
  UNUSED,
  /** Stands for an argument of a constructor that a {@link Block.Loop} fills in later. */
  HOLE;

  public boolean isComparison() {
    return this == EQUAL
        || this == SAME
        || this == SAME_ROOT
        || this == METERED_EQUAL
        || this == SIZED_EQUAL;
  }

  public boolean canFail() {
    return this == METERED_EQUAL || this == SIZED_EQUAL;
  }

  /** This primitive applied to some parts. */
  public Value of(Type result, List<Value> parts) {
    return new Value.Computed(this, result, parts);
  }

  /** The same, for one that gives an index. */
  public Value of(Value left, Value right) {
    return of(Type.Basic.INDEX, List.of(left, right));
  }

  /** Whether a value is a result of this primitive. */
  public boolean gives(Value value) {
    return value instanceof Value.Computed computed && computed.primitive() == this;
  }
}
