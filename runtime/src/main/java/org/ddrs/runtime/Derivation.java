package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ddrs.runtime.NumeralGrammar.Choice;
import org.ddrs.runtime.NumeralProduction.Frame;
import org.ddrs.runtime.NumeralProduction.Place;

/**
 * The derivation of a number's normal form in a {@link NumeralGrammar}. For 472 in decimal, it
 * picks the production {@code x :d 2}, which leaves 47 for {@code x}, and so on down. The term is
 * built only when all productions are known, from the bottom up.
 */
final class Derivation {
  /**
   * The most operators in a tally: a term that grows with its number's value, as a unary one does.
   */
  private static final int TALLY_LIMIT = 10_000_000;

  private static final int ENDED = -1;

  /** What becomes of a production that applies many times in a row, as {@code N = S(N)} does. */
  enum Repetition {
    /** Each of its operators is built, and charged for. */
    BUILT,
    /** It becomes a count, if its class is a {@link ValuedRun}. */
    COUNTED,
    /** It is applied once, for a caller that wants only the top of the term. */
    SINGLE
  }

  final NumeralGrammar grammar;

  /** The nonterminal that the rest of the number must be derived from. */
  int nonterminal;

  private final Whole number;
  private final Meter meter;
  private final long limit;
  private final Repetition repetition;

  /** The operators found so far. Entries go from the root down; frames in an entry, upwards. */
  private final List<Frame[]> path = new ArrayList<>();

  private long cost;

  Derivation(NumeralGrammar grammar, Whole number, Meter meter, Repetition repetition) {
    long bits = number.isSmall() ? Long.SIZE : number.toBigInteger().bitLength();
    this.grammar = grammar;
    this.number = number;
    this.meter = meter;
    this.repetition = repetition;
    this.limit = Math.min(Integer.MAX_VALUE, Math.max(TALLY_LIMIT, grammar.operatorsPerBit * bits));
  }

  boolean isComplete() {
    return nonterminal == ENDED;
  }

  boolean isTooLarge() {
    return cost > limit;
  }

  /** Derives a small number. Stops early, and returns what is left, if that outgrows a long. */
  long finish(long start) {
    long value = start;
    // A span may hold numbers that have no normal form, and those can cycle: Brent's algorithm.
    long earlier = 0;
    int earlierNonterminal = ENDED;
    for (long steps = 1; !isComplete() && fits(value); steps++) {
      if (value == earlier && nonterminal == earlierNonterminal) {
        throw noNormalForm();
      }
      if (Long.bitCount(steps) == 1) {
        earlier = value;
        earlierNonterminal = nonterminal;
      }
      value = step(choose(value, value), value, value);
    }
    return value;
  }

  static boolean fits(long value) {
    return Math.abs(value) >>> NumeralGrammar.BITS == 0;
  }

  Choice choose(long remainders, long size) {
    Choice choice = grammar.choose(nonterminal, remainders, size);
    if (choice == null) {
      throw noNormalForm();
    }
    return choice;
  }

  /** Applies the chosen production, and returns the value that is left for its spine. */
  long step(Choice choice, long value, long size) {
    NumeralProduction production = choice.production();
    if (production.places.isEmpty()) {
      repeat(production.frames(null), 1);
      nonterminal = ENDED;
      return 0;
    }
    Object[] terms = production.places.size() == 1 ? null : new Object[production.places.size()];
    long rest = value - production.offset;
    long spine = 0;
    for (int i = 0; i < production.places.size(); i++) {
      Place place = production.places.get(i);
      long count = place.effect() == 0 ? 0 : Math.floorDiv(rest, place.effect());
      rest -= count * place.effect();
      long own = place.base() + count * place.stride();
      if (i == 0) {
        spine = own;
      } else {
        terms[i] = operand(place.nonterminal(), own);
      }
    }
    if (rest != 0) {
      throw noNormalForm();
    }
    long times = repetition == Repetition.SINGLE ? 1 : repetitions(choice, spine - value, size);
    repeat(production.frames(terms), times);
    nonterminal = production.places.get(0).nonterminal();
    return value + times * (spine - value);
  }

