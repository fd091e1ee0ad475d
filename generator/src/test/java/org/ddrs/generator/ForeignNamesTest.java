package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Names that one format allows, in generated code and in the other formats. */
class ForeignNamesTest {
  private static final List<String> ODD =
      List.of(
          "\\",
          "\\\\",
          "\\u",
          "\\u000a",
          "\\u002a/",
          "a\\",
          "\\n",
          "*/",
          "{@code",
          "||",
          "a|b",
          ";");

  @TempDir Path folder;

  private RewriteSystem read(String file, String text) throws Exception {
    return Fixtures.read(Files.writeString(folder.resolve(file), text));
  }

  private RewriteSystem wst(String name, String text) throws Exception {
    return read(name + ".trs", text);
  }

  @Test
  void oddNamesStayText() throws Exception {
    String rules =
        ODD.stream()
            .map(name -> "%1$s(go(\\u0022)) -> %1$s(\\u0022)\n".formatted(name))
            .collect(Collectors.joining());
    RewriteSystem system = wst("Odd", "(VAR \\u0022) (RULES " + rules + "start -> end\\)");
    Compiled compiled = new Compiled(system);
    for (String name : ODD) {
      assertThat(compiled.normalise(name + "(go(start))")).isEqualTo(name + "(end\\)");
    }
    ExportTest.roundTrips(system, folder);
    assertThat(system.export(Format.LATEX)).contains("\\symbol{92}}}u000a").doesNotContain("\\u0");
    assertThat(system.export(Format.MARKDOWN)).contains("`\\|\\|(go(\\u0022)) = \\|\\|(\\u0022)`");
  }

  @Test
  void aNumberMayStartWithTheNameOfAFunction() throws Exception {
    Compiled compiled = new Compiled(wst("Bits", "(RULES 1(10) -> 1(123)  1(2) -> 10)"));
    assertThat(compiled.normalise("1(1(2))")).isEqualTo("1(123)");
  }

  @ParameterizedTest
  @EnumSource(Keywords.Role.class)
  void everyKeywordReadsBack(Keywords.Role role) throws Exception {
    ExportTest.roundTrips(Keywords.system(Keywords.OTHERS, role, folder), folder);
  }

  @Test
  void aKeywordCanNameTheSpec() throws Exception {
    for (String name : Keywords.OTHERS) {
      if (name.matches("[\\w#%;-]+")) {
        ExportTest.roundTrips(wst(name, "(RULES a -> b)"), folder);
      }
    }
    assertThat(wst("RULES", "(RULES a -> b)").export(Format.WST))
        .endsWith("(COMMENT \"RULES, exported by ddrs.\")\n");
  }

  /** Rules with no tag start with the keyword, and have it in and beside conditions. */
  @Test
  void aKeywordCanBeAnywhereInARule() throws Exception {
    String words =
        "spec extends with param sort var op written means left none in if and for rules normal forms"
            + " SORTS RULES EVAL META END VAR COMMENT";
    for (String word : words.split(" ")) {
      String text =
          """
          spec @
          sort @
          op @: @
          op done: @
          op minus(@: @, y: @): @
          rules
            (@()) = done if (@()) == done and minus(@(), done) == done
            minus(done, done) = (@())
          """;
      ExportTest.roundTrips(Fixtures.read(folder, text.replace("@", word)), folder);
    }
  }

  @Test
  void ariHasOnlyNamesThatTermcompAllows() throws Exception {
    String text =
        """
        (format MSTRS) (sort |a list|) (sort theory)
        (fun |;| (-> |a list| theory)) (fun prule theory) (fun |(| theory) (fun |->| theory)
        (fun |\\| theory) (fun |no\u00a0break| theory) (fun |0| theory) (fun |é'| theory) (fun <= theory)
        (rule (|;| |x;y|) prule)
        """;
    RewriteSystem system = Fixtures.read(Files.writeString(folder.resolve("Some.ari"), text));
    assertThat(system.export(Format.ARI).lines().skip(2))
        .containsExactly(
            "(sort a_list)",
            "(sort |theory|)",
            "(fun semicolon (-> a_list |theory|))",
            "(fun |prule| |theory|)",
            "(fun leftParenthesis |theory|)",
            "(fun hyphenMinusGreaterThanSign |theory|)",
            "(fun reverseSolidus |theory|)",
            "(fun noNoBreakSpacebreak |theory|)",
            "(fun |0| |theory|)",
            "(fun |é'| |theory|)",
            "(fun <= |theory|)",
            "(rule (semicolon x_y) |prule|)  ; [1]");
  }

  @ParameterizedTest
  @EnumSource(Keywords.Role.class)
  void wstAndRecHaveNoReservedName(Keywords.Role role) throws Exception {
    RewriteSystem system = Keywords.system(Keywords.OTHERS, role, folder);
    assertThat(system.export(Format.WST).split("[\\s(),]+"))
        .containsOnlyOnce("VAR", "SIG", "RULES", "COMMENT")
        .doesNotContain("THEORY", "EQUATIONS", "STRATEGY", "INNERMOST", "OUTERMOST")
        .doesNotContain("CONTEXTSENSITIVE", "CONDITIONTYPE", "->=", "-><-", "==", "\"", "\\");
    assertThat(system.export(Format.REC).split("[\\s(),]+"))
        .containsOnlyOnce("REC-SPEC", "SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "END-SPEC")
        .doesNotContain("META", "END-META", "if", "and-if", "#include", ";");
  }

  /** Released programs call the methods by these names. */
  @Test
  void marksAndLetterNumbersAreSpeltOut() throws Exception {
    RewriteSystem system = read("t.ari", "(format TRS) (fun e\u0301 0) (fun Ⅷ 0)");
    assertThat(system.spec().signature().declaredOperators())
        .map(operator -> operator.name())
        .containsExactly("eCombiningAcuteAccent", "romanNumeralEight");
  }

  @Test
  void recNamesMayHaveMarksAndAHundredCodePoints() throws Exception {
    String sort = "𝑥".repeat(100);
    String text = "REC-SPEC T\nSORTS\n @\nOPNS\n एक : -> @\n दो : -> @\nRULES\n एक -> दो\nEND-SPEC";
    assertThat(read("t.rec", text.replace("@", sort)).rules()).containsExactly("[1] एक = दो");
  }
}
