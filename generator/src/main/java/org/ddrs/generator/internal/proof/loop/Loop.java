package org.ddrs.generator.internal.proof.loop;

import java.util.List;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * A reduction that is claimed to end in a term with an instance of its start at some position. It
 * can then be repeated there, for ever.
 */
public record Loop(Term.Rooted start, List<Move> moves, Position position) {
  /** A rewrite step. */
  public record Move(TrsRule rule, Position position) {}
}
