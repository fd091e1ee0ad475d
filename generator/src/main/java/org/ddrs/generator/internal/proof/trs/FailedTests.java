package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Tells what a call has given where a test of it has failed. A fun is never stuck. So if its sort
 * has only constants, then a result that is not one of them is one of the others.
 */
final class FailedTests {
  /** The most answers of one test, and the most earlier tests that are heeded for one rule. */
  private static final int MOST = 4;

  /** A call, and the constants of which it gave one. */
  record Answer(Term call, List<Term> results) {}

  private final Optional<Program> program;
  private final Fuel fuel;

  /** For each fun, the rules so far that only a failed test keeps from the calls they match. */
  private final Map<FunctionSymbol, List<Rule>> earlier = new HashMap<>();

  FailedTests(Optional<Program> program, Fuel fuel) {
    this.program = program.filter(own -> !own.hasLaws());
    this.fuel = fuel;
  }

  /** What is known where a condition has failed, if it compares a call of a fun with a constant. */
  Optional<Answer> of(Condition<Term> condition) {
    return condition.match(
        test ->
            test.equal()
                ? other(test.left(), test.right()).or(() -> other(test.right(), test.left()))
                : Optional.empty(),
        guard -> other(guard.test(), new Term.Literal(guard.test().sort(), true)),
        match -> other(match.subject(), match.pattern()),
        not -> Optional.empty());
  }

  /** What earlier rules have found where this one is tried. It takes each rule once, in order. */
  List<Answer> before(Rule rule) {
    List<Rule> tests = earlier.computeIfAbsent(rule.left().symbol(), key -> new ArrayList<>());
    List<Answer> answers = new ArrayList<>();
    for (Rule test : tests) {
      // A branch has the tests of the branches before it as its own conditions.
      if (!test.scheme().span().equals(rule.scheme().span())) {
        Substitution.match(test.left(), rule.left(), fuel)
            .flatMap(
                match ->
                    of(test.conditions().get(0))
                        .map(found -> new Answer(match.apply(found.call), found.results)))
            .ifPresent(answers::add);
      }
    }
    if (tests.size() < MOST
        && rule.operator().isFunction()
        && rule.conditions().size() == 1
        && of(rule.conditions().get(0)).isPresent()) {
      tests.add(rule);
    }
    return answers;
  }

  private Optional<Answer> other(Term subject, Term constant) {
    if (program.isEmpty()
        || !(subject instanceof Term.Application call)
        || !call.symbol().operator().isFunction()
        || call.symbol().operator().computes()) {
      return Optional.empty();
    }
    return program
        .get()
        .roots(call.sort())
        .filter(roots -> roots.size() > 1 && roots.size() <= MOST)
        .filter(
            roots ->
                roots.stream().allMatch(root -> root.arity() == 0 && program.get().isInert(root)))
        .map(roots -> roots.stream().<Term>map(root -> root.apply(List.of())).toList())
        .filter(results -> results.contains(constant))
        .map(
            results ->
                new Answer(call, results.stream().filter(each -> !each.equals(constant)).toList()));
  }
}
