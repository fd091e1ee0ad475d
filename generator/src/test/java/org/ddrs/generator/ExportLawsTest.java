package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.export.MaudeWriter;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Exports of specs with lists and laws: what each format shows, reads back or refuses. */
@Tag("slow")
class ExportLawsTest {
  private static final Map<Format, String> FILES =
      Map.of(
          Format.DDRS, "Test.ddrs",
          Format.ARI, "Back.ari",
          Format.WST, "Back.trs",
          Format.REC, "Back.rec");

  private static final String START =
      """
      spec Test
      sort T
      var x, y, z: T
      var xs, ys, zs: List<T>
      op aa: T
      op bb: T
      op cc: T
      op S(x: T): T
      op all(xs: List<T>): T
      """;

  private static final String LAWS =
      START
          + """
          op plus(x: T, y: T): T associative commutative
          op set(x: T, y: T): T  associative commutative idempotent
          op then(x: T, y: T): T associative
          op max(x: T, y: T): T  commutative
          op f(x: T): T
          """;

  private static final String QUEUES =
      START
          + """
          fun reverse(xs: List<T>): List<T>
          op cons(x: T): T
          rules
            reverse([]) = []
            reverse([x, xs...]) = [reverse(xs)..., x]
            cons(all(xs)) = all([xs..., reverse(xs)...])
          """;

  @TempDir Path folder;

  private RewriteSystem back(RewriteSystem system, Format format) throws Exception {
    String text = system.export(format);
    return Fixtures.read(Files.writeString(folder.resolve(FILES.get(format)), text));
  }

  private static RewriteSystem awkward() throws DdrsException {
    return Fixtures.read(Fixtures.RESOURCES.resolve("formats/Awkward.ddrs"));
  }

  @Test
  void theSpecLanguageReadsBackTheSameSystem() throws Exception {
    RewriteSystem system = awkward();
    String text = system.export(Format.DDRS);
    RewriteSystem back = Fixtures.read(Files.writeString(folder.resolve("Awkward.ddrs"), text));
    assertThat(Shape.ofRules(back.spec().rules(), true))
        .isEqualTo(Shape.ofRules(system.spec().rules(), true));
    assertThat(back.rules()).isEqualTo(system.rules());
    assertThat(TheoriesTest.laws(back)).isEqualTo(TheoriesTest.laws(system));
    assertThat(back.spec().signature().declaredOperators())
        .containsExactlyInAnyOrderElementsOf(system.spec().signature().declaredOperators());
    assertThat(back.export(Format.DDRS)).isEqualTo(text);
    assertThat(text).contains("List<List<E>>", "and([xs..., and(ys), zs...])", "x & y & t");
  }

  @Test
  void tablesShowListsAndLaws() throws Exception {
    assertThat(awkward().export(Format.MARKDOWN))
        .contains("`and([xs..., and(ys), zs...]) = and([xs..., ys..., zs...])`")
        .contains("- `op meet(l: E, r: E): E written l & r associative commutative idempotent`")
        .contains("- `op pair(l: E, r: E): F commutative`")
        .doesNotContain("[...]");
    assertThat(awkward().export(Format.LATEX))
        .contains("\\textit{sum}([a,\\allowbreak \\textit{as}{\\ldots}])", "F\\ commutative}");
  }

  @Test
  void marksAListAtTheEndOfAnother() throws Exception {
    Term.Application list =
        (Term.Application) new Interpreter(awkward().spec()).read("and([t, 1, 2])").operand(0);
    Marked marked = Marked.of(list.operand(1), rest -> list.with(1, rest), Printer::print);
    assertThat(marked).isEqualTo(new Marked("[t, 1, 2]", 4, 8));
  }

