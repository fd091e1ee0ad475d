package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The theories A, C and AC, as ARI and WST declare them. */
class TheoriesTest {
  @TempDir Path folder;

  private RewriteSystem read(String name, String text) throws Exception {
    return Fixtures.read(Files.writeString(folder.resolve(name), text));
  }

  static List<String> laws(RewriteSystem system) {
    return system.spec().signature().declaredOperators().stream()
        .filter(operator -> operator.hasLaws())
        .map(operator -> operator.name() + operator.laws())
        .sorted()
        .toList();
  }

  static String normalise(RewriteSystem system, String term) {
    Interpreter interpreter = new Interpreter(system.spec());
    return Printer.print(interpreter.normalise(interpreter.read(term)).normalForm());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ring.ari", "Ring.trs"})
  void rewritesModuloTheTheories(String file) throws Exception {
    RewriteSystem system = Fixtures.read(Fixtures.RESOURCES.resolve("formats/" + file));
    assertThat(laws(system))
        .containsExactly(
            "and[ASSOCIATIVE, COMMUTATIVE]",
            "same[COMMUTATIVE]",
            "then[ASSOCIATIVE]",
            "xor[ASSOCIATIVE, COMMUTATIVE]");
    assertThat(normalise(system, "and(xor(p, T), and(q, p))")).isEqualTo("F");
    assertThat(normalise(system, "then(then(q, p), then(q, p))")).isEqualTo("then(q, then(T, p))");
    assertThat(normalise(system, "same(T, q)")).isEqualTo("q");
  }

  @Test
  void theoriesAddUpAndDeclareFunctions() throws Exception {
    assertThat(laws(read("Some.trs", "(RULES a -> b) (THEORY (A f) (AC)) (THEORY (C f g g))")))
        .containsExactly("f[ASSOCIATIVE, COMMUTATIVE]", "g[COMMUTATIVE]");
  }

  @Test
  void theTargetOfAConditionMayHaveItsOperandsInAnyOrder() throws Exception {
    RewriteSystem system =
        read(
            "Some.trs",
            "(VAR x) (SIG (a 0) (b 0)) (THEORY (AC +)) (RULES f(x) -> a | x -> +(+(b, a), b))");
    assertThat(normalise(system, "f(+(a, +(b, b)))")).isEqualTo("a");
    RewriteSystem back = read("Back.trs", system.export(Format.WST));
    assertThat(normalise(back, "f(+(b, +(b, a)))")).isEqualTo("a");
  }

  @Test
  void aFaultyTheoryIsReportedOnce() {
    assertThat(
            Fixtures.errors(
                () -> read("Some.ari", "(format ETRS) (fun f 2 :theory U) (rule (f x x) x)")))
        .hasSize(1);
  }

  @Test
  void limitsALeftSideThatSearches() throws Exception {
    assertThat(read("Some.trs", nested(Limits.SEARCH_SIZE, Optional.of("C"))).rules()).hasSize(1);
    assertThat(read("Some.trs", nested(Limits.SEARCH_SIZE + 1, Optional.empty())).rules())
        .hasSize(1);
    assertThat(
            Fixtures.errors(
                () -> read("Some.trs", nested(Limits.SEARCH_SIZE + 1, Optional.of("C")))))
        .singleElement()
        .asString()
        .endsWith(":2:8: error: in rule 1, a left side with a theory has at most 100 symbols");
  }

  private static String nested(int size, Optional<String> theory) {
    return "(THEORY %s)\n(RULES f(a, %sa%s) -> a)"
        .formatted(
            theory.map(name -> "(" + name + " f)").orElse(""),
            "g(".repeat(size - 3),
            ")".repeat(size - 3));
  }
}
