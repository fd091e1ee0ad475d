package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counters in specs with sorts, in the ways that a user may write their test. */
class CountersTest {
  private static final String SPEC =
      """
      spec Test
      sort Nat, Bool, Order, Nats
      var x, y: Nat
      var b: Bool
      var xs: Nats
      op zero: Nat  written 0
      op successor(x: Nat): Nat  written S(x)
      op yes: Bool
      op no: Bool
      op below: Order
      op same: Order
      op above: Order
      op nil: Nats
      op cons(x: Nat, xs: Nats): Nats
      KIND lt(x: Nat, y: Nat): Bool
      KIND cmp(x: Nat, y: Nat): Order
      KIND f(x: Nat, y: Nat): Nats
      KIND g(b: Bool, x: Nat, y: Nat): Nats
      KIND h(b: Bool, x: Nat, xs: Nats): Nats
      rules
        lt(x, 0) = no
        lt(0, S(y)) = yes
        lt(S(x), S(y)) = lt(x, y)
        cmp(0, 0) = same
        cmp(0, S(y)) = below
        cmp(S(x), 0) = above
        cmp(S(x), S(y)) = cmp(x, y)
      """;

  @TempDir Path folder;

  private RewriteSystem read(String kind, String rules) throws Exception {
    String lines = rules.replace("NEXT", "cons(x, f(S(x), y))").replace(";", "\n ");
    return Fixtures.read(folder, SPEC.replace("KIND", kind) + "  " + lines + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          op  | g(yes, x, y) = g(lt(y, x), x, S(y))
          op  | f(x, y) = g(lt(x, y), x, y); g(yes, x, y) = NEXT; g(no, x, y) = nil
          op  | f(x, y) = NEXT if lt(x, y) == yes; f(x, y) = nil if lt(x, y) == no
          op  | f(x, y) = NEXT if lt(y, x) == no; f(x, y) = f(S(S(x)), y) if cmp(x, y) == below
          fun | f(x, y) = g(lt(y, x), x, y); g(yes, x, y) = nil; g(b, x, y) = NEXT
          fun | f(x, y) = if lt(x, y) is yes then NEXT else nil
          fun | f(x, y) = if lt(y, x) == yes then nil else NEXT
          fun | f(x, y) = nil if lt(y, x) == yes; f(x, y) = NEXT
          fun | f(x, y) = NEXT if cmp(x, y) != above; f(x, y) = nil
          """)
  void provesACounterThatRisesToABound(String kind, String rules) throws Exception {
    Checker checker = Checker.of(read(kind, rules));
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.PROVED);
    assertThat(String.join("\n", checker.argument(Property.TERMINATION)))
        .contains("a measure on the sizes of normal forms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fun | f(x, y) = if lt(x, y) == yes then nil else NEXT
          fun | f(x, y) = NEXT if cmp(x, y) != below; f(x, y) = nil
          fun | f(x, y) = f(x, y) if cmp(x, y) != below and cmp(x, y) != same; f(x, y) = nil
          fun | f(x, 0) = nil if lt(0, x) == yes; f(x, y) = NEXT
          fun | f(x, y) = nil if lt(y, x) == yes and x == 0; f(x, y) = NEXT
          fun | f(x, y) = nil if f(S(x), y) == nil and lt(x, y) == yes
          fun | f(x, y) = nil if f(S(x), y) is cons(_, xs) and lt(x, y) == yes
          fun | f(x, y) = NEXT; f(x, y) = nil if lt(y, x) == yes
          op  | f(x, y) = nil if lt(y, x) == yes; f(x, y) = NEXT
          """)
  void provesNoCounterThatPassesItsBound(String kind, String rules) throws Exception {
    assertThat(Plain.searchForProofOnly(read(kind, rules), 8_000_000)).isEmpty();
  }

  @Test
  void provesACounterBesideIntegersAndLaws() throws Exception {
    String others =
        """
        var n: long
        op both(x: Nats, y: Nats): Nats  commutative
        fun down(n: long): Nats
        rules
          down(n) = if {n > 0} then down({n - 1}) else nil
          f(x, y) = nil if lt(y, x) == yes
          f(x, y) = both(nil, f(S(x), y))
        """;
    Checker checker =
        Checker.of(Fixtures.read(folder, SPEC.replace("KIND", "partial fun") + others));
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.PROVED);
    assertThat(checker.argument(Property.TERMINATION))
        .anyMatch(line -> line.endsWith("lt(y, x) has given no."));
  }

  @Test
  void refutesACounterWhoseBoundRisesToo() throws Exception {
    Checker checker =
        Checker.of(read("op", "h(yes, x, xs) = h(lt(x, S(x)), S(x), xs); h(no, x, xs) = nil"));
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.REFUTED);
    assertThat(checker.evidence(Property.TERMINATION).get(0))
        .contains("h(yes, S(S(0)), nil) can be rewritten for ever", "with n + 1 for n");
  }

  @Test
  @Tag("slow")
  void takesNoFamilyThatAConditionStops() throws Exception {
    RewriteSystem system = read("op", "g(yes, x, y) = g(lt(x, y), S(x), S(y)) if x == 0");
    Checker checker = Checker.of(system, Duration.ofSeconds(3));
    assertThat(checker.verdict(Property.TERMINATION)).isNotEqualTo(Verdict.REFUTED);
  }
}
