package org.ddrs.generator.internal.back.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Reaches;
import org.ddrs.generator.internal.model.rewrite.Reaches.Collector;
import org.ddrs.generator.internal.model.rewrite.Reaches.Reach;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Matches the operands of an associative and commutative operator. They are in the term order, so a
 * pattern loops only over those that have its root and its first arguments, as far as these are
 * known.
 */
final class MultisetPatterns {
  private final SearchPatterns patterns;
  private final Plan plan;
  private final Symbol symbol;
  private final Operator chain;
  private final List<Term> rooted = new ArrayList<>();
  private final Map<Term.Variable, Integer> variables;

  MultisetPatterns(SearchPatterns patterns, Term.Application pattern) {
    this.patterns = patterns;
    this.plan = patterns.plan;
    this.symbol = pattern.symbol();
    this.chain = symbol.operator();
    List<Term> operands = Chains.operands(symbol, pattern);
    operands.stream().filter(Term.Rooted.class::isInstance).forEach(rooted::add);
    this.variables = Reaches.variables(operands);
  }

  /** The operands of a left side, among which a repeated variable counts once. */
  static int places(Term.Application left) {
    List<Term> operands = Chains.operands(left.symbol(), left);
    return (int) operands.stream().filter(Term.Rooted.class::isInstance).count()
        + Reaches.variables(operands).size();
  }

  void whole(Expression operands) {
    int least = rooted.size() + variables.values().stream().mapToInt(Integer::intValue).sum();
    plan.requireSize(operands, least > 2 ? least : 0, true);
    if (variables.isEmpty()) {
      plan.requireSize(operands, least + 1, false);
    }
    await(List.of(operands));
    Expression left = pick(operands);
    if (!variables.isEmpty()) {
      collect(left, false);
    }
  }

  /**
   * Lets one of the {@link #places} take the added operand, and gives the operands that are left.
   */
  Expression including(int place, Expression added, Expression others) {
    await(List.of(others, Accesses.single(added)));
    if (place < rooted.size()) {
      patterns.match(rooted.remove(place), added);
      return collect(pick(others), true);
    }
    Term.Variable taker = List.copyOf(variables.keySet()).get(place - rooted.size());
    int times = requireNonNull(variables.remove(taker));
    if (patterns.reaches.isFree(taker, times) || !patterns.mayBeChain.test(taker, chain)) {
      plan.bind(taker, added);
      return collect(remove(pick(others), Accesses.single(added), times - 1), true);
    }
    Expression left = pick(others);
    if (plan.valueOf(taker).isEmpty() && patterns.reaches.isSingle(taker, symbol)) {
      plan.bind(taker, added);
      return collect(remove(left, Accesses.single(added), times - 1), true);
    }
    Optional<Expression> bound =
        plan.valueOf(taker).map(own -> plan.named(Accesses.operands(chain, own), "part"));
    bound.ifPresent(part -> plan.require(Accesses.test(Step.CONTAINS, part, added), true));
    Expression all = plan.named(Accesses.of(Step.INSERT, left, added), "all");
    Expression part = bound.orElseGet(() -> anyPart(taker, times, all));
    if (bound.isPresent()) {
      return collect(remove(all, part, times), true);
    }
    plan.require(Accesses.test(Step.CONTAINS, part, added), true);
    plan.bind(taker, Accesses.chain(chain, part));
    Expression rest = collect(remove(all, part, times), true);
    Expression old =
        Accesses.of(Step.REMOVE, part, Accesses.single(added), Accesses.number(1, part));
    plan.requireNormal(
        part, new Expression.Call(chain, List.of(Accesses.chain(chain, old), added)));
    return rest;
  }

  private void await(List<Expression> operands) {
    variables
        .keySet()
        .forEach(
            each ->
                patterns
                    .awaited
                    .computeIfAbsent(each, key -> new LinkedHashMap<>())
                    .put(chain, operands));
  }

  /** Finds an operand for each pattern that is no variable, and gives the others. */
  private Expression pick(Expression all) {
    Expression left = all;
    for (Term pattern : rooted) {
      Expression operands = plan.named(left, "rest");
      Expression index =
          chain.imported().isPresent()
              ? anyIndex(operands)
              : indexWithPrefix((Term.Application) pattern, operands);
      patterns.match(pattern, Accesses.get(operands, index));
      left = Accesses.of(Step.WITHOUT, operands, index);
    }
    return left;
  }

