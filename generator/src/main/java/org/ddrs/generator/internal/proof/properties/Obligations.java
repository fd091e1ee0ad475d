package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.smt.Answer;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.symbolic.Aspect;
import org.ddrs.generator.internal.proof.symbolic.Scene;

/**
 * Decides whether rules keep the contracts of their operators, where polynomials do not settle it.
 * A rule is tried as an identity, then on samples, then by the solver, and last on random calls.
 */
final class Obligations {
  /** The most fuel for one question to the solver. */
  private static final long QUESTION = 20_000_000;

  /** The same at first, so that a hard rule does not use up what the easy ones need. */
  private static final long BRIEF_QUESTION = 2_000_000;

  /** What a proof takes from the situation of a rule. Less makes for a smaller question. */
  private enum Context {
    CONDITIONS(EnumSet.of(Aspect.MEANINGS)),
    EARLIER_RULES(EnumSet.of(Aspect.MEANINGS, Aspect.RANGES, Aspect.LIMITS, Aspect.FAILED_CALLS)),
    NORMAL_FORMS(
        EnumSet.of(
            Aspect.MEANINGS, Aspect.RANGES, Aspect.LIMITS, Aspect.FAILED_CALLS, Aspect.NORMALITY));

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
    private final Set<Aspect> aspects;

    Context(Set<Aspect> aspects) {
      this.aspects = aspects;
    }
  }

  /**
   * What is known of a rule. It can have both a proof and a violation, if a rule that it relies on
   * is wrong.
   *
   * @param proof how it was proved, in a few words
   */
  record Verdict(Optional<String> proof, Optional<Violation> violation) {
    static final Verdict OPEN = new Verdict(Optional.empty(), Optional.empty());

    boolean isOpen() {
      return equals(OPEN);
    }
  }

  private final Subject subject;
  private final Violations violations;

  /** For each rule, the contexts in which a brief question got no answer. */
  private final IdentityHashMap<Rule, List<Context>> postponed = new IdentityHashMap<>();

  Obligations(Subject subject) {
    this.subject = subject;
    this.violations = new Violations(subject);
  }

  Verdict decide(Rule rule) {
    Budget budget = subject.budget();
    if (budget
        .attempt(
            Share.IDENTITIES,
            share -> Budget.item(share, item -> isIdentity(rule, item)).orElse(false))
        .orElse(false)) {
      return new Verdict(Optional.of("an identity"), Optional.empty());
    }
    Optional<Violation> violation =
        budget.find(Share.SAMPLED_STEPS, share -> violations.amongSamples(rule, share));
    if (violation.isPresent() && !evaluates(rule)) {
      return new Verdict(Optional.empty(), violation);
    }
    List<Context> contexts =
        Stream.of(Context.values())
            .filter(each -> each != Context.NORMAL_FORMS || Scene.hasNormalOperands(rule))
            .toList();
    Verdict asked = ask(rule, contexts, BRIEF_QUESTION);
    return new Verdict(asked.proof(), violation.or(asked::violation));
  }

  /** Goes on with a rule that was left open, with more fuel. */
  Verdict persist(Rule rule) {
    return ask(rule, postponed.getOrDefault(rule, List.of()), QUESTION);
  }

  private Verdict ask(Rule rule, List<Context> contexts, long units) {
    List<Context> unanswered = new ArrayList<>();
    postponed.put(rule, unanswered);
    for (Context context : contexts) {
      Optional<Verdict> verdict =
          units < QUESTION && !unanswered.isEmpty()
              ? Optional.empty()
              : subject
                  .budget()
                  .attempt(Share.SOUND_STEPS, units, part -> ask(rule, context, part));
      if (verdict.isEmpty()) {
        unanswered.add(context);
      } else if (!verdict.get().isOpen()) {
        return verdict.get();
      }
    }
    return Verdict.OPEN;
  }

  /** Whether a rule runs others, so that a violation of it may be the fault of one of those. */
  private boolean evaluates(Rule rule) {
    return rule.calls()
        .anyMatch(
            call ->
                !subject.background().rules(call.symbol()).isEmpty()
                    && (!rule.conditions().isEmpty()
                        || rule.right().hasComputation()
                        || !Contracts.fixesValue(call.symbol().operator())));
  }

  private boolean isIdentity(Rule rule, Fuel fuel) {
    return new Scene(subject.background(), Context.CONDITIONS.aspects, fuel)
        .step(rule, false)
        .isSound()
        .equals(Proposition.TRUE);
  }

  private Verdict ask(Rule rule, Context context, Fuel fuel) {
    Scene scene = new Scene(subject.background(), context.aspects, fuel);
    Scene.Step step = scene.step(rule, context != Context.CONDITIONS);
    Answer answer = scene.theory().ask(step.isSound().not(), true);
    if (!answer.isImpossible()) {
      return new Verdict(
          Optional.empty(),
          answer.guess().flatMap(model -> violations.fromModel(rule, scene, step, model, fuel)));
    }
    String how =
        switch (context) {
          case CONDITIONS -> "by the solver";
          case EARLIER_RULES -> "by the solver, with the earlier rules and the ranges of values";
          case NORMAL_FORMS -> "by the solver, on operands in normal form";
        };
    return new Verdict(Optional.of(how), Optional.empty());
  }

  /** Violations of some rules that are still open, at most one of each. */
  List<Violation> atRandom(List<Rule> open) {
    List<Violation> found = new ArrayList<>();
    subject
        .budget()
        .completes(
            Share.RANDOM_STEPS,
            share ->
                new RandomCalls(subject, violations.interpreter(), open)
                    .run(
                        (rule, match) -> {
                          if (found.stream().noneMatch(each -> each.rule().equals(rule))) {
                            violations.tried(rule, match, Map.of(), share).ifPresent(found::add);
                          }
                          return found.size() == open.size();
                        },
                        share));
    return found;
  }

  Violation shrunk(Violation violation) {
    return subject
        .budget()
        .attempt(Share.SHRINKING, share -> violations.shrunk(violation, share))
        .orElse(violation);
  }

  /** Whether the two sides of a law have the same value. */
  boolean proves(LawEquation law) {
    return subject
        .budget()
        .attempt(
            Share.SOUND_STEPS,
            QUESTION,
            part -> {
              Scene scene =
                  new Scene(subject.background(), EnumSet.of(Aspect.MEANINGS, Aspect.RANGES), part);
              return scene.theory().proves(scene.haveSameValue(law.left(), law.right()));
            })
        .orElse(false);
  }

  /** Says how an instance of a law is false, if a sample is. */
  Optional<String> refute(LawEquation law) {
    return subject
        .budget()
        .find(
            Share.SAMPLED_STEPS,
            share ->
                share.find(
                    Budget.SEARCH / 4,
                    search ->
                        subject
                            .samples()
                            .first(
                                law.left(),
                                (instance, item) ->
                                    IntStream.range(0, Assignment.COUNT)
                                        .mapToObj(
                                            number ->
                                                new TermValues(
                                                    violations.interpreter(),
                                                    new Assignment(number, 0, Map.of()),
                                                    item))
                                        .flatMap(values -> law.falsehood(instance, values).stream())
                                        .findFirst(),
                                search)));
  }
}
