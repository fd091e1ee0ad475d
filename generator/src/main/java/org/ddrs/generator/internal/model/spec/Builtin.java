package org.ddrs.generator.internal.model.spec;

import static org.ddrs.runtime.LiteralType.BIG_DECIMAL;
import static org.ddrs.runtime.LiteralType.BIG_INTEGER;
import static org.ddrs.runtime.LiteralType.BOOLEAN;
import static org.ddrs.runtime.LiteralType.CHAR;
import static org.ddrs.runtime.LiteralType.DOUBLE;
import static org.ddrs.runtime.LiteralType.INT;
import static org.ddrs.runtime.LiteralType.LONG;
import static org.ddrs.runtime.LiteralType.STRING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Syntax;

/**
 * An operation in braces. In a term it is an {@link Operator} that no signature has, one for each
 * list of operand sorts. The operands have exactly those sorts, since {@link #COERCE} stands for
 * each conversion that the spec leaves out. {@code interpret.Calculator} defines the results.
 */
public enum Builtin implements OperatorKind {
  /** {@code c ? a : b}, on values. It evaluates only the chosen one. */
  CONDITIONAL("?", 1, "ZZZ:Z ZCC:C ZII:I ZJJ:J ZNN:N ZDD:D ZMM:M ZSS:S"),
  /** Evaluates its right operand only if the left is false. */
  OR("||", 2, "ZZ:Z"),
  /** Evaluates its right operand only if the left is true. */
  AND("&&", 3, "ZZ:Z"),
  BIT_OR("|", 4, Overloads.BITS),
  BIT_AND("&", 5, Overloads.BITS),
  /** Takes two terms of any one sort too, as do {@link #NOT_EQUAL} and {@link #COMPARE}. */
  EQUAL("==", 6, "ZZ:Z " + Overloads.ORDERED),
  NOT_EQUAL("!=", 6, "ZZ:Z " + Overloads.ORDERED),
  LESS("<", 7, Overloads.ORDERED),
  AT_MOST("<=", 7, Overloads.ORDERED),
  GREATER(">", 7, Overloads.ORDERED),
  AT_LEAST(">=", 7, Overloads.ORDERED),
  SHIFT_LEFT("<<", 8, Overloads.INTEGERS),
  SHIFT_RIGHT(">>", 8, Overloads.INTEGERS),
  SHIFT_RIGHT_UNSIGNED(">>>", 8, "II:I JJ:J"),
  ADD("+", 9, Overloads.NUMBERS),
  CONCATENATE("+", 9, "SS:S"),
  SUBTRACT("-", 9, Overloads.NUMBERS),
  MULTIPLY("*", 10, Overloads.NUMBERS),
  DIVIDE("/", 10, Overloads.NUMBERS),
  REMAINDER("%", 10, Overloads.NUMBERS),
  NEGATE("-", 11, Overloads.NUMBER),
  NOT("!", 11, "Z:Z"),
  COMPLEMENT("~", 11, "I:I J:J N:N"),
  POWER("^", 12, Overloads.INTEGERS + " DD:D MJ:M"),
  MIN("min", "CC:C " + Overloads.NUMBERS),
  MAX("max", "CC:C " + Overloads.NUMBERS),
  ABS("abs", Overloads.NUMBER),
  SIGNUM("signum", "I:I J:I N:I D:I M:I"),
  GCD("gcd", Overloads.INTEGERS),
  XOR("xor", Overloads.BITS),
  QUOT("quot", Overloads.INTEGERS),
  REM("rem", Overloads.NUMBERS),
  FLOOR("floor", "D:D M:M"),
  CEIL("ceil", "D:D M:M"),
  ROUND("round", "D:J"),
  SQRT("sqrt", "D:D"),
  /** The term order: -1, 0 or 1. */
  COMPARE("compare", "ZZ:I CC:I II:I JJ:I NN:I DD:I MM:I SS:I"),
  LENGTH("length", "S:I"),
  IS_EMPTY("isEmpty", "S:Z"),
  CHAR_AT("charAt", "SI:C"),
  SUBSTRING("substring", "SI:S SII:S"),
  INDEX_OF("indexOf", "SS:I"),
  LAST_INDEX_OF("lastIndexOf", "SS:I"),
  CONTAINS("contains", "SS:Z"),
  STARTS_WITH("startsWith", "SS:Z"),
  ENDS_WITH("endsWith", "SS:Z"),
  REPLACE("replace", "SSS:S"),
  REPEAT("repeat", "SI:S"),
  TO_UPPER_CASE("toUpperCase", "C:C S:S"),
  TO_LOWER_CASE("toLowerCase", "C:C S:S"),
  TRIM("trim", "S:S"),
  STRIP("strip", "S:S"),
  IS_DIGIT("isDigit", "C:Z"),
  IS_LETTER("isLetter", "C:Z"),
  IS_WHITESPACE("isWhitespace", "C:Z"),
  /** Is written as a call of the type that it gives, as in {@code int(n)}. */
  CONVERT("", Overloads.CONVERSIONS),
  /**
   * A conversion that is not written: to a wider number, or to a string. Those are always defined.
   * In a test it also stands for a {@linkplain TestCase#isNumeral numeral}.
   */
  COERCE("", "C:I C:J C:N I:J I:N J:N I:D J:D I:M J:M N:M Z:S C:S I:S J:S N:S D:S M:S");