  private Expression anyIndex(Expression operands) {
    return plan.search(Accesses.number(0, operands), Accesses.size(operands));
  }

  private Expression indexWithPrefix(Term.Application pattern, Expression operands) {
    Operator root = pattern.symbol().operator();
    List<Expression> parts = new ArrayList<>(List.of(operands));
    pattern.symbol().<Object>arguments(Integer::valueOf, pattern.operands()).stream()
        .takeWhile(
            each ->
                !root.hasLaws()
                    && (each instanceof Term.Literal
                        || (each instanceof Term.Variable own && plan.valueOf(own).isPresent())))
        .forEach(each -> parts.add(plan.expression((Term) each)));
    Sort index = Accesses.type(LiteralType.INT, operands);
    Expression start =
        plan.named(Accesses.of(Step.START, Optional.of(root), index, parts), "start");
    parts.add(1, start);
    return plan.search(start, Accesses.of(Step.END, Optional.of(root), index, parts));
  }

  /** Gives operands to the variables, and then gives those that are left. */
  private Expression collect(Expression operands, boolean mayLeave) {
    Expression left = operands;
    Map<Term.Variable, Integer> unbound = new LinkedHashMap<>(variables);
    for (Map.Entry<Term.Variable, Integer> each : variables.entrySet()) {
      Optional<Expression> bound = plan.valueOf(each.getKey());
      if (bound.isPresent()) {
        unbound.remove(each.getKey());
        left = remove(left, Accesses.operands(chain, bound.get()), each.getValue());
      }
    }
    if (unbound.isEmpty() && !mayLeave) {
      plan.requireSize(left, 1, false);
    }
    for (Collector collector : patterns.reaches.collectors(symbol, unbound, mayLeave)) {
      left = collect(collector, plan.named(left, "rest"));
    }
    return left;
  }

  private Expression collect(Collector collector, Expression operands) {
    Term.Variable variable = collector.variable();
    int times = collector.times();
    Reach reach =
        collector.reach() == Reach.ANY && !patterns.mayBeChain.test(variable, chain)
            ? Reach.ONE
            : collector.reach();
    plan.requireSize(operands, reach == Reach.FIRST || reach == Reach.REST ? 1 : 0, true);
    return switch (reach) {
      case FIRST, ONE -> {
        Expression index = reach == Reach.FIRST ? Accesses.number(0, operands) : anyIndex(operands);
        Expression operand = Accesses.get(operands, index);
        plan.bind(variable, operand);
        yield times == 1
            ? Accesses.of(Step.WITHOUT, operands, index)
            : remove(operands, Accesses.single(operand), times);
      }
      case ANY -> {
        Expression part = anyPart(variable, times, operands);
        plan.bind(variable, Accesses.chain(chain, part));
        yield remove(operands, part, times);
      }
      case REST -> {
        Expression share =
            times == 1
                ? operands
                : found(
                    Accesses.of(Step.SHARE, operands, Accesses.number(times, operands)), "share");
        plan.bind(variable, Accesses.chain(chain, share));
        yield operands;
      }
    };
  }

  /** As in {@code p & (p | q)}, another chain may leave few parts that are worth trying. */
  private Expression anyPart(Term.Variable variable, int times, Expression operands) {
    Optional<List<Expression>> others =
        patterns.awaited.getOrDefault(variable, Map.of()).entrySet().stream()
            .filter(each -> !each.getKey().equals(chain) && chain.imported().isEmpty())
            .map(Map.Entry::getValue)
            .findFirst();
    List<Expression> parts = new ArrayList<>(List.of(operands));
    parts.addAll(others.orElse(List.of(Accesses.number(times, operands))));
    Sort sort = Accesses.sort(operands);
    return plan.search(
        "part",
        sort,
        Accesses.of(
            others.isPresent() ? Step.PARTS_AMONG : Step.PARTS,
            Optional.empty(),
            sort.lists(),
            parts));
  }

  private Expression remove(Expression operands, Expression part, int times) {
    return times == 0
        ? operands
        : found(Accesses.of(Step.REMOVE, operands, part, Accesses.number(times, operands)), "rest");
  }

  private Expression found(Expression attempt, String name) {
    Expression result = plan.named(attempt, name);
    plan.require(Accesses.test(Step.IS_FOUND, result), true);
    return result;
  }
}
