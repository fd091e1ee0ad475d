package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.analysis.value.ValueRanges;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * {@code distinct-values}: no two irreducible terms of a sort have the same value. The proof takes
 * a grammar that derives them all, and shows two things: the productions of a nonterminal have no
 * value in common, and the value of a production determines those of its nonterminals. Then by
 * induction a value has at most one derivation.
 */
final class DistinctValues {
  private final Subject subject;

  /** Terms with free values are expressions, of which many are meant to be equal. */
  private final Set<Sort> valued;

  private DistinctValues(Subject subject) {
    this.subject = subject;
    this.valued = ValuedSorts.of(subject.spec().signature());
    valued.removeAll(ValuedSorts.free(subject.spec().signature()));
  }

  /** The declared grammar, if it is right, is tried first: it has the names that the user knows. */
  static Outcome check(Subject subject, Supplier<Optional<Grammar>> declared) {
    if (!ValuedSorts.hasMeanings(subject.spec().signature())) {
      return Outcome.NO_MEANINGS;
    }
    DistinctValues values = new DistinctValues(subject);
    if (values.valued.isEmpty()) {
      return Outcome.notApplicable(Finding.of("no sort has terms that mean one fixed value each"));
    }
    Outcome outcome =
        declared
            .get()
            .map(values::prove)
            .filter(Outcome::isProved)
            .or(() -> subject.found().map(values::prove))
            .orElseGet(() -> Outcome.unknown(Phrases.AUTOMATON_TOO_LARGE));
    List<Finding> witnesses = outcome.isProved() ? List.of() : values.collisions();
    return witnesses.isEmpty() ? outcome : Outcome.refuted(witnesses);
  }

  private Outcome prove(Grammar whole) {
    Set<Sort> numeric = new LinkedHashSet<>(valued);
    for (Sort sort : valued) {
      List<Term> forms = whole.of(sort).productions().stream().map(Production::body).toList();
      if (forms.stream()
          .flatMap(form -> form.subterms(Term.Application.class).stream())
          .anyMatch(part -> part.symbol().operator().contract().isPresent())) {
        if (!areDistinctConstants(forms)) {
          return Outcome.unknown(
              Finding.at(
                  sort.span(),
                  "it is proved only for polynomial meanings and for constants, and "
                      + sort.name()
                      + " has others"));
        }
        numeric.remove(sort);
      }
    }
    Grammar grammar =
        whole.nonterminals().stream().map(Term::sort).allMatch(numeric::contains)
            ? whole
            : whole.of(numeric);
    List<Meanings.Lack> lacking =
        Meanings.lacking(grammar.productions().stream().map(Production::body));
    if (!lacking.isEmpty()) {
      return Outcome.unknown(Finding.lacking(lacking, "and may occur in a normal form"));
    }
    return subject
        .budget()
        .attempt(Share.RANGES, pass -> byRanges(grammar, new ValueRanges(grammar, pass)))
        .orElse(Outcome.unknown("the grammar or its values are too large"));
  }

  private boolean areDistinctConstants(List<Term> forms) {
    List<Term> constants =
        forms.stream().filter(form -> !(form instanceof Term.Variable)).distinct().toList();
    return constants.stream()
            .allMatch(form -> form instanceof Term.Application && form.arity() == 0)
        && subject
            .budget()
            .attempt(
                Share.RANGES,
                share ->
                    constants.stream()
                            .flatMap(form -> value(form, share).stream())
                            .distinct()
                            .count()
                        == constants.size())
            .orElse(false);
  }

  private Optional<Fraction> value(Term term, Fuel fuel) {
    return new TermValues(subject.interpreter(), new Assignment(0, 0, Map.of()), fuel).of(term);
  }

  private Outcome byRanges(Grammar grammar, ValueRanges ranges) {
    List<String> confused =
        ranges.confusion().stream().map(each -> Phrases.term(each.body())).toList();
    if (confused.isEmpty()) {
      return Outcome.proved(() -> argument(grammar));
    }
    String what =
        confused.size() == 1
            ? "the terms of " + confused.get(0) + " apart"
            : String.join(" from ", confused);
    String reason = "intervals and congruences do not tell " + what + ", in:";
    return Outcome.unknown(Finding.of(reason).with(subject.print(grammar)));
  }

  /**
   * For each sort of the spec itself, the first two normal forms in order of size that have the
   * same value.
   */
  private List<Finding> collisions() {
    Map<Sort, Map<Fraction, Term>> seen = new HashMap<>();
    Map<Sort, Finding> witnesses = new LinkedHashMap<>();
    subject.exploreNormalForms(
        Share.COLLISIONS,
        subject.literals().all(),
        (root, size) ->
            Contracts.fixesValue(root)
                && valued.contains(root.sort())
                && !witnesses.containsKey(root.sort()),
        (term, size, search) ->
            value(term, search)
                .ifPresent(
                    value -> {
                      Term earlier =
                          seen.computeIfAbsent(term.sort(), sort -> new HashMap<>())
                              .putIfAbsent(value, term);
                      if (earlier != null && term.sort().imported().isEmpty()) {
                        String message =
                            "the normal forms %s and %s both mean %s"
                                .formatted(
                                    Phrases.term(earlier),
                                    Phrases.term(term),
                                    value.in(term.sort().domain().orElseThrow()));
                        witnesses.put(
                            term.sort(), Finding.at(term.symbol().operator().span(), message));
                      }
                    }));
    return List.copyOf(witnesses.values());
  }

  private List<String> argument(Grammar grammar) {
    ValueRanges ranges = new ValueRanges(grammar, subject.fuel());
    List<String> lines = new ArrayList<>();
    lines.add("The productions of a nonterminal have no value in common, and the value of each");
    lines.add("tells those of its nonterminals. So a value has at most one normal form.");
    for (Term.Variable nonterminal :
        grammar.productions().stream().map(Production::nonterminal).distinct().toList()) {
      List<List<String>> rows = new ArrayList<>();
      for (Production production : grammar.productions(nonterminal)) {
        Term body = production.body();
        String within = body.isGround() ? "" : "within " + ranges.describe(body);
        rows.add(List.of(Phrases.term(body), "means " + ranges.polynomial(body), within));
      }
      lines.addAll(
          Table.under(
              "Values of " + nonterminal.name() + ", within " + ranges.describe(nonterminal) + ":",
              rows));
    }
    return lines;
  }
}
