package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ddrs.generator.internal.files.ClassCache;
import org.ddrs.generator.internal.files.Staging;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names that are too long for a file, and what is left after any write that fails. */
class FailedWritesTest {
  /** In UTF-8 these take 240 bytes. */
  private static final String LONG = "語".repeat(80);

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private JavaSources sources(String spec, String packageName) throws Exception {
    return JavaSources.generate(List.of(Fixtures.read(folder, spec)), packageName, 17);
  }

  /** Each file with its date and content, and each folder. */
  private Map<Path, String> everything() throws IOException {
    Map<Path, String> found = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(each -> each.startsWith(out())).toList()) {
        found.put(
            path,
            Files.isDirectory(path)
                ? ""
                : Files.getLastModifiedTime(path) + Files.readString(path));
      }
    }
    return found;
  }

  /** The longest name that fits leaves room for the suffix of the longest class file. */
  @ParameterizedTest
  @CsvSource({
    "spec Test/sort T/op @: T, 9, 3:4, .class",
    "spec Test/sort @/op a: @, 9, 2:6, .class",
    "spec Test/sort @, 7, 2:6, .class",
    "spec @/sort T/op a: T, 3, 1:6, $Rules.class",
    "spec @/sort T/op a: T written 0 means 0, 1, 1:6, Numerals.class"
  })
  void countsTheBytesOfClassFiles(String spec, int room, String place, String suffix)
      throws Exception {
    IntFunction<String> text = n -> spec.replace('/', '\n').replace("@", LONG + "x".repeat(n));
    Backend.Output fits = Compiled.generate(Fixtures.read(folder, text.apply(room)), 17);
    assertThat(fits.types().tooLong()).isEmpty();
    assertThat(Fixtures.errors(() -> sources(text.apply(room + 1), "p").writeTo(out())))
        .singleElement()
        .asString()
        .contains(
            "Test.ddrs:" + place + ": error: this name is too long for the file",
            suffix + ": that takes 256 bytes in UTF-8, and the limit is 255");
    assertThat(out()).doesNotExist();
  }

  /** In lower case, this letter takes three bytes and not two. */
  @Test
  void countsTheBytesOfAPackage() {
    assertThatThrownBy(() -> sources("spec " + "Ⱥ".repeat(90) + "\nsort T", "p").writeTo(out()))
        .hasMessageContaining(":1:6: error: this name is too long for the folder of its package");
  }

  @Test
  void aNameThatNoFileCanHaveIsStillEvaluated() throws Exception {
    String name = "語".repeat(100);
    RewriteSystem system = Fixtures.read(folder, "spec Test\nsort T\nop " + name + ": T");
    assertThat(Evaluator.compile(system).evaluate(name, "term", 1)).isEqualTo(name);
  }

  @Test
  void leavesNoFolderIfOneCannotBeMade() {
    assertThatThrownBy(() -> sources("spec Test\nsort T", "p." + "q".repeat(300)).writeTo(out()))
        .isInstanceOf(DdrsException.class)
        .hasMessageContaining("q".repeat(300));
    assertThat(out()).doesNotExist();
  }

  /** The file system refuses the last name only when the others are in place. */
  @Test
  void putsBackWhatItHasReplacedAndDeleted() throws Exception {
    Path old = Files.writeString(Files.createDirectories(out()).resolve("old"), "before");
    Path stale = Files.writeString(out().resolve("stale"), "before");
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Path refused = out().resolve("x".repeat(300));
    Map<Path, byte[]> wanted = new LinkedHashMap<>();
    Stream.of(old, out().resolve("new/folder/file"), refused)
        .forEach(file -> wanted.put(file, new byte[] {'a'}));
    Map<Path, String> before = everything();
    assertThatThrownBy(() -> Staging.write(wanted, List.of(stale), file -> true))
        .isInstanceOfSatisfying(
            FileSystemException.class, e -> assertThat(e.getFile()).isEqualTo(refused.toString()));
    assertThat(everything()).isEqualTo(before);

    wanted.remove(refused);
    Staging.write(wanted, List.of(stale), file -> true);
    assertThat(old).hasContent("a");
    assertThat(out().toFile().list()).containsExactlyInAnyOrder("old", "new");
  }

  @Tag("slow")
  @Test
  void leavesNothingOfAPage() throws Exception {
    String name = "n".repeat(251);
    Path file = Files.writeString(folder.resolve(name + ".ari"), "(format TRS) (fun a 0)");
    Report report = Report.of(Checker.of(Fixtures.read(file)));
    assertThatThrownBy(() -> report.writeTo(out().resolve(name + ".html")))
        .hasMessageContaining(": error: this name is too long for the file ...");
    assertThat(out()).doesNotExist();
  }

  @Test
  void leavesNothingOfACache() {
    new ClassCache(out().resolve("x".repeat(300)), "input")
        .write(new ClassCache.Classes(Map.of(), "Main", false));
    new ClassCache(out(), "input")
        .write(new ClassCache.Classes(Map.of(), "x".repeat(70_000), false));
    assertThat(out()).doesNotExist();
  }
}
