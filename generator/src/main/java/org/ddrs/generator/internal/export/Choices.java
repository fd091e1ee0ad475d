package org.ddrs.generator.internal.export;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator.Item;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * Finds rules that give one result, whichever of their matches another tool chooses. Each test is
 * sufficient, and none is necessary.
 */
final class Choices {
  /** The parts of a rule's patterns that stand for the same term in every match. */
  private final Set<Term> fixed = new HashSet<>();

  private Choices() {}

  /**
   * Whether all matches with a call give the same result, by the same branch. The operator of the
   * rule is not associative.
   */
  static boolean haveOneResult(Rule rule, TermOrder order) {
    Choices choices = new Choices();
    List<Term> patterns = isSymmetric(rule, order) ? rule.left().operands() : List.of(rule.left());
    int common = rule.scheme().conditions().size();
    int known;
    do {
      known = choices.fixed.size();
      patterns.forEach(choices::fix);
      for (Condition<Term> condition : rule.conditions()) {
        if (condition instanceof Condition.Match<Term> match && choices.isFixed(match.subject())) {
          choices.fix(match.pattern());
        }
      }
    } while (choices.fixed.size() > known);
    return Stream.concat(
            Stream.of(rule.right()),
            rule.conditions().stream().skip(common).flatMap(Condition::sides))
        .allMatch(choices::isFixed);
  }

  /** As {@code max(S(x), S(y)) = S(max(x, y))}, which says the same with its operands exchanged. */
  private static boolean isSymmetric(Rule rule, TermOrder order) {
    Term.Application left = rule.left();
    if (!rule.operator().is(Law.COMMUTATIVE) || !rule.conditions().isEmpty()) {
      return false;
    }
    Term exchanged = left.symbol().apply(List.of(left.operand(1), left.operand(0)));
    return Substitution.match(left, exchanged, order.fuel())
        .map(renaming -> Chains.canonical(renaming.apply(rule.right()), order))
        .filter(Chains.canonical(rule.right(), order)::equals)
        .isPresent();
  }

  /**
   * Whether a rule reads {@code f(x + y) = f(x) * f(y)}, where {@code *} has the laws by which
   * {@code x + y} matches. It then does not matter where the chain is cut, unless an earlier rule
   * takes some chains.
   */
  static boolean isHomomorphism(Rule rule) {
    Term.Application left = rule.left();
    if (!rule.conditions().isEmpty()
        || rule.operator().hasLaws()
        || !left.isLinear()
        || left.subterms().stream().filter(Rule::isSearched).count() != 1
        || !(rule.right() instanceof Term.Application right)) {
      return false;
    }
    for (int i = 0; i < left.arity(); i++) {
      if (left.operand(i) instanceof Term.Application chain
          && chain.symbol().operator().hasLaws()
          && chain.operands().stream().allMatch(Term.Variable.class::isInstance)) {
        Term first = left.with(i, chain.operand(0));
        Term second = left.with(i, chain.operand(1));
        return hasLawsOf(right.symbol().operator(), chain.symbol().operator())
            && chain.sort().equals(chain.operand(0).sort())
            && (right.operands().equals(List.of(first, second))
                || right.operands().equals(List.of(second, first)));
      }
    }
    return false;
  }

  private static boolean hasLawsOf(Operator image, Operator source) {
    return source.laws().stream().allMatch(law -> law == Law.IDEMPOTENT || image.is(law));
  }

  /**
   * Whether the rules of an associative operator only say that one closed term is its unit, as in
   * {@code x * 1 = x}, and one its zero, as in {@code x * 0 = 0}. They then agree wherever they
   * overlap.
   */
  static boolean areUnitAndZero(List<Rule> rules) {
    Set<Term> units = new HashSet<>();
    Set<Term> zeros = new HashSet<>();
    for (Rule rule : rules) {
      int side = rule.left().operand(0) instanceof Term.Variable ? 0 : 1;
      Term any = rule.left().operand(side);
      Term constant = rule.left().operand(1 - side);
      if (!rule.conditions().isEmpty()
          || !(any instanceof Term.Variable)
          || !constant.isGround()
          || constant.hasSameRoot(rule.left())
          || !List.of(any, constant).contains(rule.right())) {
        return false;
      }
      (rule.right().equals(any) ? units : zeros).add(constant);
    }
    return units.size() <= 1
        && zeros.size() <= 1
        && units.stream()
            .noneMatch(unit -> zeros.stream().anyMatch(zero -> Patterns.mayMeet(unit, zero)));
  }

  private boolean isFixed(Term term) {
    return fixed.contains(term)
        || (!(term instanceof Term.Variable) && term.operands().stream().allMatch(this::isFixed));
  }

  /** Takes a pattern that is always matched with the same term. */
  private void fix(Term pattern) {
    fixed.add(pattern);
    if (!(pattern instanceof Term.Application root) || !Rule.isSearched(root)) {
      pattern.operands().forEach(this::fix);
      return;
    }
    List<Item> open = Patterns.items(root).stream().filter(each -> !isFixed(each.term())).toList();
    List<Term> terms = open.stream().map(Item::term).distinct().toList();
    if (root.symbol().operator().is(Law.COMMUTATIVE)) {
      if (areApart(terms)) {
        terms.forEach(this::fix);
      }
      return;
    }
    // Only what lies between two segments of unknown length can move.
    List<Integer> segments =
        IntStream.range(0, open.size()).filter(i -> open.get(i).isSegment()).boxed().toList();
    for (int i = 0; i < open.size(); i++) {
      if (segments.size() < 2 || i < segments.get(0) || i > segments.get(segments.size() - 1)) {
        fix(open.get(i).term());
      }
    }
  }

  /** Whether no two of them can match the same operand. */
  private static boolean areApart(List<Term> patterns) {
    return IntStream.range(0, patterns.size())
        .allMatch(
            i ->
                patterns.subList(0, i).stream()
                    .noneMatch(earlier -> Patterns.mayMeet(earlier, patterns.get(i))));
  }
}
