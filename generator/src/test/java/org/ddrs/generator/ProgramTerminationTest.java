package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.store.CertificateText;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Termination of specs with values, functions and rules in order. */
class ProgramTerminationTest {
  @TempDir Path folder;

  static List<Path> programs() throws IOException {
    return Fixtures.specsIn("termination");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void provesWithASmallPartOfTheBudget(Path file) throws Exception {
    RewriteSystem system = Fixtures.read(file);
    Certificate found = Plain.searchForProofOnly(system, 15_000_000).orElseThrow();
    String text = CertificateText.write(found, system.rules());
    Checker checker = Checker.of(system).withCertificate(text);
    assertThat(checker.certificate()).contains(text);
    assertThat(checker.argument(Property.TERMINATION)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(zero) = zero; f(x) = f(zero)",
        "h(0) = h(1)",
        "p(x, y) = p(y, y) if x != y",
        "plain: p(c(n), x) = p(x, c(n)) if x is not c(_)",
        "plain: p(s(x), y) = s(p(x, y)); h(n) = h({n - 1}) if {n > 0} and p(c(n), zero) is s(_)",
        "plain: q(s(x)) = q(x) if {h(1) > 0}",
        "f(x) = f(x) if t(x); t(x) = false",
        "p(x, y) = p(y, x) if {compare(x, y) > 0}",
        "p(c(m), p(c(n), x)) = p(c(n), p(c(m), x)) if {m > n}",
        "k(m, 0) = m; k(m, n) = k(n, {m % n})",
        "h(n) = h({-n}) if {n < 0}; h(n) = h({n / 2}) if {n != 0}",
        "h(n) = k(n, n) if {n > 0}; k(m, n) = h({n * 7 / 8})",
        "k(m, n) = k(m, {2 * n}) if {0 < n && n < m}",
        "q(zero) = zero; q(s(x)) = x; f(q(x)) = f(q(q(x))) if x is zero"
      })
  void proves(String rules) throws Exception {
    Checker checker = Checker.of(Programs.read(folder, rules));
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.PROVED);
    assertThat(checker.argument(Property.TERMINATION)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(c(n), x) = p(x, c(n))",
        "p(x, y) = p(y, x) if {compare(x, y) >= 0}",
        "p(x, x) = q(x); q(x) = p(x, x)",
        "h(n) = h(n) if {n > 100}",
        "h(n) = h({n + 0})",
        "h(0) = h({abs(0)})",
        "k(m, m) = k({m + 0}, {m * 1})",
        "h(n) = h({(n + 1) % 50})",
        "h(n) = h({3 * n - 24690})",
        "h(n) = {1 + h(n)}",
        "h(n) = 0 if {h(n) > 0}",
        "f(x) = zero if f(x) is not zero",
        "f(x) = f(y) where y = g(x, x); g(x, y) = x",
        "f(x) = if x is s(y) then f(s(y)) else x",
        "f(x) = zero if f(x) is zero and x is s(y) and x is zero",
        "f(x) = f(s(x))",
        "g(x, c(n)) = s(g(p(x, x), c(n))) if {n > 7}; p(x, zero) = x",
        "p(c(m), c(n)) = c({m + n}); p(c(n), x) = p(x, c(n))",
        "q(c(n)) = zero if {1 / n >= -1}; q(c(n)) = q(c(n))",
        "plain: q(c(n)) = q(c({n * 1}))"
      })
  void refutesWithATermThatDoesNotEnd(String rules) throws Exception {
    RewriteSystem system = Programs.read(folder, rules);
    Checker checker = Checker.of(system);
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.REFUTED);
    assertThat(Programs.ends(system, Programs.endless(checker).orElseThrow(), 50_000)).isFalse();
  }

  /** Evaluation ends on all of these, so the same rules in order are proved. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "q(x) = zero; q(c(n)) = q(c(n)) if {n >= 0}",
        "q(x) = zero; q(x) = f(x); f(x) = q(x)"
      })
  void judgesAPlainBlockInAnyOrder(String rules) throws Exception {
    assertThat(Checker.of(Programs.read(folder, "plain: " + rules)).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.REFUTED);
    assertThat(Checker.of(Programs.read(folder, rules)).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.PROVED);
  }

  /** Each seems to loop, but a guard, an earlier rule or an exception may end it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "h(n) = h({n + 1})",
        "h(0) = 0; h(n) = h({n - 1})",
        "h(n) = h({abs1(n)}) if {n < 0}",
        "h(n) = h({n + 1}) if {n != 1000000}",
        "f(x) = p(g(x, x), f(x))"
      })
  void leavesOpenAndStopsEarly(String rules) throws Exception {
    Checker checker = Checker.of(Programs.read(folder, rules));
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.UNKNOWN);
    assertThat(checker.evidence(Property.TERMINATION).get(0))
        .contains("These calls are left open:", "assume termination")
        .doesNotContain("limit");
  }
}
