package org.ddrs.generator.internal.export;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * Finds where the rules of a {@code fun} or of {@code rules in order} rely on being applied as they
 * run, which other tools do not promise. Conditions are not looked at, so two rules may be taken to
 * overlap that never both apply. Nor do other tools promise which match of a rule they take, or in
 * which order they join the operands of a chain.
 *
 * <p>It takes the {@link Encoding#source} of a spec, where idempotence is a rule.
 */
final class Priorities {
  private final List<Rule> rules;
  private final String format;
  private final Set<Operator> ordered;
  private final List<Term> skeletons;
  private final DiscriminationTree leftSides;
  private final TermOrder order;
  private final Fuel fuel = Fuel.unlimited();

  Priorities(Spec spec, String format) {
    this.rules = spec.rules();
    this.format = format;
    this.ordered =
        rules.stream()
            .filter(rule -> rule.scheme().isOrdered() || rule.operator().isFunction())
            .map(Rule::operator)
            .collect(Collectors.toSet());
    this.skeletons =
        ordered.isEmpty()
            ? List.of()
            : rules.stream().map(Rule::left).map(Patterns::skeleton).toList();
    this.leftSides = new DiscriminationTree(skeletons);
    this.order = new TermOrder(spec.signature(), fuel);
  }

  /** For a format with no order of rules and no strategy. Throws a {@link Fault} if one matters. */
  void refuseAll() {
    refuseChoices();
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      List<Integer> earlier = before(number);
      if (!earlier.isEmpty()) {
        throw fault(rule, "has no order of rules: this one must come after", earlier.get(0));
      }
      List<Integer> inner = ordered.contains(rule.operator()) ? inside(rule) : List.of();
      if (!inner.isEmpty()) {
        throw fault(rule, "has no innermost strategy: this rule must wait for", inner.get(0));
      }
    }
  }

  /**
   * For an innermost format with one level of defaults, the numbers of the rules that must give way
   * to earlier ones. Throws a {@link Fault} if one of them must give way to another. Repeats are
   * dropped before any rule is tried, so every rule of an idempotent operator gives way to that.
   */
  BitSet defaults() {
    refuseChoices();
    BitSet defaults = new BitSet();
    Set<Operator> seen = new HashSet<>();
    for (int number = 0; number < rules.size(); number++) {
      Operator operator = rules.get(number).operator();
      defaults.set(number, operator.is(Law.IDEMPOTENT) && !seen.add(operator));
      for (int earlier : before(number)) {
        if (defaults.get(earlier)) {
          throw fault(
              rules.get(number),
              "has no order among its 'owise' rules: this one must come after",
              earlier);
        }
        defaults.set(number);
      }
    }
    return defaults;
  }

  /** Throws a {@link Fault} at a rule in order whose result may depend on the match that wins. */
  private void refuseChoices() {
    Set<Operator> chains = new HashSet<>();
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      Operator operator = rule.operator();
      if (!ordered.contains(operator) || !rule.searches()) {
        continue;
      }
      if (operator.is(Law.ASSOCIATIVE)) {
        if (chains.add(operator)) {
          refuseChain(operator);
        }
      } else if (!Choices.haveOneResult(rule, order)
          && !(Choices.isHomomorphism(rule) && before(number).isEmpty())) {
        throw fault(rule, "has no order of matches: the result of this rule may depend on it");
      }
    }
  }

  private void refuseChain(Operator operator) {
    List<Rule> own =
        rules.stream()
            .filter(rule -> rule.operator().equals(operator))
            .skip(operator.is(Law.IDEMPOTENT) ? 1 : 0)
            .toList();
    for (int end = 1; !Choices.areUnitAndZero(own); end++) {
      if (!Choices.areUnitAndZero(own.subList(0, end))) {
        throw fault(
            own.get(end - 1),
            "has no order in which rules meet the operands of a chain; if that does not matter, put those of '%s' under 'rules'"
                .formatted(operator.name()));
      }
    }
  }

  /** The earlier rules that a rule must give way to. The branches of an if exclude each other. */
  private List<Integer> before(int number) {
    Rule rule = rules.get(number);
    return ordered.contains(rule.operator()) && !rule.operator().is(Law.ASSOCIATIVE)
        ? unifying(rule.left()).stream().filter(other -> other < number - rule.branch()).toList()
        : List.of();
  }

  /** The rules that may rewrite a part of a left side. */
  private List<Integer> inside(Rule rule) {
    return rule.left().subterms(Term.Application.class).stream()
        .skip(1)
        .flatMap(part -> unifying(part).stream())
        .toList();
  }

  /** A rule of an associative operator may apply to a part of any chain of it. */
  private List<Integer> unifying(Term pattern) {
    Term skeleton = Patterns.skeleton(pattern);
    return leftSides.candidates(skeleton, fuel).stream()
        .filter(other -> Unifier.apart(skeleton, skeletons.get(other), 1, fuel).isPresent())
        .filter(
            other ->
                rules.get(other).operator().is(Law.ASSOCIATIVE)
                    || Patterns.mayMeet(pattern, rules.get(other).left()))
        .toList();
  }

  private Fault fault(Rule rule, String lack, int other) {
    Rule rival = rules.get(other);
    String name =
        rival
            .tag()
            .map(tag -> "[" + tag + "]")
            .orElse("the rule at " + rival.scheme().span().place());
    return fault(rule, lack + " " + name);
  }

  private Fault fault(Rule rule, String lack) {
    return new Fault(rule.scheme().span(), "cannot export to " + format + ", which " + lack);
  }
}
