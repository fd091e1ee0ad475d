package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.interpret.Rewriter;
import org.ddrs.generator.internal.model.interpret.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Innermost;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.Tree;

/** Shows a loop, and says what innermost evaluation makes of it. */
final class LoopReport {

  private static final String INNERMOST = "It happens under innermost evaluation too";

  private final Subject subject;
  private final Translation rules;
  private final Replay.Witness witness;
  private final Innermost innermost;

  private LoopReport(Subject subject, Translation rules, Replay.Witness witness) {
    this.subject = subject;
    this.rules = rules;
    this.witness = witness;
    this.innermost = new Innermost(witness.loop(), rules);
  }

  /**
   * Reports the first loop, unless that is not innermost and a short further search finds one that
   * is.
   */
  static Outcome of(
      Replay.Witness first,
      Function<Fuel, Optional<Replay.Witness>> next,
      Subject subject,
      Translation rules) {
    List<Finding> innermost = new ArrayList<>();
    subject
        .fuel()
        .completesEarly(
            Share.INNERMOST_LOOPS.units(),
            fuel ->
                Stream.iterate(Optional.of(first), Optional::isPresent, last -> next.apply(fuel))
                    .map(loop -> new LoopReport(subject, rules, loop.orElseThrow()))
                    .flatMap(report -> report.ifInnermost(fuel).map(report::finding).stream())
                    .findFirst()
                    .ifPresent(innermost::add));
    if (!innermost.isEmpty()) {
      return Outcome.refuted(innermost);
    }
    LoopReport report = new LoopReport(subject, rules, first);
    return Outcome.refuted(List.of(report.finding(report.obstacle()))).tolerated();
  }

  /** Prefers a closed term on which generated code would not end. */
  private Optional<String> ifInnermost(Fuel fuel) {
    boolean always = fuel.attempt(Budget.SEARCH, innermost::fromAnyInstance).orElse(false);
    if (!always && fuel.find(Budget.ITEM, innermost::obstacle).isPresent()) {
      return Optional.empty();
    }
    BiPredicate<Substitution, Fuel> loops =
        (instance, part) -> always || innermost.from(values(instance), part);
    Optional<String> evaluated = sample(loops.and(this::isEvaluatedSo), fuel);
    if (evaluated.isPresent()) {
      return Optional.of(INNERMOST + ", as in " + evaluated.get() + ".");
    }
    Optional<String> possible = sample(loops, fuel);
    if (possible.isPresent()) {
      return Optional.of(
          INNERMOST + ", as in " + possible.get() + ", if any rule that matches may be taken.");
    }
    // With no closed normal forms to try, variables stand in for them.
    boolean open =
        sample((instance, part) -> true, fuel).isEmpty()
            && fuel.attempt(Budget.ITEM, part -> innermost.from(innermost.variables(), part))
                .orElse(false);
    return always || open ? Optional.of(INNERMOST + ".") : Optional.empty();
  }

  private List<Tree> values(Substitution instance) {
    return variables().stream().map(each -> rules.tree(instance.get(each), List.of())).toList();
  }

  private List<Term.Variable> variables() {
    return witness.start().distinctVariables();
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
    Term last = start;
    for (int i = 0; i < witness.steps().size(); i++) {
      Term redex = Replay.at(last, witness.loop().moves().get(i).position());
      Rewriter.Step step = witness.steps().get(i);
      if (!subject.rewriter().stepsAtRoot(redex, fuel).get(0).rule().equals(step.rule())) {
        return false;
      }
      last = instance.apply(step.result());
    }
    return !fuel.completes(Budget.ITEM / 2, part -> subject.interpreter().normalise(start, part));
  }

  private String obstacle() {
    Map<Integer, Term.Variable> numbered = new HashMap<>();
    variables().forEach(variable -> numbered.put(numbered.size(), variable));
    Trees trees = new Trees(subject);
    Function<Tree, String> print =
        tree -> Phrases.term(trees.sorted((Tree.App) tree, numbered).orElseThrow());
    return Fuel.unlimited()
        .find(Budget.SEARCH, innermost::obstacle)
        .map(
            found ->
                "It does not happen under innermost evaluation, which rewrites %s before %s."
                    .formatted(print.apply(found.argument()), print.apply(found.redex())))
        .orElse("It was not found to happen under innermost evaluation.");
  }

  /** Points at the first rule that applies to the whole term. */
  private Finding finding(String underInnermost) {
    String start = Phrases.term(witness.start());
    List<List<String>> rows = new ArrayList<>();
    for (Rewriter.Step step : witness.steps()) {
      rows.add(List.of("-> " + Phrases.term(step.result()), "by " + Phrases.name(step.rule())));
    }
    List<String> lines = new ArrayList<>(Table.under(start, rows));
    lines.add(
        "That %s %sthe first term, so the steps repeat."
            .formatted(
                witness.loop().position().isEmpty()
                    ? "is"
                    : "contains " + Phrases.term(witness.again()) + ",",
                witness.again().equals(witness.start()) ? "" : "an instance of "));
    lines.add(underInnermost);
    int root = witness.loop().moves().stream().map(Loop.Move::position).toList().indexOf(List.of());
    return Finding.at(
            witness.steps().get(root).rule().scheme().span(), start + " can be rewritten for ever")
        .with(lines);
  }
}
