package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.cli.Result.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCommandTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".ddrs"), "spec " + name + text).toString();
  }

  @Test
  void reportsEachTestThatDoesNotPass() throws IOException {
    String spec =
        write(
            "Days",
            """

            type Day = java.time.LocalDate
            sort Plan
            var d: Day
            op on(day: Day): Plan
            op never: Plan
            private op cancel(plan: Plan): Plan
            op pair(first: Plan, second: Plan): Plan
            fun isFirst(day: Day): boolean
            extern day(text: String): Day = java.time.LocalDate.parse
            rules
              cancel(on(d)) = never
              isFirst(d) = {d == day("2026-01-01")}
            tests
              on(day("2026-03-01")) ==> on(day("2026-03-02"))
              on(day("soon")) ==> never
              cancel(on(day("2026-03-01"))) ==> never
              never ==> cancel(on(day("2026-03-01")))
              isFirst(day("2026-01-01")) ==> true
            """);
    Result result = run("test", spec);
    assertThat(result.status()).isOne();
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .filteredOn(line -> !line.contains("==>") && !line.contains("^^"))
        .containsExactly(
            spec + ":15:3: error: the test has failed",
            "  expected: on(2026-03-02)",
            "  actual:   on(2026-03-01)",
            spec
                + ":16:3: error: the extern java.time.LocalDate.parse threw java.time.format.DateTimeParseException: Text 'soon' could not be parsed at index 0",
            spec + ":18:3: error: the test has failed",
            "  expected: cancel(on(2026-03-01))",
            "  actual:   never",
            "Days, 5 tests: 2 passed, 2 failed, 1 error");
  }

  @Test
  @Tag("slow")
  void tellsApartTermsThatPrintAlike() throws IOException {
    String spec =
        write(
            "Alike",
            """

            type Number = java.lang.Number
            sort Box
            op box(n: Number): Box
            extern small(text: String): Number = java.lang.Integer.valueOf
            extern large(text: String): Number = java.lang.Long.valueOf
            tests
              box(small("1")) ==> box(large("1"))
              box(small("1")) ==> box(small("1"))
            """);
    assertThat(run("test", spec).out())
        .endsWith(
            "  expected: box(1)",
            "  actual:   box(1)",
            "note: they differ where the java.lang.Integer 1 is not equal to the java.lang.Long 1",
            "Alike, 2 tests: 1 passed, 1 failed, 0 errors");
  }

  @Test
  @Tag("slow")
  void survivesAnEndlessTestAndAnEndlessResult() throws IOException {
    String spec =
        write(
            "Wild",
            """

            sort T
            var x: T
            op zero: T  written 0
            op next(x: T): T  written S(x)
            op pair(left: T, right: T): T
            op copy(x: T): T
            op tree(x: T): T
            op spin(x: T): T
            rules
              spin(0) = spin(S(0))
              spin(S(x)) = spin(x)
              copy(x) = pair(x, x)
              tree(0) = 0
              tree(S(x)) = copy(tree(x))
            tests
              spin(0) ==> 0
              tree(S^100(0)) ==> 0
              tree(S(0)) ==> pair(0, 0)
              S^5000(0) ==> S^5000(0)
            """);
    List<String> out = run("test", spec, "--timeout", "1.5").out();
    assertThat(out)
        .startsWith(spec + ":17:3: error: stopped at the time limit of 1.5 s")
        .anyMatch(line -> line.startsWith("  actual:   pair(pair(") && line.endsWith("..."))
        .endsWith("Wild, 4 tests: 2 passed, 1 failed, 1 error");
  }

  @Test
  @Tag("slow")
  void goesOnAfterASpecThatCannotBeRead() throws IOException {
    String base = write("Base", "\nsort T\nop a: T\nop b: T\nrules\n  a = b\ntests\n  a ==> b\n");
    String heir = write("Heir", " extends Base\n");
    String bad = write("Bad", "\nop a: T\n");
    assertThat(run("test", base, heir).status()).isZero();
    Result result = run("test", bad, base, heir);
    assertThat(result.status()).isOne();
    assertThat(result.err()).startsWith(bad + ":2:7: error: unknown sort 'T'");
    assertThat(result.out())
        .containsExactly(
            "Base, 1 test: 1 passed, 0 failed, 0 errors",
            "Heir, no tests",
            "in all, 1 test: 1 passed, 0 failed, 0 errors; 1 of the specs could not be run");
  }

  @Test
  void refusesATimeoutOfNothing() {
    assertThat(run("test", "Nat1", "--timeout", "0").status()).isEqualTo(2);
  }
}
