package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.export.MaudeWriter;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real Maude, on the exports. */
class MaudeTest {
  private static final Pattern RESULT = Pattern.compile("(?m)^result [^:]+: (.*)$");

  @TempDir Path folder;

  @BeforeEach
  void needsMaude() {
    Fixtures.needs("maude", "maude");
  }

  /** Maude must load the module with no complaint, and print just these normal forms. */
  private void agrees(RewriteSystem system, List<Term> terms, List<Term> normalForms)
      throws Exception {
    String script = MaudeWriter.write(system.spec(), terms);
    assertThat(script).startsWith(system.export(Format.MAUDE));
    Path input = Files.writeString(folder.resolve("in.maude"), script + "quit\n");
    Path output = folder.resolve("out.txt");
    Process maude =
        new ProcessBuilder(
                "maude", "-no-banner", "-no-wrap", "-no-ansi-color", "-batch", input.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    maude.getOutputStream().close();
    try {
      assertThat(maude.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      maude.destroyForcibly();
    }
    String printed = Files.readString(output);
    assertThat(printed.lines().filter(line -> line.matches("(Warning|Advisory|Error).*")))
        .isEmpty();
    List<String> expected =
        MaudeWriter.write(system.spec(), normalForms)
            .lines()
            .filter(line -> line.startsWith("reduce "))
            .map(line -> line.substring("reduce ".length(), line.length() - " .".length()))
            .toList();
    assertThat(RESULT.matcher(printed).results().map(result -> result.group(1)).toList())
        .isNotEmpty()
        .isEqualTo(expected);
  }

  private void agreesWithTheInterpreter(RewriteSystem system, List<String> texts) throws Exception {
    Interpreter interpreter = new Interpreter(system.spec());
    List<Term> terms = texts.stream().map(interpreter::read).toList();
    agrees(
        system,
        terms,
        terms.stream().map(term -> interpreter.normalise(term).normalForm()).toList());
  }

  @ParameterizedTest
  @MethodSource("org.ddrs.generator.Fixtures#paperFiles")
  void agreesWithTheVectors(Path file) throws Exception {
    RewriteSystem system = Fixtures.read(file);
    Interpreter interpreter = new Interpreter(system.spec());
    List<String[]> vectors =
        Files.readAllLines(
                file.resolveSibling("../../test/resources/vectors/" + system.name() + ".tsv"))
            .stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    agrees(
        system,
        vectors.stream().map(row -> interpreter.read(row[0])).toList(),
        vectors.stream().map(row -> interpreter.read(row[1])).toList());
  }

  @Test
  void hasConditionsAndValues() throws Exception {
    agreesWithTheInterpreter(
        Fixtures.read(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Calculus.ddrs")),
        List.of("D(\"x\", cos(variable(\"x\") * variable(\"é\")) + c(100000000000000000000))"));
    agreesWithTheInterpreter(
        Fixtures.read(Fixtures.RESOURCES.resolve("check/Splits.ddrs")),
        List.of("bit(0)", "bit(S(S(0)))", "same(0, S(0))"));
  }

  @Test
  void takesAnyName() throws Exception {
    agreesWithTheInterpreter(
        Fixtures.read(Files.writeString(folder.resolve("fmod.ari"), ExportTest.AWKWARD)),
        List.of("if(true, for)", "é(%(a-b(0))", "means(true)"));
  }
}
