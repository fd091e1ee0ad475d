package org.ddrs.cli;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The outside programs that tests use. */
final class Programs {
  private Programs() {}

  /** Skips the test if the program is not on the path. */
  static File find(String name, String debianPackage) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .findFirst();
    if (found.isEmpty()) {
      String reason = "Skipped: " + name + " is not on the path; Debian has it in " + debianPackage;
      System.err.println(reason);
      Assumptions.abort(reason);
    }
    return found.orElseThrow();
  }
}
