package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.termination.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated
class LoopTest {
  @TempDir Path folder;

  private String underInnermost(RewriteSystem system) {
    Checker checker = Checker.of(system);
    new Witnesses(checker).loop();
    List<String> lines = checker.evidence(Property.TERMINATION).get(0).lines().toList();
    return lines.get(lines.size() - 1).strip().replace(" under innermost evaluation", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (+ x 0) -> x; (+ x (s y)) -> (s (+ x (s y)))       | It happens too, as in +(0, s(0)).
          (+ x 0) -> x; (+ x (s y)) -> (s (+ x y)); (+ x y) -> (+ y x) | It happens too, as in +(0, 0), if any rule that matches may be taken.
          (f (s x)) -> (f (s (s x))); (s (p x)) -> x; a -> 0 | It happens too, as in f(s(0)).
          (f x) -> (f (g x)); (g (g x)) -> 0; (g 0) -> (s 0) | It happens too, as in f(0).
          (f (s x)) -> (g (p (s x))); (g x) -> (f (s x)); (p (s x)) -> x; a -> 0 | It happens too, as in g(0).
          (f (g x)) -> (f (g (g x))); (g (g (g x))) -> a     | It does not happen, which rewrites g(g(g(x))) before f(g(g(g(x)))).
          (f (g x)) -> (f (g x)); (g x) -> a                 | It does not happen, which rewrites g(x) before f(g(x)).
          (f a b x) -> (f x x x); c -> a; c -> b             | It does not happen, which rewrites c before f(a, b, c).
          (f (g x)) -> (f (g x)); (g x) -> a; (h (s x) (s y)) -> (k x y); (k x y) -> (h (s y) (s x)) | It happens too, as in h(s(a), s(a)).
          (f (s x)) -> (f (s (s x))); (s (p x)) -> x         | It happens too.
          """)
  void saysWhetherALoopIsInnermost(String rules, String sentence) throws Exception {
    assertThat(underInnermost(Plain.read(folder, rules))).isEqualTo(sentence);
  }

  @ParameterizedTest
  @CsvSource({"x + y = y + x", "x * y = y * x", "S(x ^d 9) = S(x ^d 9) + 0", "-(x + y) = -(y + x)"})
  void findsASlipAmongManyRules(String slip) throws Exception {
    Path file =
        Files.writeString(folder.resolve("Slip.ddrs"), "spec Slip extends IntDt\nrules\n" + slip);
    RewriteSystem system = Fixtures.readBesidePaper(file);
    new Witnesses(Checker.of(system)).loop();
    Search<Loop> search = new Search<>(Plain.translate(system), (loop, fuel) -> Optional.of(loop));
    assertThat(Fuel.unlimited().completes(200_000, search::run)).isTrue();
  }

  /** The first loop has many variants, all smaller than the second. */
  @Test
  void looksPastLoopsThatAreNotInnermost() throws Exception {
    String outer = "(f (g x)) -> (f (g x)); (f (g x)) -> (f (g (g x))); (g x) -> a; ";
    String inner = "(h (s x) y) -> (k x (s y) y); (k x y z) -> (m (s x) z); (m x y) -> (h x (s y))";
    assertThat(underInnermost(Plain.read(folder, outer + inner))).startsWith("It happens too");
  }

  /** Without sorts, g could choose between a and b, as in Toyama's example. */
  @Test
  void takesNoLoopThatBreaksTheSorts() throws Exception {
    String text =
        """
        spec Test
        sort A, B
        var x: A
        var y, z: B
        op a: A
        op b: A
        op c: B
        op f(p: A, q: A, r: A): A
        op g(p: B, q: B): B
        rules
          f(a, b, x) = f(x, x, x)
          g(y, z) = y
          g(y, z) = z
        """;
    Checker checker = Checker.of(Fixtures.read(folder, text), Duration.ofSeconds(1));
    assertThat(checker.verdict(Property.TERMINATION)).isNotEqualTo(Verdict.REFUTED);
    assertThat(
            underInnermost(
                Fixtures.read(folder, text.replace("sort A, B", "sort A").replace(": B", ": A"))))
        .startsWith("It does not happen");
  }

  @Test
  void takesNoLoopThatAConditionStops() throws Exception {
    String text =
        "spec Test\nsort T\nvar x, y: T\nop z: T\nop s(x: T): T\nop f(x: T, y: T): T\nrules\n";
    Checker stopped =
        Checker.of(
            Fixtures.read(folder, text + "f(x, y) = f(s(x), y) if x == y"), Duration.ofSeconds(1));
    assertThat(stopped.verdict(Property.TERMINATION)).isNotEqualTo(Verdict.REFUTED);
    assertThat(underInnermost(Fixtures.read(folder, text + "f(x, y) = f(y, x) if x != y")))
        .isEqualTo("It happens too, as in f(s(z), z).");
  }

  @ParameterizedTest
  @CsvSource({"a != b", "a == c", "c == a", "x == x and a != b"})
  void provesNothingAwayThatAConditionLetsPass(String condition) throws Exception {
    String text =
        "spec Test\nsort T\nvar x: T\nop a: T\nop b: T\nop c: T\nop f(x: T): T\nrules\nc = a\nf(x) = f(x) if ";
    RewriteSystem system = Fixtures.read(folder, text + condition);
    assertThat(underInnermost(system)).isEqualTo("It happens too, as in f(a).");
    assertThat(Plain.searchForProofOnly(system, 3_000_000)).isEmpty();
    assertThat(Checker.of(Fixtures.read(folder, text + "b == c")).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.PROVED);
  }
}
