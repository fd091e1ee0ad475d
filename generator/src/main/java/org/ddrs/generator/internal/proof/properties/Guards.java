package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.smt.Answer;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.symbolic.Aspect;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Scene;

/** Asks the solver which calls get past the guards of rules. */
final class Guards {
  private static final long QUESTION = 4_000_000;
  private static final long SAMPLING = 100_000;

  /**
   * Whether no call of some form gets past all rules.
   *
   * @param guesses calls that may
   */
  record Coverage(boolean isProved, List<Term> guesses) {}

  private final Subject subject;

  Guards(Subject subject) {
    this.subject = subject;
  }

  /** Whether the solver can know more of a rule than its patterns show. */
  static boolean bearOn(Rule rule) {
    return rule.terms().anyMatch(Term::hasComputation)
        || rule.conditions().stream()
            .flatMap(Condition::evaluated)
            .flatMap(term -> term.subterms(Term.Application.class).stream())
            .anyMatch(
                call ->
                    call.symbol().operator().isFunction() && !call.symbol().operator().isOfLists());
  }

  /** Meanings count only once they are proved, and are tried only if the rest does not suffice. */
  Coverage cover(Term.Application form) {
    Coverage plain = cover(form, EnumSet.of(Aspect.LIMITS, Aspect.FAILED_CALLS, Aspect.NORMALITY));
    return plain.isProved() || !subject.background().findings().isSound()
        ? plain
        : cover(
            form,
            EnumSet.of(
                Aspect.LIMITS,
                Aspect.FAILED_CALLS,
                Aspect.NORMALITY,
                Aspect.MEANINGS,
                Aspect.RANGES));
  }

  private Coverage cover(Term.Application form, Set<Aspect> aspects) {
    return asked(
            Share.GUARDS_OF_FUNS,
            aspects,
            scene -> {
              Call call = scene.callLike(form);
              scene.pass(scene.background().rules(form.symbol()), call);
              Answer answer = scene.theory().ask(Proposition.TRUE, true);
              return new Coverage(
                  answer.isImpossible(),
                  answer.guess().stream()
                      .flatMap(model -> ModelTerms.calls(subject, scene.examples(model), call))
                      .toList());
            })
        .orElse(new Coverage(false, List.of()));
  }

  /**
   * The fewest earlier rules that leave a rule no call. They are none if its own conditions cannot
   * hold, and the result is empty if it may apply.
   */
  Optional<List<Rule>> hiding(Rule rule) {
    List<Rule> earlier = subject.background().earlier(rule);
    if (rule.searches()
        || (!bearOn(rule) && earlier.stream().noneMatch(Guards::bearOn))
        || hasSample(rule, earlier)
        || !isHidden(rule, earlier)) {
      return Optional.empty();
    }
    List<Rule> needed = new ArrayList<>(earlier);
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Rule spare = needed.remove(i);
      if (!isHidden(rule, needed)) {
        needed.add(i, spare);
      }
    }
    return Optional.of(needed);
  }

  /** Most rules are met by a sample, and then the solver is not even loaded. */
  private boolean hasSample(Rule rule, List<Rule> earlier) {
    Rule tests =
        new Rule(
            rule.scheme(),
            rule.indices(),
            rule.branch(),
            rule.left(),
            rule.left(),
            rule.conditions());
    List<Rule> all = Stream.concat(Stream.of(rule), earlier.stream()).toList();
    BiFunction<Substitution, Fuel, Optional<Term>> trial =
        (instance, item) ->
            Optional.of(instance.apply(rule.left()))
                .filter(
                    call ->
                        subject.interpreter().holds(tests, instance, item)
                            && earlier.stream()
                                .noneMatch(
                                    other ->
                                        Substitution.match(other.left(), call, item)
                                            .filter(
                                                match ->
                                                    subject.interpreter().holds(other, match, item))
                                            .isPresent()));
    return subject
        .budget()
        .find(
            Share.APPLIED_RULES,
            share ->
                share.find(
                    SAMPLING,
                    search -> subject.samples().firstFor(all, rule.left(), trial, search)))
        .isPresent();
  }

  private boolean isHidden(Rule rule, List<Rule> earlier) {
    return asked(
            Share.GUARDS_OF_RULES,
            EnumSet.of(Aspect.LIMITS, Aspect.FAILED_CALLS),
            scene -> {
              Call call = scene.callLike(rule.left());
              scene.pass(earlier, call);
              return scene.theory().proves(scene.attempt(rule, call, Proposition.TRUE).passes());
            })
        .orElse(false);
  }

  private <T> Optional<T> asked(Share share, Set<Aspect> aspects, Function<Scene, T> question) {
    return subject
        .budget()
        .attempt(
            share,
            QUESTION,
            fuel -> question.apply(new Scene(subject.background(), aspects, fuel)));
  }
}
