package org.ddrs.generator;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostic.Severity;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.proof.prove.Finding;

/** What a build asks of the properties other than {@link Property#CONFLUENCE}. */
public enum ProofMode {
  /** Nothing is checked. */
  OFF,
  /** A refuted or unknown property is a warning. */
  WARN,
  /**
   * A refuted property is an error, and an unknown one a warning. A loop is a warning too, unless
   * it happens under innermost evaluation.
   */
  REFUTE,
  /** A refuted or unknown property is an error. */
  REQUIRE;

  /**
   * Checks some systems. A finding that several of them inherit is reported once.
   *
   * @param warnings is given each diagnostic that is not an error
   * @throws DdrsException with all the errors
   */
  public void enforce(List<Checker> checkers, Consumer<String> warnings) throws DdrsException {
    if (this == OFF) {
      return;
    }
    Set<String> mild = new LinkedHashSet<>();
    Set<String> errors = new LinkedHashSet<>();
    List<String> summary = new ArrayList<>();
    for (Checker checker : checkers) {
      RewriteSystem system = checker.system();
      mild.addAll(checker.warnings());
      for (Property property : shortfall(checker)) {
        Verdict verdict = checker.verdict(property);
        String heading = property + " is " + verdict + " for " + system.name();
        boolean fails = this == REQUIRE || (this == REFUTE && isGrave(checker, property));
        for (Finding finding : checker.outcome(property).findings()) {
          Span span = finding.span().orElse(system.spec().span());
          Severity severity = fails ? Severity.ERROR : Severity.WARNING;
          String text =
              verdict == Verdict.REFUTED
                  ? new Diagnostic(span, finding.message()).render(severity)
                  : new Diagnostic(span, heading + ": " + finding.message()).heading(severity);
          (fails ? errors : mild).add(text + Checker.details(finding));
        }
        if (fails && verdict == Verdict.REFUTED) {
          summary.add("note: " + heading);
        }
      }
    }
    mild.forEach(warnings);
    if (!errors.isEmpty()) {
      errors.addAll(summary);
      errors.add("note: with proofs set to warn, these errors are warnings");
      throw DdrsException.ofRendered(List.copyOf(errors));
    }
  }

  /**
   * The gravely refuted properties; if there are none, all that are not proved. What a wrong or
   * missing rule does to the later properties is the same fault again, and is left out.
   */
  private static List<Property> shortfall(Checker checker) {
    Set<Property> asked = EnumSet.complementOf(EnumSet.of(Property.CONFLUENCE));
    if (checker.verdict(Property.NORMAL_FORMS) == Verdict.REFUTED) {
      asked.removeAll(List.of(Property.DISTINCT_VALUES, Property.GROUND_CONFLUENCE));
    } else if (checker.verdict(Property.SOUND) == Verdict.REFUTED) {
      asked.remove(Property.GROUND_CONFLUENCE);
    }
    List<Property> grave = asked.stream().filter(property -> isGrave(checker, property)).toList();
    Set<Verdict> unproved = Set.of(Verdict.REFUTED, Verdict.UNKNOWN);
    return grave.isEmpty()
        ? asked.stream().filter(property -> unproved.contains(checker.verdict(property))).toList()
        : grave;
  }

  private static boolean isGrave(Checker checker, Property property) {
    return checker.verdict(property) == Verdict.REFUTED && !checker.outcome(property).isTolerated();
  }

  /** Its name as a setting, such as {@code refute}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
