package org.ddrs.generator;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.runtime.LiteralType;

/** The value types, externs and names that every {@link RandomComputingSpec} has. */
final class ComputingVocabulary {
  record Declared(String name, List<String> operands, String sort) {}

  static final List<String> VALUES =
      List.of(
          "boolean", "char", "int", "long", "BigInteger", "double", "BigDecimal", "String", "Day");

  /** Some throw, and one gives null. */
  static final String EXTERNS =
      """
      extern zeros(p0: long): int = java.lang.Long.numberOfTrailingZeros
      extern modulo(p0: long, p1: long): long = java.lang.Math.floorMod
      extern size(p0: int): int = java.lang.Math.abs
      extern parsed(p0: String): int = java.lang.Integer.parseInt
      extern date(p0: long): Day = java.time.LocalDate.ofEpochDay
      extern shown(p0: char): String = java.lang.String.valueOf
      extern named(p0: int): String = java.lang.Character.getName
      """;

  private ComputingVocabulary() {}

  static List<Declared> externs() {
    return Pattern.compile("extern (\\w+)\\(p0: (\\w+)(?:, p1: (\\w+))?\\): (\\w+)")
        .matcher(EXTERNS)
        .results()
        .map(
            m ->
                new Declared(
                    m.group(1),
                    Stream.of(m.group(2), m.group(3)).filter(Objects::nonNull).toList(),
                    m.group(4)))
        .toList();
  }

  static String letter(String sort) {
    return sort.equals("T") ? "T" : "ZCIJNDMSO".substring(VALUES.indexOf(sort)).substring(0, 1);
  }

  static String name(String sort, int number) {
    return letter(sort).toLowerCase(Locale.ROOT) + number;
  }

  static String apply(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
  }

  static LiteralType type(String sort) {
    return RandomComputation.TYPES.stream()
        .filter(each -> each.toString().equals(sort))
        .findFirst()
        .orElseThrow();
  }
}
