package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs processes one at a time, and measures them with GNU time. It lists them in the file {@code
 * commands} of its folder, so that one can be repeated by hand.
 */
public final class Launcher {
  public static final Tool TIME = new Tool("time", "--version", "time");

  /** The seconds for a command that is given no limit, such as a compiler. */
  private static final double PATIENCE = 600;

  private static final int QUOTED_BYTES = 2000;
  private static final Pattern OVERFLOW =
      Pattern.compile("(?i)stack.?overflow|RecursionLimitException");

  /** What a process took. Its files last until the next one runs. */
  public record Run(double seconds, double megabytes, Path output, Path errors) {}

  private final Path folder;
  private final Path scratch;
  private final Path log;
  private int files;

  /** The folder may be that of an earlier launcher. */
  public Launcher(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder.toAbsolutePath());
    this.scratch = Files.createTempDirectory(this.folder, "run");
    this.log = Files.writeString(this.folder.resolve("commands"), "");
  }

  /** Maude and OCaml recurse on the stack of the process, which their users must enlarge. */
  static List<String> withLargeStack(List<String> command) {
    return Stream.concat(
            Stream.of("sh", "-c", "ulimit -s \"$(ulimit -H -s)\" && exec \"$@\"", "sh"),
            command.stream())
        .toList();
  }

  public Path newFolder() throws IOException {
    return Files.createDirectory(scratch.resolve(Integer.toString(files++)));
  }

  /** A folder that a later launcher finds again by its name. */
  Path lastingFolder(String name) throws IOException {
    return Files.createDirectories(folder.resolve("peers").resolve(name));
  }

  /** Writes a file, alone in a new folder. */
  public Path write(String name, String text) throws IOException {
    return Files.writeString(newFolder().resolve(name), text);
  }

  public Run run(List<String> command) throws IOException {
    return run(command, PATIENCE);
  }

  /**
   * Runs a command with no input. After {@code limit} seconds it is killed, with all that it began.
   *
   * @throws Failure if it fails, or is killed
   */
  public Run run(List<String> command, double limit) throws IOException {
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    Path memory = scratch.resolve("memory");
    String line = String.join(" ", command);
    Files.writeString(log, line + "\n", StandardOpenOption.APPEND);
    // Emptying a large file takes time, which belongs to no engine.
    Files.deleteIfExists(output);
    List<String> timed =
        new ArrayList<>(List.of(TIME.command(), "-f", "%M", "-o", memory.toString()));
    timed.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(timed).redirectOutput(output.toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    if (!await(process, limit)) {
      throw new Failure(Failure.Kind.STOPPED, "stopped after " + limit + " s");
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw failure(line + " ended with status " + process.exitValue(), errors);
    }
    return new Run(
        seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0, output, errors);
  }

  static Failure failure(String summary, Path errors) throws IOException {
    try (InputStream in = Files.newInputStream(errors)) {
      String text = new String(in.readNBytes(QUOTED_BYTES), StandardCharsets.UTF_8);
      Failure.Kind kind =
          text.contains(Failure.NO_RULE)
              ? Failure.Kind.STUCK
              : OVERFLOW.matcher(text).find() ? Failure.Kind.OVERFLOW : Failure.Kind.FAILED;
      return new Failure(kind, (summary + "\n" + text).strip());
    }
  }

  private static boolean await(Process process, double limit) throws IOException {
    try {
      if (process.waitFor((long) (limit * 1e3), TimeUnit.MILLISECONDS)) {
        return true;
      }
      // GNU time ends once its child is gone, and so the next process has the machine to itself.
      do {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
      } while (!process.waitFor(1, TimeUnit.SECONDS));
      return false;
    } catch (InterruptedException e) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }
}
