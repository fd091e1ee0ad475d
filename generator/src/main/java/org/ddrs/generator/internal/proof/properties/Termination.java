package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.termination.Search;
import org.ddrs.generator.internal.proof.trs.Translation;

/** {@code termination}: a certificate that the checker accepts, or a loop that can be replayed. */
final class Termination {
  private final Subject subject;
  private final Translation rules;

  private Termination(Subject subject, Translation rules) {
    this.subject = subject;
    this.rules = rules;
  }

  /** The verdict, and the certificate behind it if it is {@code proved}. */
  record Result(Outcome outcome, Optional<Certificate> certificate) {
    static Result unproved(Outcome outcome) {
      return new Result(outcome, Optional.empty());
    }
  }

  static Result check(Subject subject, Optional<Certificate> earlier) {
    Termination termination =
        new Termination(subject, new Translation(subject.spec(), subject.fuel()));
    return earlier.flatMap(termination::verifyEarlier).orElseGet(termination::search);
  }

  /** Whether the search finds a loop soon after its start. */
  static boolean hasEvidentLoop(Subject subject) {
    Translation rules = new Translation(subject.spec(), subject.fuel());
    Search<Replay.Witness> search = new Search<>(rules, new Replay(subject, rules)::of);
    try {
      subject.budget().completes(Share.EVIDENT_LOOPS, search::run);
      return search.loop().isPresent();
    } catch (Rejected e) {
      return false;
    }
  }

  private Optional<Result> verifyEarlier(Certificate earlier) {
    try {
      return subject.fuel().attempt(Share.TERMINATION.units(), fuel -> verify(earlier, fuel));
    } catch (Rejected e) {
      return Optional.empty();
    }
  }

  private Result verify(Certificate claimed, Fuel fuel) {
    List<Certificate.Inference> inferences = claimed.verify(rules.unravelled(), fuel);
    return new Result(
        Outcome.proved(() -> new ProofText(subject, rules).lines(inferences)),
        Optional.of(claimed));
  }

  private Result search() {
    Search<Replay.Witness> search = new Search<>(rules, new Replay(subject, rules)::of);
    try {
      boolean isExhausted =
          subject
              .fuel()
              .completesEarly(
                  subject.fuel().isTimed() ? Long.MAX_VALUE / 2 : Share.TERMINATION.units(),
                  search::run);
      if (search.certificate().isPresent()) {
        return verify(search.certificate().get(), subject.fuel());
      }
      return Result.unproved(
          search
              .loop()
              .map(loop -> LoopReport.of(loop, search::nextLoop, subject, rules))
              .orElseGet(() -> Outcome.unknown(open(search, isExhausted))));
    } catch (Rejected e) {
      return Result.unproved(
          Outcome.unknown("the checker rejected a step that the search found: " + e.getMessage()));
    }
  }

  private Finding open(Search<?> search, boolean isExhausted) {
    String reason =
        isExhausted
            ? "no proof and no loop was found"
            : subject.fuel().isTimed()
                ? Prover.TIME_IS_UP
                : "no proof and no loop was found within the default limit";
    List<Scheme> schemes =
        search.openRules().stream()
            .flatMap(rule -> rules.origin(rule).stream())
            .map(Rule::scheme)
            .distinct()
            .toList();
    return schemes.isEmpty()
        ? Finding.of(reason)
        : Finding.at(schemes.get(0).span(), reason)
            .with(
                List.of(
                    "The recursion through "
                        + Phrases.list(schemes.stream().map(Phrases::name).toList())
                        + " is left open."));
  }
}
