package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Writes out what the check of {@code sound} has found. */
final class SoundnessText {
  private SoundnessText() {}

  /** Takes the false instances of a scheme, and a violation of the first. */
  static Finding refutation(List<Rule> wrong, Violation violation, Subject subject) {
    Rule rule = violation.rule();
    StringJoiner assignment = new StringJoiner(", ", " (with ", ")").setEmptyValue("");
    rule.variables().stream()
        .filter(variable -> !Renaming.written(variable.name()).equals("_"))
        .forEach(
            variable ->
                assignment.add(
                    Renaming.written(variable.name())
                        + " = "
                        + Phrases.term(violation.instance().get(variable))));
    List<String> notes = new ArrayList<>();
    Budget.item(subject.fuel(), item -> subject.steps().innerRedex(violation.left(), item))
        .flatMap(redex -> redex)
        .map(Phrases::unreachable)
        .ifPresent(notes::add);
    if (violation.left().subterms(Term.Application.class).stream()
        .anyMatch(each -> each.symbol().operator().isPrivate())) {
      notes.add("This term has a private operator, so replay it with trace and not with eval.");
    }
    return Finding.at(
            rule.scheme().span(),
            "%s is unsound%s: %s%s%s"
                .formatted(
                    Phrases.own(rule.scheme()),
                    Phrases.instances(wrong),
                    violation.claim(),
                    Violation.where(violation.free()),
                    assignment))
        .with(notes);
  }

  /** For a rule that is left open, the calls in it of which a proof can know nothing. */
  static List<String> advice(Rule rule, Subject subject) {
    List<String> unknown =
        rule.calls()
            .map(call -> call.symbol().operator())
            .filter(each -> each.isFunction() && Contracts.of(each).isEmpty())
            .filter(
                each ->
                    each.kind() instanceof OperatorKind.Extern
                        || subject.background().isRecursive(each))
            .map(Operator::name)
            .distinct()
            .toList();
    return unknown.isEmpty()
        ? List.of()
        : List.of(
            "Nothing is known of " + Phrases.list(unknown) + ". Say it with 'means' or 'ensures'.");
  }

  /** Takes how each rule was proved, unless that was by its polynomials. */
  static List<String> argument(
      Subject subject,
      List<List<Rule>> schemes,
      List<LawEquation> laws,
      Function<Rule, Optional<String>> proofs) {
    Function<Rule, String> reason =
        rule -> proofs.apply(rule).orElseGet(() -> sides(rule, subject.fuel()));
    List<List<String>> rows = new ArrayList<>();
    for (List<Rule> rules : schemes) {
      String values =
          rules.stream().anyMatch(rule -> proofs.apply(rule).isPresent())
              ? rules.stream()
                  .map(rule -> proofs.apply(rule).orElse("an identity"))
                  .distinct()
                  .collect(Collectors.joining("; "))
              : rules.size() <= 2
                  ? rules.stream().map(reason).collect(Collectors.joining("; "))
                  : reason.apply(rules.get(0))
                      + "; ...; "
                      + reason.apply(rules.get(rules.size() - 1));
      rows.add(List.of(Phrases.name(rules.get(0).scheme()), values));
    }
    laws.forEach(
        law ->
            rows.add(
                List.of(
                    law.name(),
                    law.operator().meaning().isPresent()
                        ? Meanings.of(law.left(), subject.fuel()).toString()
                        : "by the solver")));
    boolean ensures =
        schemes.stream().anyMatch(rules -> !Contracts.fixesValue(rules.get(0).operator()));
    List<String> lines =
        new ArrayList<>(
            Table.under(
                ensures
                    ? "Each rule keeps the value, or gives what its fun ensures:"
                    : "Both sides of each rule mean the same, in each of its instances:",
                rows));
    List<String> trusted =
        subject.spec().signature().declaredOperators().stream()
            .filter(each -> each.computes() && each.contract().isPresent())
            .map(Operator::name)
            .toList();
    if (!trusted.isEmpty()) {
      lines.add("What is declared of the extern " + Phrases.list(trusted) + " is trusted.");
    }
    return lines;
  }

  private static String sides(Rule rule, Fuel fuel) {
    String left = Meanings.of(rule.left(), fuel).toString();
    String right = Meanings.of(rule.right(), fuel).toString();
    return left.equals(right)
        ? left
        : left
            + " = "
            + right
            + (rule.isRun()
                ? " wherever the rule applies"
                : rule.conditions().isEmpty()
                    ? " on every value of a closed term"
                    : " if the conditions hold");
  }
}
