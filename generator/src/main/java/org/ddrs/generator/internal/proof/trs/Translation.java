package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.symbolic.Background;

/**
 * A spec as term rewriting systems with no sorts or conditions. Forgetting sorts only adds
 * reductions.
 */
public final class Translation {

  private final Map<TrsRule, Rule> origins = new HashMap<>();
  private final Optional<Program> program;
  private final Trs bare;
  private final Trs unconditional;
  private final Trs unravelled;

  public Translation(Spec spec, Fuel fuel) {
    this(spec, () -> Background.of(spec), fuel);
  }

  /** The background is asked for only if the spec is a program. */
  public Translation(Spec spec, Supplier<Background> background, Fuel fuel) {
    this.program =
        Program.isNeeded(spec)
            ? Optional.of(new Program(background.get(), fuel))
            : Optional.empty();
    List<TrsRule> plain = new ArrayList<>();
    List<TrsRule> all = new ArrayList<>();
    for (Rule rule : spec.rules()) {
      TrsRule sides =
          program
              .map(own -> outline(rule, own, fuel))
              .orElseGet(() -> TrsRule.of(rule.left(), rule.right()));
      fuel.spend(10 * sides.size());
      origins.merge(sides, rule, (first, next) -> first.alwaysApplies() ? first : next);
      all.add(sides);
      if (rule.alwaysApplies()) {
        plain.add(sides);
      }
    }
    this.bare = new Trs(all);
    // Without conditions all three are the same, and share one index.
    boolean hasConditions = plain.size() < all.size();
    this.unconditional = hasConditions ? new Trs(plain) : bare;
    this.unravelled = hasConditions ? Unravelling.of(spec.rules(), bare, program, fuel) : bare;
  }

  /** Rules that terminate only if the spec does. */
  public Trs unravelled() {
    return unravelled;
  }

  /** A closer account of a spec that has more than plain rules and tests of equality. */
  public Optional<Program> program() {
    return program;
  }

  /**
   * Every rule, as if it had no conditions but those on the shape of its operands. A constant
   * stands for each value that it computes, and for each other term that a condition binds.
   */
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

  /** Whether one of the bare rules has conditions or computations in the spec. */
  public boolean isConditional(TrsRule rule) {
    return !origin(rule).orElseThrow().alwaysApplies();
  }

  private static TrsRule outline(Rule rule, Program program, Fuel fuel) {
    Situation now = Situation.of(rule, true, program::isInert);
    for (Condition<Term> condition : rule.conditions()) {
      Situation at = now;
      now = at.equation(condition).flatMap(each -> at.solving(each, fuel)).orElse(at);
    }
    return TrsRule.of(
        now.left(), outline(now.bindings().apply(rule.right()), now.left().variables()));
  }

  private static Term outline(Term term, List<Term.Variable> bound) {
    return term.match(
        variable -> bound.contains(variable) ? variable : Values.unknown(variable.sort()),
        literal -> literal,
        call ->
            call.symbol().operator().computes()
                ? Values.unknown(call.sort())
                : call.map(operand -> outline(operand, bound)));
  }
}
