package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.export.Family;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;

/** Writes out, for each operator, which rules cover which cases. */
final class Coverage {
  private static final long MOST_FUEL = 20_000_000;

  private Coverage() {}

  /** Takes the label to print for a case that no rule is sure to rewrite. */
  static List<String> print(Subject subject, Grammar grammar, String uncovered) {
    if (subject.spec().signature().hasLaws()
        || subject.spec().rules().stream()
            .anyMatch(rule -> !rule.operator().isFunction() && rule.searches())) {
      // The cases are split symbol by symbol.
      return List.of();
    }
    return subject
        .fuel()
        .attempt(MOST_FUEL, pass -> tables(subject, grammar, uncovered, pass))
        .orElse(List.of("The cases are too many to list."));
  }

  private static List<String> tables(
      Subject subject, Grammar grammar, String uncovered, Fuel fuel) {
    Cases cases = new Cases(subject, grammar, fuel);
    List<String> lines = new ArrayList<>();
    for (Operator operator : subject.spec().signature().declaredOperators()) {
      if (operator.isFunction() || operator.isOfLists() || operator.imported().isPresent()) {
        continue;
      }
      List<Cases.Case> own =
          operator.members().stream().flatMap(symbol -> cases.of(symbol).stream()).toList();
      lines.addAll(Table.under("Cases of " + operator + ":", rows(subject, own, uncovered, fuel)));
    }
    return lines;
  }

  private static List<List<String>> rows(
      Subject subject, List<Cases.Case> cases, String uncovered, Fuel fuel) {
    Map<String, List<Term>> byRules = new LinkedHashMap<>();
    Comparator<Cases.Case> inOrderOfRules =
        Comparator.comparingInt(each -> each.tried().isEmpty() ? -1 : each.tried().get(0));
    for (Cases.Case each : cases.stream().sorted(inOrderOfRules).toList()) {
      Stream<String> rules =
          each.tried().stream()
              .map(number -> Phrases.name(subject.spec().rules().get(number).scheme()))
              .distinct();
      boolean isCovered =
          each.isCovered()
              || !CaseSplits.covered(
                      each.tried().stream().map(subject.spec().rules()::get).toList(),
                      subject.declared())
                  .isEmpty()
              || (!each.tried().isEmpty() && isCovered(each.form(), subject, fuel));
      String label =
          Stream.concat(rules, isCovered ? Stream.empty() : Stream.of(uncovered))
              .collect(Collectors.joining(", or else "));
      byRules
          .computeIfAbsent(label, key -> new ArrayList<>())
          .add(subject.literals().printable(each.form()));
    }
    List<List<String>> rows = new ArrayList<>();
    byRules.forEach(
        (label, forms) ->
            Family.fold(forms, subject.spec().signature())
                .forEach(
                    family ->
                        rows.add(List.of(Printer.print(family.term()), family.loops(), label))));
    return rows.isEmpty() ? List.of(List.of("none")) : rows;
  }

  /** A literal of the form may stand for all that the spec does not mention, so it is left open. */
  private static boolean isCovered(Term form, Subject subject, Fuel fuel) {
    Term.Application pattern =
        CaseSplits.linear((Term.Application) subject.literals().printable(form));
    return Budget.item(fuel, item -> CaseSearch.covers(pattern, subject, item)).orElse(false);
  }
}
