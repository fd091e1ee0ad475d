package org.ddrs.generator.internal.proof.store;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Digest;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.proof.properties.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What earlier checks of a spec found, each under a digest of what it depends on. A verdict in here
 * is believed, so the text must be whole, and from this same build of ddrs. Methods recurse as deep
 * as terms.
 */
public final class VerdictStore {
  /** Room for the last few versions of a spec, so that undoing an edit proves nothing again. */
  private static final int MOST_ENTRIES = 32;

  private static final Gson GSON = new Gson();

  /** What a check looks at. */
  public enum Scope {
    /** The signature and the rules, but not the meanings or the grammar. */
    RULES,
    ALL
  }

  /** A verdict with its findings, but with no argument; and its certificate, if it has one. */
  public record Kept(Outcome outcome, Optional<String> certificate) {}

  private record Entry(
      String key,
      Outcome.Status status,
      boolean isTolerated,
      List<Anchors.Anchored> findings,
      @Nullable String certificate) {}

  private final Spec spec;
  private final String settings;
  private final Map<Scope, SpecDigest> digests = new EnumMap<>(Scope.class);

  /** The newest comes first. */
  private final List<Entry> entries = new ArrayList<>();

  /**
   * Takes up an earlier {@link #text}, if there is one.
   *
   * @param settings differs if anything does, besides the spec, that verdicts depend on
   */
  public VerdictStore(Spec spec, String settings, Optional<String> text) {
    this.spec = spec;
    this.settings = settings;
    text.ifPresent(json -> entries.addAll(List.of(GSON.fromJson(json, Entry[].class))));
  }

  /**
   * What the check of this name found, with its positions moved to the present lines of the spec.
   */
  public Optional<Kept> recall(String check, Scope scope) {
    String key = key(check, scope);
    Anchors anchors = new Anchors(digest(scope).spans());
    return entries.stream()
        .filter(entry -> entry.key().equals(key))
        .findFirst()
        .map(
            entry ->
                new Kept(
                    new Outcome(
                        entry.status(),
                        entry.findings().stream().map(anchors::resolve).toList(),
                        List::of,
                        entry.isTolerated()),
                    Optional.ofNullable(entry.certificate())));
  }

  public void keep(String check, Scope scope, Kept kept) {
    Outcome outcome = kept.outcome();
    entries.add(
        0,
        new Entry(
            key(check, scope),
            outcome.status(),
            outcome.isTolerated(),
            new Anchors(digest(scope).spans()).anchor(outcome.findings(), spec.schemes()),
            kept.certificate().orElse(null)));
    entries.subList(Math.min(entries.size(), MOST_ENTRIES), entries.size()).clear();
  }

  /** All that is kept, as JSON. */
  public String text() {
    return GSON.toJson(entries);
  }

  private String key(String check, Scope scope) {
    return Digest.of(String.join("\n", check, digest(scope).digest(), settings));
  }

  private SpecDigest digest(Scope scope) {
    return digests.computeIfAbsent(
        scope, key -> key == Scope.ALL ? SpecDigest.ofAll(spec) : SpecDigest.ofRules(spec));
  }
}
