package org.ddrs.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A term of a view's jar, and the same term by pure rewriting. Nothing here looks at the first
 * until it is asked to, since that would spell it out.
 */
record Twins(View view, Object term, Object rewritten) {
  private static final int WAYS_TO_LOOK = 6;

  /** The term of a number, made in one of the ways that give it a lazy or a spelled form. */
  static Twins of(View view, BigInteger value, Random random) {
    Object rewritten = view.byRules().call("of", value);
    Object term =
        switch (random.nextInt(5)) {
          case 0 -> view.call("of", value);
          case 1 -> view.call("parse", value.toString());
          case 2 -> view.compute("parse", rewritten.toString());
          case 3 -> view.compute("plus", view.call("of", value), view.call("of", 0L));
          default -> view.call("parse", rewritten.toString());
        };
    return new Twins(view, term, rewritten);
  }

  /**
   * Applies an operator to random operands from a pool, in the normaliser or the arithmetic class.
   * Empty if a random index is refused, which the rules must do with the same message.
   */
  static Optional<Twins> apply(View view, Method operator, List<Twins> pool, Random random) {
    List<Object> terms = new ArrayList<>();
    List<Object> rewritten = new ArrayList<>();
    for (Class<?> type : operator.getParameterTypes()) {
      Twins operand = pool.get(random.nextInt(pool.size()));
      int index = random.nextBoolean() ? random.nextInt(2) : random.nextInt(-2, 17);
      terms.add(type == int.class ? index : operand.term);
      rewritten.add(type == int.class ? index : operand.rewritten);
    }
    String name = operator.getName();
    try {
      Object term =
          random.nextBoolean()
              ? view.call(name, terms.toArray())
              : view.compute(name, terms.toArray());
      return Optional.of(new Twins(view, term, view.byRules().call(name, rewritten.toArray())));
    } catch (IllegalArgumentException refusal) {
      assertThat(catchThrowable(() -> view.byRules().call(name, rewritten.toArray())))
          .hasMessage(refusal.getMessage());
      assertThat(catchThrowable(() -> view.call(name, terms.toArray())))
          .hasMessage(refusal.getMessage());
      return Optional.empty();
    }
  }

  BigInteger value() {
    return View.value(rewritten);
  }

  /** The operands, by the accessors. This checks the indices. */
  List<Twins> operands() {
    List<Object> own = View.arguments(term);
    List<Object> expected = View.arguments(rewritten);
    assertThat(own.size()).isEqualTo(expected.size());
    List<Twins> operands = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      if (expected.get(i) instanceof Integer index) {
        assertThat(own.get(i)).isEqualTo(index);
      } else {
        operands.add(new Twins(view, own.get(i), expected.get(i)));
      }
    }
    return operands;
  }

  /** Checks all that a caller can see, in a random order. */
  void check(Twins other, Random random) {
    int first = random.nextInt(WAYS_TO_LOOK);
    for (int i = 0; i < WAYS_TO_LOOK; i++) {
      look((first + i) % WAYS_TO_LOOK, other);
    }
  }

  /** Checks one thing that a caller can see. */
  void glance(Twins other, Random random) {
    look(random.nextInt(WAYS_TO_LOOK), other);
  }

  private void look(int way, Twins other) {
    assertThat(term.getClass().getSimpleName()).isEqualTo(rewritten.getClass().getSimpleName());
    switch (way) {
      case 0 -> assertThat(View.value(term)).isEqualTo(value());
      case 1 -> {
        assertThat(term.equals(other.term)).isEqualTo(rewritten.equals(other.rewritten));
        assertThat(term.equals(view.call("of", value()))).isTrue();
        assertThat(view.call("parse", rewritten.toString()).equals(term)).isTrue();
      }
      case 2 ->
          assertThat(View.compare(term, other.term))
              .isEqualTo(View.compare(rewritten, other.rewritten));
      case 3 -> assertThat(term.hashCode()).isEqualTo(rewritten.hashCode());
      case 4 -> assertThat(term.toString()).isEqualTo(rewritten.toString());
      default ->
          operands().forEach(each -> assertThat(View.value(each.term)).isEqualTo(each.value()));
    }
  }
}
