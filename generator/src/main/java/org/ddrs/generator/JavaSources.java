package org.ddrs.generator;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.ddrs.generator.internal.back.emit.JavaNames;
import org.ddrs.generator.internal.back.emit.RuntimeCopy;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.files.SourceRoot;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.spec.Spec;

/** Generated Java. By default it has a copy of the runtime, and needs only {@code java.base}. */
public final class JavaSources {
  private static final int OLDEST_RELEASE = 17;

  /** What to generate beyond the normalisers. Each method gives a changed copy. */
  public static final class Options {
    /** No meter, no listener, no proofs, and a copy of the runtime. */
    public static final Options DEFAULT = new Options(false, false, true, false, List.of());

    private final boolean metered;
    private final boolean traced;
    private final boolean embedded;
    private final boolean rules;
    private final List<Checker> checkers;

    private Options(
        boolean metered, boolean traced, boolean embedded, boolean rules, List<Checker> checkers) {
      this.metered = metered;
      this.traced = traced;
      this.embedded = embedded;
      this.rules = rules;
      this.checkers = checkers;
    }

    /** Whether the code counts its steps against a budget, and stops when it is interrupted. */
    public Options withMetered(boolean isMetered) {
      return new Options(isMetered, traced, embedded, rules, checkers);
    }

    /** Whether the code takes a listener, which hears of each rule that is applied. */
    public Options withTraced(boolean isTraced) {
      return new Options(metered, isTraced, embedded, rules, checkers);
    }

    /**
     * Whether the code has its own copy of the runtime. If not, it needs {@code ddrs-runtime}, in
     * the version of this generator.
     */
    public Options withEmbeddedRuntime(boolean isEmbedded) {
      return new Options(metered, traced, isEmbedded, rules, checkers);
    }

    /**
     * Adds an arithmetic class for each system whose checker proves the properties that it needs.
     * The terms of such a system carry their values, and its normaliser hands large ones to that
     * class, unless the code is metered or {@linkplain #withRules by the rules}.
     */
    public Options withProofs(List<Checker> proofs) {
      return new Options(metered, traced, embedded, rules, List.copyOf(proofs));
    }

    /** Whether normalisers rewrite at every size, even where the arithmetic is proved. */
    public Options withRules(boolean isByRules) {
      return new Options(metered, traced, embedded, isByRules, checkers);
    }
  }

  private final Map<String, String> files;
  private final List<String> notes;
  private final List<TypeNames> types;

  private JavaSources(Map<String, String> files, List<String> notes, List<TypeNames> types) {
    this.types = List.copyOf(types);
    this.notes = List.copyOf(notes);
    this.files = Collections.unmodifiableMap(files);
  }

  /**
   * Generates a package for each system, and for each that it uses unless the class path has its
   * classes. The same input gives the same bytes.
   *
   * @param packageName the package above those of the systems and of the runtime
   * @param release the Java release to write for; from 21 on, matching uses pattern switches
   * @throws IllegalArgumentException if the package name or the release cannot be used
   * @throws DdrsException if two systems would share a package, or one is too large for Java
   */
  public static JavaSources generate(List<RewriteSystem> systems, String packageName, int release)
      throws DdrsException {
    return generate(systems, packageName, release, Options.DEFAULT);
  }

  /** Like {@link #generate(List, String, int)}, with options. */
  public static JavaSources generate(
      List<RewriteSystem> systems, String packageName, int release, Options options)
      throws DdrsException {
    if (!SourceVersion.isName(packageName) || (packageName + ".").startsWith("java.")) {
      throw new IllegalArgumentException("'" + packageName + "' cannot be the name of a package");
    }
    if (release < OLDEST_RELEASE) {
      throw new IllegalArgumentException(
          "generated code needs Java %s or later, but the release is %s"
              .formatted(OLDEST_RELEASE, release));
    }
    Target plain =
        options.embedded
            ? Target.embedded(packageName, release, options.metered)
            : Target.shared(packageName, release, options.metered);
    Target heard = options.traced ? plain.traced() : plain;
    Target target = options.rules ? heard.byRules() : heard;
    Homes homes = new Homes(systems, target);
    checkPackages(homes.systems(), target);
    Map<String, String> files =
        new TreeMap<>(options.embedded ? RuntimeCopy.sources(target) : Map.of());
    List<String> notes = new ArrayList<>();
    List<TypeNames> types = new ArrayList<>();
    for (RewriteSystem system : homes.systems()) {
      Backend backend = Backend.of(system);
      Optional<String> missing =
          backend
              .obstacles()
              .toArithmetic(
                  options.checkers.stream()
                      .filter(checker -> checker.system().equals(system))
                      .findFirst()
                      .or(
                          () ->
                              systems.contains(system) || options.checkers.isEmpty()
                                  ? Optional.empty()
                                  : Optional.of(Checker.of(system))));
      Backend.Output output = backend.generate(target, missing.isEmpty(), homes::of);
      files.putAll(output.sources());
      types.add(output.types());
      if (backend.obstacles().wantsNumbers()) {
        Stream.concat(backend.obstacles().toNumerals().stream(), missing.stream())
            .forEach(note -> notes.add("note: " + note));
      }
    }
    return new JavaSources(files, notes, types);
  }

  private static void checkPackages(List<RewriteSystem> systems, Target target)
      throws DdrsException {
    Diagnostics diagnostics = new Diagnostics();
    Map<String, Spec> owners = new HashMap<>();
    for (RewriteSystem system : systems) {
      String name = JavaNames.packageOf(system.spec(), target);
      Spec owner = owners.putIfAbsent(name, system.spec());
      if (owner != null) {
        diagnostics.error(
            system.spec().span(),
            "package %s is taken by spec %s, at %s"
                .formatted(name, owner.name(), owner.span().position()));
      }
    }
    DdrsException.throwIfAny(diagnostics);
  }

  /** Why numerals or an arithmetic class were left out, for each system that has meanings. */
  public List<String> notes() {
    return notes;
  }

  /**
   * A diagnostic for each system with public types that have the names of types of {@code
   * java.lang}. A caller that imports the whole package finds those names ambiguous.
   */
  public List<String> warnings() {
    return types.stream()
        .flatMap(names -> names.clashes().stream())
        .map(warning -> warning.render(Diagnostic.Severity.WARNING))
        .toList();
  }

  /** The text of each file, by its path from the source root, with {@code /} between folders. */
  public Map<String, String> files() {
    return files;
  }

  /**
   * Writes the files that have changed, and deletes generated files that their packages no longer
   * have. A file that ddrs did not write is never overwritten or deleted.
   *
   * @throws DdrsException if such a file is in the way, a name is too long for its source or class
   *     file, or writing fails; the folder is then as it was
   */
  public void writeTo(Path sourceRoot) throws DdrsException {
    DdrsException.throwIfUnresolvable(sourceRoot);
    Diagnostics diagnostics = new Diagnostics();
    types.forEach(names -> names.tooLong().forEach(diagnostics::error));
    DdrsException.throwIfAny(diagnostics);
    try {
      SourceRoot.update(sourceRoot, files);
    } catch (IOException e) {
      throw DdrsException.of(e);
    } catch (InvalidPathException e) {
      throw DdrsException.of(e);
    }
  }
}
