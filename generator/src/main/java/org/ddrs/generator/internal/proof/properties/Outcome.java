package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.function.Supplier;
import org.ddrs.generator.internal.model.spec.Assumption;

/**
 * What was found out about a property.
 *
 * @param argument writes the reasoning out for a reader, on demand, since that may cost more than
 *     the proof
 * @param isTolerated whether it is a refutation that generated code is not known to suffer from; or
 *     an unknown verdict that would be proved if what the spec assumes were
 */
public record Outcome(
    Status status, List<Finding> findings, Supplier<List<String>> argument, boolean isTolerated) {
  Outcome(Status status, List<Finding> findings, Supplier<List<String>> argument) {
    this(status, findings, argument, false);
  }

  static final Outcome NO_MEANINGS = notApplicable(Finding.of("no operator has a meaning"));

  /** The verdict. */
  public enum Status {
    PROVED,
    REFUTED,
    UNKNOWN,
    NOT_APPLICABLE,
    ASSUMED
  }

  static Outcome proved(Supplier<List<String>> argument) {
    return new Outcome(Status.PROVED, List.of(), argument);
  }

  static Outcome refuted(List<Finding> witnesses) {
    return new Outcome(Status.REFUTED, witnesses, List::of);
  }

  static Outcome unknown(List<Finding> reasons) {
    return new Outcome(Status.UNKNOWN, reasons, List::of);
  }

  static Outcome unknown(Finding reason) {
    return unknown(List.of(reason));
  }

  static Outcome unknown(String reason) {
    return unknown(Finding.of(reason));
  }

  static Outcome notApplicable(Finding reason) {
    return new Outcome(Status.NOT_APPLICABLE, List.of(reason), List::of);
  }

  static Outcome assumed(Assumption line) {
    Finding note = Finding.at(line.span(), line.property() + " is assumed, and so not proved");
    return new Outcome(Status.ASSUMED, List.of(note), List::of);
  }

  /** Nothing is proved from an assumption, but a build need not warn of what follows from one. */
  static Outcome followingFromAssumption() {
    return unknown("it would follow from what the spec assumes").tolerated();
  }

  Outcome arguing(Supplier<List<String>> lines) {
    return new Outcome(status, findings, lines);
  }

  Outcome tolerated() {
    return new Outcome(status, findings, argument, true);
  }

  boolean isProved() {
    return status == Status.PROVED;
  }

  /** Whether it is proved, or would be if what the spec assumes were. */
  boolean isGranted() {
    return isProved() || status == Status.ASSUMED || (status == Status.UNKNOWN && isTolerated);
  }

  boolean isRefuted() {
    return status == Status.REFUTED;
  }
}
