package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.RootLabelling;
import org.ddrs.generator.internal.proof.loop.Call;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.loop.LoopFinder;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the search for proofs against the search for loops, and both against brute force. */
@Tag("slow")
class RandomTerminationTest {
  private static final List<String> SYMBOLS =
      List.of("a 0", "b 0", "s 1", "g 1", "f 2", "h 2", "k 3");

  @TempDir Path folder;

  @Test
  void nothingIsProvedThatLoops() throws Exception {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (int seed = 0; seed < 8 * Seeds.COUNT; seed++) {
      RewriteSystem system = Plain.read(folder, rules(new Random(seed * 0x9e3779b97f4a7c15L)));
      boolean isProved = Plain.searchForProofOnly(system, 3_000_000).isPresent();
      Checker checker = Checker.of(system, Duration.ofMillis(isProved ? 60_000 : 300));
      Verdict verdict = checker.verdict(Property.TERMINATION);
      counts.merge(verdict, 1, Integer::sum);
      if (isProved) {
        assertThat(verdict).as(system.text()).isEqualTo(Verdict.PROVED);
        assertThat(checker.argument(Property.TERMINATION)).isNotEmpty();
        assertThat(hasLoop(system)).as(system.text()).isFalse();
      } else if (verdict == Verdict.REFUTED) {
        new Witnesses(checker).loop();
      }
    }
    assertThat(counts.get(Verdict.PROVED)).as(counts.toString()).isGreaterThan(60);
    assertThat(counts.get(Verdict.REFUTED)).as(counts.toString()).isGreaterThan(60);
  }

  @Test
  void rootLabellingKeepsEachLoop() throws Exception {
    int kept = 0;
    for (int seed = 0; seed < 16 * Seeds.COUNT; seed++) {
      RewriteSystem system = Plain.read(folder, rules(new Random(seed * 0x9e3779b97f4a7c15L)));
      Problem problem = Problem.of(Plain.translate(system));
      Set<FunctionSymbol> symbols = TrsRule.symbols(problem.trs().rules());
      if (symbols.size() <= 3
          && symbols.stream().anyMatch(symbol -> symbol.arity() > 0)
          && unfoldsToLoop(problem.trs(), 3_000)) {
        Trs labelled = new RootLabelling().apply(problem, Fuel.unlimited()).get(0).trs();
        assertThat(unfoldsToLoop(labelled, 100_000_000)).as(system.text()).isTrue();
        kept++;
      }
    }
    assertThat(kept).isGreaterThan(Seeds.COUNT);
  }

  private static boolean unfoldsToLoop(Trs trs, long units) {
    LoopFinder<Loop> finder =
        new LoopFinder<>(trs, Call.all(trs, Fuel.unlimited()), (loop, fuel) -> Optional.of(loop));
    return Fuel.unlimited().find(units, finder::next).isPresent();
  }

  /** By unfolding, with no call left out for being proved harmless, and then by enumeration. */
  private static boolean hasLoop(RewriteSystem system) {
    Oracle oracle = new Oracle(system.spec());
    return unfoldsToLoop(Plain.translate(system).bare(), 300_000)
        || oracle.terms(5, 60, List.of(), term -> true).stream().limit(60).anyMatch(oracle::recurs);
  }

  private static String rules(Random random) {
    List<String> symbols =
        SYMBOLS.stream()
            .filter(s -> s.startsWith("a") || s.startsWith("f") || random.nextBoolean())
            .toList();
    StringJoiner rules = new StringJoiner(";");
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      String left = call(symbols, List.of("x", "y", "z"), 1 + random.nextInt(3), random);
      List<String> variables = Stream.of("x", "y", "z").filter(left::contains).toList();
      rules.add(left + " -> " + term(symbols, variables, 1 + random.nextInt(3), random));
    }
    return rules.toString();
  }

  private static String term(
      List<String> symbols, List<String> variables, int depth, Random random) {
    return !variables.isEmpty() && random.nextInt(1 + 3 * depth) < (depth == 0 ? 1 : 2)
        ? variables.get(random.nextInt(variables.size()))
        : call(symbols, variables, depth, random);
  }

  private static String call(
      List<String> symbols, List<String> variables, int depth, Random random) {
    List<String> fitting = symbols.stream().filter(s -> depth > 0 || s.endsWith("0")).toList();
    String[] symbol = fitting.get(random.nextInt(fitting.size())).split(" ");
    StringJoiner call = new StringJoiner(" ", "(", ")").add(symbol[0]);
    for (int i = 0; i < Integer.parseInt(symbol[1]); i++) {
      call.add(term(symbols, variables, depth - 1, random));
    }
    return symbol[1].equals("0") ? symbol[0] : call.toString();
  }
}
