package org.ddrs.benchmarks.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A command that must be installed, and the Debian package that has it. */
public record Tool(String command, String versionFlag, String debianPackage) {
  public boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(command)));
  }

  /** As in {@code ghc 9.0.2}. */
  String version(Launcher launcher) throws IOException {
    String name = Path.of(command).getFileName() + " ";
    String text = Files.readString(launcher.run(List.of(command, versionFlag)).output()).strip();
    return text.startsWith(name) ? text : name + text;
  }
}
