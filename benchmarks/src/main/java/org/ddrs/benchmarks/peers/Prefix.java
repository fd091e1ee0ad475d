package org.ddrs.benchmarks.peers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** A closed term as its symbols in preorder, which needs no stack however deep it is. */
public record Prefix(List<Symbol> symbols) {
  public static Prefix of(Term closed) {
    return new Prefix(
        closed.subterms().stream().map(term -> ((Term.Application) term).symbol()).toList());
  }

  /** As in {@code f(a, b)}. */
  String text(Function<Symbol, String> names) {
    StringBuilder text = new StringBuilder();
    Deque<Integer> missing = new ArrayDeque<>();
    for (Symbol symbol : symbols) {
      text.append(names.apply(symbol));
      int operands = symbol.operator().operands().size();
      if (operands > 0) {
        text.append('(');
        missing.push(operands);
        continue;
      }
      while (!missing.isEmpty() && missing.element() == 1) {
        missing.pop();
        text.append(')');
      }
      if (!missing.isEmpty()) {
        missing.push(missing.pop() - 1);
        text.append(", ");
      }
    }
    return text.toString();
  }
}
