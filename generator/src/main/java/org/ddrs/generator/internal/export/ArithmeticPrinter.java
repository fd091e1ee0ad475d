package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Scheme;

/**
 * Prints indices and meanings.
 *
 * @param radix if given, a subtraction from it is printed with a star
 * @param names gives the name that a variable is printed with
 */
record ArithmeticPrinter(
    Typeface typeface, Optional<BigInteger> radix, UnaryOperator<String> names) {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int NEGATION = 3;
  private static final int POWER = 4;

  /**
   * As one item of a term: {@code 7}, {@code i'}, <code>(j')^*</code>, or arithmetic in a group.
   */
  String index(Arithmetic index) {
    return brief(index).orElseGet(() -> typeface.grouped(formula(index)));
  }

  /**
   * The operations that {@link #index} abbreviates: ADD for {@code i'}, SUBTRACT for {@code i^*}.
   */
  Stream<Operation> marks(Arithmetic index) {
    if (!(index instanceof Arithmetic.Binary binary) || brief(index).isEmpty()) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(binary.operation()),
        marks(binary.operation() == Operation.ADD ? binary.left() : binary.right()));
  }

  private Optional<String> brief(Arithmetic index) {
    if (!(index instanceof Arithmetic.Binary binary)) {
      return Optional.of(formula(index)).filter(text -> !text.startsWith("-"));
    }
    if (binary.operation() == Operation.ADD && binary.right().equals(new Arithmetic.Literal(1))) {
      return marked(binary.left()).map(operand -> operand + "'");
    }
    if (binary.operation() == Operation.SUBTRACT
        && radix.map(Arithmetic.Literal::new).equals(Optional.of(binary.left()))) {
      return marked(binary.right())
          .map(operand -> typeface.raised(operand, typeface.signs().star()));
    }
    return Optional.empty();
  }

  private Optional<String> marked(Arithmetic operand) {
    return brief(operand)
        .map(text -> operand instanceof Arithmetic.Binary ? "(" + text + ")" : text);
  }

  String formula(Arithmetic arithmetic) {
    return formula(arithmetic, SUM);
  }

  /** Prints a formula, in brackets if its precedence is lower than {@code needed}. */
  private String formula(Arithmetic arithmetic, int needed) {
    return arithmetic.match(
        number -> bracket(number.value().toString(), number.value().signum() < 0 && needed > SUM),
        name -> typeface.variable(names.apply(name.name())),
        binary -> operation(binary, needed));
  }

  private String operation(Arithmetic.Binary binary, int needed) {
    if (binary.operation() == Operation.SUBTRACT
        && binary.left().equals(new Arithmetic.Literal(0))) {
      return bracket("-" + formula(binary.right(), NEGATION), needed > SUM);
    }
    return switch (binary.operation()) {
      case ADD -> infix(binary, "+", SUM, needed);
      case SUBTRACT -> infix(binary, "-", SUM, needed);
      case MULTIPLY -> infix(binary, typeface.signs().times(), PRODUCT, needed);
      case DIVIDE -> infix(binary, "/", PRODUCT, needed);
      case REMAINDER -> infix(binary, typeface.signs().remainder(), PRODUCT, needed);
      case POWER ->
          bracket(
              typeface.raised(formula(binary.left(), POWER + 1), formula(binary.right(), POWER)),
              needed > POWER);
    };
  }

  private String infix(Arithmetic.Binary binary, String sign, int level, int needed) {
    return bracket(
        formula(binary.left(), level) + " " + sign + " " + formula(binary.right(), level + 1),
        needed > level);
  }

  private static String bracket(String text, boolean isNeeded) {
    return isNeeded ? "(" + text + ")" : text;
  }

  /** As in {@code for i, j in 1..8, k in 0..i}; nothing if there are no loops. */
  String loops(List<Scheme.Loop> loops) {
    StringJoiner text = new StringJoiner(", ", "for ", "").setEmptyValue("");
    for (SharedRange range : ranges(loops)) {
      String bounds = bound(range.low()) + ".." + bound(range.high());
      text.add(String.join(", ", range.variables()) + " in " + bounds);
    }
    return text.toString();
  }

  /** The printed names of index variables that share their bounds, as in {@code i, j in 1..8}. */
  record SharedRange(List<String> variables, Arithmetic low, Arithmetic high) {
    boolean hasBoundsOf(Scheme.Loop loop) {
      return low.equals(loop.low()) && high.equals(loop.high());
    }
  }

  /** Merges neighbouring loops that have the same bounds. */
  List<SharedRange> ranges(List<Scheme.Loop> loops) {
    List<SharedRange> ranges = new ArrayList<>();
    for (Scheme.Loop loop : loops) {
      if (ranges.isEmpty() || !ranges.get(ranges.size() - 1).hasBoundsOf(loop)) {
        ranges.add(new SharedRange(new ArrayList<>(), loop.low(), loop.high()));
      }
      String variable = typeface.variable(names.apply(loop.variable()));
      ranges.get(ranges.size() - 1).variables().add(variable);
    }
    return ranges;
  }

  /** As in {@code i,j=1}, which goes below a tag. */
  String start(SharedRange range) {
    return String.join(",", range.variables()) + "=" + formula(range.low());
  }

  private String bound(Arithmetic bound) {
    return bound instanceof Arithmetic.Binary ? index(bound) : formula(bound);
  }
}
