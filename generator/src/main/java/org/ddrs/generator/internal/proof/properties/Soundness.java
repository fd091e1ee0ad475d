package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * {@code sound}: both sides of every rule, and of every law, have the same value; and every rule of
 * a fun gives what that ensures. Each rule is checked on the assumption that the others hold.
 */
final class Soundness {
  private static final String UNDECIDED = "was neither proved nor refuted";

  private final Subject subject;
  private final Counterexamples counterexamples;
  private final Supplier<Obligations> obligations;
  private final List<Finding> witnesses = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private final Set<Meanings.Lack> lacking = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private final Set<String> usedInDoubt = new LinkedHashSet<>();

  /** For the rules that needed more than their polynomials. */
  private final IdentityHashMap<Rule, Obligations.Verdict> verdicts = new IdentityHashMap<>();

  private final IdentityHashMap<Rule, Counterexamples.Trial> trials = new IdentityHashMap<>();

  private Soundness(Subject subject) {
    this.subject = subject;
    this.counterexamples = new Counterexamples(subject);
    this.obligations = new Lazy<>(() -> new Obligations(subject));
  }

  static Outcome check(Subject subject) {
    return ValuedSorts.hasMeanings(subject.spec().signature())
        ? new Soundness(subject).check()
        : Outcome.NO_MEANINGS;
  }

  private Outcome check() {
    Set<Sort> valued = ValuedSorts.of(subject.spec().signature());
    Predicate<Operator> isChecked =
        each ->
            Contracts.of(each).isPresent() || (valued.contains(each.sort()) && !each.isPrivate());
    List<List<Rule>> schemes =
        subject.spec().rulesByScheme().stream()
            .filter(rules -> isChecked.test(rules.get(0).operator()))
            .toList();
    List<LawEquation> laws =
        LawEquation.of(subject.spec().signature()).stream()
            .filter(law -> isChecked.test(law.operator()))
            .toList();
    List<Rule> rules = schemes.stream().flatMap(List::stream).toList();
    if (!subject
        .budget()
        .completes(
            Share.POLYNOMIALS,
            pass -> {
              laws.forEach(law -> check(law, pass));
              rules.forEach(rule -> decide(rule, pass));
            })) {
      doubts.add(Finding.of("the rules are too large to compare them all"));
    }
    persist(rules);
    schemes.forEach(this::report);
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
    if (witnesses.isEmpty()) {
      // A rule that breaks although it is proved has run a wrong one, which was not found out.
      rules.stream()
          .filter(rule -> !Steps.isImported(rule))
          .flatMap(rule -> verdict(rule).violation().stream())
          .limit(1)
          .forEach(violation -> witnesses.add(refutation(List.of(violation.rule()), violation)));
    }
    if (!witnesses.isEmpty()) {
      return Outcome.refuted(witnesses);
    }
    return doubts.isEmpty()
        ? Outcome.proved(
            () -> SoundnessText.argument(subject, schemes, laws, rule -> verdict(rule).proof()))
        : Outcome.unknown(doubts);
  }

  private void check(LawEquation law, Fuel pass) {
    Operator operator = law.operator();
    if (!Contracts.fixesValue(operator)) {
      lack(operator, Meanings.lacking(Stream.of(law.left())), "the laws of " + operator);
      return;
    }
    Optional<Counterexamples.Trial> trial =
        operator.meaning().map(polynomial -> counterexamples.trial(law, pass));
    if (trial.filter(Counterexamples.Trial::isSound).isPresent()) {
      return;
    }
    Optional<String> falsehood =
        trial
            .flatMap(Counterexamples.Trial::witness)
            .flatMap(
                instance ->
                    law.falsehood(
                        instance,
                        new TermValues(
                            subject.interpreter(), new Assignment(0, 0, Map.of()), pass)))
            .or(() -> obligations.get().refute(law));
    if (falsehood.isEmpty() && obligations.get().proves(law)) {
      return;
    }
    if (operator.imported().isPresent()) {
      usedInDoubt.add(operator.imported().get().spec());
    } else if (falsehood.isPresent()) {
      witnesses.add(Finding.at(operator.span(), falsehood.get()));
    } else {
      doubts.add(
          Finding.at(
              operator.span(),
              law.name() + " " + trial.flatMap(Counterexamples.Trial::doubt).orElse(UNDECIDED)));
    }
  }

  private void lack(Operator operator, List<Meanings.Lack> lacks, String what) {
    if (operator.imported().isPresent()) {
      usedInDoubt.add(operator.imported().get().spec());
    } else {
      lacking.addAll(lacks);
      unchecked.add(what);
    }
  }

