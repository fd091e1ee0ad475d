package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;

/** A subterm of a right side that has rules for its root. */
public record Call(Arrow rule, List<Integer> position) {
  public static List<Call> all(Trs trs, Fuel fuel) {
    List<Call> calls = new ArrayList<>();
    for (Arrow rule : trs.rules()) {
      for (List<Integer> position : rule.right().positions(fuel)) {
        if (rule.right().at(position) instanceof Tree.App app && trs.defines(app.head())) {
          calls.add(new Call(rule, position));
        }
      }
    }
    return calls;
  }

  public Tree.App callee() {
    return (Tree.App) rule.right().at(position);
  }

  /** Its dependency pair. */
  public Arrow pair() {
    return new Arrow(rule.left().marked(), callee().marked());
  }
}
