package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.files.ClassCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassCacheTest {
  @TempDir Path folder;

  private String evaluate(Evaluator.Options options) throws Exception {
    return Evaluator.compile(
            Fixtures.read(folder.resolve("Child.ddrs")), options.withCache(folder.resolve("cache")))
        .evaluate("f", "term", 1);
  }

  private void write(String result) throws IOException {
    Files.writeString(
        folder.resolve("Test.ddrs"), Fixtures.NATURALS + "op f: T\nrules\nf = " + result);
    Files.writeString(folder.resolve("Child.ddrs"), "spec Child extends Test\n");
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.toList();
    }
  }

  @Test
  void compilesAgainOnlyIfAFileOrAnOptionHasChanged() throws Exception {
    write("0");
    assertThat(evaluate(Evaluator.Options.DEFAULT)).isEqualTo("0");
    Path entry = Files.setLastModifiedTime(entries().get(0), FileTime.fromMillis(0));
    assertThat(evaluate(Evaluator.Options.DEFAULT)).isEqualTo("0");
    assertThat(Files.getLastModifiedTime(entry).toMillis()).isZero();
    write("S(0)");
    assertThat(evaluate(Evaluator.Options.DEFAULT)).isEqualTo("S(0)");
    assertThatThrownBy(() -> evaluate(Evaluator.Options.DEFAULT.withMaxSteps(0)))
        .hasMessageContaining("limit of 0 steps");
    assertThat(entries()).hasSize(3);
  }

  @Test
  void aDamagedEntryIsAMiss() throws Exception {
    ClassCache cache = new ClassCache(folder.resolve("cache"), "Aa");
    cache.write(
        new ClassCache.Classes(
            Map.of("a.B", new byte[] {1, 2, 3}, "a.C", new byte[] {4}), "a.B", false));
    assertThat(new ClassCache(folder.resolve("cache"), "BB").read()).as("the same hash").isEmpty();
    Path entry = entries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 0x21;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, i))) {
        Files.write(entry, damaged);
        cache
            .read()
            .ifPresent(
                found ->
                    assertThat(found.bytes())
                        .containsOnlyKeys("a.B", "a.C")
                        .containsEntry("a.B", new byte[] {1, 2, 3}));
      }
    }
  }

  @Test
  void aFolderThatCannotBeWrittenChangesNothing() throws Exception {
    write("0");
    Files.writeString(folder.resolve("cache"), "mine");
    assertThat(evaluate(Evaluator.Options.DEFAULT)).isEqualTo("0");
    assertThat(folder.resolve("cache")).hasContent("mine");
  }

  @Test
  void deletesOnlyItsOwnOldEntries() throws Exception {
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("cache")).resolve("ddrs-mine.gz"), "");
    Files.setLastModifiedTime(mine, FileTime.fromMillis(0));
    for (int i = 0; i < 210; i++) {
      new ClassCache(folder.resolve("cache"), "spec " + i)
          .write(new ClassCache.Classes(Map.of(), "a.B", false));
    }
    assertThat(entries()).hasSize(201).contains(mine);
  }
}
