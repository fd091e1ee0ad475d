package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.GuardedComponents;
import org.ddrs.generator.internal.proof.certificate.Insight;
import org.ddrs.generator.internal.proof.certificate.Part;
import org.ddrs.generator.internal.proof.certificate.Ranking;
import org.ddrs.generator.internal.proof.certificate.Ranking.Feature;
import org.ddrs.generator.internal.proof.certificate.Ranking.Summand;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.Sorting;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.symbolic.Weights;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each certificate here breaks one condition of a step that asks the solver. */
@Tag("slow")
class ForgedReasoningCertificateTest {
  private static final List<Integer> FIRST = List.of(0);
  private static final Part X = Part.of(0);
  private static final Part Y = Part.of(1);
  private static final Weights TRACKING = new Weights(Map.of(), List.of(), true);
  private static final String SWAP = "g(x, y) = g(y, x) if {compare(x, y) > 0}";
  private static final String OPEN = "a problem is left open";
  private static final String GROWS = "the measure may grow";
  private static final String UNBOUNDED = "the measure need not fall to a bound";
  private static final String STAYS = "the key need not move forward";
  private static final String HEAVIER = "a call may be heavier, or have a new value";
  private static final String INFINITE = "infinitely many calls may have one weight";

  @TempDir Path folder;

  private void verify(String rules, Step step) throws Exception {
    new Certificate(List.of(new Calls(), step))
        .verify(Plain.translate(Programs.read(folder, rules)), Fuel.unlimited());
  }

  private void rejects(String rules, String reason, Step step) {
    assertThatThrownBy(() -> verify(rules, step))
        .as(rules)
        .isInstanceOf(Rejected.class)
        .hasMessage(reason);
  }

  private static Ranking ranking(
      String symbol, Feature feature, Part part, Weights weights, List<Integer> removed) {
    return new Ranking(
        Map.of(symbol, List.of(new Summand(1, feature, part))),
        BigInteger.ZERO,
        weights,
        Insight.FULL,
        removed);
  }

  private static Sorting sorting(Part key, boolean rises, Weights weights) {
    return new Sorting(Map.of("g", key), rises, weights, Insight.FULL, FIRST);
  }

  @Test
  void theHonestStepsPass() throws Exception {
    verify(
        "h(n) = h({n / 2}) if {n * n > 1}",
        ranking("h", Feature.MAGNITUDE, X, Weights.NONE, FIRST));
    verify("f(s(x)) = f(x)", ranking("f", Feature.WEIGHT, X, Weights.NONE, FIRST));
    verify(SWAP, new GuardedComponents(List.of(FIRST), Insight.BASIC));
    verify(SWAP, sorting(Y, true, TRACKING));
    rejects(SWAP, OPEN, new Components(List.of(FIRST)));
  }

  @Test
  void aMeasureOnNumbers() {
    Ranking value = ranking("h", Feature.VALUE, X, Weights.NONE, FIRST);
    Ranking magnitude = ranking("h", Feature.MAGNITUDE, X, Weights.NONE, FIRST);
    rejects("h(n) = h({n - 1})", UNBOUNDED, value);
    rejects("h(0) = 0; h(n) = h({n - 1})", UNBOUNDED, magnitude);
    rejects("h(n) = h({n / 2}) if {n != 0}", UNBOUNDED, magnitude);
    rejects("h(n) = h({abs1(n) - 1}) if {n > 0}", UNBOUNDED, value);
    rejects(
        "h(n) = {n > 0 ? h(n - 1) : h(n - 1)}",
        UNBOUNDED,
        ranking("h", Feature.VALUE, X, Weights.NONE, List.of(0, 1)));
    rejects("h(n) = h({n - 1}) if {n > 0}; h(n) = h({n + 5})", GROWS, value);
    rejects(
        "q(c(n)) = c({1 / n}) if {n <= 0}; q(c(n)) = q(c({n / 2}))",
        UNBOUNDED,
        ranking("q", Feature.VALUE, new Part(0, "c", 0), Weights.NONE, FIRST));
    rejects(
        "h(n) = h(n)",
        "nothing is given for h",
        ranking("k", Feature.VALUE, X, Weights.NONE, FIRST));
    rejects(
        "h(n) = h(n)",
        "a call has no such feature",
        ranking("h", Feature.VALUE, Y, Weights.NONE, FIRST));
    rejects(
        "f(x) = f(x)",
        "a call has no such feature",
        ranking("f", Feature.VALUE, X, Weights.NONE, FIRST));
    rejects(
        "h(n) = h({n - 1}) if {n > 0}",
        "a removed pair is no call",
        ranking("h", Feature.VALUE, X, Weights.NONE, List.of(0, 7)));
    rejects(
        "plain: q(c(n)) = q(c({n - 1})) if {n > 0}",
        "the pairs are not calls that are judged as they run",
        value);
    rejects(
        "h(n) = h({n - 1}) if {n > 0}",
        "the meanings are not proved",
        new Ranking(value.measures(), BigInteger.ZERO, Weights.NONE, Insight.MEANINGS, FIRST));
  }

