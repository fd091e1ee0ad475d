package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Answers;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.jspecify.annotations.Nullable;

/**
 * Lists the ways in which a term can come to a normal form, if its variables stand for normal
 * forms.
 *
 * <p>Unless chains are innermost, a variable stands for a terminating term, which may have several
 * normal forms. A result is then explained by some normal form of each operand. So a pattern is
 * trusted only down to its first defined symbol, and the copies of a variable are unrelated.
 */
final class Evaluation {

  /** The normal form of a term, in one scenario. */
  record Result(Term value, Scenario scenario) {}

  private final Rewriting rewriting;
  private final Trs trs;
  private final Sizes sizes;
  private final Fuel fuel;

  /** The symbols whose calls are being unfolded. Nothing is known of an inner call of these. */
  private final Set<FunctionSymbol> unfolding = new HashSet<>();

  private @Nullable Boolean isDeterministic;

  Evaluation(Rewriting rewriting, Sizes sizes, Fuel fuel) {
    this.rewriting = rewriting;
    this.trs = SizeMeasure.rules(rewriting);
    this.sizes = sizes;
    this.fuel = fuel;
  }

  List<Scenario.Sized> sizes(Scenario scenario, List<Term> terms) {
    return scenario.sizes(terms, sizes, this::mayBeNormal, fuel);
  }

  private boolean mayBeNormal(Term term) {
    return rewriting.isInnermost() ? rewriting.admits(term, fuel) : trs.isNormal(term, fuel);
  }

  /** The term with the same root, and a normal form for each operand. */
  List<Result> ofOperands(Term.Rooted term, Scenario start) {
    List<Result> results = List.of(new Result(term, start));
    for (int i = 0; i < term.arity(); i++) {
      List<Result> longer = new ArrayList<>();
      for (Result before : results) {
        for (Result operand : of(term.operand(i), before.scenario)) {
          fuel.spend(10L + term.arity());
          Term changed = ((Term.Application) before.value).with(i, operand.value);
          longer.add(new Result(changed, operand.scenario));
        }
      }
      results = longer;
    }
    return results;
  }

  private List<Result> of(Term term, Scenario start) {
    if (!(term instanceof Term.Application call)) {
      return List.of(new Result(term, start));
    }
    if (call.symbol().operator().computes() || Rule.isSearched(call)) {
      return List.of(anything(start));
    }
    List<Result> results = new ArrayList<>();
    for (Result each : ofOperands(call, start)) {
      results.addAll(atRoot((Term.Rooted) each.value, each.scenario));
    }
    return results;
  }

  private static Result anything(Scenario start) {
    return new Result(TrsRule.variable(start.fresh()), start.reserving(1));
  }

  /** The ways in which the tests of a pair, with its variables shifted, can have let it be used. */
  List<Scenario> passing(TrsRule pair, int offset, Scenario start) {
    List<Scenario> scenarios = List.of(start);
    for (Answers.Answer answer : SizeMeasure.answers(pair, rewriting, fuel)) {
      List<Scenario> passed = new ArrayList<>();
      for (Scenario scenario : scenarios) {
        for (Result result : of(answer.call().shift(offset), scenario)) {
          answer
              .results()
              .forEach(
                  wanted ->
                      result.scenario.equating(result.value, wanted, fuel).ifPresent(passed::add));
        }
      }
      scenarios = passed;
    }
    return scenarios;
  }

  private List<Result> atRoot(Term.Rooted call, Scenario start) {
    FunctionSymbol root = call.symbol();
    if (!trs.defines(root)) {
      return List.of(new Result(call, start));
    }
    if (sizes.lemmas().containsKey(root.id()) || !unfolding.add(root)) {
      Optional<Term> earlier = start.resultOf(call).filter(any -> hasOneResult());
      return List.of(
          earlier
              .map(result -> new Result(result, start))
              .orElseGet(() -> new Result(TrsRule.variable(start.fresh()), start.calling(call))));
    }
    List<Result> results = Scenario.plus(byRules(call, start), stuck(call, start));
    unfolding.remove(root);
    return results;
  }

  /** Whether a call on normal forms always comes to the same normal form, if it comes to any. */
  private boolean hasOneResult() {
    if (isDeterministic == null) {
      isDeterministic =
          rewriting.isInnermost()
              && rewriting.program().isEmpty()
              && Overlays.agreeAtTheRoot(trs, fuel);
    }
    return isDeterministic;
  }

  /** A call on normal forms, if no rule applies to it. */
  static Result stuck(Term.Rooted call, Scenario start) {
    return new Result(call, start.withNormal(call));
  }

  /** The same, if one does. */
  List<Result> byRules(Term.Rooted call, Scenario start) {
    List<Result> results = new ArrayList<>();
    for (TrsRule rule : trs.withRoot(call.symbol())) {
      fuel.spend(5 * rule.size());
      if (rewriting.hasLaws() && Skeleton.hasLaws(rule.left())) {
        results.add(anything(start));
        continue;
      }
      int[] next = {start.fresh() + rule.variableBound()};
      Term left = trusted((Term.Rooted) rule.left().shift(start.fresh()), next);
      Term right = unshared(rule.right().shift(start.fresh()), next);
      start
          .reserving(next[0] - start.fresh())
          .equating(call, left, fuel)
          .ifPresent(matched -> results.addAll(of(right, matched)));
    }
    return results;
  }

  /** What a left side says of the normal forms of its operands. */
  Term.Rooted trusted(Term.Rooted left, int[] next) {
    return rewriting.isInnermost() ? left : left.map(operand -> constructors(operand, next));
  }

  private Term constructors(Term pattern, int[] next) {
    return pattern.match(
        variable -> variable,
        rooted ->
            trs.defines(rooted.symbol())
                ? TrsRule.variable(next[0]++)
                : rooted.map(operand -> constructors(operand, next)));
  }

  /** A new variable takes the place of each copy that may come to a normal form of its own. */
  Term unshared(Term term, int[] next) {
    Set<Term> seen = new HashSet<>();
    return rewriting.isInnermost()
        ? term
        : term.replace(each -> seen.add(each) ? each : TrsRule.variable(next[0]++));
  }
}
