package org.ddrs.generator.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.emit.Header;

/** Brings a folder of generated sources up to date. A failure leaves it as it was. */
public final class SourceRoot {
  private SourceRoot() {}

  public static void update(Path root, Map<String, String> files) throws IOException {
    Map<Path, byte[]> wanted = new LinkedHashMap<>();
    files.forEach(
        (path, text) -> wanted.put(root.resolve(path), text.getBytes(StandardCharsets.UTF_8)));
    Staging.write(wanted, stale(wanted.keySet()), SourceRoot::isOurs);
  }

  /**
   * The generated files that are no longer wanted. One that extends a sealed type would not
   * compile.
   */
  private static List<Path> stale(Set<Path> wanted) throws IOException {
    List<Path> stale = new ArrayList<>();
    for (Path folder : wanted.stream().map(Path::getParent).distinct().toList()) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            if (!wanted.contains(file) && isOurs(file)) {
              stale.add(file);
            }
          }
        }
      }
    }
    return stale;
  }

  /** Whether ddrs wrote a file. Its header has its name on disk, whose case may differ. */
  private static boolean isOurs(Path file) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Staging.startsWith(file, Header.mark(file.toRealPath().getFileName().toString()));
  }
}
