package org.ddrs.generator.internal.export;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds where the rules of a {@code fun} or of {@code rules in order} rely on being applied as they
 * run, which other tools do not promise. Conditions are not looked at, so two rules may be taken to
 * overlap that never both apply.
 */
final class Priorities {
  private final List<Rule> rules;
  private final String format;
  private final Set<Operator> ordered;
  private final DiscriminationTree leftSides;
  private final Fuel fuel = Fuel.unlimited();

  Priorities(Spec spec, String format) {
    this.rules = spec.rules();
    this.format = format;
    this.ordered =
        rules.stream()
            .filter(rule -> rule.scheme().isOrdered() || rule.operator().isFunction())
            .map(Rule::operator)
            .collect(Collectors.toSet());
    this.leftSides =
        new DiscriminationTree(
            ordered.isEmpty() ? List.of() : rules.stream().map(Rule::left).toList());
  }

  /** For a format with no order of rules and no strategy. Throws a {@link Fault} if one matters. */
  void refuseAll() {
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
   * to earlier ones. Throws a {@link Fault} if one of them must give way to another.
   */
  BitSet defaults() {
    BitSet defaults = new BitSet();
    for (int number = 0; number < rules.size(); number++) {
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

  /** The earlier rules that a rule must give way to. The branches of an if exclude each other. */
  private List<Integer> before(int number) {
    Rule rule = rules.get(number);
    return ordered.contains(rule.operator())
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

  private List<Integer> unifying(Term pattern) {
    return leftSides.candidates(pattern, fuel).stream()
        .filter(other -> Unifier.apart(pattern, rules.get(other).left(), 1, fuel).isPresent())
        .toList();
  }

  private Fault fault(Rule rule, String lack, int other) {
    Rule rival = rules.get(other);
    String name =
        rival
            .tag()
            .map(tag -> "[" + tag + "]")
            .orElse("the rule at " + rival.scheme().span().place());
    return new Fault(
        rule.scheme().span(), "cannot export to " + format + ", which " + lack + " " + name);
  }
}
