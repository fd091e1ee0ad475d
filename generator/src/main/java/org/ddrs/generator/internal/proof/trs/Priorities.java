package org.ddrs.generator.internal.proof.trs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Tells what follows from the order of the rules: a rule is tried where earlier ones failed. */
final class Priorities {
  /** The earlier rules that are heeded for one rule, so that a long table stays cheap. */
  private static final int MOST_HEEDED = 64;

  /** The operations that have a value on all operands, and that a simple guard is made of. */
  private static final Set<OperatorKind> TOTAL =
      Set.of(
          Builtin.EQUAL,
          Builtin.NOT_EQUAL,
          Builtin.LESS,
          Builtin.AT_MOST,
          Builtin.GREATER,
          Builtin.AT_LEAST,
          Builtin.NOT,
          Builtin.AND,
          Builtin.OR,
          Builtin.COERCE);

  private final List<Rule> rules;
  private final Predicate<FunctionSymbol> isInert;
  private final DiscriminationTree lefts;
  private final Fuel fuel;

  /** For each rule, the calls on normal forms that never get past it. */
  private final List<Optional<Term.Rooted>> taken;

  Priorities(List<Rule> rules, Predicate<FunctionSymbol> isInert, Fuel fuel) {
    this.rules = rules;
    this.isInert = isInert;
    this.fuel = fuel;
    this.lefts = Trs.index(rules.stream().map(Rule::left).toList(), fuel);
    this.taken =
        rules.stream()
            .map(
                rule ->
                    Situation.of(rule, true, isInert)
                        .satisfying(rule.conditions(), fuel)
                        .filter(call -> !mayGiveWay(rule) && !rule.searches()))
            .toList();
  }

  /** An undefined value ends the call of a fun, but passes that of an op on to the next rule. */
  private static boolean mayGiveWay(Rule rule) {
    return !rule.operator().isFunction() && rule.right().hasComputation();
  }

  /** Patterns that no normal form matches. */
  Stream<Term.Rooted> redexes() {
    return taken.stream().flatMap(Optional::stream);
  }

  /** Where the rule of this index has matched, and none of its conditions is tested yet. */
  Situation before(int index) {
    Rule rule = rules.get(index);
    Situation now = Situation.of(rule, rule.isRun(), isInert);
    if (!now.isRun()) {
      return now;
    }
    List<Integer> heeded =
        lefts.candidates(rule.left(), fuel).stream()
            .filter(other -> other < index)
            .limit(MOST_HEEDED)
            .toList();
    for (int earlier : heeded) {
      Optional<Term.Rooted> call =
          taken.get(earlier).filter(each -> Unifier.apart(rule.left(), each, 1, fuel).isPresent());
      Optional<Term> guard = failedGuard(rules.get(earlier), rule.left());
      now = call.map(now::excluding).orElse(now);
      now = guard.isPresent() ? now.knowing(guard.get(), false) : now;
    }
    return now;
  }

  /** The guard that was false, if nothing else can have kept a rule from this call. */
  private Optional<Term> failedGuard(Rule earlier, Term call) {
    return earlier.conditions().size() == 1
            && earlier.conditions().get(0) instanceof Condition.Guard<Term> guard
            && !mayGiveWay(earlier)
            && !earlier.searches()
            && (earlier.operator().isFunction() || isTotal(guard.test()))
        ? Substitution.match(earlier.left(), call, fuel).map(match -> match.apply(guard.test()))
        : Optional.empty();
  }

  private static boolean isTotal(Term test) {
    return test.subterms(Term.Application.class).stream()
        .allMatch(part -> TOTAL.contains(part.symbol().operator().kind()));
  }
}
