package org.ddrs.generator.internal.proof.loop;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Trs;

/**
 * The positions at which a step may bring a term nearer to some patterns. Like needed narrowing, it
 * attends to the leftmost disagreement only, and so does not try the same steps in every order.
 */
final class NeededPositions {
  private final Trs trs;
  private final Fuel fuel;
  private final Set<Position> positions = new LinkedHashSet<>();

  private NeededPositions(Trs trs, Fuel fuel) {
    this.trs = trs;
    this.fuel = fuel;
  }

  static Set<Position> of(Term.Rooted term, List<Term.Rooted> patterns, Trs trs, Fuel fuel) {
    NeededPositions needed = new NeededPositions(trs, fuel);
    patterns.forEach(pattern -> needed.inArguments(term, pattern, Position.ROOT));
    return needed.positions;
  }

  private void inArguments(Term term, Term pattern, Position position) {
    fuel.spend(3);
    if (!term.hasSameRoot(pattern)) {
      return;
    }
    for (int i = 0; i < term.arity(); i++) {
      if (Unifier.clash(term.operand(i), pattern.operand(i))) {

        Position inner = position.child(i);
        inArguments(term.operand(i), pattern.operand(i), inner);
        atRoot(term.operand(i), inner);
        return;
      }
    }
    if (Unifier.apart(term, pattern, term.variableBound(), fuel).isEmpty()) {
      // A repeated variable is in the way, and a step anywhere may help.
      for (Subterm inner : Subterm.all(term, fuel)) {
        if (!inner.position().isRoot() && inner.term() instanceof Term.Rooted) {
          positions.add(position.append(inner.position()));
        }
      }
    }
  }

  private void atRoot(Term term, Position position) {
    fuel.spend(10L + position.indices().size());
    if (term instanceof Term.Rooted call && trs.defines(call.symbol()) && positions.add(position)) {
      trs.withRoot(call.symbol()).forEach(rule -> inArguments(term, rule.left(), position));
    }
  }
}
