package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.MaudeWriter;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Maude, on the exports. */
class MaudeTest {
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
    List<String> expected =
        MaudeWriter.write(system.spec(), normalForms)
            .lines()
            .filter(line -> line.startsWith("reduce "))
            .map(line -> line.substring("reduce ".length(), line.length() - " .".length()))
            .toList();
    assertThat(results(script)).isNotEmpty().isEqualTo(expected);
  }

  private List<String> results(String script) throws Exception {
    return Maude.results(run(script));
  }

  private String run(String script) throws Exception {
    return Maude.run(script, folder);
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
  void hasDefaultsAndBindings() throws Exception {
    String text =
        """
        op pair(x: T, y: T): T
        fun half(x: T): T
        op first(x: T): T
        fun width(x: T): int
        rules in order
          half(x)  = S(half(y))  where S(S(y)) = x
          half(_)  = 0
          first(pair(x, _)) = if x == 0 then S(0) else x
          first(x) = x  if half(x) is S(_)
          width(pair(_, _)) = 2
          width(_) = 1
        """;
    agreesWithTheInterpreter(
        Fixtures.read(folder, Fixtures.NATURALS + text),
        List.of(
            "half(S(S(S(S(S(0))))))",
            "first(pair(0, 0))",
            "first(pair(S(S(0)), 0))",
            "first(S(0))",
            "first(S(S(0)))",
            "width(first(pair(pair(0, 0), 0)))",
            "width(0)"));
  }

  @Test
  void takesAnyName() throws Exception {
    agreesWithTheInterpreter(
        Fixtures.read(Files.writeString(folder.resolve("fmod.ari"), ExportTest.AWKWARD)),
        List.of("if(true, for)", "é(%(a-b(0))", "means(true)"));
  }

  @Test
  void aFunctionKeepsANameThatMaudeImports() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            """
            spec Test
            sort Size
            var text: String
            op empty: Size
            op some: Size
            op length(of: String): Size
            op s(n: long): Size
            rules
              length("") = empty
              length(text) = some if text != ""
              s(0) = empty
            """);
    assertThat(
            results(
                system.export(Format.MAUDE) + "red length(\"xy\") .\nred s(0) .\nred s(41) .\n"))
        .containsExactly("some", "empty", "s(41)");
  }

  /** Asks Maude what the imports declare, and gives each word of that every role and type. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "long",
        "long long",
        "long long long",
        "String",
        "String long long",
        "String String long"
      })
  void takesEveryNameThatIsImported(String types) throws Exception {
    String shown = run("fmod M is pr STRING . pr INT . endfm\nshow all M .\n");
    List<String> words =
        matches("(?<=  op )\\S+|(?<=  sorts ).*", shown).stream()
            .flatMap(line -> matches("[A-Za-z]+", line).stream())
            .distinct()
            .toList();
    assertThat(words).contains("length", "s", "FindResult", "notFound");
    List<String> parameters = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String type : matches("\\w+", types)) {
      parameters.add("p" + parameters.size() + ": " + type);
      values.add(type.equals("long") ? "1" : "\"a\"");
    }
    StringBuilder spec = new StringBuilder("spec Test\nsort T\nop done: T\nop value(n: long): T\n");
    StringBuilder rules = new StringBuilder("rules\n");
    List<String> terms = new ArrayList<>();
    for (String word : words) {
      String call = word + "(" + String.join(", ", values) + ")";
      spec.append(word.equals("String") ? "" : "sort " + word + "\n")
          .append("op %s(%s): T\n".formatted(word, String.join(", ", parameters)));
      rules.append("[%s] %s = done\n".formatted(word, call));
      terms.add(call);
    }
    agreesWithTheInterpreter(Fixtures.read(folder, spec + "" + rules), terms);
  }

  @ParameterizedTest
  @EnumSource(Keywords.Role.class)
  void takesEveryKeyword(Keywords.Role role) throws Exception {
    RewriteSystem system = Keywords.system(Keywords.MAUDE, role, folder);
    agreesWithTheInterpreter(system, Keywords.terms(Keywords.MAUDE, role));
  }

  @Test
  void takesAnyNameForTheModule() throws Exception {
    List<String> prelude = matches("(?m)(?<=^fmod |^mod |^fth )[\\w'-]+$", run("show modules .\n"));
    assertThat(prelude).contains("BOOL", "LIST", "TRIV");
    // One Maude process loads them all, so leave out names that could clash once respelled.
    List<String> names =
        Stream.concat(prelude.stream(), Keywords.MAUDE.stream())
            .filter(name -> name.matches("[A-Za-z0-9][A-Za-z0-9-]*"))
            .toList();
    StringBuilder script = new StringBuilder();
    for (String name : names) {
      Path file = Files.writeString(folder.resolve(name + ".trs"), "(RULES a -> b)");
      script.append(Fixtures.read(file).export(Format.MAUDE)).append("red a .\n");
    }
    assertThat(results(script.toString())).hasSameSizeAs(names).containsOnly("b");
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}
