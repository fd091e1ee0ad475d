package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** {@code sound}: both sides of every rule have the same value. */
final class Soundness {
  private final Subject subject;
  private final Counterexamples counterexamples;
  private final List<Finding> witnesses = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private final Set<Meanings.Lack> lacking = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();

  private Soundness(Subject subject) {
    this.subject = subject;
    this.counterexamples = new Counterexamples(subject);
  }

  static Outcome check(Subject subject) {
    return subject.hasMeanings() ? new Soundness(subject).check() : Outcome.NO_MEANINGS;
  }

  private Outcome check() {
    List<List<Rule>> schemes = subject.spec().rulesByScheme();
    if (!subject
        .budget()
        .completes(Share.POLYNOMIALS, pass -> schemes.forEach(rules -> check(rules, pass)))) {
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

  private void check(List<Rule> instances, Fuel pass) {
    Scheme scheme = instances.get(0).scheme();
    List<Rule> wrong = new ArrayList<>();
    Optional<Substitution> witness = Optional.empty();
    Map<String, List<Rule>> doubtful = new LinkedHashMap<>();
    for (Rule rule : instances) {
      List<Meanings.Lack> own = Meanings.lacking(Stream.of(rule.left(), rule.right()));
      if (!own.isEmpty()) {
        lacking.addAll(own);
        unchecked.add(Phrases.name(scheme));
      } else {
        Counterexamples.Trial trial = counterexamples.trial(rule, pass);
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
                        scheme.span(), Phrases.own(scheme) + Phrases.instances(rules) + " " + doubt)
                    .because(doubt)));
    witness.ifPresent(found -> witnesses.add(refutation(wrong, found, pass)));
  }

  private Finding refutation(List<Rule> wrong, Substitution fallback, Fuel fuel) {
    Rule rule = wrong.get(0);
    Substitution instance = counterexamples.visible(rule).orElse(fallback);
    StringJoiner assignment = new StringJoiner(", ", " (with ", ")").setEmptyValue("");
    rule.variables()
        .forEach(
            variable ->
                assignment.add(variable.name() + " = " + Phrases.term(instance.get(variable))));
    List<String> unreachable =
        fuel
            .find(Budget.ITEM, item -> subject.innerRedex(instance.apply(rule.left()), item))
            .map(Phrases::unreachable)
            .stream()
            .toList();
    return Finding.at(
            rule.scheme().span(),
            "%s is unsound%s: %s, but %s%s"
                .formatted(
                    Phrases.own(rule.scheme()),
                    Phrases.instances(wrong),
                    valued(instance.apply(rule.left()), fuel),
                    valued(instance.apply(rule.right()), fuel),
                    assignment))
        .with(unreachable);
  }

  private static String valued(Term term, Fuel fuel) {
    return Phrases.term(term) + " means " + Meanings.value(term, fuel);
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
    return Table.under("Both sides of each rule mean the same, in each of its instances:", rows);
  }

  private String sides(Rule rule) {
    String left = Meanings.of(rule.left(), subject.fuel()).toString();
    String right = Meanings.of(rule.right(), subject.fuel()).toString();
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
