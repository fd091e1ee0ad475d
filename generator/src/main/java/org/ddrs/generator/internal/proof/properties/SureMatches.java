package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.ddrs.runtime.Syntax;

/**
 * Finds, for a {@link SymbolicTrial}, some of the ways in which a pattern with laws or segments
 * matches. Each is a real match, but there may be others: only the first operands of a chain are
 * tried, and of several segments all but the last are empty.
 */
final class SureMatches {
  /** Goes on with the variables that are bound so far. */
  interface Rest extends Predicate<Map<Term.Variable, Term>> {}

  private final SymbolicTrial trial;
  private final Facts facts;
  private final Fuel fuel;

  SureMatches(SymbolicTrial trial, Facts facts, Fuel fuel) {
    this.trial = trial;
    this.facts = facts;
    this.fuel = fuel;
  }

  boolean any(Term pattern, Term term, Map<Term.Variable, Term> bound, Rest rest) {
    fuel.spend(pattern.size());
    if (!Skeleton.hasLaws(pattern)) {
      Map<Term.Variable, Term> more = new HashMap<>(bound);
      return trial.matches(pattern, term, more) && rest.test(more);
    }
    if (ListOperator.CONCATENATE.heads(pattern)) {
      return list(ListOperator.items(pattern), term, bound, rest);
    }
    Symbol root = ((Term.Application) pattern).symbol();
    if (root.operator().hasLaws()) {
      boolean isChain = root.operator().is(Law.ASSOCIATIVE);
      return chain(
          root, isChain ? Chains.operands(root, pattern) : pattern.operands(), term, bound, rest);
    }
    return trial.hasRoot(term, root) && each(pattern.operands(), term.operands(), bound, rest);
  }

  /** Whether some conditions surely hold. That a search fails is never sure. */
  boolean hold(List<Condition<Term>> conditions, Map<Term.Variable, Term> bound, Rest rest) {
    if (conditions.isEmpty()) {
      return rest.test(bound);
    }
    Condition<Term> first = conditions.get(0);
    Rest later = more -> hold(conditions.subList(1, conditions.size()), more, rest);
    if (first instanceof Condition.Match<Term> match) {
      return any(match.pattern(), trial.normalForm(match.subject(), bound), bound, later);
    }
    return first.patterns().noneMatch(Skeleton::hasLaws)
        && trial.allHold(List.of(first), bound)
        && later.test(bound);
  }

  private boolean each(
      List<Term> patterns, List<Term> terms, Map<Term.Variable, Term> bound, Rest rest) {
    return patterns.isEmpty()
        ? rest.test(bound)
        : any(
            patterns.get(0),
            terms.get(0),
            bound,
            more ->
                each(
                    patterns.subList(1, patterns.size()),
                    terms.subList(1, terms.size()),
                    more,
                    rest));
  }

  private boolean chain(
      Symbol root, List<Term> patterns, Term term, Map<Term.Variable, Term> bound, Rest rest) {
    if (patterns.size() == 1) {
      return any(patterns.get(0), term, bound, rest);
    }
    int choices = root.operator().is(Law.COMMUTATIVE) ? patterns.size() : 1;
    return trial.hasRoot(term, root)
        && IntStream.range(0, choices)
            .anyMatch(
                i -> {
                  List<Term> others = new ArrayList<>(patterns);
                  return any(
                      others.remove(i),
                      term.operand(0),
                      bound,
                      more -> chain(root, others, term.operand(1), more, rest));
                });
  }

  private boolean list(
      List<ListOperator.Item> items, Term term, Map<Term.Variable, Term> bound, Rest rest) {
    Term empty = ListOperator.list(term.sort(), List.of());
    if (items.isEmpty()) {
      return any(empty, term, bound, rest);
    }
    ListOperator.Item first = items.get(0);
    List<ListOperator.Item> later = items.subList(1, items.size());
    if (!first.isSegment()) {
      return hasElements(term, 1)
          && any(
              first.term(),
              term.operand(0),
              bound,
              more -> list(later, term.operand(1), more, rest));
    }
    if (later.stream().anyMatch(ListOperator.Item::isSegment)) {
      return any(first.term(), empty, bound, more -> list(later, term, more, rest));
    }
    return hasElements(term, later.size())
        && each(
            items.stream().map(ListOperator.Item::term).toList(),
            fromEnd(term, later.size()),
            bound,
            rest);
  }

  private boolean hasElements(Term list, int count) {
    Symbol prepend = new Symbol(ListOperator.PREPEND.on(list.sort()), List.of());
    return count == 0 || (trial.hasRoot(list, prepend) && hasElements(list.operand(1), count - 1));
  }

  /** A list without its last elements, and then each of those. */
  private List<Term> fromEnd(Term list, int count) {
    if (count == 0) {
      return List.of(list);
    }
    List<Term> parts = new ArrayList<>();
    List<ListOperator.Item> items = ListOperator.items(list);
    if (items.stream().noneMatch(ListOperator.Item::isSegment)) {
      List<Term> elements = items.stream().map(ListOperator.Item::term).toList();
      parts.add(ListOperator.list(list.sort(), elements.subList(0, elements.size() - count)));
      parts.addAll(elements.subList(elements.size() - count, elements.size()));
      return parts;
    }
    parts.add(part("?front " + count, list, list.sort()));
    for (int place = count; place > 0; place--) {
      parts.add(part("?last " + place, list, list.sort().element().orElseThrow()));
    }
    return parts;
  }

  /**
   * A part of a list that is not all known. It is a function with no rules, so nothing evaluates
   * it.
   */
  private Term part(String name, Term list, Sort sort) {
    Operator function =
        new Operator(
                name,
                List.of(new Parameter.Operand("list", list.sort())),
                sort,
                Syntax.call(name, 1),
                Optional.empty(),
                "",
                sort.span())
            .as(OperatorKind.Ruled.FUN, false, false);
    return facts.answer(
        new Facts.Query(new Symbol(function, List.of()).apply(List.of(list)), false), sort);
  }
}
