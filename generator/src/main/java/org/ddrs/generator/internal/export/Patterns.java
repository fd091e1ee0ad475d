package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.ListOperator.Item;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Tells when patterns with laws or segments cannot match the same term. */
final class Patterns {
  private Patterns() {}

  /**
   * A pattern that matches symbol by symbol all that this one matches in any way. If the skeletons
   * of two patterns do not unify, the patterns have no term in common.
   */
  static Term skeleton(Term pattern) {
    return skeleton(pattern, new AtomicInteger());
  }

  private static Term skeleton(Term pattern, AtomicInteger holes) {
    if (!(pattern instanceof Term.Application root)) {
      return pattern;
    }
    if (ListOperator.CONCATENATE.heads(root)) {
      return hole(root, holes);
    }
    return root.map(each -> Rule.isSearched(root) ? hole(each, holes) : skeleton(each, holes));
  }

  /** No variable of a spec has a name with a null character. */
  private static Term hole(Term term, AtomicInteger holes) {
    return new Term.Variable("\0" + holes.getAndIncrement(), term.sort());
  }

  /** False only if no term matches both. Each occurrence of a variable counts as any term. */
  static boolean mayMeet(Term one, Term other) {
    if (one instanceof Term.Variable || other instanceof Term.Variable) {
      return true;
    }
    if (ListOperator.of(one).isPresent() && ListOperator.of(other).isPresent()) {
      return inSequence(ListOperator.items(one), ListOperator.items(other));
    }
    if (!one.hasSameRoot(other) || !(one instanceof Term.Application root)) {
      return one.hasSameRoot(other);
    }
    Operator operator = root.symbol().operator();
    if (!operator.hasLaws()) {
      return IntStream.range(0, one.arity())
          .allMatch(i -> mayMeet(one.operand(i), other.operand(i)));
    }
    List<Item> ones = items(root);
    List<Item> others = items((Term.Application) other);
    if (!operator.is(Law.ASSOCIATIVE)) {
      return inSequence(ones, others) || inSequence(ones, List.of(others.get(1), others.get(0)));
    }
    return operator.is(Law.COMMUTATIVE)
        ? fitsIn(ones, others) && fitsIn(others, ones)
        : inSequence(ones, others);
  }

  /** The items of a list, or the operands of a call. A variable in a chain is a segment. */
  static List<Item> items(Term.Application pattern) {
    if (pattern.symbol().operator().isOfLists()) {
      return ListOperator.items(pattern);
    }
    boolean isChain = pattern.symbol().operator().is(Law.ASSOCIATIVE);
    return (isChain ? Chains.operands(pattern.symbol(), pattern) : pattern.operands())
        .stream().map(each -> new Item(each, isChain && each instanceof Term.Variable)).toList();
  }

  /** Compares from both ends, as far as the first segment. */
  private static boolean inSequence(List<Item> ones, List<Item> others) {
    int shorter = Math.min(ones.size(), others.size());
    int front = 0;
    for (; front < shorter && areSingle(ones.get(front), others.get(front)); front++) {
      if (!mayMeet(ones.get(front).term(), others.get(front).term())) {
        return false;
      }
    }
    int back = 0;
    for (; front + back < shorter; back++) {
      Item one = ones.get(ones.size() - 1 - back);
      Item other = others.get(others.size() - 1 - back);
      if (!areSingle(one, other)) {
        break;
      }
      if (!mayMeet(one.term(), other.term())) {
        return false;
      }
    }
    List<Item> middle = ones.subList(front, ones.size() - back);
    List<Item> otherMiddle = others.subList(front, others.size() - back);
    return fitsIn(middle, otherMiddle) && fitsIn(otherMiddle, middle);
  }

  private static boolean areSingle(Item one, Item other) {
    return !one.isSegment() && !other.isSegment();
  }

  /** Where there is no segment to take it, each single item needs one that it may meet. */
  private static boolean fitsIn(List<Item> items, List<Item> room) {
    List<Term> singles = items.stream().filter(each -> !each.isSegment()).map(Item::term).toList();
    return room.stream().anyMatch(Item::isSegment)
        || (singles.size() <= room.size()
            && singles.stream()
                .allMatch(single -> room.stream().anyMatch(each -> mayMeet(single, each.term()))));
  }
}
