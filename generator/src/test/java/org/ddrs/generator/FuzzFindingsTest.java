package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in {@code fuzz/} once broke a reader. Its extension says which. */
class FuzzFindingsTest {
  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.RESOURCES.resolve("fuzz"))) {
      return files.filter(file -> !file.toString().endsWith(".expected")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void isMended(Path input, @TempDir Path folder) throws Exception {
    String[] name = input.getFileName().toString().split("\\.");
    String message = new FuzzTarget(name[1], folder).check(Files.readAllBytes(input)).orElse("");
    assertThat(message.lines().filter(line -> line.startsWith(folder.toString())))
        .map(line -> line.replace(folder.resolve("Fuzzed." + name[1]) + ":", ""))
        .isEqualTo(Files.readAllLines(input.resolveSibling(name[0] + ".expected")));
  }
}
