package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.ddrs.generator.internal.model.rewrite.Reaches;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Adds to a {@link Plan} what a pattern asks of a term: first symbol by symbol, and then by
 * searches.
 */
final class SearchPatterns {
  final Plan plan;
  final Reaches reaches;

  /** False for a variable that cannot be a chain of some operator. */
  final BiPredicate<Term.Variable, Operator> mayBeChain;

  /**
   * For each chain that has a variable as an operand and is being matched, where that operand is.
   */
  final Map<Term.Variable, Map<Operator, List<Expression>>> awaited = new HashMap<>();

  SearchPatterns(Plan plan, Reaches reaches, BiPredicate<Term.Variable, Operator> mayBeChain) {
    this.plan = plan;
    this.reaches = reaches;
    this.mayBeChain = mayBeChain;
  }

  void match(Term pattern, Expression term) {
    List<Runnable> searches = new ArrayList<>();
    decompose(pattern, term, searches);
    searches.forEach(Runnable::run);
  }

  /** Takes a left side whose operator is not associative. */
  void matchArguments(Term.Application left, List<Position> arguments) {
    List<Runnable> searches = new ArrayList<>();
    decomposeArguments(left, arguments, searches);
    searches.forEach(Runnable::run);
  }

  private void decompose(Term pattern, Expression term, List<Runnable> searches) {
    if (pattern instanceof Term.Variable variable) {
      plan.bind(variable, term);
      return;
    }
    Position position = plan.position(term, pattern.sort().isList() ? "list" : "item");
    if (!(pattern instanceof Term.Application root)) {
      plan.add(new Constraint.Is(position, (Term.Literal) pattern));
      return;
    }
    Operator operator = root.symbol().operator();
    Expression here = new Expression.At(position);
    if (operator.isOfLists()) {
      decomposeList(root, here, searches);
    } else {
      plan.add(new Constraint.Root(position, operator));
      if (operator.is(Law.ASSOCIATIVE)) {
        searches.add(
            () -> matchChain(root, plan.named(Accesses.operands(operator, here), "operands")));
      } else {
        decomposeArguments(root, position.below(operator), searches);
      }
    }
    // A constant of the spec's own is cheaper to name than to read.
    if (root.arity() > 0
        || operator.member().filter(java -> java.constant().isEmpty()).isPresent()) {
      plan.note(root, here);
    }
  }

  private void matchChain(Term.Application pattern, Expression operands) {
    if (pattern.symbol().operator().is(Law.COMMUTATIVE)) {
      new MultisetPatterns(this, pattern).whole(operands);
    } else {
      SequencePatterns.ofChain(this, pattern, operands);
    }
  }

  private void decomposeArguments(
      Term.Application pattern, List<Position> places, List<Runnable> searches) {
    if (pattern.symbol().operator().is(Law.COMMUTATIVE)) {
      searches.add(
          () ->
              inBothOrders(
                  pattern, new Expression.At(places.get(0)), new Expression.At(places.get(1))));
      return;
    }
    List<Object> arguments = pattern.symbol().arguments(Integer::valueOf, pattern.operands());
    for (int i = 0; i < places.size(); i++) {
      if (arguments.get(i) instanceof Term operand) {
        decompose(operand, new Expression.At(places.get(i)), searches);
      } else {
        plan.add(new Constraint.Within(places.get(i), Range.of((Integer) arguments.get(i))));
      }
    }
  }

  private void inBothOrders(Term pattern, Expression left, Expression right) {
    Expression turn = plan.search(Accesses.number(0, left), Accesses.number(2, left));
    Expression isSwapped = Accesses.test(Step.AT_LEAST, turn, Accesses.number(1, left));
    Sort sort = Accesses.sort(left);
    match(
        pattern.operand(0),
        Accesses.of(Step.PICK, Optional.empty(), sort, List.of(isSwapped, right, left)));
    match(
        pattern.operand(1),
        Accesses.of(Step.PICK, Optional.empty(), sort, List.of(isSwapped, left, right)));
  }

  /** The elements before the first segment are at known places. */
  private void decomposeList(Term pattern, Expression list, List<Runnable> searches) {
    List<ListOperator.Item> items = ListOperator.items(pattern);
    int known = (int) items.stream().takeWhile(item -> !item.isSegment()).count();
    plan.requireSize(list, (int) items.stream().filter(item -> !item.isSegment()).count(), true);
    if (known == items.size()) {
      plan.requireSize(list, known + 1, false);
    }
    for (int i = 0; i < known; i++) {
      decompose(items.get(i).term(), Accesses.get(list, Accesses.number(i, list)), searches);
    }
    List<ListOperator.Item> rest = items.subList(known, items.size());
    Expression start = Accesses.number(known, list);
    if (rest.size() == 1) {
      decompose(rest.get(0).term(), Accesses.slice(list, start, Accesses.size(list)), searches);
    } else if (!rest.isEmpty()) {
      searches.add(() -> SequencePatterns.ofList(this, rest, list, start));
    }
  }
}
