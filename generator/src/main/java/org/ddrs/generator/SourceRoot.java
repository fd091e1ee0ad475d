package org.ddrs.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.ddrs.generator.internal.emit.Header;
import org.jspecify.annotations.Nullable;

/**
 * Brings a folder of generated sources up to date. Everything is checked, and written under
 * temporary names, before the first file is replaced, so a failure leaves the folder as it was.
 */
final class SourceRoot {
  private final Map<Path, Path> staged = new LinkedHashMap<>();

  /** Temporary files and new folders, the latest first. */
  private final Deque<Path> created = new ArrayDeque<>();

  private SourceRoot() {}

  static void update(Path root, Map<String, String> files) throws IOException {
    Map<Path, byte[]> wanted = new LinkedHashMap<>();
    files.forEach(
        (path, text) -> wanted.put(root.resolve(path), text.getBytes(StandardCharsets.UTF_8)));
    List<Path> stale = stale(wanted.keySet());
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : wanted.entrySet()) {
      if (hasChanged(file.getKey(), file.getValue())) {
        changed.put(file.getKey(), file.getValue());
      }
    }
    SourceRoot update = new SourceRoot();
    update.stage(changed);
    for (Path file : stale) {
      Files.delete(file);
    }
    for (Map.Entry<Path, Path> move : update.staged.entrySet()) {
      Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static boolean hasChanged(Path file, byte[] content) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    if (!isOurs(file)) {
      throw new FileAlreadyExistsException(
          file.toString(), null, "ddrs did not write this file, and will not overwrite it");
    }
    return !Arrays.equals(Files.readAllBytes(file), content);
  }

  /** A class that is no longer permitted by its sealed interface would break the build. */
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

  private static boolean isOurs(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    // The real name: on some file systems it may differ in case from the name asked for.
    byte[] mark =
        Header.mark(file.toRealPath().getFileName().toString()).getBytes(StandardCharsets.UTF_8);
    try (InputStream input = Files.newInputStream(file)) {
      return Arrays.equals(input.readNBytes(mark.length), mark);
    }
  }

  private void stage(Map<Path, byte[]> files) throws IOException {
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        createFolder(file.getKey().toAbsolutePath().getParent());
        Path temporary =
            file.getKey()
                .resolveSibling(
                    "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        created.push(temporary);
        Files.write(temporary, file.getValue(), StandardOpenOption.CREATE_NEW);
        staged.put(temporary, file.getKey());
      }
    } catch (IOException e) {
      for (Path path : created) {
        Files.deleteIfExists(path);
      }
      throw e;
    }
  }

  private void createFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      createFolder(folder.getParent());
      created.push(Files.createDirectory(folder));
    }
  }
}
