package org.ddrs.generator.internal.model.source;

/** Bounds on input, far above real use, that keep time, memory and recursion in check. */
public final class Limits {
  public static final int FILE_BYTES = 8_000_000;

  /** A REC file with all that it includes or imports. Its terms to evaluate can be most of it. */
  public static final int REC_BYTES = 64_000_000;

  /** Tokens in one declaration or rule. */
  public static final int LINE_TOKENS = 20_000;

  /** Brackets inside each other. */
  public static final int NESTING = 1_000;

  /** Depth of a term once repetitions are written out. */
  public static final int TERM_DEPTH = 10_000;

  /** Symbols and variables in one left side. */
  public static final int PATTERN_SIZE = 5_000;

  /** Depth of a left side, in which the time to compile it is quadratic. */
  public static final int PATTERN_DEPTH = 1_000;

  /** Rules and productions after expansion. */
  public static final int INSTANCES = 100_000;

  /** Symbols and variables in all rules and productions together. */
  public static final int EXPANDED_SIZE = 2_000_000;

  /** Values assigned to index variables while expanding all schemes; a measure of that work. */
  public static final int INDEX_VALUES = 2_000_000;

  /** Ways through the {@code if}s of one right side, each of which becomes a rule. */
  public static final int BRANCHES = 256;

  /** Sorts of lists inside each other. */
  public static final int LIST_DEPTH = 8;

  /**
   * Symbols and variables in the patterns of a rule that searches, whose loops share one method.
   */
  public static final int SEARCH_SIZE = 100;

  /** Specs in a chain in which each uses the next. */
  public static final int USE_DEPTH = 100;

  /** Operators in one family. */
  public static final int FAMILY_SIZE = 100_000;

  /** Bits in a param or a constant of a meaning. */
  public static final int NUMBER_BITS = 100_000;

  /** The end of a message that starts with a number, or with the formula that computes it. */
  public static final String TOO_MANY_BITS =
      "is too large: a number has at most " + NUMBER_BITS + " bits";

  /** Operations, names and numbers after {@code ensures}, or in a meaning that is no polynomial. */
  public static final int CONTRACT_SIZE = 1_000;

  /** Parameters of one operator. */
  public static final int ARITY = 2_000;

  /** Characters in a string of a spec, which becomes a constant of a class file. */
  public static final int STRING_LENGTH = 10_000;

  /** Characters in a name. Here and for strings, a surrogate pair counts as one. */
  public static final int NAME_LENGTH = 100;

  /** Bytes of UTF-8 in the name of a file or folder. Every common file system has room for them. */
  public static final int FILE_NAME_BYTES = 255;

  /** Faults that one run reports before it stops reading. */
  public static final int FAULTS = 1_000;

  private Limits() {}

  /**
   * Throws a {@link Fault} if an amount is over its limit.
   *
   * @param message has {@code %s} where the limit goes
   */
  public static void check(long amount, int limit, Span span, String message) {
    if (amount > limit) {
      throw new Fault(span, message.formatted(limit));
    }
  }

  /** Every reader calls this as it counts rules, so that it never holds too many in memory. */
  public static void checkRules(int count, Span rule) {
    check(count, INSTANCES, rule, "the spec has more than %s rules");
  }

  public static void checkArguments(int count, Span function) {
    check(count, ARITY, function, "a function has at most %s arguments");
  }

  public static void checkNesting(int depth, int limit, Span bracket) {
    check(depth, limit, bracket, "brackets are nested more than %s deep");
  }
}
