package org.ddrs.generator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.explain.report.Claim;
import org.ddrs.generator.internal.explain.report.PageWriter;
import org.ddrs.generator.internal.files.Staging;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.proof.properties.Outcome;

/**
 * One HTML page about a system, which needs no other file: its rules, the verdicts, its normal
 * forms, an example, and how the steps of each operator grow. The same verdicts give the same page.
 */
public final class Report {
  private final Spec spec;
  private final String html;

  private Report(Spec spec, String html) {
    this.spec = spec;
    this.html = html;
  }

  /**
   * Checks every property and measures every operator, which takes some seconds.
   *
   * @throws DdrsException if the system is too large to analyse
   */
  public static Report of(Checker checker) throws DdrsException {
    // Decide all verdicts before writing any argument, so that a time limit favours them.
    Stream.of(Property.values()).forEach(checker::verdict);
    List<Claim> claims = new ArrayList<>();
    for (Property property : Property.values()) {
      boolean isRequired = property != Property.CONFLUENCE;
      Outcome outcome = checker.verdicts().outcome(property);
      claims.add(
          new Claim(
              property.toString(),
              meaning(property),
              isRequired,
              outcome,
              checker.argument(property)));
    }
    Spec spec = checker.system().spec();
    return new Report(spec, DdrsException.guard(() -> PageWriter.write(spec, claims)));
  }

  private static String meaning(Property property) {
    return switch (property) {
      case INHABITED -> "Every sort has a closed term.";
      case SOUND -> "Both sides of every rule have the same value.";
      case NORMAL_FORMS -> "The irreducible closed terms are exactly the declared ones.";
      case DISTINCT_VALUES -> "No two normal forms of a sort have the same value.";
      case TERMINATION -> "Every reduction ends.";
      case CONFLUENCE ->
          "Reductions from one term, even an open one, can meet again. A DDRS need not have this.";
      case GROUND_CONFLUENCE -> "Reductions from one closed term can meet again.";
      case COMPLETE -> "Every call of a fun that is not partial has a rule.";
    };
  }

  /**
   * Writes the page, whole or not at all, and makes its folder if need be.
   *
   * @throws DdrsException if that fails, or the file has something in it other than a report
   */
  public void writeTo(Path file) throws DdrsException {
    DdrsException.throwIfUnresolvable(file);
    try {
      Staging.write(
          Map.of(file, html.getBytes(StandardCharsets.UTF_8)), List.of(), Report::isReplaceable);
    } catch (IOException e) {
      String name = String.valueOf(file.getFileName());
      throw TypeNames.tooLong(name, spec.span())
          .filter(fault -> name.equals(spec.name() + ".html"))
          .map(fault -> DdrsException.of(List.of(fault)))
          .orElseGet(() -> DdrsException.of(e));
    }
  }

  private static boolean isReplaceable(Path file) throws IOException {
    return Staging.startsWith(
        file, Files.isRegularFile(file) && Files.size(file) == 0 ? "" : PageWriter.MARK);
  }
}
