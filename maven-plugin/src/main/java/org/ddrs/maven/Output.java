package org.ddrs.maven;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that a goal has written.
 *
 * @param root its source root or other folder, relative to the project, so that a copy of the
 *     project does not delete the original's files
 * @param name its path from that root
 * @param digest the SHA-256 of its content, which tells whether the user has edited it
 */
record Output(String root, String name, String digest) {
  private static final String JAVA = ".java";

  static Output of(Path base, Path root, String name) throws IOException {
    boolean isOnSameDrive = base.getRoot().equals(root.getRoot());
    return new Output(
        (isOnSameDrive ? base.relativize(root) : root).toString(),
        name,
        digest(root.resolve(name)));
  }

  Path file(Path base) {
    return base.resolve(root).resolve(name).normalize();
  }

  /** The folder of its package, if it is a source. */
  Optional<Path> sourceFolder() {
    return name.endsWith(JAVA) ? Optional.ofNullable(Path.of(name).getParent()) : Optional.empty();
  }

  boolean isIntact(Path base) throws IOException {
    return Files.isRegularFile(file(base), LinkOption.NOFOLLOW_LINKS)
        && digest(file(base)).equals(digest);
  }

  /** Deletes it if it is there, and the folders that this empties. */
  void delete(Path base) throws IOException {
    Files.deleteIfExists(file(base));
    prune(base.resolve(root));
  }

  /**
   * Deletes what Maven has compiled or copied from it. The compiler plugin leaves stale classes
   * when no source remains, and the resources plugin never deletes.
   */
  void deleteProducts(Path classes) throws IOException {
    Path copy = classes.resolve(name);
    Path folder = copy.resolveSibling(".");
    if (!name.endsWith(JAVA)) {
      Files.deleteIfExists(copy);
    } else if (Files.isDirectory(folder)) {
      String type = copy.getFileName().toString().replace(JAVA, "");
      try (DirectoryStream<Path> compiled =
          Files.newDirectoryStream(folder, type + "{,$*}.class")) {
        for (Path file : compiled) {
          Files.delete(file);
        }
      }
    }
    prune(classes);
  }

  private void prune(Path top) throws IOException {
    for (@Nullable Path folder = Path.of(name).getParent();
        folder != null && isEmptyFolder(top.resolve(folder));
        folder = folder.getParent()) {
      Files.delete(top.resolve(folder));
    }
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isEmpty();
    }
  }

  /** The generator has the same call of the JDK, but not in its API, to which the plugin keeps. */
  private static String digest(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
