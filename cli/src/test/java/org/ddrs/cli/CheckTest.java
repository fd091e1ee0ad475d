package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.cli.Result.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static final String PRINTED = "../generator/src/test/resources/check/PrintedDt.ddrs";

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static List<String> tags(Result result) {
    return Pattern.compile("dt\\d+")
        .matcher(result.out() + " " + result.err())
        .results()
        .map(match -> match.group())
        .distinct()
        .toList();
  }

  @Test
  void namesOnlyTheTwoMisprintedSchemes() {
    Result check = run("check", PRINTED);
    assertThat(check.status()).isEqualTo(1);
    assertThat(tags(check)).containsExactly("dt18", "dt20");

    Result generate = run("generate", "NatDt", PRINTED, "-o", folder.resolve("out").toString());
    assertThat(generate.status()).isEqualTo(1);
    assertThat(tags(generate)).containsExactly("dt18", "dt20");
    assertThat(generate.err()).filteredOn(line -> line.contains("error:")).hasSize(2);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"off, 0, false", "warn, 0, true", "refute, 1, true", "require, 1, true"})
  void generatesFromARefutedSpecOnlyIfToldTo(String mode, int status, boolean isReported) {
    Result result = run("generate", PRINTED, "-o", folder.toString(), "--proofs", mode);
    assertThat(result.status()).isEqualTo(status);
    assertThat(!tags(result).isEmpty()).isEqualTo(isReported);
    assertThat(Files.exists(folder.resolve("ddrs/printeddt/PrintedDt.java")))
        .isEqualTo(status == 0);
  }

  @Test
  void evaluatesWithNoProof() {
    assertThat(run("eval", PRINTED, "(-2) + (1 ^d 0)"))
        .isEqualTo(new Result(0, List.of("9"), List.of()));
  }

  @Test
  void failsOnConfluenceOnlyIfAskedForIt() {
    Result all = run("check", "D1");
    assertThat(all.status()).isZero();
    assertThat(all.out()).contains("confluence: refuted");
    assertThat(run("check", "D1", "--only", "confluence").status()).isEqualTo(1);
  }

  @Test
  void reportsOnlyWhatIsAskedFor() {
    assertThat(run("check", "--only", "sound", "IntUt"))
        .isEqualTo(new Result(0, List.of("sound: proved"), List.of()));
    assertThat(run("check", "--only", "sound,inhabited", "D1", "D2").out())
        .containsExactly(
            "spec D1",
            "inhabited: proved",
            "sound: proved",
            "spec D2",
            "inhabited: proved",
            "sound: proved");
    Result unknown = run("check", "D1", "--only", "speed");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err().get(0))
        .contains("'speed' is not one of inhabited, sound, normal-forms");
  }

  @Test
  void leavesUnknownWhatThereIsNoTimeFor() {
    assertThat(run("check", "IntDt", "--only", "sound", "--timeout", "0.000000001"))
        .isEqualTo(
            new Result(0, List.of("sound: unknown", "  the time limit was reached"), List.of()));
  }

  @Test
  void printsAnObjectForEachSpecWhateverTheOthersAre() throws IOException {
    String broken = write("a \"broken\" one.ddrs", "spec Broken\nsort\n");
    String child = write("child.ddrs", "spec Child extends Parent");
    String parent = write("parent.ddrs", "spec Parent extends IntUt");
    Result result =
        run("check", "--json", "--proof", broken, "missing.ddrs", child, parent, PRINTED);
    assertThat(result.status()).isEqualTo(1);
    List<JsonObject> objects =
        result.out().stream().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    assertThat(objects)
        .extracting(object -> object.get("spec").getAsString())
        .containsExactly("a \"broken\" one", "missing", "Child", "Parent", "PrintedDt");
    assertThat(objects.get(0).keySet()).containsExactly("spec", "file", "error");
    assertThat(objects.get(0).get("error").getAsString()).startsWith(broken + ":2:");
    assertThat(objects.get(2).get("file").getAsString()).isEqualTo(child);
    assertThat(objects.get(2).getAsJsonArray("warnings").get(0).getAsString()).contains("[ut11]");
    assertThat(sound(objects.get(2)).keySet()).containsExactly("verdict", "proof");
    assertThat(sound(objects.get(4)).get("verdict").getAsString()).isEqualTo("refuted");
    assertThat(sound(objects.get(4)).getAsJsonArray("evidence")).hasSize(2);
  }

  private static JsonObject sound(JsonObject object) {
    return object.getAsJsonObject("properties").getAsJsonObject("sound");
  }
}
