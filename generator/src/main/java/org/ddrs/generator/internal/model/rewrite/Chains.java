package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * The terms of associative operators, as sequences of operands. In canonical form a chain is nested
 * to the right, the operands of a commutative operator ascend in the term order, and those of an
 * idempotent one differ. Terms that are equal by the laws have one canonical form.
 */
public final class Chains {
  private Chains() {}

  /** Whether a term has this symbol at its root. */
  public static boolean isChain(Symbol symbol, Term term) {
    return term instanceof Term.Application root && root.symbol().equals(symbol);
  }

  /**
   * The operands from left to right, however they are bracketed. Any other term is its own only
   * one.
   */
  public static List<Term> operands(Symbol symbol, Term term) {
    List<Term> operands = new ArrayList<>();
    for (Deque<Term> pending = new ArrayDeque<>(List.of(term)); !pending.isEmpty(); ) {
      Term next = pending.pop();
      if (isChain(symbol, next)) {
        pending.push(next.operand(1));
        pending.push(next.operand(0));
      } else {
        operands.add(next);
      }
    }
    return operands;
  }

  /** The term with at least one operand, in the given order. */
  public static Term of(Symbol symbol, List<Term> operands) {
    Term chain = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      chain = symbol.apply(List.of(operands.get(i), chain));
    }
    return chain;
  }

  /** The canonical form of a term, in which lists are concatenated too. It applies no rule. */
  public static Term canonical(Term term, TermOrder order) {
    order.fuel().spend(1);
    if (!(term instanceof Term.Application root)) {
      return term;
    }
    if (root.symbol().operator().is(Law.ASSOCIATIVE)) {
      Symbol symbol = root.symbol();
      return sorted(
          symbol,
          operands(symbol, root).stream()
              .flatMap(each -> operands(symbol, canonical(each, order)).stream())
              .toList(),
          order);
    }
    return atRoot((Term.Application) root.map(each -> canonical(each, order)), order);
  }

  /** The same, for a term whose operands are canonical. */
  public static Term atRoot(Term.Application term, TermOrder order) {
    Symbol symbol = term.symbol();
    if (ListOperator.CONCATENATE.heads(term)) {
      order.fuel().spend(ListOperator.items(term.operand(0)).size());
      return ListOperator.concatenate(term.operand(0), term.operand(1));
    }
    if (!symbol.operator().hasLaws()) {
      return term;
    }
    return sorted(
        symbol,
        symbol.operator().is(Law.ASSOCIATIVE) ? operands(symbol, term) : term.operands(),
        order);
  }

  private static Term sorted(Symbol symbol, List<Term> operands, TermOrder order) {
    order.fuel().spend(operands.size());
    Stream<Term> kept =
        symbol.operator().is(Law.IDEMPOTENT) ? operands.stream().distinct() : operands.stream();
    return of(symbol, (symbol.operator().is(Law.COMMUTATIVE) ? kept.sorted(order) : kept).toList());
  }
}
