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

  /** Something with an exponent. */
  String raised(String base, String exponent);

  /** What keeps arithmetic, or a negative number, together where it is an index. */
  String grouped(String arithmetic);

  String times();

  String remainder();

  /** The exponent that subtracts from the radix. */
  String star();

  /** What stands between two arguments. */
  String comma();
}
