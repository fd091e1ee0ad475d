package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Skeleton;

/**
 * The rewrite steps that the properties speak of, on closed terms. A rule of a plain block may
 * apply at any place. A rule that is ordered, of a fun or of a used spec is {@linkplain Rule#isRun
 * judged as it runs}: it applies only to operands in normal form, and only if no earlier rule does.
 * Each method may throw {@link NoResult}.
 */
final class Steps {
  private final Interpreter interpreter;
  private final Rewriter<Rule> rewriter;
  private final Optional<LawSteps> laws;

  Steps(Spec spec, Interpreter interpreter) {
    this.interpreter = interpreter;
    this.rewriter = new Rewriter<>(spec.rules(), this::contract);
    this.laws =
        Skeleton.hasLaws(spec) ? Optional.of(new LawSteps(spec, interpreter)) : Optional.empty();
  }

  static boolean isImported(Rule rule) {
    return rule.operator().imported().isPresent();
  }

  /** What an instance of a left side is rewritten to, if that is a step. */
  Optional<Term> contract(Rule rule, Substitution match, Fuel fuel) {
    if (laws.isPresent() && rule.searches()) {
      return contract(rule, match, laws.get(), fuel);
    }
    return rule.isRun() && !startsWith(rule, match.apply(rule.left()), fuel)
        ? Optional.empty()
        : interpreter.contract(rule, match, fuel);
  }

  /** Evaluation takes only the first of the matches of a rule. */
  private Optional<Term> contract(Rule rule, Substitution match, LawSteps steps, Fuel fuel) {
    Term left = match.apply(rule.left());
    return interpreter
        .contract(rule, match, fuel)
        .filter(
            right ->
                rule.isRun()
                    ? steps
                        .start(left, fuel)
                        .equals(
                            Optional.of(
                                new Rewriter.Step<>(
                                    rule, Position.ROOT, steps.canonical(right, fuel))))
                    : !steps.dropsRepeats(left, fuel));
  }

  /** Whether the first step in evaluating a term is at its root, and by this rule. */
  boolean startsWith(Rule rule, Term term, Fuel fuel) {
    if (laws.isPresent()) {
      return laws.get().start(term, fuel).filter(step -> step.rule().equals(rule)).isPresent();
    }
    return term.operands().stream().allMatch(operand -> isNormal(operand, fuel))
        && firstRule(term, fuel).filter(rule::equals).isPresent();
  }

  /** The rule that evaluation applies to a canonical term whose operands are normal forms. */
  Optional<Rule> firstRule(Term term, Fuel fuel) {
    if (laws.isPresent() && term instanceof Term.Application call) {
      return laws.get().first(call, fuel).map(Rewriter.Step::rule);
    }
    for (int number : rewriter.candidates(term, fuel)) {
      Rule rule = rewriter.rules().get(number);
      if (Substitution.match(rule.left(), term, fuel)
          .filter(match -> rule.alwaysApplies() || interpreter.holds(rule, match, fuel))
          .isPresent()) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  /** A call of a function is no normal form, even if it has no step. */
  boolean isNormal(Term term, Fuel fuel) {
    if (laws.isPresent()) {
      return laws.get().canonical(term, fuel).equals(term) && laws.get().isNormal(term, fuel);
    }
    return !(term instanceof Term.Application root)
        || (!root.symbol().operator().isFunction()
            && root.operands().stream().allMatch(operand -> isNormal(operand, fuel))
            && firstRule(root, fuel).isEmpty());
  }

  /** Every step, the one that evaluation takes first. */
  List<Rewriter.Step<Rule>> all(Term term, Fuel fuel) {
    return laws.map(steps -> steps.all(term, fuel)).orElseGet(() -> rewriter.steps(term, fuel));
  }

  /** The first redex inside a term, if it has one. Generated code never builds such a term. */
  Optional<Term> innerRedex(Term term, Fuel fuel) {
    if (laws.isPresent()) {
      Term whole = laws.get().canonical(term, fuel);
      // The rest of the chain at the root is no operand of it.
      List<Term> operands =
          whole instanceof Term.Application root && root.symbol().operator().is(Law.ASSOCIATIVE)
              ? Chains.operands(root.symbol(), root)
              : whole.operands();
      return operands.stream()
          .flatMap(operand -> all(operand, fuel).stream().map(step -> step.position().in(operand)))
          .findFirst();
    }
    return rewriter
        .firstStep(term, fuel)
        .map(Rewriter.Step::position)
        .filter(position -> !position.isRoot())
        .map(position -> position.in(term));
  }
}
