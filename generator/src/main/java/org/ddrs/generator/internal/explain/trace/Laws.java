package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/** Applies the laws of operators and concatenates lists, which is no step. */
record Laws(RuleBook book, Fuel fuel) {
  static boolean isChain(Term term) {
    return term instanceof Term.Application root && root.symbol().operator().is(Law.ASSOCIATIVE);
  }

  /** The operands of a chain, or else those of the root. */
  static List<Term> operands(Term.Application term) {
    return isChain(term) ? Chains.operands(term.symbol(), term) : term.operands();
  }

  /** The term with others in the place of those. */
  static Term.Application with(Term.Application term, List<Term> operands) {
    return isChain(term)
        ? (Term.Application) Chains.of(term.symbol(), operands)
        : term.symbol().apply(operands);
  }

  /** The canonical form of a term whose operands have theirs. */
  Term atRoot(Term.Application term) {
    return Chains.atRoot(term, order());
  }

  /** The canonical form of a term that has been {@linkplain #settle settled}. */
  Term canonical(Term settled) {
    return book.hasStrictChains() ? Chains.canonical(settled, order()) : settled;
  }

  private TermOrder order() {
    return new TermOrder(book.signature(), fuel);
  }

  /**
   * Brings a term to canonical form, but for the chains that are {@linkplain RuleBook#isStrict
   * strict}. Their brackets decide which step generated code takes.
   *
   * @param isDone tells the subterms that can be left as they are
   * @param strict is given each such chain, with its two operands settled
   */
  Term settle(Term term, Predicate<Term> isDone, Function<Term.Application, Term> strict) {
    fuel.spend(1);
    if (!(term instanceof Term.Application root) || isDone.test(root)) {
      return term;
    }
    boolean isKept = isChain(root) && book.isStrict(root);
    List<Term> operands = new ArrayList<>();
    for (Term operand : isKept ? root.operands() : operands(root)) {
      operands.add(settle(operand, isDone, strict));
    }
    return isKept ? strict.apply(root.symbol().apply(operands)) : atRoot(with(root, operands));
  }

  /**
   * What evaluation makes of a call on normal forms before it tries a rule, if anything. It drops a
   * repeat; and of two chains, the shorter gives its operands to the longer, one at a time.
   */
  Optional<Instance> regroup(Term.Application call) {
    if (ListOperator.CONCATENATE.heads(call)) {
      return Optional.of(Instance.normal(atRoot(call)));
    }
    if (!isChain(call)) {
      return Optional.empty();
    }
    Symbol symbol = call.symbol();
    List<Term> left = Chains.operands(symbol, call.operand(0));
    List<Term> right = Chains.operands(symbol, call.operand(1));
    fuel.spend((long) left.size() + right.size());
    boolean isLeftLonger = right.size() <= left.size();
    Instance chain = Instance.normal(call.operand(isLeftLonger ? 0 : 1));
    if (left.size() == 1 || right.size() == 1) {
      boolean isRepeat = symbol.operator().is(Law.IDEMPOTENT) && !Collections.disjoint(left, right);
      return isRepeat ? Optional.of(chain) : Optional.empty();
    }
    if (isLeftLonger || symbol.operator().is(Law.COMMUTATIVE)) {
      for (Term operand : isLeftLonger ? right : left) {
        chain = Instance.join(symbol, chain, Instance.normal(operand));
      }
    } else {
      for (int i = left.size() - 1; i >= 0; i--) {
        chain = Instance.join(symbol, Instance.normal(left.get(i)), chain);
      }
    }
    return Optional.of(chain);
  }

  /** A call on normal forms as the rules see it: the two operands of a pair are sorted first. */
  Term.Application sorted(Term.Application call) {
    return call.symbol().operator().hasLaws() && !isChain(call)
        ? (Term.Application) atRoot(call)
        : call;
  }
}
