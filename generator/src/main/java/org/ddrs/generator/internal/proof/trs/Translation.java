package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A spec as a term rewriting system with no sorts or conditions. Forgetting sorts only adds
 * reductions. Conditions are unravelled (Ohlebusch, "Termination of logic programs:
 * transformational methods revisited", 2001): {@code f(x) = r if s == t} becomes {@code f(x) ->
 * ?1(s, t, x)} and {@code ?1(y, y, x) -> r}. So if these rules terminate then the spec does, and so
 * does the testing of its conditions.
 */
public final class Translation {

  private final Map<TrsRule, Rule> origins = new HashMap<>();
  private final Trs bare;
  private final Trs unconditional;
  private final Trs unravelled;
  private int tests;

  public Translation(Spec spec, Fuel fuel) {
    List<TrsRule> plain = new ArrayList<>();
    List<TrsRule> all = new ArrayList<>();
    for (Rule rule : spec.rules()) {
      TrsRule sides = TrsRule.of(rule.left(), rule.right());
      fuel.spend(10 * sides.size());
      origins.merge(sides, rule, (first, next) -> first.conditions().isEmpty() ? first : next);
      all.add(sides);
      if (rule.conditions().isEmpty()) {
        plain.add(sides);
      }
    }
    this.bare = new Trs(all);
    // Without conditions all three are the same, and share one index.
    boolean hasConditions = plain.size() < all.size();
    this.unconditional = hasConditions ? new Trs(plain) : bare;
    this.unravelled = hasConditions ? unravel(spec.rules(), fuel) : bare;
  }

  /** Rules that terminate only if the spec does. */
  public Trs unravelled() {
    return unravelled;
  }

  /** Every rule, as if it had no conditions. */
  public Trs bare() {
    return bare;
  }

  public Trs unconditional() {
    return unconditional;
  }

  /** The spec's rule, for one of the bare rules. */
  public Optional<Rule> origin(TrsRule rule) {
    return Optional.ofNullable(origins.get(rule));
  }

  /** Whether one of the bare rules has conditions in the spec. */
  public boolean isConditional(TrsRule rule) {
    return !origin(rule).orElseThrow().conditions().isEmpty();
  }

  private Trs unravel(List<Rule> rules, Fuel fuel) {
    List<TrsRule> results = new ArrayList<>();
    for (Rule rule : rules) {
      List<Term.Variable> variables = rule.variables();
      Term left = rule.left();
      for (Condition<Term> condition : rule.conditions()) {
        String name = "?" + ++tests;
        Symbol test = ProofSymbols.symbol(name, name, variables.size() + 2, false);
        results.add(TrsRule.of(left, holding(test, condition.sides(), variables)));
        left = holding(test, condition.match(equality -> passing(equality, fuel)), variables);
      }
      results.add(TrsRule.of(left, rule.right()));
    }
    return new Trs(results);
  }

  /** Patterns that the two sides match if they pass. They have none of the rule's variables. */
  private Stream<Term> passing(Condition.Equality<Term> test, Fuel fuel) {
    if (!test.equal()) {
      return Stream.of(TrsRule.variable(0), TrsRule.variable(1));
    }
    Term both =
        Stream.of(test.right(), test.left())
            .filter(side -> side.isGround() && bare.isNormal(side, fuel))
            .findFirst()
            .orElse(TrsRule.variable(0));
    return Stream.of(both, both);
  }

  private static Term holding(Symbol test, Stream<Term> sides, List<Term.Variable> variables) {
    return test.apply(Stream.concat(sides, variables.stream()).toList());
  }
}
