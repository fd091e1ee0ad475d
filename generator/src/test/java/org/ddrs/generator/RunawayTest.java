package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ddrs.runtime.RecursionLimitException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of recursion that overflows the deep stack. */
@Isolated
class RunawayTest {
  private static final String SPEC =
      """
      spec Test
      sort T
      var x, y: T
      op z: T
      op s(x: T): T
      op pair(x: T, y: T): T
      op class(x: T): T
      op start(x: T): T
      op ping(x: T): T
      op pong(x: T): T
      op bare(x: T): T
      op ask(x: T): T
      op again(x: T): T
      op closed(x: T): T
      op peel(x: T): T
      op both(x: T): T
      op busy(x: T): T
      op depth(x: T): T
      op top(x: T): T
      op grow(x: T): T
      op fused(x: T): T
      op big(x: T): T
      rules
        [loop]   class(s(s(x))) = class(s(x))
        [oops]   class(x) = s(class(pair(x, x)))
        [go]     start(x) = pair(class(x), x)
        [there]  ping(x) = pong(s(x))
        [back]   pong(x) = ping(s(x))
                 bare(x) = s(bare(x))
        [asks]   ask(x) = z  if ask(s(x)) == z
        [thrice] again(x) = again^3(s(x))
        [kept]   closed(x) = pair(x, closed(s(s(z))))
        [open]   peel(pair(x, y)) = s(peel(pair(y, s(x))))
        [one]    both(z) = s(both(s(z)))
        [two]    both(s(x)) = s(both(x))
        [work]   busy(x) = pair(depth(x), busy(x))
        [flat]   depth(z) = z
        [down]   depth(pair(x, y)) = top(depth(x))  if y == z
        [t1]     top(z) = z
        [t2]     top(pair(x, y)) = pair(top(y), z)
        [more]   grow(pair(x, y)) = pair(x, grow(pair(y, s(x))))
        [none]   grow(z) = z
        [fuse]   fused(x) = top(grow(x))
        [wide]   big(x) = %s
      """;

  private static List<Loaded> renderings;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    String wide = "pair(x, ".repeat(300) + "big(s(x))" + ")".repeat(300);
    Backend backend = Backend.of(Fixtures.read(folder, SPEC.formatted(wide)));
    renderings = List.of(Loaded.of(backend, false, false), Loaded.of(backend, true, false));
    System.setProperty("ddrs.stack.megabytes", "1");
  }

  @AfterAll
  static void restoreTheStack() {
    System.clearProperty("ddrs.stack.megabytes");
  }

  private static void assertReports(String term, String recursion) {
    for (Loaded normaliser : renderings) {
      assertThatThrownBy(() -> normaliser.call("parse", term))
          .isInstanceOf(RecursionLimitException.class)
          .hasMessage(
              "rewriting overflowed a stack of 1 MB"
                  + recursion
                  + "; either the rules do not terminate, or the term needs a larger stack"
                  + " (system property ddrs.stack.megabytes)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          class(z)         | : class keeps calling itself by [oops]
          start(z)         | " in a call of start: class keeps calling itself by [oops]"
          pong(z)          | : ping and pong keep calling each other by [there] and [back]
          bare(z)          | : bare keeps calling itself by 'bare(x) = s(bare(x))'
          ask(z)           | : ask keeps calling itself by [asks]
          again(z)         | : again keeps calling itself by [thrice]
          closed(z)        | : closed keeps calling itself by [kept]
          peel(pair(z, z)) | : peel keeps calling itself by [open]
          both(z)          | : both keeps calling itself by [one] or [two]
          fused(pair(z,z)) | " in a call of fused: grow keeps calling itself by [more]"
          big(z)           | : big keeps calling itself by [wide]
          """)
  void namesTheOperatorsAndRulesThatRecurse(String term, String recursion) {
    assertReports(term, recursion);
  }

  private static String nested(int depth) {
    return "pair(".repeat(depth) + "z" + ", z)".repeat(depth);
  }

  @Test
  void doesNotBlameTheWorkThatMeetsTheEndOfTheStack() {
    assertReports("busy(" + nested(20) + ")", ": busy keeps calling itself by [work]");
  }

  @Test
  void namesAFiniteRecursionToo() {
    assertReports("depth(" + nested(100_000) + ")", ": depth keeps calling itself by [down]");
  }

  @Test
  void namesTheRuleThatMakesACallAndNotThoseUnfoldedInIt(@TempDir Path folder) throws Exception {
    String text =
        """
        spec Test
        sort T
        var x, y, z: T
        op a: T
        op tree(left: T, right: T): T
        op grow(x: T): T
        op put(x: T, y: T): T
        rules
          [turn]  tree(x, tree(y, z)) = tree(grow(y), z)
          [put]   put(x, y) = tree(x, a)
          [grow]  grow(x) = tree(x, put(x, a))
        """;
    RewriteSystem system = Fixtures.read(folder, text);
    Evaluator evaluator = Evaluator.compile(system);
    assertThat(Fixtures.errors(() -> evaluator.evaluate("grow(a)", "<term>", 1)))
        .singleElement()
        .asString()
        .contains("grow keeps calling itself by [grow];");
  }

  @Test
  void usesTheNamesOfOtherFormats(@TempDir Path folder) throws Exception {
    String ari = "(format TRS)\n(fun z 0)\n(fun s 1)\n(fun +* 1)\n(rule (+* x) (s (+* (s x))))\n";
    Evaluator evaluator =
        Evaluator.compile(Fixtures.read(Files.writeString(folder.resolve("a.ari"), ari)));
    assertThat(Fixtures.errors(() -> evaluator.evaluate("+*(z)", "<term>", 1)))
        .singleElement()
        .asString()
        .contains("MB: +* keeps calling itself by [1]; either");
  }
}
