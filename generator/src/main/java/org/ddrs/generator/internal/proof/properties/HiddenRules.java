package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** Finds the rules that evaluation never applies, because earlier ones match all that they do. */
final class HiddenRules {
  private final Subject subject;
  private final List<Rule> rules;

  /** The rules that hide each rule, all by their numbers; none if its conditions cannot hold. */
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
    subject.budget().completes(Share.CASES_OF_RULES, hidden::findByCases);
    hidden.findByGuards();
    return hidden.findings();
  }

  /**
   * Finds each rule that a single earlier one hides: that matches the left side, and asks for no
   * condition that this rule does not.
   */
  private void findSubsumed(Fuel fuel) {
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      for (int earlier : subject.numbersOfCandidates(rule.left(), fuel)) {
        if (earlier < number && subsumes(rules.get(earlier), rule, fuel)) {
          hiders.put(number, Set.of(earlier));
          break;
        }
      }
    }
  }

  private boolean subsumes(Rule general, Rule special, Fuel fuel) {
    if (subject.hasLaws() && general.alwaysApplies() && general.searches()) {
      return new Matching(List.of(general), subject.spec().signature(), fuel)
          .any(
              general.left(),
              subject.canonical(special.left(), fuel),
              Substitution.IDENTITY,
              match -> true);
    }
    boolean isComparable = general.alwaysApplies() || CaseSplits.hasOnlyEqualities(general);
    return isComparable
        && Substitution.match(general.left(), special.left(), fuel)
            .filter(
                match ->
                    general.conditions().stream()
                        .allMatch(
                            condition ->
                                special.conditions().contains(condition.map(match::apply))))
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
    if (subject.hasLaws()) {
      rules.stream().filter(Rule::searches).forEach(rule -> counts.remove(rule.left().symbol()));
    }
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

  /**
   * Finds each rule that has some case, but none that earlier rules leave to it. The two searches
   * above have done so where the earlier rules only match and compare.
   */
  private void findByCases(Fuel share) {
    IdentityHashMap<Rule, Integer> numbers = new IdentityHashMap<>();
    rules.forEach(rule -> numbers.put(rule, numbers.size()));
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      if (hiders.containsKey(number) || Steps.isImported(rule)) {
        continue;
      }
      List<Rule> earlier = subject.before(rule, share);
      if (earlier.isEmpty()
          || (!rule.isRun()
              && CaseSplits.hasOnlyEqualities(rule)
              && earlier.stream().allMatch(CaseSplits::hasOnlyEqualities))) {
        continue;
      }
      List<Rule> found = Budget.item(share, item -> hiding(rule, earlier, item)).orElse(List.of());
      if (!found.isEmpty()) {
        hiders.put(number, found.stream().map(numbers::get).collect(Collectors.toSet()));
      }
    }
  }

  private List<Rule> hiding(Rule rule, List<Rule> earlier, Fuel fuel) {
    CaseSearch search = CaseSearch.avoiding(earlier, subject, fuel);
    boolean isHidden =
        search.allMatchWhere(rule, call -> false)
            && !CaseSearch.avoiding(List.of(), subject, fuel).allMatchWhere(rule, call -> false);
    return isHidden ? search.used() : List.of();
  }

  /**
   * Finds each rule that arithmetic leaves no call. A guard may be meant to switch off some
   * instances of a scheme, or the whole rule for some params, and that is no fault.
   */
  private void findByGuards() {
    Set<Symbol> guarded =
        rules.stream()
            .filter(Guards::bearOn)
            .map(rule -> rule.left().symbol())
            .collect(Collectors.toSet());
    Guards guards = new Guards(subject);
    Set<List<Object>> possible = new HashSet<>();
    Function<Integer, List<Object>> branch =
        number -> List.of(rules.get(number).scheme().span(), rules.get(number).branch());
    for (int number = 0; number < rules.size(); number++) {
      Rule rule = rules.get(number);
      boolean isAsked =
          guarded.contains(rule.left().symbol())
              && !hiders.containsKey(number)
              && !Steps.isImported(rule)
              && rule.conditions().stream()
                  .noneMatch(each -> each.sides().allMatch(Term::isGround));
      Optional<List<Rule>> found = isAsked ? guards.hiding(rule) : Optional.empty();
      if (found.isPresent()) {
        hiders.put(number, found.get().stream().map(rules::indexOf).collect(Collectors.toSet()));
      }
      if (!found.equals(Optional.of(List.of()))) {
        possible.add(branch.apply(number));
      }
    }
    hiders
        .entrySet()
        .removeIf(
            each -> each.getValue().isEmpty() && possible.contains(branch.apply(each.getKey())));
  }

  /** What one warning is about: a scheme, or a branch of it whose other branches do apply. */
  private record Part(Span scheme, Operator operator, Optional<Integer> branch) {}

  private List<Finding> findings() {
    Map<Part, List<Integer>> parts = new LinkedHashMap<>();
    for (int number : hiders.keySet()) {
      Rule rule = rules.get(number);
      int first = number - rule.branch();
      boolean isWhole =
          IntStream.iterate(
                  first,
                  i -> i == first || (i < rules.size() && rules.get(i).branch() > 0),
                  i -> i + 1)
              .allMatch(hiders::containsKey);
      if (!Steps.isImported(rule)) {
        Optional<Integer> branch = isWhole ? Optional.empty() : Optional.of(rule.branch() + 1);
        parts
            .computeIfAbsent(
                new Part(rule.scheme().span(), rule.operator(), branch), part -> new ArrayList<>())
            .add(number);
      }
    }
    return parts.entrySet().stream().map(each -> finding(each.getKey(), each.getValue())).toList();
  }

  private Finding finding(Part part, List<Integer> numbers) {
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
    String cause =
        causes.isEmpty()
            ? "its conditions cannot hold, or what it computes has no value"
            : "it is hidden by " + Phrases.list(List.copyOf(causes.values()));
    // One line can stand for several operators. A tag tells which is meant.
    boolean isShared =
        scheme.tag().isEmpty()
            && rules.stream()
                .filter(rule -> rule.scheme().span().equals(part.scheme()))
                .anyMatch(rule -> !rule.operator().equals(part.operator()));
    return Finding.at(
            scheme.span(),
            part.branch().map(branch -> "branch " + branch + " of ").orElse("")
                + Phrases.own(scheme)
                + " never applies"
                + (isShared ? " to " + part.operator() : "")
                + Phrases.instances(hidden)
                + ": "
                + cause)
        .because(cause);
  }
}
