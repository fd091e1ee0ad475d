package org.ddrs.generator.internal.prove;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.interpret.Substitution;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Condition;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Rule;
import org.ddrs.generator.internal.spec.Scheme;
import org.ddrs.generator.internal.spec.Term;
import org.ddrs.generator.internal.value.Meanings;
import org.ddrs.generator.internal.value.Polynomial;

/** {@code sound}: both sides of every rule have the same value. */
final class Soundness {
  private static final String TOO_LARGE = "has polynomials that are too large to compare";

  /** A closed instance with different values on its two sides, or why none was found. */
  private record Trial(Optional<Substitution> witness, Optional<String> doubt) {
    static final Trial SOUND = new Trial(Optional.empty(), Optional.empty());

    static Trial of(Optional<Substitution> witness, String doubt) {
      return new Trial(witness, witness.isPresent() ? Optional.empty() : Optional.of(doubt));
    }
  }

  private final Subject subject;
  private final Supplier<ValueGrid> grid;
  private final List<Finding> witnesses = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private final Set<Operator> lacking = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();

  private Soundness(Subject subject) {
    this.subject = subject;
    this.grid = new Lazy<>(() -> new ValueGrid(subject.spec().signature(), subject.effort()));
  }

  static Outcome check(Subject subject) {
    return subject.hasMeanings()
        ? new Soundness(subject).check()
        : Outcome.notApplicable(Finding.of("no operator has a meaning"));
  }

  private Outcome check() {
    List<List<Rule>> schemes = subject.spec().rulesByScheme();
    if (!subject
        .effort()
        .completes(Budgets.PASS, pass -> schemes.forEach(rules -> check(rules, pass)))) {
      doubts.add(Finding.of("the rules are too large to compare them all"));
    }
    if (!lacking.isEmpty()) {
      doubts.add(
          Finding.lacking(
              List.copyOf(lacking),
              "which leaves " + Phrases.list(List.copyOf(unchecked)) + " unchecked"));
    }
    if (!witnesses.isEmpty()) {
      return Outcome.refuted(witnesses);
    }
    return doubts.isEmpty() ? Outcome.proved(() -> argument(schemes)) : Outcome.unknown(doubts);
  }

  private void check(List<Rule> instances, Effort pass) {
    Scheme scheme = instances.get(0).scheme();
    List<Rule> wrong = new ArrayList<>();
    Optional<Substitution> witness = Optional.empty();
    Map<String, List<Rule>> doubtful = new LinkedHashMap<>();
    for (Rule rule : instances) {
      List<Operator> own = Meanings.lacking(Stream.of(rule.left(), rule.right()));
      if (!own.isEmpty()) {
        lacking.addAll(own);
        unchecked.add(Phrases.name(scheme));
      } else {
        Trial trial =
            pass.attempt(Budgets.SEARCH, search -> trial(rule, search))
                .orElse(Trial.of(Optional.empty(), TOO_LARGE));
        trial.witness().ifPresent(found -> wrong.add(rule));
        witness = witness.or(trial::witness);
        trial
            .doubt()
            .ifPresent(
                doubt -> doubtful.computeIfAbsent(doubt, key -> new ArrayList<>()).add(rule));
      }
    }
    doubtful.forEach(
        (doubt, rules) ->
            doubts.add(
                Finding.at(
                    scheme.span(), Phrases.own(scheme) + Phrases.instances(rules) + " " + doubt)));
    witness.ifPresent(found -> witnesses.add(refutation(wrong, found, pass)));
  }

  private Trial trial(Rule rule, Effort effort) {
    Polynomial difference = difference(rule, effort);
    if (difference.isZero()) {
      return Trial.SOUND;
    }
    ValueGrid.Answer answer = grid.get().search(difference, variables(rule), effort);
    if (answer.isAlwaysZero()) {
      return Trial.SOUND;
    }
    return rule.conditions().isEmpty()
        ? Trial.of(
            answer.witness(),
            "has sides that differ as polynomials, but no closed terms were found to show it")
        : Trial.of(
            sample(
                rule,
                (instance, item) -> subject.interpreter().holds(rule.conditions(), instance, item),
                effort),
            "is sound only if its conditions make its sides equal, which the meanings do not show");
  }

