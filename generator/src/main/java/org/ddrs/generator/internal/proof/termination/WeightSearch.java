package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Passages;
import org.ddrs.generator.internal.proof.symbolic.Background;
import org.ddrs.generator.internal.proof.symbolic.Weights;

/**
 * Finds {@link Weights} under which the calls in the operands of some pairs get no heavier. It
 * claims that of all of them. An operator that breaks the claim gets the next form, and after the
 * last one it is no longer claimed.
 */
final class WeightSearch {
  private WeightSearch() {}

  static Weights find(List<Operator> sources, Passages passages, boolean tracksValues, Fuel fuel) {
    Background background = passages.background();
    Signature signature = background.spec().signature();
    Map<String, Weights.Form> forms = new TreeMap<>();
    List<Operator> claimed = new ArrayList<>(sources);
    for (Operator operator : signature.declaredOperators()) {
      if (operator.isFunction() ? claimed.contains(operator) : isTuple(operator, signature)) {
        forms.put(operator.name(), Weights.Form.LARGEST);
      }
    }
    Set<Operator> checked = new HashSet<>();
    while (true) {
      Weights weights =
          new Weights(
              new TreeMap<>(forms), claimed.stream().map(Operator::name).toList(), tracksValues);
      Optional<Operator> broken =
          claimed.stream()
              .filter(each -> checked.add(each) && !passages.isBounded(each, weights, fuel))
              .findFirst();
      if (broken.isEmpty()) {
        return weights;
      }
      Operator operator = broken.get();
      if (weights.form(operator) == Weights.Form.PRODUCT) {
        forms.remove(operator.name());
        claimed.remove(operator);
      } else {
        forms.put(
            operator.name(),
            weights.form(operator) == Weights.Form.SUM ? Weights.Form.PRODUCT : Weights.Form.SUM);
      }
      // The form of an op bears on patterns too.
      checked.removeIf(
          each ->
              !operator.isFunction()
                  || each.equals(operator)
                  || background.reachedFrom(each).contains(operator));
    }
  }

  private static boolean isTuple(Operator operator, Signature signature) {
    return operator.operands().stream().anyMatch(each -> !each.sort().isBuiltIn())
        && !Weights.canNest(operator, signature);
  }

  /**
   * The recursive operators whose results can come into an operand, callees first. Others are
   * unfolded.
   */
  static List<Operator> sources(Passages passages) {
    Background background = passages.background();
    Set<Operator> found = new LinkedHashSet<>();
    Deque<Operator> pending = new ArrayDeque<>();
    passages.calls().stream()
        .flatMap(pair -> passages.of(pair).stream())
        .forEach(
            passage ->
                passage
                    .call()
                    .operands()
                    .forEach(operand -> addSources(operand, passage.rule(), pending)));
    while (!pending.isEmpty()) {
      Operator next = pending.remove();
      if (found.add(next)) {
        next.members().stream()
            .flatMap(symbol -> background.rules(symbol).stream())
            .forEach(rule -> addSources(rule.right(), rule, pending));
      }
    }
    return found.stream()
        .filter(background::isRecursive)
        .sorted(
            Comparator.comparingInt((Operator each) -> background.reachedFrom(each).size())
                .thenComparing(each -> !copies(each, background)))
        .toList();
  }

  /** Such an operator is the likeliest to need a product, which then helps those that call it. */
  private static boolean copies(Operator operator, Background background) {
    return operator.members().stream()
        .flatMap(symbol -> background.rules(symbol).stream())
        .anyMatch(rule -> !rule.right().hasComputation() && !rule.right().isLinear());
  }

  /** A variable comes from the left side, or else from the term that a condition matches. */
  private static void addSources(Term term, Rule rule, Deque<Operator> sources) {
    if (term instanceof Term.Application call && !term.sort().isBuiltIn()) {
      sources.add(call.symbol().operator());
      call.operands().forEach(operand -> addSources(operand, rule, sources));
    } else if (term instanceof Term.Variable variable
        && !term.sort().isBuiltIn()
        && !rule.variables().contains(variable)) {
      rule.conditions().stream()
          .filter(
              each ->
                  each instanceof Condition.Match<Term> match
                      && match.pattern().variables().contains(variable))
          .limit(1)
          .flatMap(Condition::evaluated)
          .forEach(subject -> addSources(subject, rule, sources));
    }
  }
}
