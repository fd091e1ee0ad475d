package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.runtime.DeepStack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated code against real Maude on the export, modulo the laws. No spec or term is chosen by
 * what either of them gives.
 */
@Tag("slow")
class RandomLawsMaudeTest {
  private static final int SPECS = Math.max(1, Seeds.COUNT / 4);
  private static final int TERMS = 100;

  /** A longer term may take very long to multiply out. */
  private static final int LONGEST = 600;

  private static final Pattern STEPS = Pattern.compile("(?m)^rewrites: (\\d+)");

  @TempDir Path folder;
  private final SoftAssertions softly = new SoftAssertions();
  private long compared;
  private long steps;

  @BeforeEach
  void needsMaude() {
    Fixtures.needs("maude", "maude");
  }

  @Test
  void agreesOnKnownConvergentSystems() throws Exception {
    for (int seed = 0; seed < SPECS; seed++) {
      RandomTheory theory = RandomTheory.convergent(random(seed));
      List<String> terms =
          Stream.generate(() -> theory.closedTerm(4))
              .filter(term -> term.length() > LONGEST / 10 && term.length() <= LONGEST)
              .limit(TERMS)
              .toList();
      compare(seed, theory, terms);
    }
    finish(SPECS + " convergent");
  }

  @Test
  void agreesWhereEveryReductionHasOneEnd() throws Exception {
    for (int seed = 0, kept = 0; kept < SPECS; seed++) {
      RandomTheory theory = RandomTheory.arbitrary(random(seed));
      EveryRewrite search = new EveryRewrite(theory.laws(), theory.rules());
      List<String> terms = new ArrayList<>();
      List<FlatTerm> ends = new ArrayList<>();
      for (String term : Stream.generate(() -> theory.closedTerm(2)).limit(2 * TERMS).toList()) {
        FlatTerm start = theory.laws().read(term);
        Optional<FlatTerm> end = search.onlyNormalForm(start);
        if (end.isPresent()) {
          terms.add(term);
          ends.add(end.get());
        }
      }
      if (terms.size() >= TERMS / 2) {
        kept++;
        softly.assertThat(compare(seed, theory, terms)).as(theory.spec()).isEqualTo(ends);
      }
    }
    finish(SPECS + " filtered");
  }

  /** These rules need not be confluent: the export must refuse each that Maude could get wrong. */
  @Test
  void agreesOnTheRulesInOrderThatAreExported() throws Exception {
    for (int seed = 0; seed < 2 * SPECS; seed++) {
      RandomTheory theory =
          seed % 2 == 0
              ? RandomTheory.arbitrary(random(seed))
              : RandomTheory.convergent(random(seed));
      List<String> kept = new ArrayList<>();
      for (String rule : theory.rules()) {
        kept.add(rule);
        try {
          Fixtures.read(folder, theory.spec("rules in order", kept)).export(Format.MAUDE);
        } catch (DdrsException refusal) {
          assertThat(refusal).hasMessageContaining("cannot export to Maude, which has no order");
          kept.remove(kept.size() - 1);
        }
      }
      RewriteSystem system = Fixtures.read(folder, theory.spec("rules in order", kept));
      Interpreter interpreter = new Interpreter(system.spec());
      List<String> terms = new ArrayList<>();
      List<FlatTerm> ends = new ArrayList<>();
      for (String term : Stream.generate(() -> theory.closedTerm(2)).limit(TERMS).toList()) {
        DeepStack.call(
                () ->
                    Fuel.unlimited()
                        .attempt(
                            20_000, fuel -> interpreter.normalise(interpreter.read(term), fuel)))
            .ifPresent(
                end -> {
                  terms.add(term);
                  ends.add(theory.laws().read(Printer.print(end)));
                });
      }
      softly.assertThat(inMaude(system, theory, terms)).as(system.text()).isEqualTo(ends);
    }
    finish(2 * SPECS + " ordered");
  }

  @Test
  void theSearchKeepsOnlyTermsWithOneEnd() {
    FlatTerm.Laws laws = new FlatTerm.Laws(Map.of("ac", "AC", "as", "A"));
    EveryRewrite search =
        new EveryRewrite(
            laws, List.of("ac(aa, x) = x", "ac(bb, x) = x", "as(aa, aa) = bb", "ff(x) = ff(x)"));
    assertThat(Stream.of("ac(cc, aa, dd, bb)", "ac(aa, bb)", "as(aa, aa, aa)", "ff(aa)"))
        .map(term -> search.onlyNormalForm(laws.read(term)).map(FlatTerm::text).orElse("none"))
        .containsExactly("ac(cc, dd)", "none", "none", "none");
  }

  /** The first numbers of a {@link Random} hardly differ between neighbouring seeds. */
  private static Random random(int seed) {
    return new Random(seed * 0x9e3779b97f4a7c15L);
  }

  /** Gives Maude's results. Every other spec runs as metered code. */
  private List<FlatTerm> compare(int seed, RandomTheory theory, List<String> terms)
      throws Exception {
    RewriteSystem system = Fixtures.read(folder, theory.spec());
    List<FlatTerm> expected = inMaude(system, theory, terms);
    Evaluator.Options options = Evaluator.Options.DEFAULT;
    Evaluator code =
        Evaluator.compile(system, seed % 2 == 0 ? options : options.withMaxSteps(100_000_000));
    for (int i = 0; i < terms.size(); i++) {
      FlatTerm result = theory.laws().read(code.evaluate(terms.get(i), "term", 1));
      if (!result.equals(expected.get(i))) {
        softly
            .assertThat(result)
            .as("%s, with seed %d, in%n%s", terms.get(i), seed, system.text())
            .isEqualTo(expected.get(i));
        break;
      }
    }
    return expected;
  }

  private List<FlatTerm> inMaude(RewriteSystem system, RandomTheory theory, List<String> terms)
      throws Exception {
    String commands =
        terms.stream().map(term -> "reduce " + term + " .\n").collect(Collectors.joining());
    String printed = Maude.run(system.export(Format.MAUDE) + commands, folder);
    List<FlatTerm> expected = Maude.results(printed).stream().map(theory.laws()::read).toList();
    assertThat(expected).hasSameSizeAs(terms);
    compared += terms.size();
    steps += STEPS.matcher(printed).results().mapToLong(n -> Long.parseLong(n.group(1))).sum();
    return expected;
  }

  private void finish(String kind) {
    System.out.printf("%s specs, %d terms, %d steps in Maude%n", kind, compared, steps);
    softly.assertAll();
    assertThat(steps).isGreaterThan(compared / 2);
  }
}
