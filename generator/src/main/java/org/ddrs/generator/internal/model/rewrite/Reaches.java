package org.ddrs.generator.internal.model.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * How many operands each variable of one rule is tried with, where it stands in a chain. A variable
 * may match any part of a chain, and the parts are exponentially many. Most rules cannot tell them
 * apart, and apply to a single operand if they apply at all.
 */
public final class Reaches {
  /** What a variable of a commutative chain is tried with. */
  public enum Reach {
    /** The first operand that is left. */
    FIRST,
    /** Each single operand. */
    ONE,
    /** Each part, the smaller ones first. */
    ANY,
    /** All that is left. */
    REST
  }

  /** A variable that is an operand of a chain so many times. */
  public record Collector(Term.Variable variable, int times, Reach reach) {}

  private final Map<Term.Variable, Integer> occurrences = new HashMap<>();

  /** The variables on whose terms it depends whether the rule applies. */
  private final Set<Term.Variable> tested = new HashSet<>();

  /** The root that a condition asks of a variable. */
  private final Map<Term.Variable, FunctionSymbol> roots = new HashMap<>();

  /** Takes every branch of one instance of a scheme. */
  public Reaches(List<Rule> branches) {
    this.isUnlimited = false;
    Rule first = branches.get(0);
    int common = first.scheme().conditions().size();
    count(first.left());
    for (Condition<Term> condition : first.conditions().subList(0, common)) {
      condition.patterns().forEach(this::count);
      condition.evaluated().forEach(term -> tested.addAll(term.variables()));
      if (condition instanceof Condition.Match<Term> match
          && match.subject() instanceof Term.Variable variable
          && match.pattern() instanceof Term.Rooted pattern) {
        roots.putIfAbsent(variable, pattern.symbol());
      }
    }
    for (Rule branch : branches) {
      for (Condition<Term> own : branch.conditions().subList(common, branch.conditions().size())) {
        // The branches leave no gap, so only what their own patterns bind decides among them.
        own.patterns().forEach(pattern -> tested.addAll(pattern.variables()));
      }
      if (!first.operator().isFunction()) {
        branch
            .terms()
            .flatMap(term -> term.subterms(Term.Application.class).stream())
            .filter(call -> call.symbol().operator().computes())
            .forEach(call -> tested.addAll(call.variables()));
      }
    }
  }

  private final boolean isUnlimited;

  private Reaches() {
    this.isUnlimited = true;
  }

  /** Knows no variable, and so tries each with every part. */
  static Reaches unlimited() {
    return new Reaches();
  }

  boolean isUnlimited() {
    return isUnlimited;
  }

  private void count(Term pattern) {
    pattern.variables().forEach(each -> occurrences.merge(each, 1, Integer::sum));
  }

  /** Whether nothing looks at a variable, but so many places in one chain. */
  public boolean isFree(Term.Variable variable, int times) {
    return !tested.contains(variable) && occurrences.getOrDefault(variable, 0) == times;
  }

  /** Whether a condition refuses every chain of this symbol for a variable. */
  public boolean isSingle(Term.Variable variable, Symbol chain) {
    return !roots.getOrDefault(variable, chain).equals(chain);
  }

  /**
   * The operands of a pattern whose operator is only associative. A variable is a segment, unless
   * one operand will do.
   *
   * @param mayLeave whether operands may be left over, as they may at the root of a left side
   */
  public List<ListOperator.Item> items(Symbol chain, List<Term> operands, boolean mayLeave) {
    List<ListOperator.Item> items = new ArrayList<>();
    for (Term operand : operands) {
      boolean isEdge = mayLeave && (items.isEmpty() || items.size() == operands.size() - 1);
      items.add(
          new ListOperator.Item(
              operand,
              operand instanceof Term.Variable variable
                  && !isSingle(variable, chain)
                  && !(isEdge && isFree(variable, 1))));
    }
    return items;
  }

  /** The variables among the operands of a pattern, with the number of their places. */
  public static Map<Term.Variable, Integer> variables(List<Term> operands) {
    Map<Term.Variable, Integer> times = new LinkedHashMap<>();
    for (Term operand : operands) {
      if (operand instanceof Term.Variable variable) {
        times.merge(variable, 1, Integer::sum);
      }
    }
    return times;
  }

  /**
   * The unbound variables of a commutative chain, in the order in which they take operands: those
   * that the rule looks at, then repeated ones, then the others.
   *
   * @param mayLeave whether operands may be left over, as they may at the root of a left side
   */
  public List<Collector> collectors(
      Symbol chain, Map<Term.Variable, Integer> unbound, boolean mayLeave) {
    Function<Term.Variable, Integer> times = each -> requireNonNull(unbound.get(each));
    Function<Term.Variable, Integer> rank =
        each ->
            isSingle(each, chain)
                ? 0
                : !isFree(each, times.apply(each)) ? 1 : times.apply(each) > 1 ? 2 : 3;
    List<Term.Variable> order =
        unbound.keySet().stream().sorted(Comparator.comparing(rank)).toList();
    boolean isAbsorbed = mayLeave || order.stream().anyMatch(each -> rank.apply(each) == 3);
    List<Collector> collectors = new ArrayList<>();
    for (Term.Variable variable : order) {
      Reach reach =
          switch (rank.apply(variable)) {
            case 0 -> Reach.ONE;
            case 1 -> Reach.ANY;
            case 2 -> isAbsorbed ? Reach.ONE : Reach.ANY;
            default -> Reach.FIRST;
          };
      boolean isLast = !mayLeave && collectors.size() == order.size() - 1;
      collectors.add(new Collector(variable, times.apply(variable), isLast ? Reach.REST : reach));
    }
    return collectors;
  }
}
