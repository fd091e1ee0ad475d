package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Says why rules do not apply to a subterm, in a line for each line of the spec. */
record Reasons(RuleBook book, TraceText text, Fuel fuel) {
  /** Whether two rules are ways through the ifs of one instance of a scheme, or the same rule. */
  static boolean areBranches(Rule first, Rule second) {
    return shareScheme(first, second) && first.indices().equals(second.indices());
  }

  @SuppressWarnings("ReferenceEquality") // The rules of a scheme share it.
  private static boolean shareScheme(Rule first, Rule second) {
    return first.scheme() == second.scheme();
  }

  /** For every rule of the operator, none of which applies. */
  List<String> all(Attempt attempt) {
    return bySchemes(rules(attempt), attempt);
  }

  /** For the rules before {@link Attempt#rule}, and for the ifs of that one that have failed. */
  List<String> before(Attempt attempt) {
    Rule rule = attempt.rule();
    // The other instances of its scheme are of interest only if their left sides match too.
    List<Rule> earlier =
        rules(attempt).stream()
            .takeWhile(each -> !areBranches(each, rule))
            .filter(each -> !shareScheme(each, rule) || attempt.outcome(each).isPresent())
            .toList();
    Stream<String> choices =
        branches(rule, attempt)
            .filter(each -> each.rule().branch() < rule.branch())
            .map(each -> Redex.label(rule) + " takes an else: " + failure(each, attempt));
    return Stream.concat(bySchemes(earlier, attempt).stream(), choices.distinct()).toList();
  }

  /** For the last match of a rule's left side. */
  String lastMatch(Rule rule, Attempt attempt) {
    return refusal(rule, attempt, false);
  }

  /** For a rule whose left side has matched. Of its branches, one with no value says the most. */
  private String refusal(Rule rule, Attempt attempt, boolean hasOtherMatches) {
    Attempt.Tried cause =
        branches(rule, attempt)
            .min(Comparator.comparing(each -> !(each.outcome() instanceof Trial.Undefined)))
            .orElseThrow();
    return Redex.label(rule)
        + (hasOtherMatches || followsChoice(cause)
            ? " does not apply to any match: in the last, "
            : " does not apply: ")
        + failure(cause, attempt);
  }

  /** Whether the condition that fails comes after one that may match in several ways. */
  private static boolean followsChoice(Attempt.Tried tried) {
    return tried.outcome() instanceof Trial.Unmet unmet
        && tried.rule().conditions().contains(unmet.condition())
        && tried.rule().conditions().stream()
            .takeWhile(condition -> !condition.equals(unmet.condition()))
            .filter(condition -> condition instanceof Condition.Match<Term>)
            .flatMap(Condition::patterns)
            .flatMap(pattern -> pattern.subterms().stream())
            .anyMatch(Rule::isSearched);
  }

  private List<Rule> rules(Attempt attempt) {
    return book.of(attempt.subterm().symbol().operator());
  }

  private Stream<Attempt.Tried> branches(Rule rule, Attempt attempt) {
    return rules(attempt).stream()
        .filter(each -> areBranches(each, rule))
        .flatMap(each -> attempt.outcome(each).stream());
  }

  private List<String> bySchemes(List<Rule> rules, Attempt attempt) {
    List<String> lines = new ArrayList<>();
    List<Rule> instances = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).branch() == 0) {
        instances.add(rules.get(i));
      }
      if (i + 1 == rules.size() || !shareScheme(rules.get(i), rules.get(i + 1))) {
        lines.add(nearest(instances, attempt));
        instances.clear();
      }
    }
    return lines;
  }

  /** Of the instances of a scheme, the first that matches the most symbols speaks for all. */
  private String nearest(List<Rule> instances, Attempt attempt) {
    Function<Rule, Optional<Mismatch>> mismatch =
        rule ->
            attempt.outcome(rule).isPresent()
                ? Optional.empty()
                : Optional.of(Mismatch.of(rule, attempt.subterm(), book, text, fuel));
    Rule rule =
        Collections.max(
            instances,
            Comparator.comparing(
                each -> mismatch.apply(each).map(Mismatch::progress).orElse(Integer.MAX_VALUE)));
    return mismatch
            .apply(rule)
            .map(place -> Redex.label(rule) + " does not match: " + place.cause())
            .orElseGet(() -> refusal(rule, attempt, attempt.isRetried(rule)))
        + (instances.size() > 1 ? " (the nearest of " + instances.size() + " instances)" : "");
  }

  private String failure(Attempt.Tried tried, Attempt attempt) {
    return tried
        .outcome()
        .match(
            applies -> {
              throw new IllegalArgumentException("the rule applies");
            },
            unmet -> text.print(unmet.condition()) + " fails" + values(unmet, attempt),
            text::print);
  }

  /** The variables of the condition, and what the calls in it have given. */
  private String values(Trial.Unmet unmet, Attempt attempt) {
    Substitution bound = unmet.substitution();
    Stream<String> variables =
        unmet
            .condition()
            .sides()
            .flatMap(side -> side.variables().stream())
            .filter(variable -> !bound.get(variable).equals(variable))
            .map(variable -> equation(variable, bound.get(variable)));
    Stream<String> results =
        (unmet.condition() instanceof Condition.Guard<Term> guard
                ? calls(guard.test()).filter(call -> !call.equals(guard.test()))
                : unmet.condition().evaluated())
            .flatMap(
                term ->
                    attempt
                        .value(term, bound)
                        .filter(value -> !value.isSame(bound.apply(term), fuel))
                        .map(value -> equation(term, value))
                        .stream());
    String list = Stream.concat(variables, results).distinct().collect(Collectors.joining(", "));
    return list.isEmpty() ? "" : " for " + list;
  }

  /** The outermost applications in a computation that are not built in. */
  private static Stream<Term> calls(Term term) {
    if (!(term instanceof Term.Application root)) {
      return Stream.empty();
    }
    return root.symbol().operator().kind() instanceof Builtin
        ? root.operands().stream().flatMap(Reasons::calls)
        : Stream.of(term);
  }

  private String equation(Term term, Term value) {
    return text.brief(term) + " = " + text.brief(value);
  }
}
