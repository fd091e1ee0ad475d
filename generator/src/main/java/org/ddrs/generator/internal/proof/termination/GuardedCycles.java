package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Recognises recursion that only its guards or its values can end, as in {@code x + y = y + x if
 * {compare(x, y) > 0}}. No order on terms sees those, so a long search for one is wasted. This is a
 * heuristic, on which no verdict rests.
 */
final class GuardedCycles {
  private static final int LONGEST = 4;

  private final Problem problem;
  private final Fuel fuel;
  private final Deque<TrsRule> path = new ArrayDeque<>();

  private GuardedCycles(Problem problem, Fuel fuel) {
    this.problem = problem;
    this.fuel = fuel;
  }

  static boolean existIn(Problem problem, Fuel fuel) {
    GuardedCycles search = new GuardedCycles(problem, fuel);
    return problem.pairs().stream()
        .anyMatch(pair -> onlyPermutes(pair) || search.returns(pair, pair.left(), pair.left()));
  }

  /** An order that respects laws or segments cannot see which of two operands comes first. */
  private static boolean onlyPermutes(TrsRule pair) {
    return pair.hasLaws() && parts(pair.left()).equals(parts(pair.right()));
  }

  private static Map<Object, Long> parts(Term side) {
    return side.subterms().stream()
        .collect(
            Collectors.groupingBy(
                part -> part.<Object>match(variable -> variable, Term.Rooted::symbol),
                Collectors.counting()));
  }

  /** Whether a call that takes this pair comes to an instance of the first, by matching alone. */
  private boolean returns(TrsRule pair, Term call, Term first) {
    Optional<Term> next =
        Substitution.match(pair.left(), call, fuel)
            .filter(match -> !pair.premises().exclude(call, fuel) && onlyBuilds(pair))
            .map(match -> match.apply(pair.right()));
    if (next.isEmpty()) {
      return false;
    }
    path.push(pair);
    boolean returns =
        Substitution.match(first, next.get(), fuel).isPresent()
            ? Measures.find(List.copyOf(path), fuel).isEmpty()
            : path.size() < LONGEST
                && problem.pairs().stream().anyMatch(other -> returns(other, next.get(), first));
    path.pop();
    return returns;
  }

  /** Whether the operands on the right are values, or are built of what seem to be constructors. */
  private boolean onlyBuilds(TrsRule pair) {
    fuel.spend(5 * pair.size());
    Set<FunctionSymbol> matched = TrsRule.symbols(List.of(new TrsRule(pair.left(), pair.left())));
    return pair.right().subterms(Term.Rooted.class).stream()
        .map(Term.Rooted::symbol)
        .allMatch(
            symbol ->
                symbol.sort().isBuiltIn()
                    || matched.contains(symbol)
                    || !problem.trs().defines(symbol));
  }
}
