package org.ddrs.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The streams of one run. Results go to {@code out}, and everything else to {@code err}.
 *
 * @param cache the folder for compiled specs, verdicts and the prompt's history, if any
 */
record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, Screen screen, Optional<Path> cache) {
  /**
   * The process's own streams, in UTF-8 whatever the locale. Results are buffered until the run
   * ends or a command flushes them, so that a reader such as head does not close the pipe between
   * two lines.
   */
  static Terminal ofProcess() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out, false),
        writer(FileDescriptor.err, true),
        new Screen.OfProcess(System.getenv()),
        cache(System.getenv()));
  }

  /** Writes to {@code err}, after the results so far. */
  void note(String text) {
    out.flush();
    err.println(text);
  }

  /** The cache folder: {@code DDRS_CACHE}, or none if that is empty; by default, in XDG's cache. */
  static Optional<Path> cache(Map<String, String> environment) {
    String stated = environment.get("DDRS_CACHE");
    try {
      if (stated != null) {
        return Optional.of(stated).filter(name -> !name.isEmpty()).map(Path::of);
      }
      return Stream.of(
              Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""), "ddrs"),
              Path.of(
                  environment.getOrDefault("HOME", System.getProperty("user.home")),
                  ".cache",
                  "ddrs"))
          .filter(Path::isAbsolute)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor, boolean flushEachLine) {
    return new PrintWriter(
        new BufferedOutputStream(new FileOutputStream(descriptor), 1 << 16),
        flushEachLine,
        StandardCharsets.UTF_8);
  }
}
