package org.ddrs.generator.internal.proof.prove;

/** The units of effort that each kind of work may take. The paper's systems need far fewer. */
final class Budgets {
  /** One pass over a whole spec: all its rules, an automaton, a grammar. */
  static final long PASS = 20_000_000;

  /** The search for a proof of termination or a loop, if no time limit takes its place. */
  static final long TERMINATION = 300_000_000;

  /** A search for a witness, or for a warning. */
  static final long SEARCH = 2_000_000;

  /** One rule or term, within those. */
  static final long ITEM = 100_000;

  private Budgets() {}
}
