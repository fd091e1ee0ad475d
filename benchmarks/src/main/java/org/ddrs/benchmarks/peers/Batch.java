package org.ddrs.benchmarks.peers;

import java.util.List;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Calls of one binary operator on normal forms, and how every engine times them.
 *
 * @param operands two for each call
 * @param rounds how often all calls are made
 */
public record Batch(Symbol operator, List<Prefix> operands, int rounds) {
  public static final int WARM_UP = 3;
  public static final int MEASURED = 5;

  /** An iteration repeats the batch until this time has passed. */
  public static final int ITERATION_MILLIS = 500;
}
