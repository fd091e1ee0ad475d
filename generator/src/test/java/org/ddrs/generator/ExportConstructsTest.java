package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exports of specs that compute: what each format shows, reads back or refuses. */
class ExportConstructsTest {
  @TempDir Path folder;

  private static final String NUMBERS =
      """
      spec Test
      sort T
      var n: int
      var a: long
      var d: double
      var big: BigInteger
      var money: BigDecimal
      var c: char
      op all(n: int, a: long, d: double, big: BigInteger, money: BigDecimal, c: char): T
      op i(v: int): T
      op l(v: long): T
      op r(v: double): T
      op b(v: BigInteger): T
      op m(v: BigDecimal): T
      op s(v: String): T
      rules
      """;

  /** The type of a number depends on its context, so the export must show it where that differs. */
  @Tag("slow")
  @Test
  void readsBackRandomComputations() throws Exception {
    Random random = new Random(1);
    int compared = 0;
    for (int trial = 0; trial < 400; trial++) {
      String rule =
          "all(n, a, d, big, money, c) = %s({%s})"
              .formatted(pick(random, "i l l r b b m m s"), formula(random, 3));
      RewriteSystem system;
      try {
        system = Fixtures.read(folder, NUMBERS + rule);
      } catch (DdrsException illTyped) {
        continue;
      }
      String text = system.export(Format.DDRS);
      assertThat(Fixtures.read(folder, text).spec().rules().get(0).right())
          .as("%s%n%s", rule, text.lines().reduce((first, last) -> last).orElseThrow())
          .isEqualTo(system.spec().rules().get(0).right());
      compared++;
    }
    assertThat(compared).isGreaterThan(100);
  }

  private static String formula(Random random, int depth) {
    Supplier<String> part = () -> formula(random, random.nextInt(depth));
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> pick(random, "n n a a d big money c 1 2 -3 1L 5000000000 1.5 -0.25");
      case 1 -> pick(random, "- ~") + "(" + part.get() + ")";
      case 2 ->
          pick(random, "int long double BigInteger BigDecimal abs signum") + "(" + part.get() + ")";
      case 3 -> pick(random, "min gcd compare") + "(" + part.get() + ", " + part.get() + ")";
      case 4 -> "(%s < %s ? %s : %s)".formatted(part.get(), part.get(), part.get(), part.get());
      default ->
          "((%s) %s (%s))".formatted(part.get(), pick(random, "+ - * / % ^ << >> & |"), part.get());
    };
  }

  private static String pick(Random random, String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          REC;   extern e(n: int): int = java.lang.Math.abs; rules; S(x) = x;            6; externs
          ARI;   op v(flag: boolean): T;       rules; S(x) = x;                         6; values of type boolean
          MAUDE; op v(d: double): T;           rules; S(x) = x;                         6; values of type double
          MAUDE; partial fun f(x: T): T;       rules; f(0) = 0;                         6; 'partial fun'
          MAUDE; op v(n: int): T;              rules; v(0) = v({min(1, 2)});            8; computations in braces
          REC;   op f(x: T): T;                rules; f(x) = y where S(y) = x;          8; 'is' or 'where'
          MAUDE; op f(x: T): T;                rules; f(x) = x if x is not S(_);        8; 'is not', and 'else'
          REC;   fun f(x: T): T;               rules; [a] f(0) = 0\\nf(x) = x;          9; order of rules: this one must come after [a]
          WST;   op f(x: T): T;       rules in order; f(S(x)) = x\\n[b] S(0) = 0;       8; innermost strategy: this rule must wait for [b]
          MAUDE; op f(x: T): T;       rules in order; f(S(0)) = 0\\nf(S(x)) = x\\nf(x) = x; 10; order among its 'owise' rules: this one must come after the rule at Test.ddrs:9
          """)
  void refusesByName(
      Format format, String declaration, String block, String rules, int line, String lack)
      throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            Fixtures.NATURALS + String.join("\n", declaration, block, rules.replace("\\n", "\n")));
    assertThat(Fixtures.errors(() -> system.export(format)))
        .singleElement()
        .asString()
        .contains("Test.ddrs:" + line + ":")
        .containsIgnoringCase("cannot export to " + format + ", which has no " + lack);
  }

  @Test
  void exportsAFunWhoseOrderDoesNotMatter() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            Fixtures.NATURALS
                + "fun f(x: T, y: T): T\nrules\nf(0, _) = 0\nf(y @ S(x), _) = if x == 0 then y else x");
    assertThat(ExportTest.roundTrip(system, Format.REC, folder).orElseThrow().rules())
        .containsExactly(
            "[1] f(zero, any) = zero",
            "[2] f(S(x), any) = S(x) if x == zero",
            "[3] f(S(x), any) = x if x != zero");
  }

  @Test
  void refusesToHideABuiltInFunction() throws Exception {
    Files.copy(Fixtures.RESOURCES.resolve("explain/Base.ddrs"), folder.resolve("Base.ddrs"));
    RewriteSystem system =
        Fixtures.read(
            folder, "spec Test\nuse Base\nfun max(a: long, b: long): long\nrules\nmax(_, _) = 0");
    assertThatThrownBy(() -> system.export(Format.DDRS))
        .hasMessageContaining(
            "Base.ddrs:20:3: error: cannot export to one file, where the spec's 'max'");
  }

  @Test
  void aStarWithOneOperandIsNoProduct() throws Exception {
    RewriteSystem system =
        Fixtures.read(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Regex.ddrs"));
    assertThat(system.export(Format.LATEX)).contains("r {{\\ast}}").doesNotContain("\\cdot");
  }

  @Test
  void tablesShowEveryConstruct() throws Exception {
    RewriteSystem system = Fixtures.read(Fixtures.RESOURCES.resolve("explain/Every.ddrs"));
    assertThat(system.export(Format.MARKDOWN).lines())
        .contains(
            "| `[right]` | `number(a) + x = x + number(a)` | `if x is not number(_)` |  | `rules in order` |",
            "| `[twice]` | `twice(x) = (x + (if isNumber(x) then x else 0)) + 'a'` |  |  |  |",
            "- `type Day = java.time.LocalDate`",
            "- `memo partial fun valueOf(e: Expr): long`",
            "- `private extern parse(text: String): long = java.lang.Long.parseLong`",
            "- `assume termination`",
            "- `fact(5) ==> 120`")
        .noneMatch(line -> line.startsWith("Here"));
    String latex = system.export(Format.LATEX);
    assertThat(latex)
        .contains(
            "\\textbf{rules in order}",
            "\\quad where $\\textit{number}(a) = x$ and $",
            "\\item $\\textit{fact}(5) \\Longrightarrow 120$",
            "partial\\ fun\\ valueOf")
        .doesNotContain("<digit>", "\"}", "&&");
    String unescaped = latex.replaceAll("\\\\.", "");
    assertThat(unescaped.split("\\{", -1)).hasSameSizeAs(unescaped.split("}", -1));
  }
}
