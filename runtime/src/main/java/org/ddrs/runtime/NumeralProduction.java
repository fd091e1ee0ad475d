package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A production of a grammar of normal forms, with what it takes to invert it.
 *
 * <p>Its line in the table has four fields between bars: its nonterminal and offset; four numbers
 * for each {@link Place}; three for each {@link Span}; and its body in postfix order, where <code>
 * &#64;n</code> is an operator, {@code #n} the term of a place, and a number an index.
 */
final class NumeralProduction {
  /**
   * An occurrence of a nonterminal. With a count {@code t}, its own value is {@code base + stride *
   * t}, and it adds {@code effect * t} to the production's offset. The first place is the spine,
   * whose count may be anything. The others count from zero, and each place's effect is more than
   * the later ones can add together. A place with just one value has no effect.
   */
  record Place(int nonterminal, long effect, long base, long stride) {}

  /**
   * An arithmetic progression of one sign. {@code Long.MIN_VALUE} or {@code MAX_VALUE} is no end.
   */
  record Span(long low, long high, long step) {}

  /**
   * An operator on the spine, with its arguments, and how often it is repeated there. A null
   * argument is the hole for the term below it.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Frame(int operator, Object[] arguments, int times) {}

  /** The {@link #root} of a production whose body is just a nonterminal. */
  static final int NO_ROOT = -1;

  private static final Object SPINE = new Object();

  final int nonterminal;
  final long offset;

  /** The operator at the root of the body. */
  final int root;

  final List<Place> places = new ArrayList<>();

  /** These hold every value of this production, and none of its nonterminal's other productions. */
  final List<Span> spans = new ArrayList<>();

  private final String[] body;
  private final Syntax syntax;
  private final Numerals.Constructors constructors;

  /** The frames, if they are the same at every use. */
  private final Frame[] fixed;

  NumeralProduction(String line, Syntax syntax, Numerals.Constructors constructors) {
    String[] fields = line.split("\\|", -1);
    long[] head = numbers(fields[0]);
    this.nonterminal = (int) head[0];
    this.offset = head[1];
    long[] place = numbers(fields[1]);
    for (int i = 0; i < place.length; i += 4) {
      places.add(new Place((int) place[i], place[i + 1], place[i + 2], place[i + 3]));
    }
    long[] span = numbers(fields[2]);
    for (int i = 0; i < span.length; i += 3) {
      spans.add(new Span(span[i], span[i + 1], span[i + 2]));
    }
    this.body = fields[3].strip().split(" ");
    String last = body[body.length - 1];
    this.root = last.startsWith("@") ? Integer.parseInt(last.substring(1)) : NO_ROOT;
    this.syntax = syntax;
    this.constructors = constructors;
    this.fixed = places.size() <= 1 ? evaluate(new Object[0]) : null;
  }

  static long[] numbers(String field) {
    String[] words = field.isBlank() ? new String[0] : field.strip().split(" ");
    long[] numbers = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = Long.parseLong(words[i]);
    }
    return numbers;
  }

  /** The operators from the spine up to the root, given the terms of the places by number. */
  Frame[] frames(Object[] terms) {
    return fixed == null ? evaluate(terms) : fixed;
  }

  private Frame[] evaluate(Object[] terms) {
    List<Frame> frames = new ArrayList<>();
    Deque<Object> stack = new ArrayDeque<>();
    for (int i = 0; i < body.length; i++) {
      String word = body[i];
      if (word.startsWith("#")) {
        int place = Integer.parseInt(word.substring(1));
        stack.push(place == 0 ? SPINE : terms[place]);
      } else if (word.startsWith("@")) {
        apply(Integer.parseInt(word.substring(1)), stack, frames, i == body.length - 1);
      } else {
        stack.push(Integer.valueOf(word));
      }
    }
    return frames.toArray(new Frame[0]);
  }

  private void apply(int operator, Deque<Object> stack, List<Frame> frames, boolean isRoot) {
    Object[] arguments = new Object[syntax.operator(operator).slots().size()];
    boolean isFrame = isRoot;
    for (int i = arguments.length - 1; i >= 0; i--) {
      Object argument = stack.pop();
      isFrame |= argument == SPINE;
      arguments[i] = argument == SPINE ? null : argument;
    }
    if (isFrame) {
      frames.add(new Frame(operator, arguments, 1));
    }
    stack.push(isFrame ? SPINE : constructors.construct(operator, arguments, null));
  }
}
