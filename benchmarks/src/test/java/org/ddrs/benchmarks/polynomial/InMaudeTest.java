package org.ddrs.benchmarks.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InMaudeTest {
  /** The time is only given if the results agree. The term uses every rule but the first. */
  @Test
  void maudeGivesTheResultOfTheSample(@TempDir Path folder) throws IOException {
    assumeTrue(
        new Tool("maude", "--version", "maude").isInstalled() && Launcher.TIME.isInstalled());
    String term =
        "((variable(\"a\") + variable(\"b\") + number(-1)) ^ 4) * (variable(\"a\") + number(1)) + number(0) * variable(\"b\")";

    assertThat(InMaude.time(term, 2, folder)).isNotNegative();
    assertThatThrownBy(() -> InMaude.time("number(1", 1, folder)).isInstanceOf(IOException.class);
  }
}
