package org.ddrs.generator.internal.front.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.read.Alphabet;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.SpecReader;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Suggestion;

/**
 * Reads specs, each file once, and follows {@code extends}. A name is looked up beside the file
 * that uses it, then among the sources of this run, then on the class path.
 */
public final class SpecLoader {
  private record Parsed(
      Optional<SourceFile> source, Optional<SpecFile> file, List<Diagnostic> faults) {}

  private record Reading(Origin origin, Alphabet alphabet) {}

  private final List<Path> sources;
  private final ClassLoader classPath;
  private final Diagnostics diagnostics;
  private final Map<Reading, Parsed> files = new HashMap<>();

  public SpecLoader(List<Path> sources, ClassLoader classPath, Diagnostics diagnostics) {
    this.sources = List.copyOf(sources);
    this.classPath = classPath;
    this.diagnostics = diagnostics;
  }

  /** The spec of this name that is packed on the class path. */
  public static Optional<Origin> packed(String name, ClassLoader classPath) {
    String file = name + Origin.EXTENSION;
    return Alphabet.isName(name) && classPath.getResource(Origin.PACKED + file) != null
        ? Optional.of(new Origin.Packed(classPath, file))
        : Optional.empty();
  }

  private static Optional<SourceFile> decode(Origin origin, Diagnostics diagnostics)
      throws IOException {
    try {
      return Optional.of(Decoder.decode(origin, Limits.FILE_BYTES));
    } catch (Fault fault) {
      fault.reportTo(diagnostics);
      return Optional.empty();
    }
  }

  /**
   * A spec and its ancestors, parents first; or empty, with the reason reported. The files are
   * parsed once to learn their {@link Alphabet}, and again if it is not the default.
   */
  public Optional<List<SpecFile>> lineage(Origin origin) throws IOException {
    List<Origin> chain = new ArrayList<>();
    boolean isWhole = follow(origin, chain);
    boolean hasStrings = true;
    for (Origin each : chain) {
      hasStrings &= parse(each, Alphabet.FIRST).file().filter(SpecFile::hasQuoteAsSign).isEmpty();
    }
    // A file has the signs of its ancestors, and its faults are reported before theirs.
    Set<Integer> signs = new HashSet<>();
    Deque<Parsed> childrenFirst = new ArrayDeque<>();
    List<SpecFile> lineage = new ArrayList<>();
    for (int i = chain.size() - 1; i >= 0; i--) {
      Parsed first = parse(chain.get(i), Alphabet.FIRST);
      first.file().map(Alphabet::signsOf).ifPresent(signs::addAll);
      boolean hasQuotes = first.source().filter(file -> file.text().contains("\"")).isPresent();
      Alphabet alphabet = new Alphabet(hasStrings && hasQuotes, Set.copyOf(signs));
      childrenFirst.push(first.source().isPresent() ? parse(chain.get(i), alphabet) : first);
      childrenFirst.element().file().ifPresent(lineage::add);
    }
    childrenFirst.forEach(parsed -> parsed.faults().forEach(diagnostics::error));
    return Optional.of(List.copyOf(lineage)).filter(all -> isWhole && all.size() == chain.size());
  }

  /** Adds a spec and its ancestors to the chain. Returns whether the last extends nothing. */
  private boolean follow(Origin child, List<Origin> chain) throws IOException {
    List<SpecFile> lineage = new ArrayList<>();
    Map<Origin, Integer> positions = new HashMap<>();
    Optional<Origin> next = Optional.of(child);
    while (next.isPresent()) {
      Integer earlier = positions.putIfAbsent(next.get(), chain.size());
      if (earlier == null) {
        chain.add(next.get());
      }
      SpecFile file = parse(next.get(), Alphabet.FIRST).file().orElse(null);
      if (file == null
          || (!lineage.isEmpty() && !isNamedAsExpected(file, lineage.get(lineage.size() - 1)))) {
        return false;
      }
      if (earlier != null) {
        reportCycle(lineage.subList(earlier, lineage.size()));
        return false;
      }
      lineage.add(file);
      if (file.header().parent().isEmpty()) {
        return true;
      }
      next = find(file.header().parent().get(), next.get());
    }
    return false;
  }

  private boolean isNamedAsExpected(SpecFile parent, SpecFile child) {
    Span wanted = child.header().parent().orElseThrow();
    Span found = parent.header().name();
    if (!found.text().equals(wanted.text())) {
      diagnostics.error(
          wanted, found.file().name() + " holds spec " + found.text() + ", not " + wanted.text());
      return false;
    }
    return true;
  }

  private void reportCycle(List<SpecFile> cycle) {
    List<String> names = cycle.stream().map(file -> file.header().name().text()).toList();
    diagnostics.error(
        cycle.get(0).header().parent().orElseThrow(),
        "cyclic extends: " + String.join(" extends ", names) + " extends " + names.get(0));
  }

  private Optional<Origin> find(Span name, Origin referrer) {
    String fileName = name.text() + Origin.EXTENSION;
    if (referrer instanceof Origin.Local local) {
      Path beside = local.path().resolveSibling(fileName);
      if (Files.isRegularFile(beside)) {
        return Optional.of(new Origin.Local(beside));
      }
      for (Path source : sources) {
        Origin candidate = new Origin.Local(source);
        if (source.endsWith(fileName) || declares(candidate, name.text())) {
          return Optional.of(candidate);
        }
      }
    }
    Optional<Origin> packed = packed(name.text(), classPath);
    if (packed.isEmpty()) {
      diagnostics.error(
          name,
          "unknown spec '%s': there is no %s beside this file, among the sources or on the class path"
                  .formatted(name.text(), fileName)
              + Suggestion.of(name.text(), known(referrer)));
    }
    return packed;
  }

  private List<String> known(Origin referrer) {
    List<String> known = new ArrayList<>(Catalogue.packed(classPath));
    if (referrer instanceof Origin.Local local) {
      known.addAll(Catalogue.specs(Catalogue.filesBeside(local.path()).stream()));
      known.addAll(Catalogue.specs(sources.stream().map(Path::toString)));
    }
    return known;
  }

  /** Whether a file's header has this name. Its faults are not reported: it may be unrelated. */
  private boolean declares(Origin origin, String name) {
    try {
      return parse(origin, Alphabet.FIRST)
          .file()
          .filter(file -> file.header().name().text().equals(name))
          .isPresent();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Parsed parse(Origin origin, Alphabet alphabet) throws IOException {
    Reading reading = new Reading(origin, alphabet);
    Parsed parsed = files.get(reading);
    if (parsed == null) {
      Diagnostics own = new Diagnostics();
      // A pipe can be read only once.
      Optional<SourceFile> source =
          alphabet.equals(Alphabet.FIRST)
              ? decode(origin, own)
              : parse(origin, Alphabet.FIRST).source();
      Optional<SpecFile> file = source.flatMap(text -> SpecReader.read(text, alphabet, own));
      parsed = new Parsed(source, file, own.inOrder());
      files.put(reading, parsed);
    }
    return parsed;
  }
}
