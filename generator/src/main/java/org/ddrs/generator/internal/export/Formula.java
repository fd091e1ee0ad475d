package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;

/**
 * A printed part of a computation, without its braces. Formulas are put together from the leaves
 * up, so terms and schemes share this.
 *
 * @param level the {@link Builtin#level} of its root
 */
record Formula(String text, int level, Typing typing) {
  /** Whether the text shows the type. */
  enum Typing {
    SHOWN,
    /** It reads as a narrower type, since a conversion is left out. */
    WIDENED,
    /** It is the literal of a {@code long}, and reads as an {@code int} unless it gets an L. */
    SMALL_LONG
  }

  /** Text that needs no brackets. */
  static Formula atom(String text) {
    return new Formula(text, Builtin.CALL, Typing.SHOWN);
  }

  /** Arithmetic on indices, which has the type that its context wants. */
  static Formula integer(String text) {
    return new Formula(text, Builtin.CALL, Typing.WIDENED);
  }

  static Formula literal(Term.Literal literal, Typeface typeface) {
    boolean isSmallLong =
        literal.sort().is(LiteralType.LONG)
            && ((BigInteger) literal.value()).bitLength() < Integer.SIZE;
    return new Formula(
        typeface.name(literal.text()),
        literal.text().startsWith("-") ? Builtin.PREFIX : Builtin.CALL,
        isSmallLong ? Typing.SMALL_LONG : Typing.SHOWN);
  }

  /**
   * Applies an operator. One of the spec's is written as a call, since the signs belong to Java.
   *
   * @param own the notation that it would have outside braces
   * @param arguments one for each parameter
   */
  static Formula of(Operator operator, Notation own, List<Formula> arguments, Typeface typeface) {
    if (operator.kind() instanceof Builtin builtin) {
      return builtin == Builtin.COERCE
          ? new Formula(arguments.get(0).text, arguments.get(0).level, Typing.WIDENED)
          : operation(builtin, own.symbol(), typed(builtin, arguments), typeface);
    }
    boolean keepsName =
        own.form() == Notation.Form.CALL
            && Characters.endOfName(own.symbol(), 0) == own.symbol().length()
            && !own.operands().contains(Notation.FIXED);
    Notation call = keepsName ? own : operator.callByName();
    return call(call.symbol(), call.operands().stream().map(arguments::get).toList(), typeface);
  }

  private static Formula operation(
      Builtin builtin, String symbol, List<Formula> operands, Typeface typeface) {
    int level = builtin.level();
    if (level == Builtin.CALL) {
      return call(symbol, operands, typeface);
    }
    Formula first = operands.get(0);
    Formula last = operands.get(operands.size() - 1);
    String sign = typeface.symbol(symbol, operands.size() > 1, Optional.empty());
    String text =
        switch (builtin) {
          case NEGATE, NOT, COMPLEMENT -> sign + first.at(level + 1);
          case POWER -> first.at(level + 1) + " " + sign + " " + last.at(level);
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
    return new Formula(text, level, Typing.SHOWN);
  }

  /** Writes {@code 1L << n} where no other operand shows that the operation is on longs. */
  private static List<Formula> typed(Builtin builtin, List<Formula> operands) {
    int start = builtin == Builtin.CONDITIONAL ? 1 : 0;
    List<Formula> typed = new ArrayList<>(operands);
    if (operands.stream().skip(start).noneMatch(each -> each.typing == Typing.SHOWN)) {
      for (int i = start; i < typed.size(); i++) {
        Formula operand = typed.get(i);
        if (operand.typing == Typing.SMALL_LONG) {
          typed.set(i, new Formula(operand.text + "L", operand.level, Typing.SHOWN));
          break;
        }
      }
    }
    return typed;
  }

  private static Formula call(String name, List<Formula> arguments, Typeface typeface) {
    String list =
        arguments.stream().map(Formula::text).collect(Collectors.joining(typeface.signs().comma()));
    return atom(typeface.name(name) + (arguments.isEmpty() ? "" : "(" + list + ")"));
  }

  /** In brackets, if it binds less tightly than is needed. */
  private String at(int needed) {
    return level < needed ? "(" + text + ")" : text;
  }
}
