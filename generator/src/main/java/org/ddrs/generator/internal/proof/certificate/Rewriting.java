package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * The steps between two pairs of a chain, and an estimate of what they can do (Giesl, Thiemann and
 * Schneider-Kamp, "Proving and disproving termination of higher-order functions", 2005).
 */
public final class Rewriting {
  private final Trs trs;
  private final Optional<Trs> innermost;
  private final Optional<Program> program;
  private final Map<Set<Term>, Estimate> estimates = new HashMap<>();

  /**
   * If chains are innermost, {@code innermost} has left sides that no normal form matches. The
   * operands of every redex are normal, and so is every instance of the left side of a pair. It
   * does not shrink when rules are removed.
   */
  private Rewriting(Trs trs, Optional<Trs> innermost, Optional<Program> program) {
    this.trs = trs;
    this.innermost = innermost;
    this.program = program;
  }

  static Rewriting of(Trs trs, boolean isInnermost) {
    return new Rewriting(trs, isInnermost ? Optional.of(trs) : Optional.empty(), Optional.empty());
  }

  static Rewriting of(Program program) {
    return new Rewriting(program.rules(), Optional.empty(), Optional.of(program));
  }

  public Trs trs() {
    return trs;
  }

  /** Present if the steps are a spec's own, of which the rules here may allow more. */
  public Optional<Program> program() {
    return program;
  }

  /** Whether the spec has laws or segments, in these rules or in others. */
  boolean hasLaws() {
    return program.filter(Program::hasLaws).isPresent();
  }

  public boolean isInnermost() {
    return innermost.isPresent();
  }

  /** The same strategy, with only some of the rules. */
  Rewriting only(List<TrsRule> rules) {
    return rules.size() == trs.rules().size()
        ? this
        : new Rewriting(new Trs(rules), innermost, program);
  }

  /** A chain is innermost if its pairs and all the rules that they can call apply as they run. */
  Rewriting sharpened(List<TrsRule> pairs, Fuel fuel) {
    return program.isPresent()
            && !isInnermost()
            && areRun(pairs)
            && areRun(usable(pairs, (symbol, index) -> true, fuel))
        ? new Rewriting(trs, program.map(Program::redexes), program)
        : this;
  }

  private static boolean areRun(List<TrsRule> rules) {
    return rules.stream().allMatch(rule -> rule.premises().isRun());
  }

  /** Whether the strategy lets an instance of this term be the left side of a pair in a chain. */
  public boolean admits(Term term, Fuel fuel) {
    return innermost.isEmpty() || innermost.get().isNormal(term, fuel);
  }

  /**
   * Whether two pairs can be used under a unifier, in which the variables of the second are shifted
   * by the offset.
   */
  boolean admits(Unifier link, TrsRule first, TrsRule second, int offset, Fuel fuel) {
    return (!isInnermost() && program.isEmpty())
        || (admits(first, link.apply(first.left()), fuel)
            && admits(second, link.apply(second.left().shift(offset)), fuel));
  }

  private boolean admits(TrsRule pair, Term call, Fuel fuel) {
    return admits(call, fuel) && !pair.premises().exclude(call, fuel);
  }

  /**
   * The estimate for the right side of a rule or a pair. In an innermost chain of a program, a part
   * of an operand on the left is a normal form on the right too.
   */
  public Estimate after(TrsRule rule) {
    Set<Term> normal = Set.of();
    if (isInnermost() && program.isPresent()) {
      normal = new HashSet<>();
      for (Term operand : rule.left().operands()) {
        normal.addAll(operand.subterms(Term.Rooted.class));
      }
      normal.retainAll(new HashSet<>(rule.right().subterms()));
      normal.removeIf(Skeleton::hasLaws);
    }
    return estimates.computeIfAbsent(normal, Estimate::new);
  }

  /** The rules that the right sides of the pairs can reach through arguments that are regarded. */
  List<TrsRule> usable(
      List<TrsRule> pairs, BiPredicate<FunctionSymbol, Integer> regards, Fuel fuel) {
    Set<TrsRule> usable = new HashSet<>();
    Deque<TrsRule> callers = new ArrayDeque<>(pairs);
    while (!callers.isEmpty()) {
      Estimate estimate = after(callers.element());
      Deque<Term> pending = new ArrayDeque<>(List.of(callers.pop().right()));
      while (!pending.isEmpty()) {
        if (pending.pop() instanceof Term.Rooted rooted) {
          for (TrsRule rule : estimate.applicable(rooted, fuel)) {
            fuel.spend(1);
            if (usable.add(rule)) {
              callers.push(rule);
            }
          }
          for (int i = 0; i < rooted.arity(); i++) {
            if (regards.test(rooted.symbol(), i)) {
              pending.push(rooted.operand(i));
            }
          }
        }
      }
    }
    fuel.spend(trs.rules().size());
    return trs.rules().stream().filter(usable::contains).toList();
  }

  /** What the steps can do to the instances of a term, given that some of its parts are normal. */
  public final class Estimate {
    private final Set<Term> normal;
    private final Map<Term.Rooted, List<TrsRule>> applicable = new HashMap<>();

    private Estimate(Set<Term> normal) {
      this.normal = normal;
    }

    /** The rules that may apply at the root of an instance, after any steps in its arguments. */
    public List<TrsRule> applicable(Term.Rooted term, Fuel fuel) {
      fuel.spend(1);
      if (Rule.isSearched(term)) {
        // A marked chain grows by one operand at a time, with steps between.
        return trs.withRoot(
            program
                .flatMap(own -> own.associative(term.symbol()))
                .map(FunctionSymbol.class::cast)
                .orElse(term.symbol()));
      }
      if (!trs.defines(term.symbol()) || normal.contains(term)) {
        return List.of();
      }
      List<TrsRule> rules = applicable.get(term);
      if (rules == null) {
        Term.Rooted call = cap(term, term.variableBound(), fuel);
        rules = unifying(call, fuel).stream().filter(rule -> !excludes(rule, call, fuel)).toList();
        applicable.put(term, rules);
      }
      return rules;
    }

    private List<TrsRule> unifying(Term.Rooted call, Fuel fuel) {
      return hasLaws()
          ? trs.withRoot(call.symbol()).stream()
              .filter(
                  rule ->
                      Unifier.apart(call, Skeleton.of(rule.left()), call.variableBound(), fuel)
                          .isPresent())
              .toList()
          : trs.unifying(call, fuel);
    }

    private boolean excludes(TrsRule rule, Term call, Fuel fuel) {
      return !rule.premises().exclusions().isEmpty()
          && !Skeleton.hasLaws(rule.left())
          && Unifier.apart(call, rule.left(), call.variableBound(), fuel)
              .filter(link -> rule.premises().exclude(link.apply(call), fuel))
              .isPresent();
    }

    /**
     * The estimate known as CAP: the term with new variables, numbered from {@code fresh}, wherever
     * steps below the root may change an instance. In an innermost chain the variables stand for
     * normal forms, and so stay.
     */
    Term.Rooted cap(Term.Rooted term, int fresh, Fuel fuel) {
      int[] next = {fresh};
      return term.map(
          argument ->
              Rule.isSearched(term) ? TrsRule.variable(next[0]++) : cap(argument, next, fuel));
    }

    private Term cap(Term term, int[] next, Fuel fuel) {
      if (term instanceof Term.Rooted rooted
          && !Rule.isSearched(rooted)
          && applicable(rooted, fuel).isEmpty()) {
        return rooted.map(argument -> cap(argument, next, fuel));
      }
      return term instanceof Term.Variable && isInnermost() ? term : TrsRule.variable(next[0]++);
    }
  }
}