  @Test
  void aMeasureOnWeights() {
    Function<Weights, Step> weighing =
        weights ->
            new Ranking(
                Map.of(
                    "f",
                    List.of(new Summand(1, Feature.WEIGHT, X)),
                    "q",
                    List.of(new Summand(1, Feature.WEIGHT, X))),
                BigInteger.ZERO,
                weights,
                Insight.BASIC,
                FIRST);
    String doubling = "f(s(x)) = f(q(x)); q(s(x)) = s(s(q(x)))";
    rejects(doubling, UNBOUNDED, weighing.apply(Weights.NONE));
    rejects(
        doubling,
        "a call may give a heavier result",
        weighing.apply(new Weights(Map.of(), List.of("q"), false)));
    rejects(
        doubling,
        "a bounded operator is unknown",
        weighing.apply(new Weights(Map.of(), List.of("nothing"), false)));
    rejects(
        "f(s(x)) = f(x)",
        UNBOUNDED,
        weighing.apply(new Weights(Map.of("s", Weights.Form.LARGEST), List.of(), false)));
  }

  @Test
  void guardedComponents() {
    Step noCycle = new GuardedComponents(List.of(FIRST), Insight.FULL);
    rejects("g(x, y) = g(y, x) if {compare(x, y) >= 0}", OPEN, noCycle);
    rejects("h(n) = h({n + 2}) if {n % 2 == 1}", OPEN, noCycle);
    rejects("h(n) = h({-n}) if {abs1(n) > 0}", OPEN, noCycle);
    rejects("q(c(n)) = c({n + 1}) if {n > 0}; q(c(n)) = q(c(n)) if {n > 0}", OPEN, noCycle);
    String turns = "h(n) = h({-n}) if {n > 0}; h(n) = h({-n}) if {n < 0}";
    rejects(
        turns,
        "an edge leads to a later group",
        new GuardedComponents(List.of(FIRST, List.of(1)), Insight.FULL));
    rejects("h(n) = h(n)", "a pair is in no group", new GuardedComponents(List.of(), Insight.FULL));
    rejects(
        SWAP,
        "a pair is in two groups",
        new GuardedComponents(List.of(FIRST, FIRST), Insight.FULL));
    rejects(
        SWAP,
        "the meanings are not proved",
        new GuardedComponents(List.of(FIRST), Insight.MEANINGS));
  }

  @Test
  void sorting() {
    rejects("g(x, y) = g(y, x) if x != y", STAYS, sorting(X, true, TRACKING));
    rejects("g(x, y) = g(y, x) if {compare(x, y) >= 0}", STAYS, sorting(Y, true, TRACKING));
    rejects("g(x, y) = g(x, s(y)) if {compare(s(y), y) > 0}", HEAVIER, sorting(Y, true, TRACKING));
    rejects("g(x, c(n)) = g(x, c({n + 1}))", HEAVIER, sorting(new Part(1, "c", 0), true, TRACKING));
    rejects(
        "g(x, c(n)) = g(x, c({n + 1}))",
        INFINITE,
        sorting(new Part(1, "c", 0), true, Weights.NONE));
    rejects(
        "g(x, y) = g(x, s(y)) if {compare(s(y), y) > 0}",
        INFINITE,
        sorting(Y, true, new Weights(Map.of("s", Weights.Form.LARGEST), List.of(), true)));
    rejects(
        "g(x, y) = g(x, f(y)) if {compare(f(y), y) > 0}; f(c(n)) = c({n + 1})",
        "a call may give a heavier result",
        new Sorting(
            Map.of("g", Y, "f", X),
            true,
            new Weights(Map.of("f", Weights.Form.LARGEST), List.of("f"), true),
            Insight.FULL,
            FIRST));
    rejects(SWAP, "the keys do not have one sort", sorting(new Part(1, "h", 0), true, TRACKING));
  }

  @Test
  void aUsedSpecNeedsAProofOfItsOwn() throws Exception {
    Files.writeString(
        folder.resolve("Spin.ddrs"), "spec Spin\nsort S\nop a: S\nop b: S\nrules\n  a = a\n");
    Translation rules =
        Plain.translate(Fixtures.read(folder, "spec Test\nuse Spin\nfun f: S\nrules\n  f = a\n"));
    Map<String, String> reasons = Map.of("Spin", OPEN, "Other", "no such spec is used");
    reasons.forEach(
        (name, reason) ->
            assertThatThrownBy(
                    () ->
                        new Certificate(
                                List.of(new Calls(Map.of(name, new Certificate(List.of())))))
                            .verify(rules, Fuel.unlimited()))
                .hasMessage(reason));
  }
}
