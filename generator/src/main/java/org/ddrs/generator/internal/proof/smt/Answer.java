package org.ddrs.generator.internal.proof.smt;

import java.util.Optional;

/**
 * Whether some propositions can hold together. Only an impossibility is certain.
 *
 * @param guess values that may satisfy them, and that a caller must try for itself
 */
public record Answer(boolean isImpossible, Optional<Model> guess) {
  static final Answer IMPOSSIBLE = new Answer(true, Optional.empty());
  static final Answer NONE = new Answer(false, Optional.empty());
}
