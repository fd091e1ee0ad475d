package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.generator.TracerTest.term;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All reductions of a term. The propositions and sections are those of Bergstra and Ponse. */
class ReductionsTest {
  private static final String CHOICES =
      Fixtures.NATURALS
          + """
          op a: T
          op b: T
          op c: T
          op round: T
          op about: T
          op up(x: T): T
          rules
            [ab]  a = b
            [a0]  a = 0
            [bc]  b = c
            [c0]  c = 0
            [c1]  c = S(0)
            [go]  round = about
            [back]  about = round
            [out]  about = 0
            [up]  up(x) = up(S(x))
          """;

  @TempDir Path folder;

  @ParameterizedTest(name = "proposition {0}: {2} with {3}")
  @CsvSource({"2.4, ring, D2, +", "3.2, unary, Nat1, +", "3.2, unary, Nat1, *"})
  void thereIsOnlyOneStepThroughout(String proposition, String view, String name, String sign)
      throws Exception {
    Tracer tracer = Tracer.of(Fixtures.paper(view, name));
    for (int left = 0; left <= 7; left++) {
      for (int right = 0; right <= 7; right++) {
        RewriteSystem.Query term = term(left + sign + right);
        long steps = tracer.count(term, Strategy.INNERMOST, 1000);
        assertThat(tracer.explore(term, 1000).summary())
            .as(term.term())
            .contains(
                "terms: " + (steps + 1),
                "deterministic: yes",
                "shortest: " + steps,
                "longest: " + steps,
                "normal forms: 1");
      }
    }
  }

  /** In the third, the paper's arrows name [R4], which does not match {@code 0 * 1}. */
  @ParameterizedTest(name = "section {0}: {3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      2.2 | ring  | D2   | 0 + (-(r + 1))    | R11 | R7  | R3' | -((0 + r) + 1)
      2.2 | ring  | D2   | (-t) + (-(r + 1)) | R11 | R10 | R3' | -((t + r) + 1)
      2.2 | ring  | D2   | 0 * (1 + 1)       | R6' | R5  | R1  | 0
      3.1 | unary | Int1 | (-2) + 1          | U2  | U6  | U1  | -(0 :u 1)
      3.2 | unary | Int2 | 0 * (0 :u 1)      | U4' | U3  | U1  | 0
      """)
  void aStepIsFollowedByTwoInEitherOrder(
      String section,
      String view,
      String name,
      String start,
      String first,
      String inner,
      String outer,
      String end)
      throws Exception {
    Reductions reductions = Tracer.of(Fixtures.paper(view, name)).explore(term(start), 100);
    assertThat(reductions.summary())
        .contains("terms: 5", "deterministic: no", "shortest: 3", "longest: 3")
        .endsWith("normal forms: 1", "  " + end);
    assertThat(
            reductions.dot().stream()
                .filter(line -> line.contains(" -> "))
                .map(line -> line.replaceAll("[^\\w' ]|label", "").strip()))
        .containsExactly(
            "t0  t1 " + first,
            "t1  t2 " + inner,
            "t1  t3 " + outer,
            "t2  t4 " + outer,
            "t3  t4 " + inner);
  }

  @Test
  void findsTheExtremesAndEveryNormalForm() throws Exception {
    assertThat(explore("a", 5).summary())
        .containsExactly(
            "terms: 5",
            "deterministic: no",
            "  a",
            "  ^ [ab]",
            "  ^ [a0]",
            "shortest: 1",
            "  [a0]",
            "longest: 3",
            "  [ab] [bc] [c0]",
            "normal forms: 2",
            "  0",
            "  S(0)");
    explore("a", 5).requireComplete();
  }

  @Test
  void findsACycle() throws Exception {
    assertThat(explore("S(round)", 9).summary())
        .containsSequence(
            "shortest: 2",
            "  [go] [out]",
            "longest: endless",
            "  S(round) comes back by",
            "  [go] [back]");
  }

  @Test
  void claimsNoMoreThanItHasSeen() throws Exception {
    Reductions endless = explore("up(0)", 20);
    assertThat(endless.summary())
        .containsExactly(
            "terms: at least 20",
            "deterministic: unknown",
            "shortest: unknown",
            "longest: at least 19",
            "normal forms: at least 0");
    assertThat(endless.dot()).filteredOn(line -> line.contains("dashed")).hasSize(1);
    assertThat(Fixtures.errors(endless::requireComplete))
        .containsExactly("<term>:1:1: error: stopped at the limit of 20 terms");
  }

  @Test
  void graphvizShowsTextAsText() throws Exception {
    Fixtures.needs("dot", "graphviz");
    RewriteSystem logic =
        Fixtures.read(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Logic.ddrs"));
    String atom = "atom(\"\\\"]; x [label=<b>&lt;\\\\N\\n" + "é".repeat(20_000) + "\")";
    Path graph =
        Files.write(
            folder.resolve("graph.dot"), Tracer.of(logic).explore(term("true & " + atom), 9).dot());
    Process dot =
        new ProcessBuilder("dot", "-Tsvg", graph.toString()).redirectErrorStream(true).start();
    Document picture =
        Jsoup.parse(
            new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
            Parser.xmlParser());
    assertThat(dot.waitFor()).isZero();
    assertThat(
            picture.select(".node").stream()
                .map(
                    node ->
                        node.select("text").stream()
                            .map(Element::wholeText)
                            .collect(Collectors.joining())))
        .containsExactly("true & " + atom, atom);
  }

  private Reductions explore(String start, int maxTerms) throws Exception {
    return Tracer.of(Fixtures.read(folder, CHOICES)).explore(term(start), maxTerms);
  }
}
