package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.ir.IrPrinter;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.generator.internal.export.GrammarPrinter;
import org.ddrs.generator.internal.front.read.Alphabet;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.SpecReader;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.spec.Range;
import org.junit.jupiter.api.Test;

/** That the pages on the compiler show what its stages give. */
class WalkthroughTest {
  private static final Path DOCS = Path.of("../docs");

  /** A block is marked with its stage, and a line of three dots in it stands for any lines. */
  @Test
  void eachStageGivesWhatIsShown() throws Exception {
    RewriteSystem system = Fixtures.paper("decimal", "IntDub");
    Map<String, String> outputs = new HashMap<>();
    outputs.put("load", Fixtures.paper("decimal", "NatDub").text());
    outputs.put("read", read(outputs.get("load")));
    outputs.put("resolve", String.join("\n", system.rules()));
    NormalForms normalForms = NormalForms.of(system.spec());
    outputs.put(
        "automaton",
        String.join(
            "\n",
            GrammarPrinter.print(
                normalForms.grammar(system.spec().signature(), Fuel.unlimited()).productions(),
                system.spec().signature())));
    outputs.put("match", match(system, normalForms));
    outputs.put("properties", String.join("\n", Checker.of(system).argument(Property.SOUND)));
    Backend.Output output =
        Backend.of(system)
            .generate(
                Compiled.target(17, false),
                false,
                Set.of(),
                (pass, program) -> outputs.put(pass, IrPrinter.print(program)));
    outputs.put("emit", output.sources().get("org/test/intdub/IntDub.java"));

    List<String> stages = new ArrayList<>();
    var block =
        Pattern.compile("(?ms)^```text after (\\S+)\n(.*?)^```")
            .matcher(Files.readString(DOCS.resolve("architecture.md")));
    while (block.find()) {
      stages.add(block.group(1));
      assertThat(unindented(outputs.get(block.group(1))))
          .containsSubsequence(unindented(block.group(2)).split("(?m)^\\.\\.\\.\n"));
    }
    assertThat(stages).startsWith("load", "read", "resolve").contains("lower", "emit");
  }

  @Test
  void thePageOnPassesListsThemInOrder() throws Exception {
    String page = Files.readString(DOCS.resolve("passes.md"));
    assertThat(
            Pattern.compile("(?m)^\\| `([a-z-]+)` \\| `[A-Z]")
                .matcher(page)
                .results()
                .map(row -> row.group(1)))
        .isEqualTo(Pipeline.names());
  }

  private static String unindented(String text) {
    return text.lines().map(line -> line.strip() + "\n").collect(Collectors.joining());
  }

  private static String read(String text) {
    SpecFile file =
        SpecReader.read(new SourceFile("NatDub.ddrs", text, 1), Alphabet.FIRST, new Diagnostics())
            .orElseThrow();
    SpecFile.SchemeLine line =
        file.schemes().stream().filter(each -> each.text().startsWith("[d9.i]")).findAny().get();
    return "left  " + items(line.left()) + "\nright " + items(line.right());
  }

  private static String items(Phrase phrase) {
    return phrase.items().stream()
        .map(
            item ->
                item instanceof Item.Group group
                    ? items(group.phrases().get(0))
                    : item.span().text())
        .collect(Collectors.joining("  ", "[", "]"));
  }

  private static String match(RewriteSystem system, NormalForms normalForms) {
    Clause clause =
        Matcher.compile(system.spec(), normalForms).stream()
            .flatMap(matcher -> matcher.clauses().stream())
            .filter(each -> each.scheme().text().startsWith("[d9.i]"))
            .reduce(
                (first, second) -> {
                  throw new AssertionError("the scheme is not folded");
                })
            .orElseThrow();
    StringBuilder text = new StringBuilder();
    clause
        .variables()
        .forEach(
            (name, value) -> {
              Position position = ((Expression.At) value).position();
              Range range = clause.ranges().get(position);
              text.append(
                  name + " at " + path(position) + (range == null ? "" : ", in " + range) + "\n");
            });
    return text.toString();
  }

  private static String path(Position position) {
    return position.parent().map(parent -> path(parent) + " / ").orElse("")
        + position.owner()
        + "."
        + position.parameter().name();
  }
}
