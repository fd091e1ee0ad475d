package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Tells what the calls in the tests of a {@link Program} have given. A fun is never stuck. So if
 * its sort has only constants, then a result that is not one of them is one of the others.
 */
public record Answers(Program program, Fuel fuel) {
  private static final int MOST_RESULTS = 4;

  /** The first rules of a fun that are heeded for a later one, so that a long table stays cheap. */
  private static final int MOST_HEEDED = 8;

  /** A call, and the constants of which it gave one. */
  public record Answer(Term call, List<Term> results) {}

  /** What is known whenever a pair is used, in the variables of the pair. */
  public List<Answer> at(TrsRule pair) {
    Program.Site site = program.sites().get(pair.premises().site());
    Rule rule = site.rule();
    fuel.spend(
        10L * rule.conditions().size()
            + (rule.operator().isFunction() ? program.sites().size() : 0));
    List<Answer> answers =
        new ArrayList<>(before(rule, program.sites().stream().map(Program.Site::rule)));
    rule.conditions().stream()
        .takeWhile(condition -> !mayMake(condition, site))
        .forEach(condition -> holding(condition).ifPresent(answers::add));
    return answers.isEmpty()
        ? answers
        : instances(answers, rule, Premises.like(rule.left(), pair.left()));
  }

  /** Whether the call of a site may be in this condition, which then has not held yet. */
  private static boolean mayMake(Condition<Term> condition, Program.Site site) {
    return site.call()
        .map(
            call ->
                condition
                    .sides()
                    .flatMap(side -> side.subterms().stream())
                    .anyMatch(call::hasSameRoot))
        .orElseGet(() -> condition.patterns().findAny().isPresent());
  }

  /** What earlier rules of a fun have found where this one is tried. Takes rules in their order. */
  List<Answer> before(Rule rule, Stream<Rule> rules) {
    if (!rule.operator().isFunction()) {
      return List.of();
    }
    return rules
        .filter(other -> other.left().hasSameRoot(rule.left()))
        .distinct()
        .limit(MOST_HEEDED)
        .takeWhile(other -> !other.equals(rule))
        // A branch has the tests of the branches before it as its own conditions.
        .filter(other -> !other.scheme().span().equals(rule.scheme().span()))
        .filter(other -> other.conditions().size() == 1)
        .flatMap(
            other ->
                instances(failing(other.conditions().get(0)).stream().toList(), other, rule.left())
                    .stream())
        .toList();
  }

  /** The answers of a rule, for a call that its left side matches. */
  private List<Answer> instances(List<Answer> answers, Rule rule, Term call) {
    return Substitution.match(rule.left(), call, fuel).filter(match -> !rule.searches()).stream()
        .flatMap(
            match ->
                answers.stream()
                    .filter(answer -> rule.variables().containsAll(answer.call.variables()))
                    .map(answer -> new Answer(match.apply(answer.call), answer.results)))
        .toList();
  }

  private Optional<Answer> holding(Condition<Term> condition) {
    return condition.match(
        test -> test.equal() ? asked(test) : failing(test.negated()),
        this::asked,
        this::asked,
        not -> not.conditions().size() == 1 ? failing(not.conditions().get(0)) : Optional.empty());
  }

  /** What is known where a condition has failed. */
  Optional<Answer> failing(Condition<Term> condition) {
    return asked(condition)
        .filter(asked -> ((Term.Application) asked.call).symbol().operator().isFunction())
        .flatMap(
            asked ->
                program
                    .roots(asked.call.sort())
                    .filter(roots -> roots.size() > 1 && roots.size() <= MOST_RESULTS)
                    .filter(roots -> roots.stream().allMatch(this::isConstant))
                    .map(roots -> roots.stream().<Term>map(root -> root.apply(List.of())))
                    .map(all -> all.filter(each -> !asked.results.contains(each)).toList())
                    .map(others -> new Answer(asked.call, others)));
  }

  /** What a condition asks, if that is one constant as the result of a call with rules. */
  private Optional<Answer> asked(Condition<Term> condition) {
    return condition.match(
        test ->
            test.equal()
                ? asked(test.left(), test.right()).or(() -> asked(test.right(), test.left()))
                : Optional.empty(),
        guard -> asked(guard.test(), new Term.Literal(guard.test().sort(), true)),
        match -> asked(match.subject(), match.pattern()),
        not -> Optional.empty());
  }

  private Optional<Answer> asked(Term subject, Term result) {
    return subject instanceof Term.Application call
            && !call.symbol().operator().computes()
            && program.rules().defines(call.symbol())
            && result instanceof Term.Rooted constant
            && isConstant(constant.symbol())
        ? Optional.of(new Answer(call, List.of(result)))
        : Optional.empty();
  }

  private boolean isConstant(FunctionSymbol symbol) {
    return symbol.arity() == 0 && program.isInert(symbol);
  }
}
