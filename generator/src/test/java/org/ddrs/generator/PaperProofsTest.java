package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.proof.store.CertificateText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperProofsTest {
  private static final List<Property> DATATYPE =
      List.of(Property.INHABITED, Property.SOUND, Property.NORMAL_FORMS, Property.DISTINCT_VALUES);
  private static final Set<String> CONFLUENT = Set.of("Nat1", "Nat2", "NatUbd", "NatUt");
  private static final String GRAMMAR = "(?s)normal forms\n.*?\nrules\n";

  @TempDir Path folder;

  static List<Path> files() throws IOException {
    return Fixtures.paperFiles();
  }

  @ParameterizedTest
  @MethodSource("files")
  void definesItsDatatype(Path file) throws Exception {
    Checker checker = Checker.of(Fixtures.read(file));
    assertThat(DATATYPE).extracting(checker::verdict).containsOnly(Verdict.PROVED);
    assertThat(checker.warnings()).hasSize(checker.system().name().equals("IntUt") ? 1 : 0);
  }

  @ParameterizedTest
  @MethodSource("files")
  void isGroundComplete(Path file) throws Exception {
    Checker checker = Checker.of(Fixtures.read(file));
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.PROVED);
    assertThat(checker.verdict(Property.GROUND_CONFLUENCE)).isEqualTo(Verdict.PROVED);
    assertThat(checker.verdict(Property.CONFLUENCE))
        .isEqualTo(CONFLUENT.contains(checker.system().name()) ? Verdict.PROVED : Verdict.REFUTED);
    assertThat(checker.argument(Property.TERMINATION))
        .allMatch(line -> line.length() < 120)
        .endsWith("Nothing is left, so the rules terminate.");

    // A second search, with a tenth of the default limit, takes the very same steps.
    assertThat(
            Plain.searchForProofOnly(checker.system(), 30_000_000)
                .map(found -> CertificateText.write(found, checker.system().rules())))
        .isEqualTo(checker.certificate());
  }

  @ParameterizedTest
  @MethodSource("files")
  void namesEverySchemeThatAppliesInItsCases(Path file) throws Exception {
    Checker checker = Checker.of(Fixtures.read(file));
    String cases = String.join("\n", checker.argument(Property.NORMAL_FORMS));
    assertThat(
            checker.system().spec().rules().stream()
                .map(rule -> rule.scheme().tag().orElseThrow())
                .filter(tag -> !cases.contains("[" + tag + "]")))
        .isEqualTo(checker.system().name().equals("IntUt") ? List.of("ut11") : List.of());
  }

  @ParameterizedTest
  @MethodSource("files")
  void findsAGrammarThatReadsBack(Path file) throws Exception {
    for (Path each : files()) {
      Files.writeString(
          folder.resolve(each.getFileName()),
          Files.readString(each).replaceFirst(GRAMMAR, "rules\n"));
    }
    Path bare = folder.resolve(file.getFileName());
    Checker checker = Checker.of(Fixtures.read(bare));
    assertThat(checker.verdict(Property.NORMAL_FORMS)).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(checker.verdict(Property.DISTINCT_VALUES)).isEqualTo(Verdict.PROVED);

    String found =
        checker.evidence(Property.NORMAL_FORMS).get(0).replaceFirst(".*", "normal forms");
    Files.writeString(bare, Files.readString(file).replaceFirst(GRAMMAR, found + "\nrules\n"));
    assertThat(DATATYPE)
        .extracting(Checker.of(Fixtures.read(bare))::verdict)
        .containsOnly(Verdict.PROVED);
  }

  @Test
  void refutesTable14AsPrinted() throws Exception {
    RewriteSystem printed =
        Fixtures.readBesidePaper(Fixtures.RESOURCES.resolve("check/PrintedDt.ddrs"));
    List<String> wrong = new ArrayList<>(printed.rules());
    wrong.removeAll(Fixtures.paper("decimal", "IntDt").rules());
    assertThat(wrong).hasSize(72);

    Witnesses witnesses = new Witnesses(Checker.of(printed));
    assertThat(witnesses.unsound())
        .extracting(sides -> sides.scheme().tag().orElseThrow())
        .containsExactly("dt18.i", "dt20.i.j");
    Interpreter interpreter = new Interpreter(printed.spec());
    assertThat(witnesses.unsound())
        .allSatisfy(
            sides ->
                assertThat(interpreter.normalise(sides.left()).normalForm())
                    .isEqualTo(sides.right()));
    witnesses.forks();
  }

  @Test
  void refutesLeadingZeros() throws Exception {
    String text =
        Fixtures.paper("decimal", "NatDub")
            .text()
            .replaceFirst(".*\\[d1.i].*", "")
            .replaceFirst(
                GRAMMAR, "normal forms\nN = i for i in 0..9\n| N :d i for i in 0..9\nrules\n");
    Checker checker = Checker.of(Fixtures.read(folder, text));
    assertThat(DATATYPE)
        .extracting(checker::verdict)
        .containsExactly(Verdict.PROVED, Verdict.PROVED, Verdict.PROVED, Verdict.REFUTED);
    assertThat(new Witnesses(checker).ofEqualValue())
        .extracting(Printer::print)
        .containsExactly("0", "0 :d 0");
  }
}
