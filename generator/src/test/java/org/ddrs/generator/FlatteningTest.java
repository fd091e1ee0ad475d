package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Used specs that share symbols keep their rules when the export puts them in one file. */
class FlatteningTest {
  private static final String DIGITS =
      """
      spec Digits
      sort D
      var x: D
      op digit(i: 0..3): D  written i
      op next(x: D): D      written S(x)
      op f(x: D): D
      """;

  @TempDir Path folder;

  /** A spec that uses {@code IntDub}, and then another. */
  private RewriteSystem afterIntDub(Path used) throws Exception {
    String name = used.getFileName().toString().replace(".ddrs", "");
    Path user = Files.writeString(folder.resolve("Both.ddrs"), "spec Both\nuse IntDub, " + name);
    return ExportTest.read(user, used);
  }

  private RewriteSystem afterIntDub(String digits) throws Exception {
    return afterIntDub(Files.writeString(folder.resolve("Digits.ddrs"), digits));
  }

  /**
   * No spec can use both the postfix star of a regular expression and the product of {@code
   * IntDub}.
   */
  static List<Path> specs() throws Exception {
    return ExportTest.specs().stream()
        .filter(file -> !file.endsWith("Regex.ddrs") && !file.endsWith("check/Derivatives.ddrs"))
        .toList();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("specs")
  void keepsTheRulesOfEachSpec(Path used) throws Exception {
    assertThat(ExportTest.roundTrip(afterIntDub(used), Format.DDRS, folder)).isPresent();
  }

  @Test
  void renamesATagThatIsTaken() throws Exception {
    RewriteSystem system = afterIntDub(DIGITS + "rules\n  [d2.i] f(i) = 0  for i in 0..1\n");
    assertThat(ExportTest.roundTrip(system, Format.DDRS, folder).orElseThrow().rules())
        .contains("[d2.1] S(1) = 2", "[Digits_d2.1] f(1) = 0");
  }

  @Test
  void namesANumeralThatAnotherSortWouldTake() throws Exception {
    RewriteSystem system =
        afterIntDub(
            DIGITS
                + """
                rules
                  i'   = S(i)  for i in 1..2
                  1    = S(0)
                  f(x) = if i == 2 then x else S(x)  if 3 is S(_)  for i in 0..3
                """);
    assertThat(ExportTest.roundTrip(system, Format.DDRS, folder)).isPresent();
    assertThat(system.export(Format.DDRS)).contains("Digits_digit(i')", "Digits_digit(3) is");
  }

  @Test
  void keepsANumberThatWasNoNumeral() throws Exception {
    RewriteSystem system =
        afterIntDub(
            """
            spec Digits
            fun f(n: int): int
            var n: int
            rules
              f(i) = if i == j then 1 else 0  if 3 != i  for i in 0..2, j in 1..2
              f(n) = n  where n = 3
            """);
    assertThat(ExportTest.roundTrip(system, Format.DDRS, folder)).isPresent();
  }

  @Test
  void refusesANumeralOfSeveralOperators() throws Exception {
    RewriteSystem system =
        afterIntDub(DIGITS + "op four: D  written 4\nrules\n  i' = S(i)  for i in 0..3\n");
    assertThatThrownBy(() -> system.export(Format.DDRS))
        .hasMessageContaining(
            "Digits.ddrs:9:3: error: cannot export to one file, where this numeral could be");
  }
}
