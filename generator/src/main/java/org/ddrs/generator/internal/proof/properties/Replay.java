package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ddrs.generator.internal.model.interpret.Rewriter;
import org.ddrs.generator.internal.model.interpret.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.Tree;

/** Replays a loop on the spec itself, with its sorts and conditions, before it is believed. */
final class Replay {
  /**
   * A reduction whose last term has, inside it, the start with a substitution applied.
   *
   * @param loop the same, as plain terms
   */
  record Witness(Loop loop, Term start, List<Rewriter.Step> steps, Term again) {}

  private final Subject subject;
  private final Translation rules;
  private final Supplier<Trees> trees;

  Replay(Subject subject, Translation rules) {
    this.subject = subject;
    this.rules = rules;
    this.trees = new Lazy<>(() -> new Trees(subject));
  }

  /** A condition can be decided on closed terms only, so such a loop is tried on samples. */
  Optional<Witness> of(Loop loop, Fuel fuel) {
    Optional<Term> start = trees.get().sorted((Tree.App) loop.start(), new HashMap<>());
    if (start.isEmpty()) {
      return Optional.empty();
    }
    if (loop.moves().stream().map(Loop.Move::rule).noneMatch(rules::isConditional)) {
      return fuel.find(Budget.SEARCH, part -> from(start.get(), loop, part));
    }
    return fuel.find(
        Budget.ITEM,
        search ->
            subject
                .samples()
                .first(
                    start.get(),
                    (instance, part) -> from(instance.apply(start.get()), loop, part),
                    search));
  }

  private Optional<Witness> from(Term start, Loop loop, Fuel fuel) {
    List<Rewriter.Step> steps = new ArrayList<>();
    Term last = start;
    for (Loop.Move move : loop.moves()) {
      Rule rule = origin(move);
      Optional<Term> next = rewrite(last, move.position(), rule, fuel);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      last = next.get();
      fuel.spend(last.size());
      steps.add(new Rewriter.Step(rule, last));
    }
    last = at(last, loop.position());
    Loop instance =
        new Loop(rules.tree(start, start.distinctVariables()), loop.moves(), loop.position());
    return steps.isEmpty() || Substitution.match(start, last, fuel).isEmpty()
        ? Optional.empty()
        : Optional.of(new Witness(instance, start, steps, last));
  }

  private Optional<Term> rewrite(Term term, List<Integer> position, Rule rule, Fuel fuel) {
    if (position.isEmpty()) {
      return Substitution.match(rule.left(), term, fuel)
          .filter(match -> subject.interpreter().holds(rule.conditions(), match, fuel))
          .map(match -> match.apply(rule.right()));
    }
    Term.Application outer = (Term.Application) term;
    int index = position.get(0);
    return rewrite(outer.operands().get(index), position.subList(1, position.size()), rule, fuel)
        .map(inner -> outer.with(index, inner));
  }

  static Term at(Term term, List<Integer> position) {
    Term part = term;
    for (int index : position) {
      part = ((Term.Application) part).operands().get(index);
    }
    return part;
  }

  private Rule origin(Loop.Move move) {
    return rules.origin(move.rule()).orElseThrow();
  }
}
