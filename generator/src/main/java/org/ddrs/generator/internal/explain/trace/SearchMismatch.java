package org.ddrs.generator.internal.explain.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Says why a search finds no match of a list with segments, or of an operator with laws.
 *
 * @param bound the variables that the rest of the left side has fixed
 */
record SearchMismatch(Matching matching, Substitution bound, TraceText text) {
  /** Empty if this part matches. The root of a left side is taken not to. */
  Optional<String> in(Mismatch.Place place) {
    if (!place.path().isEmpty() && matches(place.pattern(), place.term())) {
      return Optional.empty();
    }
    return Optional.of(place.pattern().sort().isList() ? inList(place) : inOperands(place));
  }

  private String inList(Mismatch.Place list) {
    return unmatched(elements(list.pattern()), elements(list.term()))
        .map(wanted -> "no element of " + list.path() + " matches " + describe(wanted))
        .orElseGet(
            () ->
                "%s is %s, which cannot be split into %s"
                    .formatted(list.path(), text.brief(list.term()), describe(list.pattern())));
  }

  private static List<Term> elements(Term list) {
    return ListOperator.items(list).stream()
        .filter(item -> !item.isSegment())
        .map(ListOperator.Item::term)
        .toList();
  }

  private String inOperands(Mismatch.Place place) {
    Term.Application pattern = place.pattern();
    List<Term> wanted = Laws.operands(pattern);
    List<Term> found = Laws.operands((Term.Application) place.term());
    // At the root this may be only a part of the chain on show, so it is always quoted.
    boolean isRoot = place.path().isEmpty();
    String term = text.brief(text.arrange(place.term()));
    String subject = isRoot ? term : place.path() + " is " + term + ", which";
    boolean takesMore = isRoot || wanted.stream().anyMatch(Term.Variable.class::isInstance);
    if (found.size() < wanted.size() || (found.size() > wanted.size() && !takesMore)) {
      return "%s has %s, but %s needs %s%s"
          .formatted(
              subject,
              Mismatch.count(found.size(), "operand"),
              text.brief(pattern),
              takesMore ? "at least " : "",
              wanted.size());
    }
    Optional<Term> missing =
        unmatched(wanted.stream().filter(Term.Rooted.class::isInstance).toList(), found);
    if (missing.isPresent()) {
      return subject + " has no operand that matches " + describe(missing.get());
    } else if (!Laws.isChain(pattern)) {
      return subject + " matches " + describe(pattern) + " in neither order";
    } else if (!isRoot) {
      return subject + " cannot be split into " + describe(pattern);
    }
    return pattern.symbol().operator().is(Law.COMMUTATIVE)
        ? subject + " has no operands that together match " + describe(pattern)
        : subject + " has no adjacent operands that match " + describe(pattern);
  }

  /** The first of some patterns that matches none of some terms. */
  private Optional<Term> unmatched(List<Term> patterns, List<Term> terms) {
    return patterns.stream()
        .filter(pattern -> terms.stream().noneMatch(term -> matches(pattern, term)))
        .findFirst();
  }

  private boolean matches(Term pattern, Term term) {
    return matching.any(pattern, term, bound, match -> true);
  }

  /** A pattern, with the terms that its variables already have. */
  private String describe(Term pattern) {
    String values =
        pattern.distinctVariables().stream()
            .filter(bound.bindings()::containsKey)
            .map(variable -> text.brief(variable) + " = " + text.brief(bound.get(variable)))
            .collect(Collectors.joining(", "));
    return text.brief(pattern) + (values.isEmpty() ? "" : " for " + values);
  }
}
