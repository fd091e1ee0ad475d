package org.ddrs.generator.internal.model.interpret;

import org.ddrs.generator.internal.model.spec.Term;

/** Unwinds a computation to the rule that has it. */
final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Trial.Undefined cause;

  Abandoned(Term.Application operation, String reason) {
    super(null, null, false, false);
    this.cause = new Trial.Undefined(operation, reason);
  }
}
