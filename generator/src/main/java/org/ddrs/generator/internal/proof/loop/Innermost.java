package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Tells whether a loop means that innermost rewriting goes on for ever too. */
public final class Innermost {
  private static final int REPETITIONS_TO_INSPECT = 4;

  /** A redex that the loop contracts although one of its operands is not a normal form. */
  public record Obstacle(Term redex, Term operand) {}

  private final Translation rules;
  private final List<Term> redexes;
  private final Substitution next;

  /**
   * Takes a loop that has been replayed, and so is of modest size.
   *
   * @param redexes what its steps contract, in order
   * @param next what each variable of its start has become after one repetition
   */
  public Innermost(List<Term> redexes, Substitution next, Translation rules) {
    this.rules = rules;
    this.redexes = redexes;
    this.next = next;
  }

  /** Whether innermost rewriting never ends, whichever normal forms stand for the variables. */
  public boolean fromAnyInstance(Fuel fuel) {
    // In each repetition, evaluation makes normal forms of the variables, and can take the same
    // steps.
    boolean needsOnlyNormalForms =
        operands()
            .flatMap(operand -> operand.subterms(Term.Rooted.class).stream())
            .allMatch(inner -> rules.bare().unifying(inner, fuel).isEmpty());
    return needsOnlyNormalForms
        || (rules.bare().rules().stream().noneMatch(rules::isConditional)
            && Overlays.isLocallyConfluentOverlay(rules.bare(), fuel));
  }

  /**
   * Whether each step of each repetition is innermost, with these values for the variables. A left
   * side sees only the top of a value, and what lies deeper was found normal when it was on top. So
   * values are cut off at that depth, and then must come to repeat.
   */
  public boolean from(Substitution values, Fuel fuel) {
    int depth = rules.bare().rules().stream().mapToInt(TrsRule::depth).max().orElse(0);
    Set<Substitution> seen = new HashSet<>();
    Trs judge = rules.bare();
    boolean isCut = false;
    for (Substitution now = values; seen.add(now); ) {
      for (Term operand : operands().toList()) {
        if (!judge.isNormal(now.apply(operand), fuel)) {
          return false;
        }
      }
      Substitution whole = repeat(now, fuel);
      now = whole.map(value -> cut(value, depth));
      if (!isCut && !now.equals(whole)) {
        isCut = true;
        judge = linear(rules.bare(), fuel);
        seen.clear();
      }
    }
    return true;
  }

  /** What keeps every instance of this loop from being innermost, if it shows soon. */
  public Optional<Obstacle> obstacle(Fuel fuel) {
    Substitution values = Substitution.IDENTITY;
    for (int i = 0; i < REPETITIONS_TO_INSPECT; i++, values = repeat(values, fuel)) {
      for (Term pattern : redexes) {
        Term redex = values.apply(pattern);
        for (Term operand : redex.operands()) {
          if (!rules.unconditional().isNormal(operand, fuel)) {
            return Optional.of(new Obstacle(redex, operand));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Stream<Term> operands() {
    return redexes.stream().flatMap(redex -> redex.operands().stream());
  }

  private Substitution repeat(Substitution values, Fuel fuel) {
    Substitution later = next.map(values::apply);
    later.bindings().values().forEach(value -> fuel.spend(value.size()));
    return later;
  }

  private static Term cut(Term term, int depth) {
    return term.match(
        variable -> variable,
        rooted ->
            depth == 0 ? TrsRule.variable(0) : rooted.map(operand -> cut(operand, depth - 1)));
  }

  /** The rules with no variable repeated, since terms that are cut off cannot be compared. */
  private static Trs linear(Trs trs, Fuel fuel) {
    List<TrsRule> rules = new ArrayList<>();
    for (TrsRule rule : trs.rules()) {
      fuel.spend(rule.size());
      int[] fresh = {0};
      Term.Rooted left = rule.left().replace(variable -> TrsRule.variable(fresh[0]++));
      rules.add(new TrsRule(left, left));
    }
    return new Trs(rules);
  }
}
