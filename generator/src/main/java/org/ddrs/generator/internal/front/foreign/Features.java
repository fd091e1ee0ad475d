package org.ddrs.generator.internal.front.foreign;

/** Explains the keywords of features that ddrs does not support, for messages. */
final class Features {
  private Features() {}

  /** As in "CTRS (conditional rules)"; just the keyword if it is not known. */
  static String describe(Atom keyword) {
    return keyword.name()
        + switch (keyword.name()) {
          case "EQUATIONS" -> " (rewriting modulo any equations)";
          case "CSTRS", "CSCTRS", ":replacement-map", "REPLACEMENT-MAP", "CONTEXTSENSITIVE" ->
              " (context-sensitive rewriting)";
          case ":cost" -> " (a relative rule)";
          case "FUN" -> " (higher-order rewriting)";
          case "PAIRS" -> " (dependency pairs)";
          case "Q" -> " (a restricted strategy)";
          case "CTRS" -> " (conditional rules)";
          default -> "";
        };
  }
}
