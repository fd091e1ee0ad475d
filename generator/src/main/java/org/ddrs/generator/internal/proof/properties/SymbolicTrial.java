package org.ddrs.generator.internal.proof.properties;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Definedness;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Tries a rule as {@link Trial} does, on normal forms of which only some {@link Facts} are known.
 * It follows the Boolean operators and comparisons. Of any other call it knows only that equal
 * operands give equal results. Where the facts do not settle a test, it throws {@link Undecided}.
 *
 * <p>A call that throws or never ends is taken to give some result. So if a rule is found to apply,
 * then in a real run it applies, or evaluation does not get past it.
 */
final class SymbolicTrial {
  /** The facts leave a test open. One of the cases is true, and each is nearer to settling it. */
  static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Supplier<Stream<Optional<Facts>>> cases;

    private Undecided(Supplier<Stream<Optional<Facts>>> cases) {
      super(null, null, false, false);
      this.cases = cases;
    }

    Iterator<Facts> cases() {
      return cases.get().flatMap(Optional::stream).iterator();
    }
  }

  /** Unwinds a computation with no value to the rule that has it. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private enum Order {
    LESS,
    EQUAL,
    GREATER,
    NONE
  }

  private final Universe universe;
  private final Facts facts;
  private final Fuel fuel;

  /** In a fun an undefined value throws, so only an op's rule can fail by one. */
  private boolean heedsDefinedness;

  SymbolicTrial(Universe universe, Facts facts, Fuel fuel) {
    this.universe = universe;
    this.facts = facts;
    this.fuel = fuel;
  }

  /**
   * Whether a rule applies to a call of its symbol on these normal forms. If the rule searches,
   * false only says that it may not.
   */
  boolean applies(Rule rule, List<Term> operands) {
    Term call = rule.left().symbol().apply(operands);
    if (universe.hasLaws() && rule.searches()) {
      return surelyApplies(rule, call);
    }
    Map<Term.Variable, Term> bound = new HashMap<>();
    return !Unifier.clash(rule.left(), call)
        && matches(rule.left(), call, bound)
        && isMet(rule, bound);
  }

  /** In a fun the branches leave no gap, so only the conditions of the scheme count. */
  private boolean surelyApplies(Rule rule, Term call) {
    heedsDefinedness = !rule.operator().isFunction();
    List<Condition<Term>> conditions =
        heedsDefinedness
            ? rule.conditions()
            : rule.conditions().subList(0, rule.scheme().conditions().size());
    SureMatches matches = new SureMatches(this, facts, fuel);
    SureMatches.Rest end =
        bound -> {
          if (heedsDefinedness) {
            compute(rule.right(), bound);
          }
          return true;
        };
    try {
      return matches.any(
          rule.left(), call, Map.of(), bound -> matches.hold(conditions, bound, end));
    } catch (Abandoned undefined) {
      return false;
    }
  }

  /** Whether a rule applies once its variables stand for these normal forms. */
  boolean isMet(Rule rule, Map<Term.Variable, Term> match) {
    heedsDefinedness = !rule.operator().isFunction();
    Map<Term.Variable, Term> bound = new HashMap<>(match);
    try {
      if (!allHold(rule.conditions(), bound)) {
        return false;
      }
      if (heedsDefinedness) {
        compute(rule.right(), bound);
      }
      return true;
    } catch (Abandoned undefined) {
      return false;
    }
  }

  private void compute(Term right, Map<Term.Variable, Term> bound) {
    if (right instanceof Term.Application root && Definedness.mayBeUndefined(root)) {
      if (root.symbol().operator().computes()) {
        normalForm(root, bound);
      } else {
        root.operands().forEach(operand -> compute(operand, bound));
      }
    }
  }

  boolean allHold(List<Condition<Term>> conditions, Map<Term.Variable, Term> bound) {
    return conditions.stream()
        .allMatch(
            condition ->
                condition.<Boolean>match(
                    test ->
                        areEqual(normalForm(test.left(), bound), normalForm(test.right(), bound))
                            == test.equal(),
                    guard -> holds(guard.test(), bound),
                    match -> matches(match.pattern(), normalForm(match.subject(), bound), bound),
                    not -> !allHold(not.conditions(), new HashMap<>(bound))));
  }

  boolean matches(Term pattern, Term term, Map<Term.Variable, Term> bound) {
    fuel.spend(1);
    return pattern.match(
        variable -> areEqual(bound.computeIfAbsent(variable, added -> term), term),
        literal -> areEqual(term, literal),
        root ->
            hasRoot(term, root.symbol())
                && IntStream.range(0, root.arity())
                    .allMatch(i -> matches(root.operand(i), term.operand(i), bound)));
  }

  boolean hasRoot(Term term, Symbol root) {
    if (term instanceof Term.Application known) {
      return known.symbol().equals(root);
    }
    if (facts.hasOtherRoot(term, root)) {
      return false;
    }
    throw new Undecided(
        () ->
            universe.isClosed()
                ? universe.constructors(term.sort()).map(each -> facts.withRoot(term, each))
                : Stream.of(facts.withOtherRoot(term, root), facts.withRoot(term, root)));
  }

  private boolean areEqual(Term a, Term b) {
    if (a.isSame(b, fuel)) {
      return true;
    }
    if (facts.areUnequal(a, b) || Unifier.of(a, b, fuel).isEmpty()) {
      return false;
    }
    if (universe.isClosed() && a.sort().is(LiteralType.BOOLEAN)) {
      return isTrue(a) == isTrue(b);
    }
    if (universe.isClosed()
        && (a instanceof Term.Application ? a : b) instanceof Term.Application known) {
      return hasRoot(a, known.symbol())
          && hasRoot(b, known.symbol())
          && IntStream.range(0, known.arity()).allMatch(i -> areEqual(a.operand(i), b.operand(i)));
    }
    throw new Undecided(() -> Stream.of(facts.withUnequal(a, b), facts.withEqual(a, b)));
  }

  private boolean holds(Term test, Map<Term.Variable, Term> bound) {
    return isTrue(normalForm(test, bound));
  }

  private boolean isTrue(Term value) {
    if (value instanceof Term.Literal literal) {
      return (Boolean) literal.value();
    }
    throw new Undecided(
        () -> Stream.of(false, true).map(each -> facts.withEqual(value, universe.truth(each))));
  }

  /** The normal form of a term whose variables stand for normal forms. */
  Term normalForm(Term term, Map<Term.Variable, Term> bound) {
    fuel.spend(1);
    if (!(term instanceof Term.Application root)) {
      return new Substitution(bound).apply(term);
    }
    OperatorKind kind = root.symbol().operator().kind();
    if (kind instanceof Builtin lazy && lazy.isLazy()) {
      boolean first = holds(root.operand(0), bound);
      return lazy != Builtin.CONDITIONAL && first == (lazy == Builtin.OR)
          ? universe.truth(first)
          : normalForm(root.operand(first || lazy == Builtin.OR ? 1 : 2), bound);
    }
    Term.Application call = (Term.Application) root.map(operand -> normalForm(operand, bound));
    if (kind instanceof Builtin builtin && universe.evaluate(call).isEmpty()) {
      if (heedsDefinedness
          && !Definedness.isTotalAtRoot(call)
          && !isTrue(facts.answer(new Facts.Query(call, true), universe.truth(true).sort()))) {
        throw new Abandoned();
      }
      return call.sort().is(LiteralType.BOOLEAN)
          ? universe.truth(decide(builtin, call))
          : result(call);
    }
    return kind == OperatorKind.Ruled.OP && isNormal(call) ? call : result(call);
  }

  /** A condition may name a part of the redex again, as one does that uses an alias. */
  private boolean isNormal(Term.Application call) {
    return !universe.mayBeRedex(call)
        || facts.normalForms().anyMatch(known -> contains(known, call));
  }

  private boolean contains(Term whole, Term part) {
    fuel.spend(1);
    return whole.size() >= part.size()
        && (whole.equals(part) || whole.operands().stream().anyMatch(each -> contains(each, part)));
  }

  private Term result(Term.Application call) {
    return universe
        .evaluate(call)
        .orElseGet(() -> facts.answer(new Facts.Query(call, false), call.sort()));
  }

  private boolean decide(Builtin builtin, Term.Application call) {
    Term a = call.operand(0);
    Term b = call.operand(call.arity() - 1);
    return switch (builtin) {
      case NOT -> !isTrue(a);
      case BIT_AND -> isTrue(a) && isTrue(b);
      case BIT_OR -> isTrue(a) || isTrue(b);
      case XOR -> isTrue(a) != isTrue(b);
      case EQUAL -> areLevel(a, b);
      case NOT_EQUAL -> !areLevel(a, b);
      case LESS -> order(a, b) == Order.LESS;
      case GREATER -> order(a, b) == Order.GREATER;
      case AT_MOST -> EnumSet.of(Order.LESS, Order.EQUAL).contains(order(a, b));
      case AT_LEAST -> EnumSet.of(Order.GREATER, Order.EQUAL).contains(order(a, b));
      default -> isTrue(result(call));
    };
  }

  /** Equality in braces, where 0.0 is -0.0, 2.0 is 2.00, and NaN is not even itself. */
  private boolean areLevel(Term a, Term b) {
    if (!a.sort().is(LiteralType.DOUBLE) && !a.sort().is(LiteralType.BIG_DECIMAL)) {
      return areEqual(a, b);
    }
    if (isNaN(a) || isNaN(b)) {
      return false;
    }
    Term.Application swapped = universe.comparison(Builtin.EQUAL, b, a);
    return a.equals(b)
        || isTrue(result(isAsked(swapped) ? swapped : universe.comparison(Builtin.EQUAL, a, b)));
  }

  private boolean isNaN(Term number) {
    return number.sort().is(LiteralType.DOUBLE)
        && !isTrue(result(universe.comparison(Builtin.EQUAL, number, number)));
  }

  private Order order(Term a, Term b) {
    if (isNaN(a) || isNaN(b)) {
      return Order.NONE;
    }
    if (areLevel(a, b)) {
      return Order.EQUAL;
    }
    Term.Application swapped = universe.comparison(Builtin.LESS, b, a);
    boolean isLess =
        isAsked(swapped)
            ? !isTrue(result(swapped))
            : isTrue(result(universe.comparison(Builtin.LESS, a, b)));
    return isLess ? Order.LESS : Order.GREATER;
  }

  private boolean isAsked(Term.Application call) {
    return facts.answers().containsKey(new Facts.Query(call, false));
  }
}
