package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSourcesTest {
  private static final String SPEC = "spec Test\nsort T\nop a: T\nop b: T\n";

  @TempDir Path folder;

  private void generate(String spec) throws Exception {
    JavaSources.generate(List.of(Fixtures.read(folder, spec)), "p", 17)
        .writeTo(folder.resolve("out"));
  }

  private List<Path> everything() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void touchesNoFileThatIsUpToDate() throws Exception {
    generate(SPEC);
    Path file =
        Files.setLastModifiedTime(folder.resolve("out/p/test/A.java"), FileTime.fromMillis(0));
    generate(SPEC);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void deletesItsOwnStaleFilesAndNoOthers() throws Exception {
    generate(SPEC);
    Path stale = folder.resolve("out/p/test/B.java");
    Path copy = Files.copy(stale, stale.resolveSibling("Copy.java"));
    Path own = Files.writeString(stale.resolveSibling("Mine.java"), "class Mine {}");
    generate(SPEC + "rules\nb = a");
    assertThat(stale).doesNotExist();
    assertThat(copy).exists();
    assertThat(own).exists();
  }

  @Test
  void writesNothingIfAFileOfTheUsersIsInTheWay() throws Exception {
    Path own = Files.createDirectories(folder.resolve("out/p/test")).resolve("T.java");
    Files.writeString(own, "mine");
    List<Path> before = everything();
    assertThatThrownBy(() -> generate(SPEC))
        .hasMessage(own + ": error: ddrs did not write this file, and will not overwrite it");
    assertThat(everything()).isEqualTo(before);
    assertThat(own).hasContent("mine");
  }

  @Test
  void undoesAWriteThatFailsHalfWay() throws Exception {
    Path blocker =
        Files.writeString(Files.createDirectories(folder.resolve("out/p")).resolve("test"), "mine");
    List<Path> before = everything();
    assertThatThrownBy(() -> generate(SPEC))
        .hasMessageEndingWith(blocker + ": error: is in the way, and is not a folder");
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void aSharedRuntimeIsNotCopied() throws Exception {
    JavaSources.Options shared = JavaSources.Options.DEFAULT.withEmbeddedRuntime(false);
    JavaSources sources =
        JavaSources.generate(List.of(Fixtures.read(folder, SPEC)), "p", 17, shared);
    assertThat(sources.files().keySet()).allMatch(file -> file.startsWith("p/test/"));
    assertThat(Compiled.compile(sources.files(), 17)).containsKey("p.test.Test");
  }

  @Test
  void refusesTwoSpecsForOnePackage() throws Exception {
    List<RewriteSystem> systems =
        List.of(Fixtures.read(folder, SPEC), Fixtures.read(folder, SPEC.replace("Test", "TEST")));
    assertThatThrownBy(() -> JavaSources.generate(systems, "p", 17))
        .hasMessageContaining(":1:6: error: package p.test is taken by spec Test");
  }

  @ParameterizedTest
  @CsvSource({"Runtime, runtime_", "Int, int_"})
  void escapesPackageNames(String spec, String folderName) throws Exception {
    generate(SPEC.replace("Test", spec));
    assertThat(folder.resolve("out/p/" + folderName + "/" + spec + ".java")).exists();
  }
}
