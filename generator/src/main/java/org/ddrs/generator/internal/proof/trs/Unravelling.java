package org.ddrs.generator.internal.proof.trs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Turns conditions into rules (Ohlebusch, "Termination of logic programs: transformational methods
 * revisited", 2001): {@code f(x) = r if s == t} becomes {@code f(x) -> ?1(s, t, x)} and {@code
 * ?1(y, y, x) -> r}. So if these rules terminate then the spec does, and so does the testing of its
 * conditions. Of the order of the rules they know only the {@link Answers} of earlier tests.
 */
final class Unravelling {
  private final Trs bare;
  private final Optional<Answers> answers;
  private final Fuel fuel;
  private final List<TrsRule> results = new ArrayList<>();
  private int tests;

  private Unravelling(Trs bare, Optional<Program> program, Fuel fuel) {
    this.answers = program.map(own -> new Answers(own, fuel));
    this.bare = bare;
    this.fuel = fuel;
  }

  /** The bare rules tell which terms are surely normal. */
  static Trs of(List<Rule> rules, Trs bare, Optional<Program> program, Fuel fuel) {
    Unravelling all = new Unravelling(bare, program, fuel);
    Map<FunctionSymbol, List<Rule>> byRoot =
        rules.stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
    for (Rule rule : rules) {
      List<Rule> rivals = requireNonNull(byRoot.get(rule.left().symbol()));
      Term left = rule.left();
      for (Answers.Answer answer :
          all.answers.map(own -> own.before(rule, rivals.stream())).orElse(List.of())) {
        left = all.knowing(left, answer, rule.left().distinctVariables());
      }
      left = all.passing(rule.conditions(), left, rule.variables());
      all.results.add(TrsRule.of(left, rule.right()));
    }
    all.results.addAll(Values.rules(rules));
    return new Trs(all.results);
  }

  /** The term that a left side has become once the conditions have held. */
  private Term passing(List<Condition<Term>> conditions, Term start, List<Term.Variable> known) {
    Term left = start;
    Set<Term.Variable> bound = new LinkedHashSet<>(known);
    for (Condition<Term> condition : conditions) {
      Term before = left;
      List<Term.Variable> variables = List.copyOf(bound);
      left =
          condition.match(
              test -> comparing(before, test, variables),
              guard -> answering(before, guard, true, variables),
              match -> {
                bound.addAll(match.pattern().variables());
                return test(before, List.of(match.subject()), List.of(match.pattern()), variables);
              },
              not -> failing(not.conditions(), before, variables));
    }
    return left;
  }

  private Term comparing(Term left, Condition.Equality<Term> test, List<Term.Variable> variables) {
    return answers
        .flatMap(own -> own.failing(test.negated()))
        .map(answer -> knowing(left, answer, variables))
        .orElseGet(() -> test(left, test.sides().toList(), patterns(test), variables));
  }

  /** The first of the results stands for them all. */
  private Term knowing(Term left, Answers.Answer answer, List<Term.Variable> variables) {
    Term.Application passed =
        (Term.Application)
            test(left, List.of(answer.call()), answer.results().subList(0, 1), variables);
    answer.results().stream()
        .skip(1)
        .forEach(result -> results.add(TrsRule.of(passed.with(0, result), passed)));
    return passed;
  }

  /** Unless its answer is known, what must fail is tested on the side, and teaches nothing. */
  private Term failing(List<Condition<Term>> conditions, Term left, List<Term.Variable> variables) {
    if (conditions.size() == 1 && conditions.get(0) instanceof Condition.Guard<Term> guard) {
      return answering(left, guard, false, variables);
    }
    Optional<Answers.Answer> answer =
        answers
            .filter(any -> conditions.size() == 1)
            .flatMap(own -> own.failing(conditions.get(0)));
    if (answer.isPresent()) {
      return knowing(left, answer.get(), variables);
    }
    passing(conditions, left, variables);
    return left;
  }

  private Term answering(
      Term left, Condition.Guard<Term> guard, boolean answer, List<Term.Variable> variables) {
    Term wanted = new Term.Literal(guard.test().sort(), answer);
    return test(left, List.of(guard.test()), List.of(wanted), variables);
  }

  private Term test(
      Term left, List<Term> sides, List<Term> patterns, List<Term.Variable> variables) {
    String name = "?" + ++tests;
    Symbol test = ProofSymbols.symbol(name, name, variables.size() + sides.size(), false);
    results.add(TrsRule.of(left, holding(test, sides, variables)));
    return holding(test, patterns, variables);
  }

  /** Patterns that the two sides match if they pass. They have none of the rule's variables. */
  private List<Term> patterns(Condition.Equality<Term> test) {
    if (!test.equal()) {
      return List.of(TrsRule.variable(0), TrsRule.variable(1));
    }
    Term both =
        Stream.of(test.right(), test.left())
            .filter(side -> side.isGround() && !side.hasComputation() && bare.isNormal(side, fuel))
            .findFirst()
            .orElse(TrsRule.variable(0));
    return List.of(both, both);
  }

  private static Term holding(Symbol test, List<Term> sides, List<Term.Variable> variables) {
    return test.apply(Stream.concat(sides.stream(), variables.stream()).toList());
  }
}
