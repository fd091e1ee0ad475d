package org.ddrs.generator;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ddrs.generator.internal.files.ClassCache;
import org.ddrs.generator.internal.front.load.Origin;

/**
 * The proved views that were compiled when the command was built, and lie in its jar. Evaluating
 * one of them, or a spec with the very same text, then waits for no proof and no compiler.
 */
final class Precompiled {
  private static final String FOLDER = "META-INF/ddrs-compiled/";

  private Precompiled() {}

  /** The classes of a system, if it is such a view. They are for Java 17, and have no polls. */
  static Optional<ClassCache.Classes> find(RewriteSystem system) {
    if (PassSwitches.areSet()) {
      return Optional.empty();
    }
    try (InputStream entry = Precompiled.class.getResourceAsStream("/" + FOLDER + system.name())) {
      return entry == null ? Optional.empty() : ClassCache.unpack(entry, system.identity());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Proves and compiles the specs in the jars of the class path, into a folder of resources. */
  public static void main(String[] arguments) throws DdrsException, IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]).resolve(FOLDER));
    for (RewriteSystem system : Specs.read(packed(), Precompiled.class.getClassLoader())) {
      Path file = folder.resolve(system.name());
      Files.deleteIfExists(file);
      Backend backend = LoadedSystem.backend(system);
      if (backend.obstacles().allowArithmetic(Checker.of(system))) {
        Backend.Output output = backend.generate(LoadedSystem.target(false), true);
        ClassCache.Classes classes =
            new ClassCache.Classes(
                LoadedSystem.compileFor17(output, system.linkage()), output.normaliser(), false);
        Files.write(file, ClassCache.pack(classes, system.identity()));
      }
    }
  }

  private static List<String> packed() throws IOException {
    List<String> names = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(entry).isFile()) {
        try (ZipFile jar = new ZipFile(entry)) {
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith(Origin.PACKED) && name.endsWith(Origin.EXTENSION))
              .map(name -> name.substring(Origin.PACKED.length(), name.lastIndexOf('.')))
              .forEach(names::add);
        }
      }
    }
    return names;
  }
}
