package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Contexts;
import org.ddrs.generator.internal.analysis.automaton.Derivations;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.automaton.StuckTerms;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.trs.Skeleton;

/**
 * {@code normal-forms}: the irreducible closed terms are the declared ones. A tree automaton cannot
 * express a condition, a repeated variable or an undefined value. To show that every irreducible
 * term is declared, such a rule is taken never to apply, unless it is part of a case split. To show
 * that every declared term is irreducible, it is taken always to apply. A term that then seems to
 * be a witness is tried on the real rules. A rule that searches is taken to apply wherever its
 * {@link Skeleton} does.
 */
final class DeclaredForms {
  private final Subject subject;
  private final Grammar grammar;
  private final GrammarLaws laws;
  private final Optional<Rule> difficult;
  private final List<Finding> witnesses = new ArrayList<>();
  private final Set<Finding> doubts = new LinkedHashSet<>();

  /** Declared terms that an ordered rule matches, though it is not the one that rewrites them. */
  private final List<Term> preceded = new ArrayList<>();

  private DeclaredForms(Subject subject) {
    this.subject = subject;
    this.grammar = subject.declared();
    this.laws = new GrammarLaws(subject);
    this.difficult = subject.spec().rules().stream().filter(DeclaredForms::isDifficult).findFirst();
  }

  private static boolean isDifficult(Rule rule) {
    return (!rule.isPlain() || rule.searches()) && !rule.operator().isFunction();
  }

  static Outcome check(Subject subject, Supplier<Outcome> termination) {
    DeclaredForms forms = new DeclaredForms(subject);
    return subject.spec().normalForms().isEmpty()
        ? Outcome.notApplicable(forms.found("no normal forms are declared"))
            .arguing(forms::foundCases)
        : forms.compare(termination);
  }

  private Finding found(String opening) {
    String relation =
        difficult.isEmpty() && !subject.spec().signature().hasLaws()
            ? "; the irreducible terms are:"
            : "; the irreducible terms are among:";
    return subject
        .found()
        .map(subject::print)
        .map(
            lines ->
                Finding.of(opening + (lines.isEmpty() ? "; no term is irreducible" : relation))
                    .with(lines))
        .orElse(Finding.of(opening + ", and " + Phrases.AUTOMATON_TOO_LARGE));
  }

  private List<String> foundCases() {
    return subject
        .found()
        .map(all -> Coverage.print(subject, all, "normal form"))
        .orElse(List.of());
  }

  /** The left sides to which one of several difficult rules always applies. */
  private List<Term.Application> covered() {
    List<Rule> rules = subject.spec().rules();
    Set<Term.Application> covered = new LinkedHashSet<>(CaseSplits.covered(rules, grammar));
    Stream<Term.Application> patterns =
        rules.stream()
            .filter(DeclaredForms::isDifficult)
            .filter(rule -> !rule.searches())
            .map(rule -> CaseSplits.linear(rule.left()));
    subject
        .budget()
        .completes(
            Share.CASES_OF_OPERATORS,
            share ->
                patterns
                    .distinct()
                    .filter(
                        left ->
                            Budget.item(share, item -> CaseSearch.covers(left, subject, item))
                                .orElse(false))
                    .forEach(covered::add));
    return List.copyOf(covered);
  }

  /** Whether trying a difficult rule takes steps of its own, which might never end. */
  private boolean testsByRewriting() {
    Set<Operator> defined =
        subject.spec().rules().stream().map(Rule::operator).collect(Collectors.toSet());
    return subject.spec().rules().stream()
        .filter(DeclaredForms::isDifficult)
        .flatMap(
            rule ->
                Stream.concat(
                    rule.conditions().stream().flatMap(Condition::evaluated),
                    rule.right().subterms(Term.Application.class).stream()
                        .filter(part -> part.symbol().operator().computes())))
        .flatMap(term -> term.subterms(Term.Application.class).stream())
        .anyMatch(call -> defined.contains(call.symbol().operator()));
  }

  private Outcome compare(Supplier<Outcome> termination) {
    List<Term.Application> covered = covered();
    boolean isSure = covered.isEmpty() || !testsByRewriting() || termination.get().isProved();
    findStuckTerms(isSure || termination.get().isGranted() ? covered : List.of());
    if (laws.changeShapes()) {
      doubts.add(GrammarLaws.DOUBT);
    }
    boolean complete =
        subject
            .budget()
            .completes(
                Share.REDEXES,
                pass -> {
                  Contexts contexts = new Contexts(grammar, pass);
                  subject
                      .spec()
                      .rulesByScheme()
                      .forEach(instances -> findRedexes(instances, contexts, pass));
                  preceded.forEach(term -> blameFirstStep(term, pass));
                });
    if (!complete) {
      doubts.add(Finding.of("the grammar is too large to compare with every rule"));
    }
    if (witnesses.isEmpty() && !doubts.isEmpty()) {
      subject.budget().completes(Share.SMALL_TERMS, this::tryTerms);
    }
    if (!witnesses.isEmpty()) {
      return Outcome.refuted(witnesses).arguing(() -> argument(false));
    }
    if (!doubts.isEmpty()) {
      return Outcome.unknown(List.copyOf(doubts)).arguing(() -> argument(false));
    }
    if (!isSure && termination.get().isGranted()) {
      return Outcome.followingFromAssumption();
    }
    List<String> undeclared = subject.undeclaredSorts().stream().map(Sort::name).toList();
    return new Outcome(
        Outcome.Status.PROVED,
        undeclared.isEmpty()
            ? List.of()
            : List.of(found("nothing is declared for " + Phrases.list(undeclared))),
        () -> argument(true));
  }