  /**
   * How often to apply a production at once. One like {@code N = S(N)} repeats to its span's end.
   */
  private long repetitions(Choice choice, long change, long size) {
    Place spine = choice.production().places.get(0);
    boolean tallies =
        choice.production().places.size() == 1
            && spine.nonterminal() == nonterminal
            && spine.effect() == spine.stride()
            && change != 0
            && choice.span().step() != 0
            && change % choice.span().step() == 0;
    if (!tallies) {
      return 1;
    }
    long end = change < 0 ? choice.span().low() : choice.span().high();
    return fits(end) ? 1 + (end - size) / change : Long.MAX_VALUE;
  }

  /** Derives and builds an operand other than the spine. Its value is always small. */
  private Object operand(int start, long value) {
    int outer = nonterminal;
    int mark = path.size();
    nonterminal = start;
    finish(value);
    if (!isComplete()) {
      throw noNormalForm();
    }
    List<Frame[]> own = path.subList(mark, path.size());
    Object term = build(own);
    own.clear();
    nonterminal = outer;
    return term;
  }

  private void repeat(Frame[] frames, long times) {
    if (repetition == Repetition.COUNTED && frames.length == 1 && times > 1) {
      if (times > Integer.MAX_VALUE) {
        throw tooLarge(Integer.MAX_VALUE);
      }
      add(new Frame[] {new Frame(frames[0].operator(), frames[0].arguments(), (int) times)}, 1);
      return;
    }
    add(frames, Math.min(times, limit + 1) * frames.length);
    if (times > 1) {
      path.addAll(Collections.nCopies((int) times - 1, frames));
    }
  }

  /** Adds frames to the path, and charges for the operators that they will build. */
  void add(Frame[] frames, long operators) {
    charge(operators);
    path.add(frames);
  }

  private void charge(long operators) {
    cost += operators;
    if (isTooLarge()) {
      throw tooLarge(limit);
    }
    meter.charge(operators);
  }

  long cost() {
    return cost;
  }

  /** A point that {@link #join} can go back to. */
  int mark() {
    return path.size();
  }

  /** The frames that were added since the mark, as one entry. */
  Frame[] join(int mark) {
    List<Frame> frames = new ArrayList<>();
    for (int i = path.size() - 1; i >= mark; i--) {
      Collections.addAll(frames, path.get(i));
    }
    return frames.toArray(new Frame[0]);
  }

  Object build() {
    return build(path);
  }

  private Object build(List<Frame[]> entries) {
    Numerals.Constructors constructors = grammar.constructors;
    Object term = null;
    for (int i = entries.size() - 1; i >= 0; i--) {
      meter.charge(0);
      for (Frame frame : entries.get(i)) {
        term = constructors.construct(frame.operator(), frame.arguments(), term);
        term = frame.times() == 1 ? term : lengthen(term, frame);
      }
    }
    return term;
  }

  /** Adds the rest of a repeated frame to a term that has its first operator. */
  private Object lengthen(Object first, Frame frame) {
    if (first instanceof ValuedRun run) {
      return run.lengthened(frame.times() - 1);
    }
    charge(frame.times() - 1);
    Object term = first;
    for (int done = 1; done < frame.times(); done++) {
      term = grammar.constructors.construct(frame.operator(), frame.arguments(), term);
    }
    return term;
  }

  private NumberOutOfRangeException tooLarge(long operators) {
    return new NumberOutOfRangeException(
        Message.of(
            number,
            " is too large for ",
            grammar.name,
            ": it would take over ",
            Message.grouped(operators),
            " operators to build"));
  }

  private NumberOutOfRangeException noNormalForm() {
    return new NumberOutOfRangeException(
        Message.of(number, " has no normal form in ", grammar.name));
  }
}
