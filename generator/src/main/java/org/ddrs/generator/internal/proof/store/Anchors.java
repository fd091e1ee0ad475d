package org.ddrs.generator.internal.proof.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.proof.properties.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Ties a finding to parts of the spec and not to lines, so that it can be shown at the right lines
 * after a comment has moved them. An anchor is an index into {@link SpecDigest#spans}.
 */
final class Anchors {
  /** A finding with an anchor for its span, and for each rule that its text cites. */
  record Anchored(
      @Nullable Integer span, String message, List<String> details, @Nullable String cause) {}

  private static final String LINE = "\0L";
  private static final String POSITION = "\0P";
  private static final Pattern ANCHOR = Pattern.compile("(" + LINE + "|" + POSITION + ")(\\d+)");

  private final List<Span> spans;

  Anchors(List<Span> spans) {
    this.spans = spans;
  }

  /**
   * Replaces each position in the findings by its anchor. Their text cites a scheme as "at
   * File.ddrs:12", or as "at path/File.ddrs:12:3".
   */
  List<Anchored> anchor(List<Finding> findings, List<Scheme> schemes) {
    if (findings.isEmpty()) {
      return List.of();
    }
    Map<Span, Integer> anchors = new HashMap<>();
    for (int i = 0; i < spans.size(); i++) {
      anchors.putIfAbsent(spans.get(i), i);
    }
    Map<String, String> citations = new HashMap<>();
    for (Scheme scheme : schemes) {
      citations.put(scheme.span().place(), LINE + anchors.get(scheme.span()));
      citations.put(scheme.span().position(), POSITION + anchors.get(scheme.span()));
    }
    Pattern citation = citation(schemes);
    UnaryOperator<String> anchored =
        text ->
            citation
                .matcher(text)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            citations.getOrDefault(found.group(), found.group())));
    return findings.stream()
        .map(
            finding ->
                new Anchored(
                    finding.span().map(anchors::get).orElse(null),
                    anchored.apply(finding.message()),
                    finding.details().stream().map(anchored).toList(),
                    finding.cause().map(anchored).orElse(null)))
        .toList();
  }

  private static Pattern citation(List<Scheme> schemes) {
    return Pattern.compile(
        schemes.stream()
            .map(scheme -> scheme.span().file())
            .distinct()
            .flatMap(
                file -> Stream.of(file.name(), file.whole().place().replaceFirst(":\\d+$", "")))
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?<= at )(?:", "):\\d+(?::\\d+)?")));
  }

  Finding resolve(Anchored finding) {
    return new Finding(
        Optional.ofNullable(finding.span()).map(spans::get),
        resolve(finding.message()),
        finding.details().stream().map(this::resolve).toList(),
        Optional.ofNullable(finding.cause()).map(this::resolve));
  }

  private String resolve(String text) {
    return ANCHOR.matcher(text).replaceAll(found -> Matcher.quoteReplacement(cite(found)));
  }

  private String cite(MatchResult anchor) {
    Span span = spans.get(Integer.parseInt(anchor.group(2)));
    return anchor.group(1).equals(LINE) ? span.place() : span.position();
  }
}
