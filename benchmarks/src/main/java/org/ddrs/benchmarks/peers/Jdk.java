package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The commands of the JDK that runs this program. */
public final class Jdk {
  static final Tool JAVAC = new Tool(tool("javac"), "--version", "default-jdk-headless");

  private Jdk() {}

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Compiles all sources in a folder, to the same folder. */
  public static List<String> compile(Path folder, String... flags) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVAC.command(), "-d", folder.toString()));
    command.addAll(List.of(flags));
    sources(folder).forEach(source -> command.add(source.toString()));
    return command;
  }

  static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  /** Runs a class, with no flag for the JVM. */
  static List<String> run(Path folder, String... classAndArguments) {
    return Stream.concat(
            Stream.of(tool("java"), "-cp", folder.toString()), Stream.of(classAndArguments))
        .toList();
  }
}
