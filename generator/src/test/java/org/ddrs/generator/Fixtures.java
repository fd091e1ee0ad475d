package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Assumptions;

/** Specs for tests: from text, from the test resources, and the paper's. */
final class Fixtures {
  static final Path RESOURCES = Path.of("src/test/resources");
  static final Path SAMPLES = Path.of("../samples");

  /** The start of a spec of tallies, with no rules. */
  static final String NATURALS =
      """
      spec Test
      sort T
      var x, y: T
      op zero: T        written 0     means 0
      op next(x: T): T  written S(x)  means x + 1
      """;

  private Fixtures() {}

  static RewriteSystem read(Path file) throws DdrsException {
    return Specs.read(List.of(file.toString()), ClassLoader.getPlatformClassLoader()).get(0);
  }

  static RewriteSystem read(Path folder, String text) throws DdrsException, IOException {
    return read(Files.writeString(folder.resolve("Test.ddrs"), text));
  }

  /** The parts for 0 up to the count, with a separator between them. */
  static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  /** Skips the test if a program is not on the path. */
  static void needs(String program, String debianPackage) {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> new File(folder, program).canExecute())) {
      String reason =
          "Skipped: " + program + " is not on the path; Debian has it in " + debianPackage;
      System.err.println(reason);
      Assumptions.abort(reason);
    }
  }

  /** The first line of each error that reading gives. */
  static List<String> errors(ThrowingCallable reading) {
    return catchThrowableOfType(DdrsException.class, reading)
        .getMessage()
        .lines()
        .filter(line -> line.contains(": error: "))
        .toList();
  }

  static List<Path> specsIn(String folder) throws IOException {
    return specsIn(RESOURCES.resolve(folder));
  }

  static List<Path> specsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".ddrs")).sorted().toList();
    }
  }

  /** A spec that may extend one of the paper's. */
  static RewriteSystem readBesidePaper(Path file) throws DdrsException, IOException {
    return Specs.readOne(
        file.toString(),
        paperFiles().stream().map(Path::toString).toList(),
        ClassLoader.getPlatformClassLoader());
  }

  static List<Path> paperFiles() throws IOException {
    List<Path> specs = new ArrayList<>();
    for (String view : List.of("ring", "unary", "binary", "decimal")) {
      specs.addAll(specsIn(SAMPLES.resolve(view + "/src/main/ddrs")));
    }
    assertThat(specs).hasSize(18);
    return specs;
  }

  static RewriteSystem paper(String view, String name) throws DdrsException {
    return read(SAMPLES.resolve(view + "/src/main/ddrs/" + name + ".ddrs"));
  }
}
