package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Innermost;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.trs.Translation;

/** Shows a loop, and says what innermost evaluation makes of it. */
final class LoopReport {

  static final String INNERMOST = "It happens under innermost evaluation too";
  static final String IN_ANY_ORDER = ", if any rule that matches may be taken.";
  static final String NOT_FOUND = "It was not found to happen under innermost evaluation.";

  private final Subject subject;

  private final Replay.Witness witness;
  private final Innermost innermost;

  private LoopReport(Subject subject, Translation rules, Replay.Witness witness) {
    this.subject = subject;

    this.witness = witness;
    this.innermost = new Innermost(witness.redexes(), witness.instance(), rules);
  }

  /**
   * Reports the first loop, unless that is not innermost and a short further search finds one that
   * is.
   */
  static Outcome of(
      Replay.Witness first,
      Function<Fuel, Optional<Endless>> next,
      Subject subject,
      Translation rules) {
    List<Finding> innermost = new ArrayList<>();
    subject
        .fuel()
        .completesEarly(
            Share.INNERMOST_LOOPS.units(),
            fuel ->
                Stream.iterate(
                        Optional.<Endless>of(first), Optional::isPresent, last -> next.apply(fuel))
                    .flatMap(
                        found ->
                            found
                                .orElseThrow()
                                .match(
                                    loop ->
                                        new LoopReport(subject, rules, loop)
                                            .findingIfInnermost(fuel),
                                    recursion -> Optional.of(recursion.finding()))
                                .stream())
                    .findFirst()
                    .ifPresent(innermost::add));
    if (!innermost.isEmpty()) {
      return Outcome.refuted(innermost);
    }
    LoopReport report = new LoopReport(subject, rules, first);
    return Outcome.refuted(List.of(report.finding(report.obstacle()))).tolerated();
  }

  private Optional<Finding> findingIfInnermost(Fuel fuel) {
    // Plain matching cannot tell that an operand is normal modulo laws.
    return subject.hasLaws() ? Optional.empty() : ifInnermost(fuel).map(this::finding);
  }

  /**
   * A sentence that says that the loop is innermost, if it is. Where it can, it gives a closed term
   * on which generated code would not end.
   */
  private Optional<String> ifInnermost(Fuel fuel) {
    boolean always = fuel.attempt(Budget.SEARCH, innermost::fromAnyInstance).orElse(false);
    if (!always && fuel.find(Budget.ITEM, innermost::obstacle).isPresent()) {
      return Optional.empty();
    }
    BiPredicate<Substitution, Fuel> loops =
        (instance, part) -> always || innermost.from(instance, part);
    Optional<String> evaluated = sample(loops.and(this::isEvaluatedSo), fuel);
    if (evaluated.isPresent()) {
      return Optional.of(INNERMOST + ", as in " + evaluated.get() + ".");
    }
    Optional<String> possible = sample(loops, fuel);
    if (possible.isPresent()) {
      return Optional.of(INNERMOST + ", as in " + possible.get() + IN_ANY_ORDER);
    }
    // With no closed normal forms to try, variables stand in for them.
    boolean open =
        sample((instance, part) -> true, fuel).isEmpty()
            && fuel.attempt(Budget.ITEM, part -> innermost.from(Substitution.IDENTITY, part))
                .orElse(false);
    return always || open ? Optional.of(INNERMOST + ".") : Optional.empty();
  }

  private Optional<String> sample(BiPredicate<Substitution, Fuel> test, Fuel fuel) {
    BiFunction<Substitution, Fuel, Optional<String>> trial =
        (instance, part) ->
            test.test(instance, part)
                ? Optional.of(Phrases.term(instance.apply(witness.start())))
                : Optional.empty();
    return fuel.find(
        3 * Budget.ITEM, search -> subject.samples().first(witness.start(), trial, search));
  }

  /** Whether each step takes the first rule that applies, and evaluation does not end soon. */
  private boolean isEvaluatedSo(Substitution instance, Fuel fuel) {
    Term start = instance.apply(witness.start());
    for (int i = 0; i < witness.steps().size(); i++) {
      Term redex = instance.apply(witness.redexes().get(i));
      Optional<Rule> first =
          subject.rewriter().stepsAtRoot(redex, fuel).stream().findFirst().map(Rewriter.Step::rule);
      if (!first.equals(Optional.of(witness.steps().get(i).rule()))) {
        return false;
      }
    }
    return !fuel.completes(Budget.ITEM / 2, part -> subject.interpreter().normalise(start, part));
  }

  private String obstacle() {
    return Fuel.unlimited()
        .find(Budget.SEARCH, innermost::obstacle)
        .filter(found -> !subject.hasLaws())
        .map(
            found ->
                "It does not happen under innermost evaluation, which rewrites %s before %s."
                    .formatted(Phrases.term(found.operand()), Phrases.term(found.redex())))
        .orElse(NOT_FOUND);
  }

  /** Points at the first rule that applies to the whole term. */
  private Finding finding(String underInnermost) {
    String start = Phrases.term(witness.start());
    List<List<String>> rows = new ArrayList<>();
    for (Rewriter.Step<Rule> step : witness.steps()) {
      rows.add(List.of("-> " + Phrases.term(step.result()), "by " + Phrases.name(step.rule())));
    }
    List<String> lines = new ArrayList<>(Table.under(start, rows));
    Term again = witness.instance().apply(witness.start());
    lines.add(
        "That %s %sthe first term, so the steps repeat."
            .formatted(
                witness.position().isRoot() ? "is" : "contains " + Phrases.term(again) + ",",
                again.equals(witness.start()) ? "" : "an instance of "));
    lines.add(underInnermost);
    Rule atRoot =
        witness.steps().stream()
            .filter(step -> step.position().isRoot())
            .findFirst()
            .orElseThrow()
            .rule();
    return Finding.at(atRoot.scheme().span(), start + " can be rewritten for ever").with(lines);
  }
}
