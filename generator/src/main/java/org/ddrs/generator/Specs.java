package org.ddrs.generator;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.load.Origin;
import org.ddrs.generator.internal.load.SpecLoader;
import org.ddrs.generator.internal.resolve.AriResolver;
import org.ddrs.generator.internal.resolve.Resolver;
import org.ddrs.generator.internal.source.Diagnostics;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.DeepStack;

/** Reads specs: in the ARI format if the name of the file ends in {@code .ari}. */
public final class Specs {
  private static final Pattern ARI_FILE = Pattern.compile("(?i)(.+)\\.ari");

  private Specs() {}

  /**
   * Reads specs that may extend each other. One that is given twice is read once.
   *
   * @param specs for each, the path of a file; or, if there is no such file, the name of a spec
   *     that is packed on the class path
   * @param classPath has specs under {@code META-INF/ddrs/}
   * @throws DdrsException with all the faults of all the specs
   */
  public static List<RewriteSystem> read(List<String> specs, ClassLoader classPath)
      throws DdrsException {
    Set<Origin> origins = new LinkedHashSet<>();
    List<Path> sources = new ArrayList<>();
    for (String spec : specs) {
      Origin origin = origin(spec, classPath);
      origins.add(origin);
      if (origin instanceof Origin.Local local) {
        sources.add(local.path());
      }
    }
    return readOrThrow(origins, sources, classPath);
  }

  /**
   * Reads one spec. Unlike {@link #read}, it is not held up by a fault in another, unless that is
   * its ancestor.
   *
   * @param others specs among which its ancestors are looked for, given as for {@link #read}
   * @throws DdrsException with all the faults of the spec and its ancestors
   */
  public static RewriteSystem readOne(String spec, List<String> others, ClassLoader classPath)
      throws DdrsException {
    List<Path> sources =
        others.stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
    return readOrThrow(Set.of(origin(spec, classPath)), sources, classPath).get(0);
  }

  private static List<RewriteSystem> readOrThrow(
      Set<Origin> origins, List<Path> sources, ClassLoader classPath) throws DdrsException {
    Outcome outcome;
    try {
      outcome = DeepStack.retry(() -> read(origins, sources, classPath));
    } catch (UncheckedIOException e) {
      throw DdrsException.of(requireNonNull(e.getCause()));
    } catch (InvalidPathException e) {
      throw DdrsException.of(e);
    }
    DdrsException.throwIfAny(outcome.diagnostics());
    return outcome.systems();
  }

  private record Outcome(List<RewriteSystem> systems, Diagnostics diagnostics) {}

  private static Outcome read(Set<Origin> origins, List<Path> sources, ClassLoader classPath) {
    Diagnostics diagnostics = new Diagnostics();
    SpecLoader loader = new SpecLoader(sources, classPath, diagnostics);
    List<RewriteSystem> systems = new ArrayList<>();
    try {
      for (Origin origin : origins) {
        read(origin, loader, diagnostics).map(RewriteSystem::new).ifPresent(systems::add);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Outcome(List.copyOf(systems), diagnostics);
  }

  private static Optional<Spec> read(Origin origin, SpecLoader loader, Diagnostics diagnostics)
      throws IOException {
    Matcher ari = ARI_FILE.matcher(new File(origin.name()).getName());
    return ari.matches()
        ? loader.text(origin).flatMap(file -> AriResolver.resolve(ari.group(1), file, diagnostics))
        : loader.lineage(origin).flatMap(files -> Resolver.resolve(files, diagnostics));
  }

  private static Origin origin(String spec, ClassLoader classPath) throws DdrsException {
    Path path;
    try {
      path = Path.of(spec);
    } catch (InvalidPathException e) {
      throw DdrsException.of(e);
    }
    Optional<Origin> packed = SpecLoader.packed(spec, classPath);
    if (packed.isPresent() && !Files.isRegularFile(path)) {
      return packed.get();
    }
    if (!Files.exists(path) && !spec.contains(".")) {
      throw DdrsException.of("'" + spec + "' is neither a file nor the name of a known spec");
    }
    return new Origin.Local(path);
  }
}
