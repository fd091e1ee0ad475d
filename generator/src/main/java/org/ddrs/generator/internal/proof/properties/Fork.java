package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** A term with two normal forms, and the way to each. */
record Fork(Term peak, Branch first, Branch second) {
  private static final String ADVICE =
      "Make the rules agree or exclude each other; or, if the first match is meant to win, put them under rules in order.";

  /** One step or more, and the normal form that evaluation gives after them. */
  record Branch(List<Rewriter.Step<Rule>> steps, Term normalForm) {
    Scheme scheme() {
      return steps.get(0).rule().scheme();
    }

    private String describe() {
      String way =
          steps.stream()
              .map(step -> Phrases.name(step.rule()) + " gives " + Phrases.term(step.result()))
              .collect(Collectors.joining(", then "));
      return steps.get(steps.size() - 1).result().equals(normalForm)
          ? way
          : way + ", which reduces to " + Phrases.term(normalForm);
    }
  }

  /** Two of these steps from a term, if evaluation ends differently after them. */
  static Optional<Fork> among(
      Term peak, List<Rewriter.Step<Rule>> steps, Subject subject, Fuel fuel) {
    List<Branch> ends = new ArrayList<>();
    for (Rewriter.Step<Rule> step : steps) {
      subject
          .normalForm(step.result(), fuel)
          .filter(
              end ->
                  !subject.hasLaws()
                      || !end.isGround()
                      || Budget.item(fuel, item -> subject.steps().isNormal(end, item))
                          .orElse(false))
          .filter(end -> ends.isEmpty() || !end.equals(ends.get(0).normalForm()))
          .ifPresent(end -> ends.add(new Branch(List.of(step), end)));
      if (ends.size() == 2) {
        return Optional.of(new Fork(peak, ends.get(0), ends.get(1)));
      }
    }
    return Optional.empty();
  }

  private String message() {
    return "%s has two normal forms, %s and %s"
        .formatted(
            Phrases.term(peak),
            Phrases.term(first.normalForm()),
            Phrases.term(second.normalForm()));
  }

  private List<String> ways() {
    return List.of(first.describe(), second.describe());
  }

  /**
   * Reports the fork at its second rule. If the peak has a redex inside, it adds that generated
   * code never builds the peak.
   */
  Finding finding(Subject subject) {
    Finding finding = Finding.at(second.scheme().span(), message());
    List<String> lines = new ArrayList<>(ways());
    Optional<Term> redex =
        subject
            .budget()
            .find(
                Share.INNER_REDEXES,
                search ->
                    Budget.item(
                            search, Budget.SEARCH, item -> subject.steps().innerRedex(peak, item))
                        .flatMap(found -> found));
    if (redex.isEmpty()) {
      lines.add(ADVICE);
      return finding.with(lines);
    }
    lines.add(Phrases.unreachable(redex.get()));
    lines.add(ADVICE);
    return finding.with(lines).because("generated code cannot reach the term");
  }

  /** Reports the fork with no position. Only the argument names its rules. */
  Outcome outcome() {
    return Outcome.refuted(List.of(Finding.of(message()))).arguing(this::ways);
  }
}
