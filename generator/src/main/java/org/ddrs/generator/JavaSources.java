package org.ddrs.generator;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import org.ddrs.generator.internal.emit.JavaNames;
import org.ddrs.generator.internal.emit.RuntimeCopy;
import org.ddrs.generator.internal.emit.Target;
import org.ddrs.generator.internal.source.Diagnostics;
import org.ddrs.generator.internal.spec.Spec;

/** Generated Java, with its own copy of the runtime. It needs only {@code java.base}. */
public final class JavaSources {
  private static final int OLDEST_RELEASE = 17;

  private final Map<String, String> files;

  private JavaSources(Map<String, String> files) {
    this.files = Collections.unmodifiableMap(files);
  }

  /**
   * Generates a package for each system. The same input gives the same bytes.
   *
   * @param packageName the package above those of the systems and of the runtime
   * @param release the Java release to write for; from 21 on, matching uses pattern switches
   * @throws IllegalArgumentException if the package name or the release cannot be used
   * @throws DdrsException if two systems would share a package, or one is too large for Java
   */
  public static JavaSources generate(List<RewriteSystem> systems, String packageName, int release)
      throws DdrsException {
    if (!SourceVersion.isName(packageName) || (packageName + ".").startsWith("java.")) {
      throw new IllegalArgumentException("'" + packageName + "' cannot be the name of a package");
    }
    if (release < OLDEST_RELEASE) {
      throw new IllegalArgumentException(
          "generated code needs Java "
              + OLDEST_RELEASE
              + " or later, but the release is "
              + release);
    }
    Target target = Target.embedded(packageName, release);
    checkPackages(systems, target);
    Map<String, String> files = new TreeMap<>(RuntimeCopy.sources(target));
    for (RewriteSystem system : systems) {
      files.putAll(Backend.generate(system.spec(), target).sources());
    }
    return new JavaSources(files);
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

  /** The text of each file, by its path from the source root, with {@code /} between folders. */
  public Map<String, String> files() {
    return files;
  }

  /**
   * Writes the files that have changed, and deletes generated files that their packages no longer
   * have. A file that ddrs did not write is never overwritten or deleted.
   *
   * @throws DdrsException if such a file is in the way, or writing fails; no file is replaced or
   *     deleted until all have been written under temporary names
   */
  public void writeTo(Path sourceRoot) throws DdrsException {
    try {
      SourceRoot.update(sourceRoot, files);
    } catch (IOException e) {
      throw DdrsException.of(e);
    } catch (InvalidPathException e) {
      throw DdrsException.of(e);
    }
  }
}
