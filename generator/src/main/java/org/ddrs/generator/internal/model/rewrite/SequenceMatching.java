package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.ListOperator.Item;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Matches a list, or the operands of an operator that is only associative. The items of the pattern
 * take their turns, and each segment is first tried at its shortest.
 */
final class SequenceMatching {
  private final Matching matching;
  private final List<Item> pattern;

  /** A segment among these is one of an open list, and only a segment of the pattern matches it. */
  private final List<Item> items;

  private final int shortest;
  private final Function<List<Item>, Term> segment;

  private SequenceMatching(
      Matching matching,
      List<Item> pattern,
      List<Item> items,
      int shortest,
      Function<List<Item>, Term> segment) {
    this.matching = matching;
    this.pattern = pattern;
    this.items = items;
    this.shortest = shortest;
    this.segment = segment;
    matching.fuel().spend(items.size());
  }

  static boolean ofList(
      Matching matching,
      Term pattern,
      Term list,
      Substitution bound,
      Predicate<Substitution> accept) {
    return new SequenceMatching(
            matching,
            ListOperator.items(pattern),
            ListOperator.items(list),
            0,
            items -> list(list.sort(), items))
        .whole(bound, accept);
  }

  private static Term list(Sort sort, List<Item> items) {
    Term list = ListOperator.list(sort, List.of());
    for (Item item : reversed(items)) {
      list =
          item.isSegment()
              ? ListOperator.concatenate(item.term(), list)
              : ListOperator.prepend(List.of(item.term()), list);
    }
    return list;
  }

  static boolean ofChain(
      Matching matching,
      Symbol symbol,
      List<Term> patterns,
      List<Term> operands,
      Substitution bound,
      Predicate<Substitution> accept) {
    return new SequenceMatching(
            matching,
            matching.reaches().items(symbol, patterns, false),
            elements(operands),
            1,
            items -> Chains.of(symbol, terms(items)))
        .whole(bound, accept);
  }

  /** Matches the first operands from left to right, or the last ones from right to left. */
  static boolean fromEdge(
      Matching matching,
      Symbol symbol,
      List<Term> patterns,
      List<Term> operands,
      boolean isAtEnd,
      Predicate<Matching.Redex> accept) {
    UnaryOperator<List<Item>> turned = items -> isAtEnd ? reversed(items) : items;
    int size = operands.size();
    return new SequenceMatching(
            matching,
            turned.apply(matching.reaches().items(symbol, patterns, true)),
            turned.apply(elements(operands)),
            1,
            items -> Chains.of(symbol, terms(turned.apply(items))))
        .match(
            0,
            0,
            Substitution.IDENTITY,
            false,
            (match, taken) ->
                accept.test(
                    isAtEnd
                        ? new Matching.Redex(match, operands.subList(0, size - taken), List.of())
                        : new Matching.Redex(match, List.of(), operands.subList(taken, size))));
  }

  private boolean whole(Substitution bound, Predicate<Substitution> accept) {
    return match(0, 0, bound, true, (match, taken) -> taken == items.size() && accept.test(match));
  }

  /** Goes on with one item of the pattern, once so many items are taken. */
  private boolean match(
      int next,
      int taken,
      Substitution bound,
      boolean isWhole,
      BiPredicate<Substitution, Integer> accept) {
    if (next == pattern.size()) {
      return accept.test(bound, taken);
    }
    Item item = pattern.get(next);
    if (!item.isSegment()) {
      return taken < items.size()
          && !items.get(taken).isSegment()
          && matching.any(
              item.term(),
              items.get(taken).term(),
              bound,
              more -> match(next + 1, taken + 1, more, isWhole, accept));
    }
    List<Item> later = pattern.subList(next + 1, pattern.size());
    int last =
        items.size() - later.stream().mapToInt(each -> each.isSegment() ? shortest : 1).sum();
    boolean takesRest = isWhole && later.stream().noneMatch(Item::isSegment);
    return IntStream.rangeClosed(Math.max(taken + shortest, takesRest ? last : 0), last)
        .anyMatch(
            end -> {
              matching.fuel().spend((long) end - taken);
              return matching.any(
                  item.term(),
                  segment.apply(items.subList(taken, end)),
                  bound,
                  more -> match(next + 1, end, more, isWhole, accept));
            });
  }

  private static List<Item> elements(List<Term> terms) {
    return terms.stream().map(each -> new Item(each, false)).toList();
  }

  private static List<Term> terms(List<Item> items) {
    return items.stream().map(Item::term).toList();
  }

  private static List<Item> reversed(List<Item> items) {
    List<Item> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return reversed;
  }
}
