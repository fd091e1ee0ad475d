package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.termination.Search;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.Translation;

/** {@code termination}: a certificate that the checker accepts, or a loop that can be replayed. */
final class Termination {
  private static final String ASSUME =
      "If you know that the recursion ends, the line 'assume termination' says so.";
  private static final int MOST_CALLS = 8;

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
        new Termination(
            subject, new Translation(subject.spec(), subject::background, subject.fuel()));
    return earlier.flatMap(termination::verifyEarlier).orElseGet(termination::search);
  }

  /** Whether the search finds a loop soon after its start. */
  static boolean hasEvidentLoop(Subject subject) {
    Translation rules = new Translation(subject.spec(), subject::background, subject.fuel());
    Search<Endless> search = new Search<>(rules, new Replay(subject, rules));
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
    List<Certificate.Inference> inferences = claimed.verify(rules, fuel);
    return new Result(
        Outcome.proved(() -> new ProofText(subject, rules).lines(inferences)),
        Optional.of(claimed));
  }

  private Result search() {
    Search<Endless> search = new Search<>(rules, new Replay(subject, rules));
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
              .map(found -> refuted(found, search))
              .or(() -> search.patternLoop().map(found -> PatternReport.of(found, rules)))
              .orElseGet(() -> Outcome.unknown(open(search, isExhausted))));
    } catch (Rejected e) {
      return Result.unproved(
          Outcome.unknown("the checker rejected a step that the search found: " + e.getMessage()));
    }
  }

  private Outcome refuted(Endless found, Search<Endless> search) {
    return found.match(
        loop -> LoopReport.of(loop, search::nextLoop, subject, rules),
        recursion -> Outcome.refuted(List.of(recursion.finding())));
  }

  private static Finding openCalls(String reason, List<Program.Site> sites) {
    List<List<String>> rows = new ArrayList<>();
    // One instance speaks for its scheme.
    IdentityHashMap<Scheme, Map<String, Integer>> instances = new IdentityHashMap<>();
    for (Program.Site site : sites) {
      Rule rule = site.rule();
      instances.putIfAbsent(rule.scheme(), rule.indices());
      site.call()
          .filter(call -> rule.indices().equals(instances.get(rule.scheme())))
          .map(
              call ->
                  List.of(
                      Phrases.term(site.left()),
                      "calls " + Phrases.term(call),
                      "in " + Phrases.name(rule)))
          .filter(row -> !rows.contains(row))
          .ifPresent(rows::add);
    }
    if (rows.isEmpty()) {
      return Finding.of(reason).with(List.of(ASSUME));
    }
    int shown = Math.min(rows.size(), MOST_CALLS);
    List<String> lines =
        new ArrayList<>(Table.under("These calls are left open:", rows.subList(0, shown)));
    if (shown < rows.size()) {
      lines.add("  and " + (rows.size() - shown) + " more");
    }
    lines.add(ASSUME);
    return Finding.at(sites.get(0).rule().scheme().span(), reason).with(lines);
  }

  private Finding open(Search<?> search, boolean isExhausted) {
    String reason =
        isExhausted
            ? "no proof and no loop was found"
            : subject.fuel().isTimed()
                ? Prover.TIME_IS_UP
                : "no proof and no loop was found within the default limit";
    if (rules.program().isPresent()) {
      return openCalls(reason, search.openSites());
    }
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