  /** The {@link #level} of the prefix operators. */
  public static final int PREFIX = 11;

  /** The {@link #level} of what is written as a call. */
  public static final int CALL = 13;

  /** The types of some operands, and of the result on them. */
  public record Overload(List<LiteralType> operands, LiteralType result) {}

  /** Each overload is a letter for each operand, a colon, and a letter for the result. */
  private static final class Overloads {
    static final String LETTERS = "ZCIJNDMS";
    static final List<LiteralType> TYPES =
        List.of(BOOLEAN, CHAR, INT, LONG, BIG_INTEGER, DOUBLE, BIG_DECIMAL, STRING);

    static final String INTEGERS = "II:I JJ:J NN:N";
    static final String BITS = "ZZ:Z " + INTEGERS;
    static final String NUMBERS = INTEGERS + " DD:D MM:M";
    static final String NUMBER = "I:I J:J N:N D:D M:M";
    static final String ORDERED = "CC:Z II:Z JJ:Z NN:Z DD:Z MM:Z SS:Z";
    static final String CONVERSIONS =
        "I:C J:C C:I J:I N:I D:I M:I S:I C:J I:J N:J D:J M:J S:J C:N I:N J:N D:N M:N S:N"
            + " I:D J:D N:D M:D S:D I:M J:M N:M D:M S:M Z:S C:S I:S J:S N:S D:S M:S";

    static Overload read(String overload) {
      List<LiteralType> types =
          overload.replace(":", "").chars().mapToObj(c -> TYPES.get(LETTERS.indexOf(c))).toList();
      return new Overload(types.subList(0, types.size() - 1), types.get(types.size() - 1));
    }
  }

  private final String symbol;
  private final int level;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Overload> overloads;

  Builtin(String name, String overloads) {
    this(name, CALL, overloads);
  }

  Builtin(String symbol, int level, String overloads) {
    this.symbol = symbol;
    this.level = level;
    this.overloads = Stream.of(overloads.split(" ")).map(Overloads::read).toList();
  }

  /** Its sign or name in braces; empty for the two conversions. */
  public String symbol() {
    return symbol;
  }

  /** A higher level binds tighter. Only a power and a conditional associate to the right. */
  public int level() {
    return level;
  }

  /** Its overloads on the built-in types, the narrowest first. */
  public List<Overload> overloads() {
    return overloads;
  }

  /** Whether an overload takes one sort as its first operand, and gives another. */
  public boolean converts(Sort from, Sort to) {
    return overloads.stream()
        .anyMatch(each -> from.is(each.operands().get(0)) && to.is(each.result()));
  }

  /** Whether it may leave an operand after the first unevaluated. */
  public boolean isLazy() {
    return this == CONDITIONAL || this == AND || this == OR;
  }

  /** The operator for operands of these sorts. */
  public Operator on(List<Sort> operands, Sort result) {
    List<Parameter> parameters = new ArrayList<>();
    operands.forEach(sort -> parameters.add(new Parameter.Operand("x" + parameters.size(), sort)));
    String sorts = operands.stream().map(Sort::name).collect(Collectors.joining(","));
    String name = "{" + this + " " + sorts + ":" + result.name() + "}";
    Notation call = Syntax.call(symbol.isEmpty() ? result.name() : symbol, operands.size());
    return new Operator(
            name, List.copyOf(parameters), result, call, Optional.empty(), "", result.span())
        .as(this, false, false);
  }
}
