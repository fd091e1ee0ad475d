package org.ddrs.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostic.Severity;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.proof.properties.Finding;

/** Turns what the checks found into the warnings and errors of a build, in full or in brief. */
final class BuildLog {
  // A brief log shows at most this many findings for one property of one system.
  private static final int WARNINGS = 3;
  private static final int ERRORS = 10;

  // It shows at most this much of one finding.
  private static final int DETAILS = 6;
  private static final int CHARACTERS_IN_A_LINE = 500;
  private static final int PLACES = 3;

  private final Optional<String> commandForAll;
  private final Set<String> seen = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
  private final Set<String> remedies = new LinkedHashSet<>();
  private boolean isAbridged;

  /** Given a command that shows every finding, the log is brief and refers to that command. */
  BuildLog(Optional<String> commandForAll) {
    this.commandForAll = commandForAll;
  }

  /** A finding that an earlier system had too, as when both inherit it, is left out. */
  void add(Shortfall shortfall) {
    List<Finding> fresh =
        shortfall.findings().stream().filter(each -> seen.add(inFull(each, shortfall))).toList();
    List<String> texts =
        commandForAll.isPresent()
            ? inBrief(fresh, shortfall)
            : fresh.stream().map(each -> inFull(each, shortfall)).toList();
    boolean fails = shortfall.severity() == Severity.ERROR;
    (fails ? errors : warnings).addAll(texts);
    if (fails) {
      remedies.add(
          shortfall.verdict() == Verdict.ASSUMED
              ? "note: an assumption is an error only with proofs set to require"
              : "note: with proofs set to warn, these errors are warnings");
    }
    if (fails && !shortfall.isUnknown()) {
      summary.add("note: " + shortfall.heading());
    }
  }

  /** Passes the warnings to the sink, and then throws the errors, if any. */
  void close(Consumer<String> sink) throws DdrsException {
    if (!errors.isEmpty()) {
      errors.addAll(summary.stream().distinct().toList());
      errors.addAll(remedies);
    }
    if (isAbridged) {
      (errors.isEmpty() ? warnings : errors)
          .add("note: to see every finding in full, run " + commandForAll.orElseThrow());
    }
    warnings.forEach(sink);
    if (!errors.isEmpty()) {
      throw DdrsException.ofRendered(errors);
    }
  }

  private static String inFull(Finding finding, Shortfall shortfall) {
    return render(shortfall.message(finding), finding, shortfall, !shortfall.isUnknown());
  }

  private static String render(
      String message, Finding finding, Shortfall shortfall, boolean withExcerpt) {
    Diagnostic diagnostic = new Diagnostic(shortfall.span(finding), message);
    Severity severity = shortfall.severity();
    return (withExcerpt ? diagnostic.render(severity) : diagnostic.heading(severity))
        + Checker.details(finding);
  }

  /**
   * Groups findings by cause. Shows one from each of the first few groups, and lists the others.
   */
  private List<String> inBrief(List<Finding> findings, Shortfall shortfall) {
    Map<Object, List<Finding>> groups =
        findings.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.cause().isPresent() ? each.cause().get() : shortfall.span(each),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int room = shortfall.severity() == Severity.ERROR ? ERRORS : WARNINGS;
    List<String> texts = new ArrayList<>();
    List<Finding> rest = new ArrayList<>();
    for (List<Finding> group : groups.values()) {
      if (texts.size() < room) {
        texts.add(inBrief(group.get(0), group.subList(1, group.size()), shortfall));
      } else {
        rest.addAll(group);
      }
    }
    if (!rest.isEmpty()) {
      texts.add("note: " + shortfall.heading() + ": " + more(rest, "", shortfall));
    }
    return texts;
  }

  /** One finding, and the places of those like it. Only an error quotes its line of the spec. */
  private String inBrief(Finding finding, List<Finding> alike, Shortfall shortfall) {
    List<String> details = new ArrayList<>(cut(finding.details()));
    if (!alike.isEmpty()) {
      details.add("And " + more(alike, " of this kind", shortfall) + ".");
    }
    return render(
        cut(shortfall.message(finding)),
        new Finding(finding.span(), finding.message(), details, finding.cause()),
        shortfall,
        shortfall.severity() == Severity.ERROR && !shortfall.isUnknown());
  }

  private String more(List<Finding> findings, String kind, Shortfall shortfall) {
    isAbridged = true;
    List<String> places =
        findings.stream().map(shortfall::span).map(Span::place).distinct().toList();
    return "%s more%s, at %s%s"
        .formatted(
            findings.size(),
            kind,
            places.stream().limit(PLACES).collect(Collectors.joining(", ")),
            places.size() > PLACES ? " and elsewhere" : "");
  }

  /**
   * Drops the middle of a long text. Its last lines say what a finding means for generated code.
   */
  private List<String> cut(List<String> lines) {
    if (lines.size() <= DETAILS + 1) {
      return lines.stream().map(this::cut).toList();
    }
    isAbridged = true;
    return Stream.of(
            lines.subList(0, DETAILS / 2),
            List.of("(" + (lines.size() - DETAILS) + " more lines)"),
            lines.subList(lines.size() - DETAILS / 2, lines.size()))
        .flatMap(List::stream)
        .map(this::cut)
        .toList();
  }

  private String cut(String line) {
    if (line.codePointCount(0, line.length()) <= CHARACTERS_IN_A_LINE) {
      return line;
    }
    isAbridged = true;
    int half = CHARACTERS_IN_A_LINE / 2;
    return line.substring(0, line.offsetByCodePoints(0, half))
        + " ... "
        + line.substring(line.offsetByCodePoints(line.length(), -half));
  }
}
