package org.ddrs.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ddrs.generator.Checker;

/**
 * The proofs of termination that earlier builds found, one file a spec. Nothing in them is trusted,
 * so one that is damaged or half written costs only a new search.
 */
final class Certificates {
  private final Path folder;

  Certificates(Path buildDirectory) {
    this.folder = buildDirectory.resolve("ddrs-certificates");
  }

  /** A checker like this one that first tries the proof that is kept. */
  Checker recall(Checker fresh) throws IOException {
    return kept(fresh).map(fresh::withCertificate).orElse(fresh);
  }

  void keep(Checker checker) throws IOException {
    Optional<String> proof = checker.certificate();
    if (proof.isPresent() && !proof.equals(kept(checker))) {
      Files.createDirectories(folder);
      Files.writeString(file(checker), proof.get());
    }
  }

  private Optional<String> kept(Checker checker) throws IOException {
    Path file = file(checker);
    return Files.isRegularFile(file)
        ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
        : Optional.empty();
  }

  private Path file(Checker checker) {
    return folder.resolve(checker.system().name() + ".json");
  }
}
