package org.ddrs.generator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * Follows every reduction modulo laws by their definition: it tries each way to split a term in
 * two. Rules have no conditions.
 */
record LawReducts(Spec spec) {
  Term canonical(Term term) {
    return Chains.canonical(term, new TermOrder(spec.signature(), Fuel.unlimited()));
  }

  /** The rules must terminate. */
  Set<Term> normalForms(Term start) {
    Set<Term> seen = new HashSet<>();
    Set<Term> ends = new HashSet<>();
    for (Deque<Term> pending = new ArrayDeque<>(List.of(canonical(start))); !pending.isEmpty(); ) {
      Term term = pending.pop();
      List<Term> next = steps(term).toList();
      if (next.isEmpty()) {
        ends.add(term);
      }
      next.stream().filter(seen::add).forEach(pending::push);
    }
    return ends;
  }

  /** What a canonical term becomes in one step. */
  Stream<Term> steps(Term term) {
    Symbol root = ((Term.Application) term).symbol();
    Stream<Term> atRoot =
        spec.rules().stream()
            .flatMap(
                rule ->
                    matches(rule.left(), term, Substitution.IDENTITY)
                        .map(match -> match.apply(rule.right())));
    Stream<Term> inside =
        splits(root, term)
            .flatMap(
                split ->
                    IntStream.range(0, split.arity())
                        .boxed()
                        .flatMap(
                            i -> steps(split.operand(i)).<Term>map(each -> split.with(i, each))));
    return Stream.concat(atRoot, inside).map(this::canonical).distinct();
  }

  private Stream<Substitution> matches(Term pattern, Term term, Substitution bound) {
    if (!(pattern instanceof Term.Application root)) {
      return bound.extend(pattern, term, Fuel.unlimited()).stream();
    }
    return splits(root.symbol(), term)
        .flatMap(
            split -> {
              List<Substitution> all = List.of(bound);
              for (int i = 0; i < root.arity(); i++) {
                int at = i;
                all =
                    all.stream()
                        .flatMap(each -> matches(root.operand(at), split.operand(at), each))
                        .toList();
              }
              return all.stream();
            });
  }

  /** The calls of a symbol on canonical operands that are equal to a term, with no repeat added. */
  private Stream<Term.Application> splits(Symbol symbol, Term term) {
    if (symbol.operator().isOfLists() && symbol.operator().isFunction()) {
      List<Term> items = ListOperator.items(term).stream().map(ListOperator.Item::term).toList();
      return IntStream.rangeClosed(0, items.size())
          .mapToObj(
              i ->
                  symbol.apply(
                      List.of(
                          ListOperator.list(term.sort(), items.subList(0, i)),
                          ListOperator.list(term.sort(), items.subList(i, items.size())))));
    }
    if (!Chains.isChain(symbol, term)) {
      return Stream.empty();
    }
    if (!symbol.operator().hasLaws()) {
      return Stream.of((Term.Application) term);
    }
    List<Term> operands =
        symbol.operator().is(Law.ASSOCIATIVE) ? Chains.operands(symbol, term) : term.operands();
    return IntStream.range(1, (1 << operands.size()) - 1)
        .filter(mask -> symbol.operator().is(Law.COMMUTATIVE) || (mask & (mask + 1)) == 0)
        .mapToObj(
            mask ->
                symbol.apply(List.of(part(symbol, operands, mask), part(symbol, operands, ~mask))));
  }

  private static Term part(Symbol symbol, List<Term> operands, int mask) {
    return Chains.of(
        symbol,
        IntStream.range(0, operands.size())
            .filter(i -> (mask >> i & 1) == 1)
            .mapToObj(operands::get)
            .toList());
  }
}
