package org.ddrs.generator.internal.front.link;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * How a jar or folder on the class path has had its spec generated. Every release packs the spec
 * beside its classes, and the rest can be read off those, so no descriptor is needed.
 *
 * @param packageName the package above that of the spec
 * @param sharesRuntime whether it calls the runtime's own jar, and not a copy in that package
 */
public record GeneratedJava(
    String packageName, boolean sharesRuntime, boolean isMetered, boolean isTraced) {
  /**
   * Looks for the classes of a spec, in each entry that has a spec of the same name and text.
   *
   * @param normaliser the path of its normaliser below the package, such as {@code intdub/IntDub}
   */
  public static Optional<GeneratedJava> find(Spec spec, String normaliser, ClassPath classPath)
      throws IOException {
    for (File entry : classPath.entries()) {
      Optional<GeneratedJava> found =
          entry.isDirectory()
              ? in(entry.toPath(), spec, normaliser)
              : inJar(entry.toPath(), spec, normaliser);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<GeneratedJava> inJar(Path jar, Spec spec, String normaliser)
      throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      return in(files.getPath("/"), spec, normaliser);
    }
  }

  private static Optional<GeneratedJava> in(Path root, Spec spec, String normaliser)
      throws IOException {
    Path packed = root.resolve("META-INF/ddrs/" + spec.name() + ".ddrs");
    if (!Files.isRegularFile(packed)
        || !lines(new String(Files.readAllBytes(packed), StandardCharsets.UTF_8))
            .equals(lines(spec.span().file().text()))) {
      return Optional.empty();
    }
    Optional<Path> file;
    try (Stream<Path> all = Files.walk(root)) {
      file =
          all.map(root::relativize)
              .filter(each -> each.getNameCount() > 2 && each.endsWith(normaliser + ".class"))
              .sorted()
              .findFirst();
    }
    if (file.isEmpty()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    file.get()
        .subpath(0, file.get().getNameCount() - 2)
        .forEach(part -> parts.add(part.toString()));
    // A class file has the name of each type that it uses, in ASCII.
    String named =
        new String(Files.readAllBytes(root.resolve(file.get())), StandardCharsets.ISO_8859_1);
    return Optional.of(
        new GeneratedJava(
            String.join(".", parts),
            sharesRuntime(root, parts),
            named.contains("/runtime/Meter;)"),
            named.contains("/runtime/RuleListener;)")));
  }

  private static boolean sharesRuntime(Path root, List<String> packageName) {
    return !Files.exists(root.resolve(String.join("/", packageName) + "/runtime/Node.class"));
  }

  private static List<String> lines(String text) {
    return text.replace("\uFEFF", "").lines().toList();
  }
}
