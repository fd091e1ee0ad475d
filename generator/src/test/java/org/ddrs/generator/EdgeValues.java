package org.ddrs.generator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.runtime.LiteralType;

/** Values at the edges of each type, and a few ordinary ones. */
final class EdgeValues {
  private EdgeValues() {}

  static List<Object> of(LiteralType type) {
    return switch (type) {
      case BOOLEAN -> List.of(false, true);
      case CHAR ->
          List.of('a', 'Z', '7', ' ', '\0', '\'', '\\', '"', '\n', '\u00df', '\ud800', '\uffff');
      case INT ->
          read(
              "0 1 -1 2 -2 3 -7 31 32 33 46341 65535 65536 2147483647 -2147483648",
              Integer::valueOf);
      case LONG ->
          read(
              "0 1 -1 2 -2 3 -7 63 64 2147483648 -2147483649 3037000500 9007199254740993 9223372036854775807 -9223372036854775808",
              Long::valueOf);
      case BIG_INTEGER ->
          read(
              "0 1 -1 2 -2 3 -7 64 2147483648 9223372036854775807 9223372036854775808 -9223372036854775809 1"
                  + "0".repeat(310),
              BigInteger::new);
      case DOUBLE ->
          read(
              "0.0 -0.0 1.0 -1.0 0.5 -2.5 3.0 0.1 4.9E-324 1.7976931348623157E308 2.147483648E9 9.223372036854775807E18 -9.223372036854775808E18 NaN Infinity -Infinity",
              Double::valueOf);
      case BIG_DECIMAL ->
          read(
              "0 0.00 1 -1 2.0 2.00 3 -2.5 0.1 1E+3 1E+309 1E-330 2147483647.9 9223372036854775808",
              BigDecimal::new);
      case STRING ->
          List.of(
              "",
              "a",
              "aa",
              "aba",
              " A\u2003",
              "\u00df\u0130\u03a3",
              "\ud83d\ude00",
              "\"\\\n",
              "12",
              "-7",
              "+2147483648",
              "1.5",
              "1.",
              "2e-3",
              "1e400",
              "1e1234567890",
              "1d",
              " 1",
              "\u0661",
              "NaN",
              "UTF-8");
      case OBJECT -> List.of(LocalDate.EPOCH, LocalDate.of(1970, 1, 2), LocalDate.MAX);
    };
  }

  /** Half of the time one of the first few, so that patterns often match. */
  static Object pick(LiteralType type, Random random) {
    List<Object> all = of(type);
    return all.get(random.nextInt(random.nextBoolean() ? Math.min(4, all.size()) : all.size()));
  }

  private static List<Object> read(String values, Function<String, Object> parse) {
    return Stream.of(values.split(" ")).map(parse).toList();
  }
}
