package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** A subterm of the right side of a rule, with a defined symbol at its root. */
public record Call(TrsRule rule, Position position, Term.Rooted callee) {
  public static List<Call> all(Trs trs, Fuel fuel) {
    List<Call> calls = new ArrayList<>();
    for (TrsRule rule : trs.rules()) {
      for (Subterm at : Subterm.all(rule.right(), fuel)) {
        if (at.term() instanceof Term.Rooted callee && trs.defines(callee.symbol())) {
          calls.add(new Call(rule, at.position(), callee));
        }
      }
    }
    return calls;
  }

  /** Its dependency pair. */
  public TrsRule pair() {
    return rule.dependencyPair(callee);
  }
}