  @ParameterizedTest
  @EnumSource(names = {"DDRS", "ARI", "WST"})
  void randomSpecsReadBackWithTheirLawsAndResults(Format format) throws Exception {
    Random random = new Random(format.name().hashCode());
    for (int trial = 0; trial < Seeds.COUNT; trial++) {
      RandomTheory theory = RandomTheory.convergent(random);
      if (format == Format.ARI && theory.spec().contains(" if ")) {
        continue;
      }
      RewriteSystem system = Fixtures.read(folder, theory.spec());
      RewriteSystem back = back(system, format);
      assertThat(TheoriesTest.laws(back))
          .isEqualTo(
              TheoriesTest.laws(system).stream()
                  .map(laws -> format == Format.DDRS ? laws : laws.replace(", IDEMPOTENT", ""))
                  .toList());
      for (String term :
          Stream.generate(() -> theory.closedTerm(2))
              .filter(t -> t.length() < 150)
              .limit(10)
              .toList()) {
        assertThat(TheoriesTest.normalise(back, term))
            .as("%s in%n%s", term, back.text())
            .isEqualTo(TheoriesTest.normalise(system, term));
      }
    }
  }

  @Test
  void eachFormatDeclaresTheLaws() throws Exception {
    RewriteSystem system = Fixtures.read(folder, LAWS + "rules\nset(aa, x) = x");
    assertThat(system.export(Format.ARI).lines())
        .contains("(format ETRS)", "(fun plus 2 :theory AC)", "(fun then 2 :theory A)")
        .contains("(fun max 2 :theory C)", "(rule (set same same) same)  ; [set.idempotent]");
    assertThat(system.export(Format.WST).lines())
        .contains("(THEORY (AC plus set) (A then) (C max))", "  set(same, same) -> same");
    assertThat(system.export(Format.MAUDE).lines())
        .contains("  op plus : T T -> T [ctor assoc comm] .", "  op set : T T -> T [assoc comm] .")
        .contains("  eq set(aa, x) = x [owise] .");
    assertThat(Fixtures.errors(() -> system.export(Format.REC)))
        .singleElement()
        .asString()
        .contains("Test.ddrs:10:4: error: cannot export to REC, which has no laws");
  }

