package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PaperSystemsTest {
  @Test
  void table14ForAnyRadixIsTable14AtTen() throws Exception {
    assertThat(Fixtures.paper("variations", "IntRadix").rules())
        .isEqualTo(Fixtures.paper("decimal", "IntDt").rules());
  }

  static Stream<Arguments> systems() {
    return """
        ring    D1     12  zero one negate plus
        ring    D2     12  zero one negate plus
        unary   Nat1   4   zero append
        unary   Int1   9   zero append negate
        unary   Nat2   4   zero append
        unary   Int2   9   zero append negate
        unary   NatUbd 25  digit successor
        unary   IntUbd 30  digit successor negate
        unary   NatUt  5   zero tree
        unary   IntUt  14  zero tree negate
        binary  NatBud 32  digit appendBit
        binary  IntBud 46  digit appendBit negate
        binary  NatBt  12  digit tree
        binary  IntBt  26  digit tree negate
        decimal NatDub 72  digit append
        decimal IntDub 126 digit append negate
        decimal NatDt  71  digit tree
        decimal IntDt  276 digit tree negate
        """
        .lines()
        .map(line -> Arguments.of((Object[]) line.split(" +", 4)));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void hasItsRulesAndConstructors(String view, String name, int rules, String constructors)
      throws Exception {
    Spec spec = Fixtures.paper(view, name).spec();
    assertThat(spec.rules()).hasSize(rules);
    assertThat(
            spec.signature().declaredOperators().stream()
                .filter(NormalForms.of(spec)::isConstructor)
                .map(Operator::name))
        .containsExactly(constructors.split(" "));
  }

  @ParameterizedTest
  @MethodSource("systems")
  @Tag("slow")
  void agreesWithEveryVector(String view, String name) throws Exception {
    RewriteSystem system = Fixtures.paper(view, name);
    Interpreter interpreter = new Interpreter(system.spec());
    Compiled compiled = new Compiled(system);
    Oracle oracle = new Oracle(system.spec());
    List<String> lines =
        Files.readAllLines(
            Fixtures.SAMPLES.resolve(view + "/src/test/resources/vectors/" + name + ".tsv"));
    assertThat(lines).hasSizeGreaterThan(150);
    for (String line : lines.subList(1, lines.size())) {
      String[] columns = line.split("\t");
      Term term = interpreter.read(columns[0]);
      Interpreter.Reduction reduction = interpreter.normalise(term);
      assertThat(Printer.print(reduction.normalForm())).as(line).isEqualTo(columns[1]);
      assertThat(compiled.run(columns[0])).as(line).isEqualTo(columns[1]);
      assertThat(Oracle.value(term)).as(line).isEqualTo(new BigInteger(columns[2]));
      assertThat(reduction.steps()).as(line).isEqualTo(Long.parseLong(columns[3]));

      assertThat(oracle.isDeclared(term)).as(line).isEqualTo(reduction.steps() == 0);
      assertThat(oracle.isDeclared(reduction.normalForm())).as(line).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("systems")
  void showsEverySchemeFolded(String view, String name) throws Exception {
    RewriteSystem system = Fixtures.paper(view, name);
    for (int release : List.of(17, 21)) {
      String source =
          Compiled.generate(system, release)
              .sources()
              .get("org/test/" + name.toLowerCase(Locale.ROOT) + "/" + name + ".java");
      assertThat(source.contains("Never the first"))
          .as("a scheme got no code")
          .isEqualTo(name.equals("IntUt"));
      for (Rule rule : system.spec().rules()) {
        assertThat(source).contains("// " + rule.scheme().text() + "\n");
      }
    }
  }

  @Test
  void saysWhichSchemeGotNoCode() throws Exception {
    assertThat(
            Compiled.generate(Fixtures.paper("unary", "IntUt"), 17)
                .sources()
                .get("org/test/intut/IntUt.java"))
        .containsPattern("Never the first to match.*\\s+// \\[ut11\\].*\\n\\n");
  }
}
