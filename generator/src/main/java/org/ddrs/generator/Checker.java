package org.ddrs.generator;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostic.Severity;
import org.ddrs.generator.internal.model.source.Effort;
import org.ddrs.generator.internal.model.source.Stopwatch;
import org.ddrs.generator.internal.proof.certify.Certificate;
import org.ddrs.generator.internal.proof.prove.Finding;
import org.ddrs.generator.internal.proof.prove.Outcome;
import org.ddrs.generator.internal.proof.prove.Prover;
import org.ddrs.generator.internal.proof.store.CertificateText;
import org.ddrs.runtime.DeepStack;
import org.jspecify.annotations.Nullable;

/**
 * Proves or refutes the properties of one system, each when it is first asked for. It is not safe
 * to share between threads.
 */
public final class Checker {
  private final RewriteSystem system;
  private final Optional<Duration> limit;
  private final Optional<Stopwatch> clock;
  private final Optional<Certificate> earlier;
  private final Map<Property, Outcome> outcomes = new EnumMap<>(Property.class);
  private @Nullable Prover prover;

  private Checker(RewriteSystem system, Optional<Duration> limit, Optional<Certificate> earlier) {
    this.system = system;
    this.limit = limit;
    this.clock = limit.map(Stopwatch::new);
    this.earlier = earlier;
  }

  /** Every search is bounded by a count of steps, so the verdicts are the same on any machine. */
  public static Checker of(RewriteSystem system) {
    return new Checker(system, Optional.empty(), Optional.empty());
  }

  /**
   * What is still undecided when the checks have taken this long in all is unknown. For termination
   * the limit takes the place of the count of steps.
   */
  public static Checker of(RewriteSystem system, Duration limit) {
    return new Checker(system, Optional.of(limit), Optional.empty());
  }

  /**
   * A new checker like this one, which verifies an earlier {@link #certificate} and so need not
   * search. It ignores a text that is damaged, is for other rules, or proves nothing.
   */
  public Checker withCertificate(String text) {
    return new Checker(system, limit, CertificateText.read(text, system.rules()));
  }

  /** The proof of termination, if there is one, as a text to keep for a later check. */
  public Optional<String> certificate() {
    return run(() -> prover().certificate())
        .map(found -> CertificateText.write(found, system.rules()));
  }

  public RewriteSystem system() {
    return system;
  }

  public Verdict verdict(Property property) {
    return switch (outcome(property).status()) {
      case PROVED -> Verdict.PROVED;
      case REFUTED -> Verdict.REFUTED;
      case UNKNOWN -> Verdict.UNKNOWN;
      case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
    };
  }

  /** The witnesses, or the reasons for the verdict. Each may have a position, and further lines. */
  public List<String> evidence(Property property) {
    return outcome(property).findings().stream()
        .map(
            finding ->
                finding.span().map(span -> span.position() + ": ").orElse("")
                    + finding.message()
                    + details(finding))
        .toList();
  }

  /** The reasoning behind the verdict, as lines of text. */
  public List<String> argument(Property property) {
    Outcome outcome = outcome(property);
    return run(() -> Prover.argument(outcome));
  }

  /** A diagnostic for each scheme that earlier rules hide. */
  public List<String> warnings() {
    return run(() -> prover().hiddenRules()).stream()
        .map(
            finding ->
                new Diagnostic(finding.span().orElseThrow(), finding.message())
                    .render(Severity.WARNING))
        .toList();
  }

  Outcome outcome(Property property) {
    return outcomes.computeIfAbsent(property, key -> run(() -> decide(key)));
  }

  private Outcome decide(Property property) {
    return switch (property) {
      case INHABITED -> prover().inhabited();
      case SOUND -> prover().sound();
      case NORMAL_FORMS -> prover().normalForms();
      case DISTINCT_VALUES -> prover().distinctValues();
      case TERMINATION -> prover().termination();
      case CONFLUENCE -> prover().confluence();
      case GROUND_CONFLUENCE -> prover().groundConfluence();
    };
  }

  private <T> T run(Supplier<T> work) {
    return DeepStack.retry(() -> clock.isPresent() ? clock.get().time(work) : work.get());
  }

  private Prover prover() {
    if (prover == null) {
      prover =
          new Prover(system.spec(), clock.map(Effort::timed).orElseGet(Effort::unlimited), earlier);
    }
    return prover;
  }

  /** The lines under a message, each after a line break. */
  static String details(Finding finding) {
    return Table.indent(finding.details()).stream()
        .map(line -> "\n" + line)
        .collect(Collectors.joining());
  }
}
