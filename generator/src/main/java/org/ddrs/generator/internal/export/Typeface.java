package org.ddrs.generator.internal.export;

import java.util.Optional;

/** How the parts of a scheme are set: as plain text, or for a typesetter. */
interface Typeface {
  /** The name or sign of a call, or a literal. */
  String name(String text);

  /** A variable, of terms or of indices. */
  String variable(String name);

  /** A prefix, infix or postfix symbol, with the count if it is repeated. */
  String symbol(String text, boolean isBetween, Optional<String> count);

  /** A word of the spec language, such as {@code is}, between two terms or before one. */
  default String keyword(String word) {
    return word;
  }

  /** Something with an exponent. */
  String raised(String base, String exponent);

  /** What keeps arithmetic, or a negative number, together where it is an index. */
  String grouped(String arithmetic);

  Signs signs();

  /**
   * The signs that differ between typefaces.
   *
   * @param star the exponent in {@code i^*}, which subtracts from the radix
   * @param comma what stands between two arguments
   * @param equal the sign of a condition that asks for the same normal form
   * @param dots what follows a segment of a list
   */
  record Signs(
      String times,
      String remainder,
      String star,
      String comma,
      String equal,
      String unequal,
      String dots) {}

  /** An asterisk with one operand, such as Kleene's, is no sign of multiplication. */
  static boolean isStar(String symbol, boolean isBetween) {
    return !isBetween && symbol.equals("*");
  }
}
