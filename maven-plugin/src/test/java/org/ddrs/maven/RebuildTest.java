package org.ddrs.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build makes of the one before it. */
class RebuildTest extends ProjectFixture {
  private static final String PACKAGE = "out/com/example/my_numbers/";

  private boolean regenerates(String proofs) throws Exception {
    infos.clear();
    generate(proofs);
    return infos.stream().anyMatch(line -> line.startsWith("Generated "));
  }

  @Test
  void everyParameterIsAnInput() throws Exception {
    execute();
    Map<String, Object> changes =
        Map.of(
            "release",
            21,
            "metered",
            true,
            "traced",
            true,
            "rules",
            true,
            "packageName",
            "other",
            "outputDirectory",
            base.resolve("elsewhere").toFile());
    for (Map.Entry<String, Object> change : changes.entrySet()) {
      assertThat(regenerates("refute")).isFalse();
      parameters.put(change.getKey(), change.getValue());
      assertThat(regenerates("refute")).as(change.getKey()).isTrue();
    }
    assertThat(base.resolve("out")).isEmptyDirectory();
    assertThat(regenerates("require")).isTrue();
  }

  @Test
  void onlyAnEditedSpecAndItsChildrenAreGeneratedAgain() throws Exception {
    write("specs/Flag.ddrs", "spec Flag\nsort F\nop on: F\nop off: F");
    write("specs/Child.ddrs", "spec Child extends Nat");
    execute();
    write("specs/Flag.ddrs", "spec Flag\nsort F\nop on: F");
    execute();
    assertThat(infos).last().asString().startsWith("Generated [Flag] ");
    assertThat(base.resolve(PACKAGE + "flag/Off.java")).doesNotExist();
    write("specs/sub/naturals.ddrs", "# The naturals.\n" + NAT);
    execute();
    assertThat(infos).last().asString().startsWith("Generated [Child, Nat] ");
    assertThat(normaliser()).contains("The naturals.");
    assertThat(regenerates("refute")).isFalse();

    // The files that were reused are still known to be ours.
    assertThat(base.resolve(PACKAGE + "flag/On.java")).exists();
    Files.delete(base.resolve("specs/Flag.ddrs"));
    execute();
    assertThat(base.resolve(PACKAGE + "flag")).doesNotExist();
  }

  @Test
  void aUsedSpecIsAnInput() throws Exception {
    write("specs/Boxes.ddrs", "spec Boxes\nuse Nat\nsort Box\nop box(n: N): Box");
    execute();
    write("specs/sub/naturals.ddrs", NAT + "op other: N\n");
    execute();
    assertThat(infos).last().asString().startsWith("Generated [Boxes, Nat] ");
  }

  @Test
  void aWarningAboutANameOutlivesAnEditToAnotherSpec() throws Exception {
    write("specs/Shop.ddrs", "spec Shop\nsort E\nop record: E");
    for (String comment : List.of("", "", "# A comment.\n")) {
      warnings.clear();
      write("specs/sub/naturals.ddrs", comment + NAT);
      execute();
      assertThat(warnings).filteredOn(line -> line.contains("java.lang.Record")).hasSize(1);
    }
  }

  @Test
  void anIncludedFileOutsideTheSourcesIsAnInput() throws Exception {
    write("specs/whole.rec", "REC-SPEC Whole\nSORTS\n S\n#include \"../part.rec\"\nEND-SPEC");
    write("part.rec", "CONS\n a : -> S");
    execute();
    write("part.rec", "CONS\n b : -> S");
    execute();
    assertThat(base.resolve(PACKAGE + "whole/B.java")).exists();
    assertThat(base.resolve(PACKAGE + "whole/A.java")).doesNotExist();
  }

  @Test
  void aDamagedOutputIsWrittenAgain() throws Exception {
    execute();
    String whole = normaliser();
    write(PACKAGE + "nat/Nat.java", whole.substring(0, 200));
    execute();
    assertThat(normaliser()).isEqualTo(whole);
    Files.delete(base.resolve(PACKAGE + "nat/Nat.java"));
    execute();
    assertThat(normaliser()).isEqualTo(whole);
  }

  @Test
  void warningsAreShownAgain() throws Exception {
    write("specs/Stuck.ddrs", STUCK);
    generate("warn");
    List<String> first = List.copyOf(warnings);
    warnings.clear();
    assertThat(regenerates("warn")).isFalse();
    assertThat(warnings).isNotEmpty().isEqualTo(first);
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
  }

  @Test
  void anEditedFileOutlivesItsSpec() throws Exception {
    execute();
    Path edited = write(PACKAGE + "nat/Nat.java", normaliser() + "// Mine.");
    Path compiled = write("target/classes/com/example/my_numbers/nat/Zero$1.class", "");
    Path other = write("target/classes/com/example/my_numbers/nat/ZeroTest.class", "");
    Files.delete(base.resolve("specs/sub/naturals.ddrs"));
    execute();
    assertThat(base.resolve(PACKAGE).toFile().list()).containsExactly("nat");
    assertThat(edited.getParent().toFile().list()).containsExactly("Nat.java");
    assertThat(warnings)
        .contains(edited + " is no longer generated, but stays, as it has been edited");
    assertThat(compiled).doesNotExist();
    assertThat(other).exists();
  }

  @Test
  void anotherPathToTheSameFolderMakesNothingStale() throws Exception {
    execute();
    Path link = Files.createSymbolicLink(base.resolve("link"), base.resolve("out"));
    parameters.put("outputDirectory", link.toFile());
    execute();
    assertThat(base.resolve(PACKAGE + "nat/Nat.java")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "{}", "[1]", "{\"inputs\":[],\"outputs\":[{}],\"warnings\":[]}"})
  void aDamagedLedgerIsLikeNone(String text) throws Exception {
    execute();
    Path ledger = base.resolve("target/ddrs-outputs/GenerateMojo@default.json");
    assertThat(ledger).exists();
    Files.writeString(ledger, text);
    assertThat(regenerates("refute")).isTrue();
    assertThat(regenerates("refute")).isFalse();
  }
}
