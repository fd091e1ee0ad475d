package org.ddrs.runtime;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.Supplier;
import org.ddrs.runtime.Derivation.Repetition;
import org.ddrs.runtime.NumeralGrammar.Choice;
import org.ddrs.runtime.NumeralProduction.Frame;

/**
 * Makes the terms of one sort of a proved view from their values, and spells them out on demand:
 * see {@link Valued}. Not for applications.
 */
public final class LazyNumerals {
  /** A term whose value is nearer to zero than this is never lazy, so the rules can take it. */
  public static final int LEAST = 32;

  private static final int LOCKS = 64;

  private final Syntax syntax;
  private final NumeralGrammar grammar;
  private final Map<String, LazyNumerals> sorts;
  private final Syntax.Algebra roots;
  private final boolean hasPositives;
  private final boolean hasNegatives;

  /** The terms below {@link #LEAST}. Threads may race to fill it, since a term is immutable. */
  private final Object[] nearZero = new Object[2 * LEAST];

  /** A term is spelled under one of these. The application might hold the term's own monitor. */
  private final Object[] locks = new Object[LOCKS];

  LazyNumerals(
      Syntax syntax,
      NumeralGrammar grammar,
      Map<String, LazyNumerals> sorts,
      Syntax.Algebra roots,
      boolean hasPositives,
      boolean hasNegatives) {
    this.syntax = syntax;
    this.grammar = grammar;
    this.sorts = sorts;
    this.roots = roots;
    this.hasPositives = hasPositives;
    this.hasNegatives = hasNegatives;
    for (int i = 0; i < LOCKS; i++) {
      locks[i] = new Object();
    }
  }

  /** The term of any number. Unless the proofs say that there is one, it is built to find out. */
  Object of(Whole value) {
    boolean isFar = value.compare(Whole.of(LEAST)) >= 0 || value.compare(Whole.of(-LEAST)) <= 0;
    boolean isSure = value.compare(Whole.of(0)) > 0 ? hasPositives : hasNegatives;
    if (isSure || !isFar) {
      return term(value);
    }
    Object term = build(value);
    Values.keep((Node) term, value);
    return term;
  }

  Object term(Whole value) {
    return value.isSmall() ? term(value.small()) : term(value.toBigInteger());
  }

  /**
   * Makes the term of a number that has one.
   *
   * @param value the number
   * @return its normal form, in either form
   */
  public Object term(long value) {
    if (value < LEAST && value > -LEAST) {
      Object known = nearZero[LEAST + (int) value];
      if (known == null) {
        known = build(Whole.of(value));
        nearZero[LEAST + (int) value] = known;
      }
      return known;
    }
    if (value == Small.NONE) {
      return term(BigInteger.valueOf(value));
    }
    long size = Derivation.fits(value) ? value : (long) Long.signum(value) << NumeralGrammar.BITS;
    return lazy(root(value, size), value, null);
  }

  /**
   * Makes the term of a number that has one.
   *
   * @param value the number
   * @return its normal form, in either form
   */
  public Object term(BigInteger value) {
    long small = Small.of(value);
    if (small != Small.NONE) {
      return term(small);
    }
    Warmup.largeNumbers();
    long remainder =
        Long.bitCount(grammar.radix) == 1
            ? value.longValue() & (grammar.radix - 1)
            : value.remainder(BigInteger.valueOf(grammar.radix)).longValue();
    return lazy(root(remainder, (long) value.signum() << NumeralGrammar.BITS), Small.NONE, value);
  }

  /** The operator at the root of a number's normal form, as {@link NumeralGrammar#choose} finds. */
  private int root(long remainders, long size) {
    Choice choice = grammar.choose(0, remainders, size);
    while (choice != null && choice.production().root == NumeralProduction.NO_ROOT) {
      choice = grammar.choose(choice.production().places.get(0).nonterminal(), remainders, size);
    }
    return choice == null ? NumeralProduction.NO_ROOT : choice.production().root;
  }

  /** An operator with no operand has no lazy form, and needs none. */
  private Object lazy(int root, long small, BigInteger big) {
    if (root != NumeralProduction.NO_ROOT) {
      for (boolean isOperand : syntax.operator(root).isTerm) {
        if (isOperand) {
          return roots.apply(root, new Object[] {this, small, big});
        }
      }
    }
    return build(big == null ? Whole.of(small) : Whole.of(big));
  }

  private Object build(Whole value) {
    try {
      return buildHere(value);
    } catch (StackOverflowError e) {
      return DeepStack.retry(
          new Supplier<Object>() {
            @Override
            public Object get() {
              return buildHere(value);
            }
          });
    }
  }

  private Object buildHere(Whole value) {
    Derivation derivation =
        new Derivation(grammar, value, Numerals.unmetered(), Repetition.COUNTED);
    new Inversion(derivation).complete(value);
    return derivation.build();
  }

  /** The twin of a lazy term, which is built once. */
  Object spelled(Node lazy) {
    Object twin = lazy.twin();
    if (twin != null) {
      return twin;
    }
    int low = lazy.big() == null ? (int) lazy.small() : lazy.big().intValue();
    synchronized (locks[low & (LOCKS - 1)]) {
      if (lazy.twin() == null) {
        lazy.setTwin(build(Values.carried(lazy)));
      }
      return lazy.twin();
    }
  }

  boolean canSpell(Node lazy) {
    try {
      return !grammar.tallies || spelled(lazy) != null;
    } catch (NumberOutOfRangeException tooLarge) {
      return false;
    }
  }

  /**
   * A term with the arguments of a lazy one. A tally may be too large to spell out, so only its
   * root is built, above the term for the rest of the number. That is not kept: a walk down the
   * tally would fill the heap.
   */
  Object opened(Node lazy) {
    if (!grammar.tallies) {
      return spelled(lazy);
    }
    Whole rest = Values.carried(lazy);
    Derivation top = new Derivation(grammar, rest, Numerals.unmetered(), Repetition.SINGLE);
    Frame[] frames;
    do {
      rest = new Inversion(top).step(rest);
      frames = top.join(0);
    } while (frames.length == 0);
    Object term = null;
    for (Frame frame : frames) {
      // Each operand is made from its value, so that a spelled term never has a lazy one below it.
      Object below =
          top.isComplete() ? term : holeOf(frame).term(term == null ? rest : Places.valueOf(term));
      term = grammar.constructors.construct(frame.operator(), frame.arguments(), below);
    }
    return term;
  }

  /** The numerals of the sort that a frame's hole takes. */
  private LazyNumerals holeOf(Frame frame) {
    int position = 0;
    while (frame.arguments()[position] != null) {
      position++;
    }
    return sorts.get(syntax.operator(frame.operator()).slots().get(position).sort());
  }
}
