package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The system properties that turn passes off and dump the IR. */
@Isolated
class PassSwitchesTest {
  @TempDir Path folder;

  @AfterEach
  void clear() {
    System.clearProperty("ddrs.passes.off");
    System.clearProperty("ddrs.passes.dump");
  }

  private static String generate() throws DdrsException {
    return JavaSources.generate(List.of(Fixtures.paper("decimal", "IntDub")), "p", 17)
        .files()
        .get("p/intdub/IntDub.java");
  }

  @Test
  void turnsPassesOff() throws Exception {
    assertThat(generate()).contains("plusOfAppend(", "while (true)", "n times at once");
    System.setProperty("ddrs.passes.off", "specialise, loop, fill-holes, unstack");
    assertThat(generate())
        .contains("n times at once")
        .doesNotContain("plusOfAppend(", "while (true)");
    System.setProperty("ddrs.passes.off", "all");
    assertThat(generate()).doesNotContain("n times at once");
    System.setProperty("ddrs.passes.off", "lop");
    assertThatThrownBy(PassSwitchesTest::generate)
        .hasMessageStartingWith("error: ddrs.passes.off names lop, but the passes are share, ");
  }

  @Test
  void dumpsAfterEachPassAndOverwritesNothing() throws Exception {
    System.setProperty("ddrs.passes.dump", folder.toString());
    generate();
    Path first = folder.resolve("p.intdub");
    System.setProperty("ddrs.passes.off", "all");
    generate();
    assertThat(first.resolve("00-lower.ir")).content().doesNotContain("plusOfAppend");
    assertThat(first.resolve("16-specialise.ir")).content().contains("plusOfAppend(x, front, i):");
    assertThat(first.toFile().list()).hasSizeGreaterThan(20).contains("36-split.ir");
    assertThat(folder.resolve("p.intdub-2").toFile().list()).containsExactly("00-lower.ir");
  }
}
