package org.ddrs.generator.internal.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A first-order term. */
public sealed interface Term {
  Sort sort();

  /** This term and all terms inside it, in preorder. */
  default List<Term> subterms() {
    List<Term> subterms = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      subterms.add(next);
      if (next instanceof Application application) {
        for (int i = application.operands().size() - 1; i >= 0; i--) {
          pending.push(application.operands().get(i));
        }
      }
    }
    return subterms;
  }

  /** Every occurrence of a variable, from left to right. */
  default List<Variable> variables() {
    return subterms().stream()
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .toList();
  }

  /** A variable of a rule, or a nonterminal of a production. */
  record Variable(String name, Sort sort) implements Term {}

  /** A symbol applied to one term for each of its operand parameters. */
  record Application(Symbol symbol, List<Term> operands) implements Term {
    @Override
    public Sort sort() {
      return symbol.operator().sort();
    }
  }
}
