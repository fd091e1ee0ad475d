package org.ddrs.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs commands in a folder that has a link to the {@code ddrs} script, with this test's JDK. */
final class Shell {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private final Path folder;

  Shell(Path folder) {
    this.folder = folder;
  }

  /** The lines of standard output and standard error. */
  List<String> run(String command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("ROOT", ROOT.toString());
    builder.environment().put("DDRS_CACHE", ROOT.resolve("cli/target/cache").toString());
    builder
        .environment()
        .put(
            "PATH",
            String.join(
                ":",
                ROOT.toString(),
                System.getProperty("java.home") + "/bin",
                System.getenv("PATH")));
    // The plugin's own tests have installed it there.
    Path repository = ROOT.resolve("maven-plugin/target/it-repository");
    builder
        .environment()
        .put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + repository);
    Path link = Files.createSymbolicLink(folder.resolve("ddrs"), ROOT.resolve("ddrs"));
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    Files.delete(link);
    // Some builds of Maven reset the colour even when they print nothing.
    return output.replace("\033[0m", "").lines().toList();
  }
}
