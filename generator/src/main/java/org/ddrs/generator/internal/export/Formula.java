package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;

/**
 * A printed part of a computation, without its braces. Formulas are put together from the leaves
 * up, so terms and schemes share this.
 *
 * <p>A number takes the type that its context wants. Where that would not be the type that it has,
 * it is pinned: written as {@code 1L} or {@code BigInteger(1)}.
 *
 * @param level the {@link Builtin#level} of its root
 * @param showsType whether the text, read on its own, has the right type
 * @param pinned the same with a fixed type, if only numbers decide it
 * @param isInteger whether it is a bare integer, or arithmetic on indices
 */
record Formula(
    String text, int level, boolean showsType, Optional<Formula> pinned, boolean isInteger) {
  /** On integers alone these would be read as arithmetic on indices, which has no type. */
  private static final Set<Builtin> ON_INDICES =
      Set.of(
          Builtin.ADD,
          Builtin.SUBTRACT,
          Builtin.MULTIPLY,
          Builtin.DIVIDE,
          Builtin.REMAINDER,
          Builtin.POWER,
          Builtin.NEGATE);

  private Formula(String text, int level, boolean showsType, Optional<Formula> pinned) {
    this(text, level, showsType, pinned, false);
  }

  /** Text that needs no brackets, and has one type. */
  static Formula atom(String text) {
    return new Formula(text, Builtin.CALL, true, Optional.empty());
  }

  /** An integer in a meaning, where there is only one type of those. */
  static Formula number(BigInteger value) {
    int level = value.signum() < 0 ? Builtin.PREFIX : Builtin.CALL;
    return new Formula(value.toString(), level, true, Optional.empty());
  }

  /** Arithmetic on indices, in brackets if it needs any. */
  static Formula integer(String text, Sort type, Typeface typeface) {
    Formula pinned = call(type.name(), List.of(atom(text)), typeface);
    return new Formula(text, Builtin.CALL, type.is(LiteralType.INT), Optional.of(pinned), true);
  }

  static Formula literal(Term.Literal literal, Typeface typeface) {
    String text = typeface.name(literal.text());
    Sort type = literal.sort();
    if (!(literal.value() instanceof Number number) || type.is(LiteralType.OBJECT)) {
      return atom(text);
    }
    int level = literal.text().startsWith("-") ? Builtin.PREFIX : Builtin.CALL;
    if (type.is(LiteralType.LONG)) {
      Formula pinned = new Formula(text + "L", level, true, Optional.empty());
      return new Formula(
          text, level, number.longValue() != number.intValue(), Optional.of(pinned), true);
    }
    return new Formula(
        text,
        level,
        type.is(LiteralType.INT) || type.is(LiteralType.DOUBLE),
        Optional.of(call(type.name(), List.of(atom(text)), typeface)),
        number instanceof BigInteger);
  }

  /**
   * Applies an operator. One of the spec's is written as a call, since the signs belong to Java.
   *
   * @param own the notation that it would have outside braces
   * @param arguments one for each parameter
   */
  static Formula of(Operator operator, Notation own, List<Formula> arguments, Typeface typeface) {
    if (operator.kind() instanceof Builtin builtin) {
      return builtin == Builtin.COERCE || builtin == Builtin.CONVERT
          ? conversion(operator, arguments.get(0), typeface)
          : typed(builtin, operator, arguments, typeface);
    }
    boolean keepsName =
        own.form() == Notation.Form.CALL
            && Characters.endOfName(own.symbol(), 0) == own.symbol().length()
            && !own.operands().contains(Notation.FIXED);
    Notation call = keepsName ? own : operator.callByName();
    return call(call.symbol(), call.operands().stream().map(arguments::get).toList(), typeface);
  }

  private static Formula conversion(Operator operator, Formula operand, Typeface typeface) {
    Sort result = operator.sort();
    boolean wantsNumber = !result.is(LiteralType.STRING) && !result.is(LiteralType.CHAR);
    Formula fixed = wantsNumber || !operand.showsType ? operand.pinned.orElse(operand) : operand;
    return operator.kind() == Builtin.COERCE
        ? new Formula(fixed.text, fixed.level, false, Optional.empty())
        : call(result.name(), List.of(fixed), typeface);
  }

  /** Pins an operand if none shows the type that the operation works in. */
  private static Formula typed(
      Builtin builtin, Operator operator, List<Formula> operands, Typeface typeface) {
    int first = builtin == Builtin.CONDITIONAL ? 1 : 0;
    Sort type = operator.operands().get(first).sort();
    List<Integer> places =
        IntStream.range(first, operands.size())
            .filter(i -> operator.operands().get(i).sort().equals(type))
            .boxed()
            .toList();
    Formula plain = operation(builtin, operands, typeface);
    for (int place : places) {
      if (operands.get(place).pinned.isPresent()) {
        List<Formula> fixed = new ArrayList<>(operands);
        fixed.set(place, operands.get(place).pinned.get());
        Formula pinned = operation(builtin, fixed, typeface);
        if (places.stream().noneMatch(i -> operands.get(i).showsType)
            || (ON_INDICES.contains(builtin) && operands.stream().allMatch(Formula::isInteger))) {
          return pinned;
        }
        // The count of a shift or a power does not decide the type.
        boolean isCounted =
            builtin == Builtin.POWER || builtin.level() == Builtin.SHIFT_LEFT.level();
        boolean followsContext =
            operator.sort().equals(type)
                && places.stream()
                    .limit(isCounted ? 1 : places.size())
                    .allMatch(i -> operands.get(i).pinned.isPresent());
        return followsContext
            ? new Formula(plain.text, plain.level, true, Optional.of(pinned))
            : plain;
      }
    }
    return plain;
  }

  /** Applies a builtin, with no regard to types. */
  static Formula operation(Builtin builtin, List<Formula> operands, Typeface typeface) {
    String symbol = builtin.symbol();
    int level = builtin.level();
    if (level == Builtin.CALL) {
      return call(symbol, operands, typeface);
    }
    Formula first = operands.get(0);
    Formula last = operands.get(operands.size() - 1);
    String sign = typeface.symbol(symbol, operands.size() > 1, Optional.empty());
    String text =
        switch (builtin) {
          // A minus that touches a number would be part of its literal.
          case NEGATE ->
              sign
                  + first.at(
                      Character.isDigit(first.text.charAt(0)) ? Integer.MAX_VALUE : level + 1);
          case NOT, COMPLEMENT -> sign + first.at(level + 1);
          case POWER -> first.at(level + 1) + " " + sign + " " + last.at(level);
          // Few readers know where these stand among Java's levels.
          case BIT_AND, BIT_OR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
              first.at(first.level == level ? level : Builtin.PREFIX)
                  + " "
                  + sign
                  + " "
                  + last.at(Builtin.PREFIX);
          case CONDITIONAL ->
              String.join(
                  " ",
                  first.at(level + 1),
                  sign,
                  operands.get(1).at(level + 1),
                  typeface.symbol(":", true, Optional.empty()),
                  last.at(level));
          default -> first.at(level) + " " + sign + " " + last.at(level + 1);
        };
    return new Formula(text, level, true, Optional.empty());
  }

  private static Formula call(String name, List<Formula> arguments, Typeface typeface) {
    String list =
        arguments.stream().map(Formula::text).collect(Collectors.joining(typeface.signs().comma()));
    return atom(typeface.name(name) + (arguments.isEmpty() ? "" : "(" + list + ")"));
  }

  /** The same text, which is never pinned. */
  Formula unpinned() {
    return new Formula(text, level, true, Optional.empty());
  }

  /** In brackets, if it binds less tightly than is needed. */
  private String at(int needed) {
    return level < needed ? "(" + text + ")" : text;
  }
}
