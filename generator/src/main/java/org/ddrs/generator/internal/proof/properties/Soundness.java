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
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.trs.Program;

/** {@code sound}: both sides of every rule, and of every law, have the same value. */
final class Soundness {
  private final Subject subject;
  private final Counterexamples counterexamples;
  private final List<Finding> witnesses = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private final Set<Meanings.Lack> lacking = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();

  private final Set<String> usedInDoubt = new LinkedHashSet<>();

  private Soundness(Subject subject) {
    this.subject = subject;
    this.counterexamples = new Counterexamples(subject);
  }

  static Outcome check(Subject subject) {
    return subject.hasMeanings() ? new Soundness(subject).check() : Outcome.NO_MEANINGS;
  }

  private Outcome check() {
    Set<Sort> valued = subject.valuedSorts();
    List<List<Rule>> schemes =
        subject.spec().rulesByScheme().stream()
            .filter(rules -> valued.contains(rules.get(0).left().sort()))
            .toList();
    List<LawEquation> laws =
        LawEquation.of(subject.spec().signature()).stream()
            .filter(law -> valued.contains(law.operator().sort()))
            .toList();
    if (!subject
        .budget()
        .completes(
            Share.POLYNOMIALS,
            pass -> {
              laws.forEach(law -> check(law, pass));
              schemes.forEach(rules -> check(rules, pass));
            })) {
      doubts.add(Finding.of("the rules are too large to compare them all"));
    }
    usedInDoubt.forEach(
        name ->
            doubts.add(
                Finding.of("it rests on " + name + ", whose rules are not shown to be sound")));
    if (!lacking.isEmpty()) {
      doubts.add(
          Finding.lacking(
              List.copyOf(lacking),
              "which leaves " + Phrases.list(List.copyOf(unchecked)) + " unchecked"));
    }
    if (!witnesses.isEmpty()) {
      return Outcome.refuted(witnesses);
    }
    return doubts.isEmpty()
        ? Outcome.proved(() -> argument(schemes, laws))
        : Outcome.unknown(doubts);
  }

  private void check(LawEquation law, Fuel pass) {
    Operator operator = law.operator();
    List<Meanings.Lack> lacks = Meanings.lacking(Stream.of(law.left()));
    if (operator.imported().isPresent()) {
      if (!lacks.isEmpty() || !counterexamples.trial(law, pass).isSound()) {
        usedInDoubt.add(operator.imported().get().spec());
      }
    } else if (!lacks.isEmpty()) {
      lacking.addAll(lacks);
      unchecked.add("the laws of " + operator);
    } else {
      Counterexamples.Trial trial = counterexamples.trial(law, pass);
      trial
          .doubt()
          .ifPresent(doubt -> doubts.add(Finding.at(operator.span(), law.name() + " " + doubt)));
      trial
          .witness()
          .ifPresent(
              instance ->
                  witnesses.add(
                      Finding.at(
                          operator.span(),
                          "%s is not %s: %s means %s, but %s means %s"
                              .formatted(
                                  operator,
                                  law.law().word(),
                                  law.print(law.left(), instance),
                                  Meanings.value(instance.apply(law.left()), pass),
                                  law.print(law.right(), instance),
                                  Meanings.value(instance.apply(law.right()), pass)))));
    }
  }

  private void check(List<Rule> instances, Fuel pass) {
    Optional<Import> origin = instances.get(0).operator().imported();
    if (origin.isEmpty()) {
      checkOwn(instances, pass);
    } else if (!instances.stream()
        .allMatch(rule -> lacks(rule).isEmpty() && counterexamples.trial(rule, pass).isSound())) {
      // The checks of that spec say what is wrong with it.
      usedInDoubt.add(origin.get().spec());
    }
  }

  private static List<Meanings.Lack> lacks(Rule rule) {
    return Meanings.lacking(Stream.of(rule.left(), rule.right()));
  }

  private void checkOwn(List<Rule> instances, Fuel pass) {
    Scheme scheme = instances.get(0).scheme();
    List<Rule> wrong = new ArrayList<>();
    Optional<Substitution> witness = Optional.empty();
    Map<String, List<Rule>> doubtful = new LinkedHashMap<>();
    for (Rule rule : instances) {
      List<Meanings.Lack> own = lacks(rule);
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
    rule.variables().stream()
        .filter(variable -> !Renaming.written(variable.name()).equals("_"))
        .forEach(
            variable ->
                assignment.add(
                    Renaming.written(variable.name())
                        + " = "
                        + Phrases.term(instance.get(variable))));
    List<String> unreachable =
        Budget.item(fuel, item -> subject.steps().innerRedex(instance.apply(rule.left()), item))
            .flatMap(redex -> redex)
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
                    valued(
                        subject.interpreter().contract(rule, instance, fuel).orElseThrow(), fuel),
                    assignment))
        .with(unreachable);
  }

  private static String valued(Term term, Fuel fuel) {
    return Phrases.term(term) + " means " + Meanings.value(term, fuel);
  }

  private List<String> argument(List<List<Rule>> schemes, List<LawEquation> laws) {
    List<List<String>> rows = new ArrayList<>();
    for (List<Rule> rules : schemes) {
      String values =
          rules.size() <= 2
              ? rules.stream().map(this::sides).collect(Collectors.joining("; "))
              : sides(rules.get(0)) + "; ...; " + sides(rules.get(rules.size() - 1));
      rows.add(List.of(Phrases.name(rules.get(0).scheme()), values));
    }
    laws.forEach(
        law -> rows.add(List.of(law.name(), Meanings.of(law.left(), subject.fuel()).toString())));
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
            + (Program.isRun(rule)
                ? " wherever the rule applies"
                : rule.conditions().isEmpty()
                    ? " on every value of a closed term"
                    : " if the conditions hold");
  }
}
