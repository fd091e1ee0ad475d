package org.ddrs.generator;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.prove.Finding;
import org.ddrs.generator.internal.prove.Outcome;
import org.ddrs.generator.internal.prove.Prover;
import org.ddrs.generator.internal.source.Diagnostic;
import org.ddrs.generator.internal.source.Diagnostic.Severity;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.runtime.DeepStack;
import org.jspecify.annotations.Nullable;

/**
 * Proves or refutes the properties of one system, each when it is first asked for. It is not safe
 * to share between threads.
 */
public final class Checker {
  private final RewriteSystem system;
  private final Effort effort;
  private final Map<Property, Outcome> outcomes = new EnumMap<>(Property.class);
  private @Nullable Prover prover;

  private Checker(RewriteSystem system, Effort effort) {
    this.system = system;
    this.effort = effort;
  }

  /** Every search is bounded by a count of steps, so the verdicts are the same on any machine. */
  public static Checker of(RewriteSystem system) {
    return new Checker(system, Effort.unlimited());
  }

  /** As above, but what is still undecided when the limit has passed, from now, is unknown. */
  public static Checker of(RewriteSystem system, Duration limit) {
    return new Checker(system, Effort.lasting(limit));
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
    return DeepStack.retry(() -> Prover.argument(outcome));
  }

  /** A diagnostic for each scheme that earlier rules hide. */
  public List<String> warnings() {
    return DeepStack.retry(() -> prover().hiddenRules()).stream()
        .map(
            finding ->
                new Diagnostic(finding.span().orElseThrow(), finding.message())
                    .render(Severity.WARNING))
        .toList();
  }

  Outcome outcome(Property property) {
    return outcomes.computeIfAbsent(property, key -> DeepStack.retry(() -> decide(key)));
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

  private Prover prover() {
    if (prover == null) {
      prover = new Prover(system.spec(), effort);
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
