package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** Finds the rules that evaluation never applies, because earlier ones match all that they do. */
final class HiddenRules {
  private final Subject subject;
  private final List<Rule> rules;

  /** The rules that hide each rule, all by their numbers. */
  private final Map<Integer, Set<Integer>> hiders = new TreeMap<>();

  private HiddenRules(Subject subject) {
    this.subject = subject;
    this.rules = subject.spec().rules();
  }

  /** Takes a grammar that has every irreducible term. There is one finding for each scheme. */
  static List<Finding> find(Subject subject, Supplier<Optional<Grammar>> normalForms) {
    HiddenRules hidden = new HiddenRules(subject);
    subject.budget().completes(Share.SUBSUMED_RULES, hidden::findSubsumed);
    subject
        .budget()
        .completes(Share.COVERED_RULES, search -> hidden.findCovered(normalForms, search));
    Map<Span, List<Integer>> byScheme = new LinkedHashMap<>();
    hidden
        .hiders
        .keySet()
        .forEach(
            number ->
                byScheme
                    .computeIfAbsent(
                        hidden.rules.get(number).scheme().span(), span -> new ArrayList<>())
                    .add(number));
    return byScheme.values().stream().map(hidden::finding).toList();
  }

  /**
   * Finds each rule that a single earlier one hides: that matches the left side, and asks for no
   * condition that this rule does not.
   */
  private void findSubsumed(Fuel fuel) {
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      for (int earlier : subject.rewriter().candidates(rule.left(), fuel)) {
        if (earlier < number && subsumes(rules.get(earlier), rule, fuel)) {
          hiders.put(number, Set.of(earlier));
          break;
        }
      }
    }
  }

  private static boolean subsumes(Rule general, Rule special, Fuel fuel) {
    return Substitution.match(general.left(), special.left(), fuel)
        .filter(
            match ->
                general.conditions().stream()
                    .allMatch(
                        condition -> special.conditions().contains(condition.map(match::apply))))
        .isPresent();
  }

  /**
   * Finds each rule that several earlier ones hide together, on the normal forms that operands can
   * be.
   */
  private void findCovered(Supplier<Optional<Grammar>> normalForms, Fuel fuel) {
    Map<Symbol, Long> counts =
        rules.stream()
            .collect(
                Collectors.groupingBy(
                    rule -> rule.left().symbol(), LinkedHashMap::new, Collectors.counting()));
    counts.values().removeIf(count -> count < 2);
    if (counts.isEmpty() || normalForms.get().isEmpty()) {
      return;
    }
    Cases cases = new Cases(subject, normalForms.get().orElseThrow(), fuel);
    for (Symbol symbol : counts.keySet()) {
      List<Cases.Case> all = cases.of(symbol);
      Map<Integer, Set<Integer>> covered = new HashMap<>();
      for (Cases.Case each : all) {
        each.hidden()
            .forEach(
                number ->
                    covered
                        .computeIfAbsent(number, key -> new TreeSet<>())
                        .add(each.tried().get(each.tried().size() - 1)));
      }
      all.forEach(each -> each.tried().forEach(covered::remove));
      covered.forEach(hiders::putIfAbsent);
    }
  }

  private Finding finding(List<Integer> numbers) {
    List<Rule> hidden = numbers.stream().map(rules::get).toList();
    Map<Span, String> causes = new LinkedHashMap<>();
    numbers.stream()
        .flatMap(number -> requireNonNull(hiders.get(number)).stream())
        .sorted()
        .map(number -> rules.get(number).scheme())
        .forEach(
            scheme ->
                causes.computeIfAbsent(
                    scheme.span(),
                    span ->
                        (scheme.tag().isPresent() ? Phrases.own(scheme) : "the rule")
                            + " at "
                            + span.position()));
    Scheme scheme = hidden.get(0).scheme();
    String cause = "it is hidden by " + Phrases.list(List.copyOf(causes.values()));
    return Finding.at(
            scheme.span(),
            Phrases.own(scheme) + " never applies" + Phrases.instances(hidden) + ": " + cause)
        .because(cause);
  }
}
