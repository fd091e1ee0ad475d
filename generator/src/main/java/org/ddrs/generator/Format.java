package org.ddrs.generator;

import java.util.Locale;

/** A way to write a system down. The first four can be read too. */
public enum Format {
  /** The spec language. */
  DDRS,
  /** The S-expressions of the termination and confluence competitions, TRS or MSTRS. */
  ARI,
  /** The older format of the termination competition, in {@code .trs} files. */
  WST,
  /** The format of the Rewrite Engines Competition. */
  REC,
  /** A functional module of Maude. */
  MAUDE,
  /** A document with the table of the rules. */
  LATEX,
  /** The table of the rules. */
  MARKDOWN;

  /** Removes the spaces from a printed term for REC, whose users write f(a,b). No name has one. */
  String spaced(String term) {
    return this == REC ? term.replace(" ", "") : term;
  }

  /** Its name in a call, such as {@code ari}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
