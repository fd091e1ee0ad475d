package org.ddrs.generator.internal.proof.properties;

import java.util.function.Function;

/** What refutes termination. */
sealed interface Endless permits Replay.Witness, Recursion {
  <R> R match(Function<Replay.Witness, R> loop, Function<Recursion, R> recursion);
}
