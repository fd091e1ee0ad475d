package org.ddrs.generator.internal.front.foreign;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Law;

/** The theories that ARI and WST can give a function. */
final class Theories {
  private Theories() {}

  /** Throws a {@link Fault} for any other theory than A, C and AC. */
  static List<Law> laws(Atom theory) {
    return switch (theory.name()) {
      case "A" -> List.of(Law.ASSOCIATIVE);
      case "C" -> List.of(Law.COMMUTATIVE);
      case "AC" -> List.of(Law.ASSOCIATIVE, Law.COMMUTATIVE);
      default ->
          throw new Fault(
              theory.span(),
              "the theory " + Features.describe(theory) + " is not supported; A, C and AC are");
    };
  }
}
