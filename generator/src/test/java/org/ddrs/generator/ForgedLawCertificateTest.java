package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.CaseSplit;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Descent;
import org.ddrs.generator.internal.proof.certificate.Instantiation;
import org.ddrs.generator.internal.proof.certificate.Narrowing;
import org.ddrs.generator.internal.proof.certificate.Polynomials;
import org.ddrs.generator.internal.proof.certificate.ReductionPair;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each certificate here would hold if the operators had no laws, and lists no segments. */
@Tag("slow")
class ForgedLawCertificateTest {
  private static final String AC = "associative commutative";
  private static final String LAW = "the order does not respect a law";
  private static final String IGNORES = "the step ignores the laws";
  private static final String OPEN = "a problem is left open";
  private static final List<Integer> FIRST = List.of(0);
  private static final Step CALLS = new Calls();
  private static final Step NO_CYCLE = new Components(List.of(FIRST));

  @TempDir Path folder;

  private RewriteSystem read(String laws, String rules) throws Exception {
    return Fixtures.read(
        folder,
        """
        spec Test
        sort T
        var x, y: T
        var xs, ys: List<T>
        var m, n: long
        op a: T
        op b: T
        op f(x: T): T
        op w(xs: List<T>): T
        op plus(x: T, y: T): T  written x + y  %s
        op gap(m: long, n: long): T  commutative
        rules in order
          %s
        """
            .formatted(laws, rules.replace("; ", "\n  ")));
  }

  private void rejects(String laws, String rules, String reason, Step... steps) throws Exception {
    Translation translation = Plain.translate(read(laws, rules));
    assertThatThrownBy(() -> new Certificate(List.of(steps)).verify(translation, Fuel.unlimited()))
        .as(rules)
        .isInstanceOf(Rejected.class)
        .hasMessage(reason);
  }

  /** Takes entries such as {@code plus 0 1 1 0}, and removes the first pair. */
  private static Step polynomials(String entries) {
    Map<String, List<Integer>> functions = new HashMap<>();
    for (String entry : entries.split("; ", -1)) {
      String[] words = entry.split(" ", -1);
      functions.put(words[0], Stream.of(words).skip(1).map(Integer::valueOf).toList());
    }
    return new ReductionPair(new Polynomials(functions), FIRST);
  }

  @Test
  void anOrderMustRespectEachLaw() throws Exception {
    rejects(
        "commutative",
        "f(a + b) = f(b + a)",
        LAW,
        CALLS,
        polynomials("f# 0 1; a 1; b 0; plus 0 2 1 0"));
    rejects(
        "commutative",
        "a + b = b + a",
        LAW,
        CALLS,
        polynomials("plus# 0 1 0 0; a 1; b 0; plus 0 1 1 0"));
    rejects(
        "associative",
        "f((a + b) + b) = f(a + (b + b))",
        LAW,
        CALLS,
        polynomials("f# 0 1; a 1; b 0; plus 0 2 2 0"));
    rejects(
        AC + " idempotent",
        "f(f(x)) = f(x + x)",
        LAW,
        CALLS,
        polynomials("f# 0 1; f 1 1; plus 0 0 0 0"));
  }

  @Test
  void anOrderMustRespectSegments() throws Exception {
    String rule = "w([xs..., a]) = w([a, xs...])";
    String rest = "w# 0 1; a 0; []T 0; [|]T 1 1 1 0; ";
    rejects(AC, rule, LAW, CALLS, polynomials(rest + "[...]T 1 1 1 0"));
    rejects(AC, rule, LAW, CALLS, polynomials(rest + "[...]T 0 1 2 0"));
    rejects(
        AC,
        rule,
        "a removed pair or rule does not decrease strictly",
        CALLS,
        polynomials(rest + "[...]T 0 1 1 0"));
  }

  @Test
  void polynomialsAreOverTheNaturals() throws Exception {
    rejects(
        AC,
        "f(x + a) = f(x + a + a)",
        "a function leaves the domain",
        CALLS,
        polynomials("f# 9 -1; a 1; plus 0 1 1 0"));
    rejects(
        AC,
        "f(x + a) = f(x + a + a)",
        "a function has the wrong shape",
        CALLS,
        polynomials("f# 0 1; a 1; plus 0 1 1"));
  }

  @Test
  void aRuleForAChainHasAPairForItsExtension() throws Exception {
    rejects(AC, "a + a = b", OPEN, CALLS);
    // The operand that is left over may be anything, so a measure must count it.
    rejects(
        "associative",
        "a + a = b",
        LAW,
        CALLS,
        polynomials("plus# 0 1 0 0; a 1; b 0; plus 0 1 1 0"));
  }

  @Test
  void theGraphFollowsTheLaws() throws Exception {
    rejects("commutative", "f(a + b) = f(b + a)", OPEN, CALLS, NO_CYCLE);
    rejects(AC + " idempotent", "f(a) = f(a + a)", OPEN, CALLS, NO_CYCLE);
    rejects(AC, "w([xs..., a]) = w([a])", OPEN, CALLS, NO_CYCLE);
    rejects(AC, "w([xs..., ys...]) = w([])", OPEN, CALLS, NO_CYCLE);
    rejects("commutative", "f(x) = f(b + a) if x is a + b", OPEN, CALLS, NO_CYCLE);
  }

  @Test
  void aStepThatComparesSymbolsIsRefused() throws Exception {
    String rule = "w([xs..., ys...]) = w(ys)";
    rejects(AC, rule, IGNORES, CALLS, new SubtermCriterion(Map.of("w#", 0), FIRST));
    rejects(AC, rule, IGNORES, CALLS, new Narrowing(0, FIRST));
    rejects(AC, rule, IGNORES, CALLS, new Instantiation(0, true));
    rejects(AC, rule, IGNORES, CALLS, new CaseSplit(0, FIRST));
    rejects(AC, rule, IGNORES, new DependencyPairs(false));
  }

  @Test
  void aMeasureCannotTellCommutativeOperandsApart() throws Exception {
    rejects(
        AC,
        "gap(m, n) = gap({m - 1}, {n + 1}) if {m > 0}",
        "the measure may grow",
        CALLS,
        new Descent(Map.of("gap#", List.of(1, 0)), FIRST));
  }

  @Test
  void aKeptCertificateIsNotBelievedOnceALawIsAdded() throws Exception {
    String rule = "f(a + b) = f(b + a)";
    String certificate = Checker.of(read("", rule)).certificate().orElseThrow();
    assertThat(
            Checker.of(read("commutative", rule))
                .withCertificate(certificate)
                .verdict(Property.TERMINATION))
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void theCacheTellsLawsApart() throws Exception {
    String rule = "f(a + b) = f(b + a)";
    assertThat(Checker.of(read("", rule)).withCache(folder).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.PROVED);
    assertThat(
            Checker.of(read("commutative", rule)).withCache(folder).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.REFUTED);
  }
}