  @ParameterizedTest
  @EnumSource(names = {"ARI", "WST", "REC"})
  void firstOrderFormatsHaveConsLists(Format format) throws Exception {
    RewriteSystem back = back(Fixtures.read(folder, QUEUES), format);
    assertThat(TheoriesTest.normalise(back, "cons(all(cons_2(aa, cons_2(bb, nil))))"))
        .isEqualTo("all(cons_2(aa, cons_2(bb, cons_2(bb, cons_2(aa, nil)))))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          WST;   all([xs..., aa]) = all(xs);                       16; pattern with '...' before the end
          MAUDE; all([_..., S(x), _...]) = x;                      16; order of matches
          MAUDE; f(x) = y if x is all([_..., S(y), _...]);         16; order of matches
          MAUDE; f(plus(x, y)) = x;                                16; order of matches
          MAUDE; f(plus(x, y)) = then(f(x), f(y));                 16; order of matches
          MAUDE; f(then(x, y)) = if x == aa then bb else cc;       16; order of matches
          MAUDE; f(plus(aa, bb)) = aa\\nf(plus(x, y)) = plus(f(x), f(y)); 17; order of matches
          ARI;   max(S(x), S(y)) = x;                              16; order of matches
          MAUDE; plus(aa, x) = x\\nplus(x, bb) = x;                17; order in which rules meet
          MAUDE; then(aa, aa) = bb;                                16; order in which rules meet
          WST;   plus(aa, bb) = cc\\nplus(aa, cc) = bb;            16; order in which rules meet
          ARI;   max(aa, x) = x\\nmax(bb, aa) = cc;                17; order of rules
          ARI;   f(plus(aa, x)) = aa\\nf(plus(bb, plus(cc, aa))) = bb; 17; order of rules
          WST;   f(then(aa, x)) = aa\\nf(then(then(x, cc), bb)) = bb; 17; order of rules
          WST;   f(set(x, y)) = plus(f(x), f(y));                  16; innermost strategy: this rule must wait for [set.idempotent]
          ARI;   f(plus(bb, x)) = x\\nplus(aa, x) = x;             16; innermost strategy
          MAUDE; max(aa, x) = aa\\nmax(x, bb) = bb\\nmax(bb, cc) = cc; 18; order among its 'owise'
          """)
  void refusesWhatReliesOnAnOrder(Format format, String rules, int line, String lack)
      throws Exception {
    RewriteSystem system =
        Fixtures.read(folder, LAWS + "rules in order\n" + rules.replace("\\n", "\n"));
    assertThat(Fixtures.errors(() -> system.export(format)))
        .singleElement()
        .asString()
        .contains("Test.ddrs:" + line + ":")
        .containsIgnoringCase("cannot export to " + format + ", which has no " + lack);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          all([xs..., aa]) = all(xs)\\nall([x, _...]) = x;        all([bb, cc, aa, aa]) all([aa]) all([])
          all([x, _..., x, _...]) = x;                            all([aa, bb, aa, cc]) all([aa, bb, bb])
          all(xs @ [_..., aa, _...]) = all([all([]), bb])\\nf(all(xs)) = all([xs..., xs...]); f(all([cc, aa]))
          all([xs..., x]) = x if xs is [_..., x, _...];           all([aa, bb, aa]) all([aa, bb])
          f(plus(x, y)) = set(f(x), f(y))\\nf(x) = x;             f(plus(aa, plus(bb, aa)))
          f(then(x, y)) = then(f(y), f(x))\\nf(x) = x;            f(then(aa, then(bb, cc)))
          f(plus(aa, x)) = x\\nf(_) = cc;                         f(plus(bb, plus(aa, aa))) f(aa)
          f(then(S(x), y)) = then(y, x);                          f(then(S(aa), then(S(bb), cc)))
          max(S(x), S(y)) = S(max(x, y))\\nmax(aa, x) = x;        max(S(S(aa)), S(aa))
          max(aa, x) = aa\\nmax(x, bb) = bb;                      max(bb, aa) max(bb, cc)
          then(x, aa) = x\\nthen(aa, x) = x\\nthen(bb, x) = bb;   then(cc, then(aa, then(bb, cc)))
          f(set(x, y)) = plus(f(x), f(y));                        f(set(aa, set(bb, aa)))
          """)
  void maudeKeepsTheMeaningOfWhatItTakes(String rules, String terms) throws Exception {
    agreeInMaude(LAWS + "rules in order\n" + rules.replace("\\n", "\n"), terms.split("(?<=\\)) "));
  }

  @Test
  void maudeDropsRepeatsBeforeItTriesARule() throws Exception {
    agreeInMaude(LAWS + "rules\nset(S(x), S(y)) = aa", "set(S(bb), S(bb))", "set(S(bb), S(cc))");
  }

  @Test
  void maudeHasListsOfAnyKind() throws Exception {
    agreeInMaude(QUEUES, "cons(all([aa, bb]))");
    agreeInMaude(
        """
        spec Test
        var n: long
        var ns, ms: List<long>
        var rows: List<List<long>>
        fun flat(rows: List<List<long>>): List<long>
        sort T
        op bag(ns: List<long>): T
        rules
          flat([]) = []
          flat([ns, rows...]) = [ns..., flat(rows)...]
          bag([ns..., 0, ms...]) = bag([ns..., ms...])
        """,
        "bag(flat([[1, 0], [], [0, -2, 3]]))");
  }

  /** Maude prints a normal form of ours as it prints its own, once no equation is left. */
  private void agreeInMaude(String spec, String... texts) throws Exception {
    Fixtures.needs("maude", "maude");
    RewriteSystem system = Fixtures.read(folder, spec);
    Interpreter interpreter = new Interpreter(system.spec());
    List<Term> terms = Stream.of(texts).map(interpreter::read).toList();
    List<Term> ours = terms.stream().map(term -> interpreter.normalise(term).normalForm()).toList();
    String free = MaudeWriter.write(system.spec(), ours).replaceAll("(?m)^  c?eq .*", "");
    assertThat(Maude.results(Maude.run(MaudeWriter.write(system.spec(), terms), folder)))
        .hasSameSizeAs(terms)
        .isEqualTo(Maude.results(Maude.run(free, folder)));
  }
}