  /**
   * The left side less the right. If all rules are sound, the terms of a condition that holds have
   * the same value, and that equation may give one variable in terms of the others.
   */
  private static Polynomial difference(Rule rule, Effort effort) {
    List<Polynomial> equations = new ArrayList<>();
    for (Condition<Term> condition : rule.conditions()) {
      if (condition.equal()
          && Meanings.lacking(Stream.of(condition.left(), condition.right())).isEmpty()) {
        equations.add(
            Meanings.of(condition.left(), effort)
                .minus(Meanings.of(condition.right(), effort), effort));
      }
    }
    equations.add(
        Meanings.of(rule.left(), effort).minus(Meanings.of(rule.right(), effort), effort));
    while (equations.size() > 1) {
      Polynomial equation = equations.remove(0);
      for (Term.Variable variable : variables(rule)) {
        Optional<Polynomial> solution = equation.solve(variable.name(), effort);
        if (solution.isPresent()) {
          equations.replaceAll(later -> later.substitute(variable.name(), solution.get(), effort));
          break;
        }
      }
    }
    return equations.get(0);
  }

  private static List<Term.Variable> variables(Rule rule) {
    return rule.left().variables().stream().distinct().toList();
  }

  /** An instance on small normal forms that has different values, and passes a test. */
  private Optional<Substitution> sample(
      Rule rule, BiPredicate<Substitution, Effort> test, Effort effort) {
    BiPredicate<Substitution, Effort> both =
        (instance, item) -> differs(rule, instance, item) && test.test(instance, item);
    return effort
        .attempt(
            Budgets.SEARCH / 2,
            search ->
                subject
                    .samples()
                    .first(
                        rule.left(),
                        instance ->
                            Optional.of(instance)
                                .filter(
                                    each ->
                                        search
                                            .attempt(Budgets.ITEM, item -> both.test(each, item))
                                            .orElse(false)),
                        search))
        .flatMap(found -> found);
  }

  private static boolean differs(Rule rule, Substitution instance, Effort effort) {
    instance.bindings().values().forEach(term -> term.size(effort));
    return Meanings.lacking(instance.bindings().values().stream()).isEmpty()
        && !Meanings.value(instance.apply(rule.left()), effort)
            .equals(Meanings.value(instance.apply(rule.right()), effort));
  }

  /** It prefers a term whose evaluation starts with this rule, so that {@code eval} shows it. */
  private Finding refutation(List<Rule> wrong, Substitution fallback, Effort effort) {
    Rule rule = wrong.get(0);
    Substitution instance =
        sample(rule, (each, item) -> startsWith(rule, each, item), effort).orElse(fallback);
    StringJoiner assignment = new StringJoiner(", ", " (with ", ")").setEmptyValue("");
    variables(rule)
        .forEach(
            variable ->
                assignment.add(variable.name() + " = " + Phrases.term(instance.get(variable))));
    return Finding.at(
        rule.scheme().span(),
        "%s is unsound%s: %s, but %s%s"
            .formatted(
                Phrases.own(rule.scheme()),
                Phrases.instances(wrong),
                valued(instance.apply(rule.left()), effort),
                valued(instance.apply(rule.right()), effort),
                assignment));
  }

  private boolean startsWith(Rule rule, Substitution instance, Effort effort) {
    Term.Application left = (Term.Application) instance.apply(rule.left());
    return left.operands().stream()
            .allMatch(operand -> subject.rewriter().steps(operand, effort).isEmpty())
        && subject.rewriter().stepsAtRoot(left, effort).stream()
            .limit(1)
            .anyMatch(step -> step.rule().equals(rule));
  }

  private static String valued(Term term, Effort effort) {
    return Phrases.term(term) + " means " + Meanings.value(term, effort);
  }

  private List<String> argument(List<List<Rule>> schemes) {
    List<List<String>> rows = new ArrayList<>();
    for (List<Rule> rules : schemes) {
      String values =
          rules.size() <= 2
              ? rules.stream().map(this::sides).collect(Collectors.joining("; "))
              : sides(rules.get(0)) + "; ...; " + sides(rules.get(rules.size() - 1));
      rows.add(List.of(Phrases.name(rules.get(0).scheme()), values));
    }
    return Stream.concat(
            Stream.of("Both sides of each rule mean the same, in each of its instances:"),
            Table.indent(Table.align(rows)).stream())
        .toList();
  }

  private String sides(Rule rule) {
    String left = Meanings.of(rule.left(), subject.effort()).toString();
    String right = Meanings.of(rule.right(), subject.effort()).toString();
    return left.equals(right)
        ? left
        : left
            + " = "
            + right
            + (rule.conditions().isEmpty()
                ? " on every value of a closed term"
                : " if the conditions hold");
  }
}