  private void findStuckTerms(List<Term.Application> covered) {
    Optional<List<Term.Application>> candidates =
        subject
            .budget()
            .find(
                Share.STUCK_TERMS, pass -> StuckTerms.find(subject.spec(), covered, grammar, pass));
    if (candidates.isEmpty()) {
      doubts.add(Finding.of(Phrases.AUTOMATON_TOO_LARGE));
    }
    for (Term.Application candidate : candidates.orElse(List.of())) {
      Term.Application term = (Term.Application) subject.canonical(candidate, subject.fuel());
      Optional<List<Rewriter.Step<Rule>>> steps =
          difficult.isEmpty() && !subject.hasLaws()
              ? Optional.of(List.of())
              : subject.budget().find(Share.STUCK_TERM_TRIALS, trial -> steps(term, trial));
      if (steps.filter(List::isEmpty).isPresent()
          && (!subject.hasLaws() || laws.isUndeclared(term))) {
        witnesses.add(stuck(term));
      } else {
        doubts.add(
            steps
                .map(all -> all.stream().findFirst().map(Rewriter.Step::rule))
                .orElse(difficult)
                .map(DeclaredForms::beyondMethod)
                .orElse(GrammarLaws.DOUBT));
      }
    }
  }

  private void findRedexes(List<Rule> instances, Contexts contexts, Fuel fuel) {
    List<Rule> wrong = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (Rule rule : instances) {
      contexts
          .containing((Term.Application) Skeleton.of(rule.left()))
          .ifPresent(
              term -> {
                if ((isSure(rule, term) && !rule.scheme().isOrdered())
                    || steps(term, fuel).orElse(List.of()).stream()
                        .anyMatch(step -> step.rule().equals(rule))) {
                  wrong.add(rule);
                  terms.add(term);
                } else if (isSure(rule, term)) {
                  preceded.add(term);
                } else {
                  doubts.add(beyondMethod(rule));
                }
              });
    }
    if (!wrong.isEmpty()) {
      witnesses.add(reducible(wrong, terms.get(0)));
    }
  }

  /** Whether a rule rewrites a term that has an instance of its skeleton. */
  private static boolean isSure(Rule rule, Term term) {
    return rule.isPlain()
        && !rule.searches()
        && term.subterms().stream().noneMatch(ListOperator.CONCATENATE::heads);
  }

  private void blameFirstStep(Term declared, Fuel fuel) {
    if (witnesses.isEmpty()) {
      steps(declared, fuel)
          .flatMap(steps -> steps.stream().findFirst())
          .ifPresentOrElse(
              step -> witnesses.add(reducible(List.of(step.rule()), declared)),
              () ->
                  doubts.add(
                      Finding.of("the evaluation of " + Phrases.term(declared) + " was cut off")));
    }
  }

  /** Applies each operator to irreducible terms, until the rules and the grammar disagree. */
  private void tryTerms(Fuel search) {
    Derivations derivations = new Derivations(grammar, search);
    ClosedTerms.explore(
        subject.spec().signature(),
        subject.samples().values(),
        (root, size) -> witnesses.isEmpty() && !root.isFunction(),
        (term, size) -> {
          if (!subject.canonical(term, search).equals(term)) {
            return false;
          }
          Optional<Optional<Rule>> rule =
              Budget.item(search, item -> subject.steps().firstRule(term, item));
          boolean isNormal = rule.filter(Optional::isEmpty).isPresent();
          Term alike = subject.literals().representative(term);
          grammar
              .start(term.sort())
              .filter(
                  start ->
                      rule.isPresent()
                          && derivations.overlaps(start, alike) != isNormal
                          && (!isNormal || !subject.hasLaws() || laws.isUndeclared(term)))
              .ifPresent(
                  start ->
                      witnesses.add(
                          rule.orElseThrow()
                              .map(first -> reducible(List.of(first), term))
                              .orElseGet(() -> stuck(term))));
          return isNormal;
        },
        search);
  }

  private Optional<List<Rewriter.Step<Rule>>> steps(Term term, Fuel fuel) {
    return Budget.item(fuel, item -> subject.steps().all(term, item));
  }

  private static Finding stuck(Term.Application term) {
    return Finding.at(
        term.symbol().operator().span(),
        Phrases.term(term) + " is stuck: no rule applies, and it is not a declared normal form");
  }

  private static Finding reducible(List<Rule> rules, Term term) {
    Scheme scheme = rules.get(0).scheme();
    return Finding.at(
        scheme.span(),
        Phrases.own(scheme)
            + " rewrites a declared normal form"
            + Phrases.instances(rules)
            + ": "
            + Phrases.term(term));
  }

  private static Finding beyondMethod(Rule rule) {
    return Finding.at(
            rule.scheme().span(),
            Phrases.own(rule.scheme())
                + (rule.searches()
                    ? " matches modulo laws, or has a segment"
                    : !rule.conditions().isEmpty()
                        ? " has a condition"
                        : rule.left().isLinear() ? " computes a value" : " repeats a variable")
                + ", so no tree automaton tells where it applies")
        .because("no tree automaton");
  }

  private List<String> argument(boolean proved) {
    if (!subject.undeclaredSorts().isEmpty()) {
      return proved ? foundCases() : List.of();
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                proved ? "No rule applies to a term of this grammar:" : "The declared grammar:"));
    lines.addAll(Table.indent(subject.print(grammar)));
    if (proved) {
      lines.add("Every other closed term has a rewrite step, by induction on its structure.");
    }
    lines.addAll(Coverage.print(subject, grammar, proved ? "normal form" : "no rule"));
    return lines;
  }
}
