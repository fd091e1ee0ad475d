package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs real Maude. */
final class Maude {
  private static final Pattern RESULT = Pattern.compile("(?m)^result [^:]+: (.*)$");

  private Maude() {}

  /** What Maude prints, which must have no complaint. */
  static String run(String script, Path folder) throws Exception {
    Path input = Files.writeString(folder.resolve("in.maude"), script + "quit\n");
    Path output = folder.resolve("out.txt");
    Process maude =
        new ProcessBuilder(
                "maude", "-no-banner", "-no-wrap", "-no-ansi-color", "-batch", input.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    maude.getOutputStream().close();
    try {
      assertThat(maude.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      maude.destroyForcibly();
    }
    String printed = Files.readString(output);
    assertThat(printed.lines().filter(line -> line.matches("(Warning|Advisory|Error).*")))
        .isEmpty();
    return printed;
  }

  /** The normal forms in what it has printed. */
  static List<String> results(String printed) {
    return RESULT.matcher(printed).results().map(result -> result.group(1)).toList();
  }
}
