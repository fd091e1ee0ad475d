package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.ddrs.generator.internal.analysis.automaton.Contexts;
import org.ddrs.generator.internal.analysis.automaton.Derivations;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.automaton.StuckTerms;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * {@code normal-forms}: the irreducible closed terms are the declared ones. A tree automaton cannot
 * express a condition or a repeated variable. To show that every irreducible term is declared, such
 * a rule is taken never to apply, unless it is part of a case split. To show that every declared
 * term is irreducible, it is taken always to apply. A term that then seems to be a witness is tried
 * on the real rules.
 */
final class DeclaredForms {

  private final Subject subject;
  private final Grammar grammar;
  private final Optional<Rule> difficult;
  private final List<Finding> witnesses = new ArrayList<>();
  private final Set<Finding> doubts = new LinkedHashSet<>();

  private DeclaredForms(Subject subject) {
    this.subject = subject;
    this.grammar = subject.declared();
    this.difficult = subject.spec().rules().stream().filter(rule -> !rule.isPlain()).findFirst();
  }

  static Outcome check(Subject subject, BooleanSupplier terminates) {
    DeclaredForms forms = new DeclaredForms(subject);
    return subject.spec().normalForms().isEmpty()
        ? Outcome.notApplicable(forms.found("no normal forms are declared"))
            .arguing(forms::foundCases)
        : forms.compare(terminates);
  }

  private Finding found(String opening) {
    String relation =
        difficult.isEmpty() ? "; the irreducible terms are:" : "; the irreducible terms are among:";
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

  private Outcome compare(BooleanSupplier terminates) {
    List<Term.Application> covered = CaseSplits.covered(subject.spec().rules(), grammar);
    findStuckTerms(covered.isEmpty() || terminates.getAsBoolean() ? covered : List.of());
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
    for (Term.Application term : candidates.orElse(List.of())) {
      Optional<List<Rewriter.Step<Rule>>> steps =
          difficult.isEmpty()
              ? Optional.of(List.of())
              : subject.budget().find(Share.STUCK_TERM_TRIALS, trial -> steps(term, trial));
      if (steps.filter(List::isEmpty).isPresent()) {
        witnesses.add(stuck(term));
      } else {
        doubts.add(
            beyondMethod(steps.map(all -> all.get(0).rule()).or(() -> difficult).orElseThrow()));
      }
    }
  }

  private void findRedexes(List<Rule> instances, Contexts contexts, Fuel fuel) {
    List<Rule> wrong = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (Rule rule : instances) {
      contexts
          .containing(rule.left())
          .ifPresent(
              term -> {
                if (rule.isPlain()
                    || steps(term, fuel).orElse(List.of()).stream()
                        .anyMatch(step -> step.rule().equals(rule))) {
                  wrong.add(rule);
                  terms.add(term);
                } else {
                  doubts.add(beyondMethod(rule));
                }
              });
    }
    if (!wrong.isEmpty()) {
      witnesses.add(reducible(wrong, terms.get(0)));
    }
  }

  /** Applies each operator to irreducible terms, until the rules and the grammar disagree. */
  private void tryTerms(Fuel search) {
    Derivations derivations = new Derivations(grammar, search);
    ClosedTerms.explore(
        subject.spec().signature(),
        subject.literals().all(),
        (root, size) -> witnesses.isEmpty(),
        (term, size) -> {
          Optional<List<Rewriter.Step<Rule>>> steps =
              search.attempt(Budget.ITEM, item -> subject.rewriter().stepsAtRoot(term, item));
          boolean isNormal = steps.filter(List::isEmpty).isPresent();
          grammar
              .start(term.sort())
              .filter(start -> steps.isPresent() && derivations.overlaps(start, term) != isNormal)
              .ifPresent(
                  start ->
                      witnesses.add(
                          isNormal
                              ? stuck(term)
                              : reducible(List.of(steps.orElseThrow().get(0).rule()), term)));
          return isNormal;
        },
        search);
  }

  private Optional<List<Rewriter.Step<Rule>>> steps(Term term, Fuel fuel) {
    return fuel.attempt(Budget.ITEM, item -> subject.rewriter().steps(term, item));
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
                + (rule.conditions().isEmpty() ? " repeats a variable" : " has a condition")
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
