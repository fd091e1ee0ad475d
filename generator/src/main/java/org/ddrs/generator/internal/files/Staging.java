package org.ddrs.generator.internal.files;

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
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Files that are written under temporary names, to replace the real ones when all are there. A
 * failure before that leaves every folder as it was.
 */
public final class Staging {
  private final Map<Path, Path> staged = new LinkedHashMap<>();

  /** Temporary files and new folders, the latest first. */
  private final Deque<Path> created = new ArrayDeque<>();

  private Staging() {}

  /** Tells the files that may be replaced. */
  public interface Ownership {
    boolean isOurs(Path file) throws IOException;
  }

  /** Leaves out the files that have their content already, and refuses those of others. */
  public static Staging of(Map<Path, byte[]> wanted, Ownership ownership) throws IOException {
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : wanted.entrySet()) {
      if (hasChanged(file.getKey(), file.getValue(), ownership)) {
        changed.put(file.getKey(), file.getValue());
      }
    }
    Staging staging = new Staging();
    staging.stage(changed);
    return staging;
  }

  public void commit() throws IOException {
    for (Map.Entry<Path, Path> move : staged.entrySet()) {
      Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Whether this is a plain file, and not a link, that starts with a text. */
  public static boolean startsWith(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    byte[] start = text.getBytes(StandardCharsets.UTF_8);
    try (InputStream input = Files.newInputStream(file)) {
      return Arrays.equals(input.readNBytes(start.length), start);
    }
  }

  private static boolean hasChanged(Path file, byte[] content, Ownership ownership)
      throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    if (!ownership.isOurs(file)) {
      throw new FileAlreadyExistsException(
          file.toString(), null, "ddrs did not write this file, and will not overwrite it");
    }
    return !Arrays.equals(Files.readAllBytes(file), content);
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
