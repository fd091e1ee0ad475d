package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.IrPrinter;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated code against the interpreter, on random specs that compute, with any passes off. */
class RandomComputingSpecsTest {
  private static final int TERMS = 400;

  /** The seeds that are together known to meet every feature. */
  private static final int COVERING = 50;

  @TempDir Path folder;

  static IntStream seeds() {
    int first = Integer.getInteger("ddrs.firstSeed", 1);
    return IntStream.range(first, first + Seeds.COUNT / 2);
  }

  @Test
  void oneSpecHasEveryKindOfOutcome() throws Exception {
    assertThat(compare(7, Agreement.usual()))
        .anyMatch(each -> each.startsWith(Agreement.RESULT))
        .anyMatch(each -> each.startsWith(Agreement.MISSING))
        .anyMatch(each -> each.startsWith(Agreement.UNDEFINED))
        .anyMatch(each -> each.matches("(?s)(DateTime|NumberFormat)Exception.*"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void generatedCodeAgreesWithTheInterpreter(int seed) throws Exception {
    Random random = new Random(seed);
    List<Agreement.Variant> variants = new ArrayList<>(Agreement.usual());
    for (int i = 0; i < 2; i++) {
      // Without split, a method may be too large for the JIT, which the harness refuses.
      List<String> on =
          Pipeline.names().stream()
              .filter(pass -> pass.equals("split") || random.nextInt(3) > 0)
              .toList();
      int release = Compiled.RELEASES.get(random.nextInt(Compiled.RELEASES.size()));
      variants.add(
          new Agreement.Variant(release, i == 1 && random.nextBoolean(), Lowered.allBut(on)));
    }
    compare(seed, variants);
  }

  /**
   * These programs are made for the optimiser, which must keep the order of calls that can throw.
   */
  @Tag("slow")
  @Test
  void optimisedCodeThrowsWhatTheInterpreterDoes() throws Exception {
    List<String> outcomes = new ArrayList<>();
    for (int seed : seeds().toArray()) {
      outcomes.addAll(outcomesOfPartialProgram(seed));
    }
    assertThat(outcomes)
        .anyMatch(each -> each.startsWith(Agreement.RESULT))
        .anyMatch(each -> each.startsWith(Agreement.MISSING));
  }

  private List<String> outcomesOfPartialProgram(int seed) throws Exception {
    RandomProgram program = new RandomProgram(seed);
    Random random = new Random(seed);
    String text =
        Pattern.compile("(?m)^op (?=f\\d)")
            .matcher(program.text())
            .replaceAll(op -> random.nextInt(3) > 0 ? "partial fun " : "op ");
    // Some rules go, so that functions have missing cases.
    text =
        Pattern.compile("(?m)^ *f\\d+\\(.*\\n")
            .matcher(text)
            .replaceAll(rule -> random.nextInt(12) == 0 ? "" : "$0");
    RewriteSystem system = Fixtures.read(folder, text);
    Agreement agreement = new Agreement(system, Agreement.usual().subList(0, 1));
    Interpreter reader = new Interpreter(system.spec());
    return Stream.generate(program::closedTerm)
        .limit(TERMS)
        .flatMap(term -> agreement.on(reader.read(term)).stream())
        .toList();
  }

  private List<String> compare(int seed, List<Agreement.Variant> variants) throws Exception {
    RandomComputingSpec spec = new RandomComputingSpec(seed);
    RewriteSystem system = Fixtures.read(folder, spec.text());
    Agreement agreement = new Agreement(system, variants);
    List<String> outcomes =
        Stream.generate(() -> spec.closedTerm(system.spec().signature()))
            .limit(TERMS)
            .flatMap(term -> agreement.on(term).stream())
            .toList();
    assertThat(outcomes).hasSizeGreaterThan(TERMS / 2);

    return outcomes;
  }

  @Tag("slow")
  @Test
  void theseSpecsMeetEveryFeature() throws Exception {
    Set<String> operations = new HashSet<>();
    StringBuilder texts = new StringBuilder();
    StringBuilder code = new StringBuilder();
    for (int seed = 0; seed < COVERING; seed++) {
      RewriteSystem system = Fixtures.read(folder, new RandomComputingSpec(seed).text());
      system.spec().rules().stream()
          .flatMap(Rule::terms)
          .flatMap(term -> term.subterms(Term.Application.class).stream())
          .forEach(call -> operations.add(call.symbol().operator().name()));
      texts.append(system.text());
      if (seed < COVERING / 3) {
        code.append(IrPrinter.print(Lowered.of(system, false, Pipeline.names())));
      }
    }
    Span any = Fixtures.read(folder, Fixtures.NATURALS).spec().span();
    assertThat(
            RandomComputation.OVERLOADS.stream()
                .map(
                    each ->
                        each.builtin()
                            .on(
                                each.operands().stream().map(type -> Sort.of(type, any)).toList(),
                                Sort.of(each.result(), any))
                            .name())
                .filter(name -> !operations.contains(name)))
        .isEmpty();
    assertThat(operations)
        .contains(
            "{COMPARE T,T:int}",
            "{COMPARE Day,Day:int}",
            "{EQUAL T,T:boolean}",
            "{NOT_EQUAL Day,Day:boolean}");
    assertThat(texts.toString())
        .contains(
            "partial fun",
            "private op",
            "private fun",
            "rules in order",
            " is not ",
            "  where ",
            " else if ",
            "((if ",
            " @ ",
            "(_",
            "for g in",
            " + i)");
    assertThat(code.toString())
        .contains(
            "undefined:",
            "@or-false",
            "missing f",
            "join 1",
            "continue(",
            "Operand1",
            "let shared",
            "cached:",
            "@number(");
  }
}