  private void decide(Rule rule, Fuel pass) {
    if (Meanings.lacking(Stream.of(rule.left(), rule.right())).isEmpty()) {
      Counterexamples.Trial trial = counterexamples.trial(rule, pass);
      trials.put(rule, trial);
      if (trial.doubt().isEmpty()) {
        return;
      }
    }
    if (Contracts.of(rule.operator()).isPresent() && lacks(rule).isEmpty()) {
      verdicts.put(rule, obligations.get().decide(rule));
    }
  }

  private Obligations.Verdict verdict(Rule rule) {
    return verdicts.getOrDefault(rule, Obligations.Verdict.OPEN);
  }

  /** Once a rule is refuted, the build fails anyway, and the others can wait. */
  private void persist(List<Rule> rules) {
    Predicate<Rule> isOpen = rule -> verdicts.containsKey(rule) && verdict(rule).isOpen();
    BooleanSupplier mayPass =
        () -> witnesses.isEmpty() && rules.stream().noneMatch(this::isRefuted);
    for (Rule rule : rules) {
      if (isOpen.test(rule) && mayPass.getAsBoolean()) {
        verdicts.put(rule, obligations.get().persist(rule));
      }
    }
    List<Rule> open =
        rules.stream().filter(isOpen).filter(rule -> !Steps.isImported(rule)).toList();
    if (!open.isEmpty() && mayPass.getAsBoolean()) {
      obligations
          .get()
          .atRandom(open)
          .forEach(
              found ->
                  verdicts.put(
                      found.rule(), new Obligations.Verdict(Optional.empty(), Optional.of(found))));
    }
  }

  private boolean isProved(Rule rule) {
    return verdict(rule).proof().isPresent()
        || (trials.containsKey(rule) && trials.get(rule).isSound());
  }

  private boolean isRefuted(Rule rule) {
    return !isProved(rule)
        && (verdict(rule).violation().isPresent() || polynomialWitness(rule).isPresent());
  }

  private Optional<Substitution> polynomialWitness(Rule rule) {
    return Optional.ofNullable(trials.get(rule)).flatMap(Counterexamples.Trial::witness);
  }

  /**
   * The operators of a rule that should have a meaning. A fun or an extern in it may be known
   * otherwise.
   */
  private static List<Meanings.Lack> lacks(Rule rule) {
    return Stream.of(rule.left(), rule.right())
        .flatMap(term -> term.subterms(Term.Application.class).stream())
        .map(call -> call.symbol().operator())
        .filter(
            each ->
                Contracts.of(each).isEmpty()
                    && !each.sort().isBuiltIn()
                    && (each.isOfLists() || !each.isPrivate() || !each.isFunction()))
        .map(Meanings::lackOf)
        .distinct()
        .toList();
  }

  private void report(List<Rule> instances) {
    Scheme scheme = instances.get(0).scheme();
    List<Rule> wrong = new ArrayList<>();
    Map<String, List<Rule>> doubtful = new LinkedHashMap<>();
    for (Rule rule : instances.stream().filter(each -> !isProved(each)).toList()) {
      if (Steps.isImported(rule) || (!isRefuted(rule) && !lacks(rule).isEmpty())) {
        // The checks of a used spec say what is wrong with it.
        lack(rule.operator(), lacks(rule), Phrases.name(scheme));
      } else if (isRefuted(rule)) {
        wrong.add(rule);
      } else if (trials.containsKey(rule) || verdicts.containsKey(rule)) {
        String doubt =
            Optional.ofNullable(trials.get(rule))
                .flatMap(Counterexamples.Trial::doubt)
                .orElse(UNDECIDED);
        doubtful.computeIfAbsent(doubt, key -> new ArrayList<>()).add(rule);
      }
    }
    doubtful.forEach(
        (doubt, rules) ->
            doubts.add(
                Finding.at(
                        scheme.span(), Phrases.own(scheme) + Phrases.instances(rules) + " " + doubt)
                    .with(SoundnessText.advice(rules.get(0), subject))
                    .because(doubt)));
    if (!wrong.isEmpty()) {
      Rule first = wrong.get(0);
      witnesses.add(
          refutation(wrong, verdict(first).violation().orElseGet(() -> fromPolynomials(first))));
    }
  }

  private Violation fromPolynomials(Rule rule) {
    Fuel fuel = subject.fuel();
    Substitution instance =
        counterexamples.visible(rule).or(() -> polynomialWitness(rule)).orElseThrow();
    Term right = subject.interpreter().contract(rule, instance, fuel).orElseThrow();
    TermValues values = new TermValues(subject.interpreter(), new Assignment(0, 0, Map.of()), fuel);
    String claim =
        Violations.claim((Term.Application) instance.apply(rule.left()), right, values)
            .orElseThrow();
    return new Violation(rule, instance, right, claim, Map.of(), false);
  }

  private Finding refutation(List<Rule> wrong, Violation found) {
    return SoundnessText.refutation(
        wrong,
        verdicts.containsKey(found.rule()) ? obligations.get().shrunk(found) : found,
        subject);
  }
}
