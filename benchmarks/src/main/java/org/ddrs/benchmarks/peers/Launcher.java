package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs processes one at a time in a folder of its own, and measures them with GNU time. */
public final class Launcher {
  public static final Tool TIME = new Tool("time", "--version", "time");

  /** What a process took. Its files last until the next one runs. */
  public record Run(double seconds, double megabytes, Path output, Path errors) {}

  private final Path folder;
  private int files;

  public Launcher(Path folder) {
    this.folder = folder;
  }

  /** Maude and OCaml recurse on the stack of the process, which their users must enlarge. */
  static List<String> withLargeStack(List<String> command) {
    return Stream.concat(
            Stream.of("sh", "-c", "ulimit -s \"$(ulimit -H -s)\" && exec \"$@\"", "sh"),
            command.stream())
        .toList();
  }

  /** Writes a file, alone in a new folder. */
  public Path write(String name, String text) throws IOException {
    return Files.writeString(
        Files.createDirectory(folder.resolve(Integer.toString(files++))).resolve(name), text);
  }

  /**
   * Runs a command with no input.
   *
   * @throws IOException also if it fails
   */
  public Run run(List<String> command) throws IOException {
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    Path memory = folder.resolve("memory");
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
    int status = await(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(
          String.join(" ", command)
              + " ended with status "
              + status
              + "\n"
              + Files.readString(errors));
    }
    return new Run(
        seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0, output, errors);
  }

  private static int await(Process process) throws IOException {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.descendants().forEach(ProcessHandle::destroy);
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }
}
