package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.CaseSplit;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Descent;
import org.ddrs.generator.internal.proof.certificate.Narrowing;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each certificate here claims more of a program's premises than they give. Its rules loop, or
 * count on until a value overflows.
 */
class ForgedProgramCertificateTest {
  private static final Step CALLS = new Calls();
  private static final List<Integer> FIRST = List.of(0);
  private static final Step NO_CYCLE = new Components(List.of(FIRST));
  private static final String OPEN = "a problem is left open";
  private static final String GROWS = "the measure may grow";
  private static final String UNBOUNDED = "the measure need not fall to a bound";
  private static final String NO_CASES = "those cases cannot be listed";

  @TempDir Path folder;

  private void rejects(String rules, String reason, Step... steps) throws Exception {
    Translation translation = Plain.translate(Programs.read(folder, rules));
    assertThatThrownBy(() -> new Certificate(List.of(steps)).verify(translation, Fuel.unlimited()))
        .as(rules)
        .isInstanceOf(Rejected.class)
        .hasMessage(reason);
  }

  private static Step descent(String symbol, Integer... coefficients) {
    return new Descent(Map.of(symbol, List.of(coefficients)), FIRST);
  }

  @Test
  void calls() throws Exception {
    rejects("plain: q(x) = q(x)", "these rules are not those of a program", CALLS);
    rejects("f(x) = f(x)", "the step is for rules, but these are pairs", CALLS, CALLS);
    rejects("h(n) = {h(n) + 1}", OPEN, CALLS);
    rejects("f(x) = x if f(x) is not zero", OPEN, CALLS);
  }

  @Test
  void aComputationMayGiveAnyValue() throws Exception {
    rejects("h(0) = h({abs1(0)})", OPEN, CALLS, NO_CYCLE);
    Step apart = new Components(List.of(List.of(2), List.of(1), FIRST));
    rejects("h(0) = h({abs1(0)})", OPEN, new DependencyPairs(false), apart);
    rejects("k(m, m) = k({m + 0}, {m * 1})", OPEN, CALLS, NO_CYCLE);
    rejects(
        "h(n) = h({n + 0})", "a chain need not take a step there", CALLS, new Narrowing(0, FIRST));
  }

  @Test
  void anEarlierRuleExcludesOnlyWhatItSurelyTakes() throws Exception {
    rejects("q(c(n)) = c({1 / n}); q(c(n)) = q(c(n))", OPEN, CALLS, NO_CYCLE);
    rejects("h(n) = 0 if {n > 0}; h(n) = h(n)", OPEN, CALLS, NO_CYCLE);
    rejects("g(x, x) = x; g(x, y) = g(x, y)", OPEN, CALLS, NO_CYCLE);
    rejects("f(x) = f(x); f(x) = x", OPEN, CALLS, NO_CYCLE);
    rejects("plain: q(x) = x; q(x) = q(x); f(x) = x", OPEN, CALLS, NO_CYCLE);
    // The operand s(zero) has the normal form zero, and so passes the test.
    rejects(
        "plain: s(zero) = zero; q(x) = q(s(zero)) if x is not s(_)",
        OPEN,
        CALLS,
        new Components(List.of(List.of(1), FIRST)));
  }

  @Test
  void caseSplit() throws Exception {
    String rules = "f(zero) = zero; f(x) = f(x)";
    rejects(rules, OPEN, CALLS, new CaseSplit(0, FIRST));
    rejects(rules, NO_CASES, CALLS, new CaseSplit(0, List.of()));
    rejects(rules, NO_CASES, CALLS, new CaseSplit(0, List.of(1)));
    rejects(rules, NO_CASES, CALLS, new CaseSplit(0, List.of(0, 0)));
    rejects(rules, "an index is out of range", CALLS, new CaseSplit(1, FIRST));
    rejects("h(0) = 0; h(n) = h(n)", NO_CASES, CALLS, new CaseSplit(0, FIRST));
    rejects("plain: q(x) = q(x) if x is not zero", NO_CASES, CALLS, new CaseSplit(0, FIRST));
  }

  @Test
  void descent() throws Exception {
    Step down = descent("h#", 1);
    rejects("h(n) = h({n - 0}) if {n > 0}", UNBOUNDED, CALLS, down);
    rejects("h(n) = h({n - 1})", UNBOUNDED, CALLS, down);
    rejects("h(n) = h({n - 1}) if {n < 0}", UNBOUNDED, CALLS, down);
    rejects("h(n) = h({n - 1}) if {n != 0}", UNBOUNDED, CALLS, down);
    rejects("h(n) = h({n - 1}) if {n > 0 || n < 0}", UNBOUNDED, CALLS, down);
    rejects("h(n) = {n > 0 ? 0 : h(n - 1)}", UNBOUNDED, CALLS, down);
    rejects(" h(n) = 0 if {n < 0 && n > -5}; h(n) = h({n - 1})", UNBOUNDED, CALLS, down);
    rejects("h(n) = h({n + 1}) if {n > 0}", GROWS, CALLS, down);
    rejects("h(n) = h({n / 2}) if {n >= 0}", GROWS, CALLS, down);
    rejects("h(n) = h({n / 1}) if {n > 0}", GROWS, CALLS, down);
    rejects("h(n) = h({abs1(n) - 1}) if {n > -5}", GROWS, CALLS, down);
    rejects("k(m, n) = k({m - n}, n) if {m > 0 && n >= 0}", UNBOUNDED, CALLS, descent("k#", 1, 0));
    rejects("h(n) = h({n - 1}) if {n > 0}; h(n) = h({n + 1})", GROWS, CALLS, down);
    rejects("h(n) = h(n)", "a function has the wrong shape", CALLS, descent("h#", 1, 0));
    rejects("h(n) = h(n)", "nothing is given for h#", CALLS, descent("k#", 1));
  }
}
