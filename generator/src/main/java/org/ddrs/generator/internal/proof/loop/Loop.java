package org.ddrs.generator.internal.proof.loop;

import java.util.List;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;

/**
 * A reduction that is claimed to end in a term with an instance of its start at some position. It
 * can then be repeated there, for ever.
 */
public record Loop(Tree start, List<Move> moves, List<Integer> position) {
  /** A rewrite step. */
  public record Move(Arrow rule, List<Integer> position) {}
}
