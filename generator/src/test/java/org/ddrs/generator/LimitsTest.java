package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input exactly at each limit is read. Just past it, the message names the limit. */
class LimitsTest {
  private static final String START =
      """
      spec Test
      sort T
      var x: T
      op a: T
      op S(x: T): T
      op f(x: T): T
      op plus(x: T, y: T): T  written x + y
      op bang(x: T): T        written x!
      op big(n: BigInteger): T
      op small(n: long): T
      op text(s: String): T
      """;
  private static final String RULES = START + "rules\n";
  private static final String ARI = "(format TRS) (fun a 0) (fun f 1) ";
  private static final String REC = "REC-SPEC T\nSORTS\n T\nOPNS\n a : -> T\n f : T -> T\nRULES\n";

  @TempDir Path folder;

  private static Arguments limit(int at, String message, IntFunction<String> text) {
    return limit("ddrs", at, message, text);
  }

  private static Arguments limit(String format, int at, String message, IntFunction<String> text) {
    return Arguments.of(message, format, at, text);
  }

  private static String nest(String open, int depth) {
    return open.repeat(depth) + "a" + ")".repeat(depth);
  }

  private static String parameters(int count) {
    return IntStream.range(0, count).mapToObj("p%s: T"::formatted).collect(Collectors.joining(","));
  }

  private static String number(String formula) {
    return RULES + "a = big({" + formula + "})";
  }

  static Stream<Arguments> quick() {
    BigInteger largest = BigInteger.ONE.shiftLeft(100_000).subtract(BigInteger.ONE);
    return Stream.of(
        limit(99_999, "at most 100000 bits", n -> number("2 ^ " + n)),
        limit(63_092, "at most 100000 bits", n -> number("3 ^ " + n)),
        limit(63_092, "at most 100000 bits", n -> number("(-3) ^ " + n)),
        limit(99_998, "at most 100000 bits", n -> number("2 * 2 ^ " + n + " * 1 ^ 9999999999")),
        limit(0, "at most 100000 bits", n -> number("" + largest.add(BigInteger.valueOf(n)))),
        limit(100_000, "100000 digits", n -> START + "param p = " + "0".repeat(n)),
        limit(
            999,
            "more than 1000 operations",
            n -> START + "op m(x: T): T means {" + "~".repeat(n) + "x}"),
        limit(
            997,
            "more than 1000 operations",
            n -> START + "fun m(x: T): T ensures {" + "~".repeat(n) + "x > 0}"),
        limit(
            99_999, "at most 100000 bits", n -> START + "op m(x: T): T means {x / 2 ^ " + n + "}"),
        limit(0, "64 bits", n -> RULES + "a = small({2 ^ 63 - 1 + " + n + "})"),
        limit(0, "64 bits", n -> RULES + "a = small({-(2 ^ 63) - " + n + "})"),
        limit(30, "32 bits", n -> RULES + "a = small({2 ^ i - 1 + 2 ^ i}) for i in 30.." + n),
        limit(0, "2147483647", n -> START + "op n: T written " + (2147483647L + n)),
        limit(255, "256 ways", n -> RULES + "f(x) = " + "if x == a then a else ".repeat(n) + "x"),
        limit(8, "256 ways", n -> RULES + "f(x) = x" + " + (if x == a then a else x)".repeat(n)),
        limit(0, "32 bits", n -> START + "op i(n: int): T\nrules\na = i({2 ^ 31 - 1 + " + n + "})"),
        limit(
            308,
            "too large for a double",
            n -> START + "op d(n: double): T\nrules\na = d(1e" + n + ")"),
        limit(100, "100 characters", n -> START + "sort " + "𝑥".repeat(n)),
        limit(10_000, "10000 characters", n -> RULES + "a = text(\"" + "🙂".repeat(n) + "\")"),
        limit(100_000, "100000 members", n -> START + "op d(i: 1.." + n + "): T"),
        limit(
            100_000,
            "100000 rules",
            n -> RULES + "a = a for i in 0..1, j in 1..{(1 - i) * " + n + "}"),
        limit(2_000, "2000 parameters", n -> START + "op w(" + parameters(n) + "): T"),
        limit(10_000, "10000 deep", n -> RULES + "f(x) = S^" + n + "(x)"),
        limit(10_000, "10000 deep", n -> RULES + "f(x) = x" + "!".repeat(n)),
        limit(1_000, "1000 deep", n -> RULES + "S^" + n + "(x) = x"),
        limit(1_000, "1000 deep", n -> RULES + "a = " + nest("(", n)),
        limit(5, "5000 symbols", n -> RULES + "S^" + n + "(a +^454 (a +^3 S(a))) = a"),
        limit(
            9_997,
            "20000 tokens",
            n ->
                RULES
                    + "a"
                    + "!".repeat(997)
                    + " = a"
                    + "!".repeat(9_001)
                    + " + a"
                    + "!".repeat(n)
                    + " # note"),
        limit("ari", 2_000, "2000 arguments", n -> ARI + "(fun w " + n + ")"),
        limit("ari", 10_000, "10000 characters", n -> ARI + "(fun " + "w".repeat(n) + " 0)"),
        limit("ari", 1_000, "1000 deep", n -> ARI + "(rule " + nest("(f ", n) + " a)"),
        limit("ari", 9_999, "10000 deep", n -> ARI + "(rule a " + nest("(f ", n) + ")"),
        limit("trs", 10_000, "10000 deep", n -> "(RULES a -> " + nest("f(", n) + ")"),
        limit("trs", 2_000, "2000 arguments", n -> "(RULES a -> w(a" + ",a".repeat(n - 1) + "))"),
        limit("rec", 10_000, "10000 deep", n -> REC + " a -> " + nest("f(", n) + "\nEND-SPEC"),
        limit(
            "rec",
            100,
            "100 characters",
            n -> "REC-SPEC T\nSORTS\n " + "T".repeat(n) + "\nEND-SPEC"));
  }

  static Stream<Arguments> large() {
    String empty = "\na = a for i in 1..{1 - 1}";
    return Stream.of(
        limit(8_000_000, "8000000 bytes", n -> START + "#".repeat(n - START.length())),
        limit(100_000, "100000 rules", n -> RULES + "a = a\n".repeat(n)),
        limit(100_000, "100000 rules", n -> RULES + "a = a for i in 1.." + n + empty),
        limit(
            9_998,
            "2000000 symbols",
            n -> RULES + "a = S^9998(S^0(a)) for i in 1..1, j in 1..199\na = S^" + n + "(a)"),
        limit(
            100_000,
            "2000000 values of indices",
            n ->
                RULES
                    + "a = a for i in 1..100000, j in 1..{1 - 1}\n".repeat(19)
                    + "a = a for i in 1.."
                    + (n - 1)
                    + ", j in 1..{1 - 1}\na = a for i in 1..1"),
        limit("ari", 100_000, "100000 rules", n -> ARI + "(rule a a)".repeat(n)),
        limit("trs", 100_000, "100000 rules", n -> "(RULES " + "a -> a\n".repeat(n) + ")"),
        limit("rec", 100_000, "100000 rules", n -> REC + " a -> a\n".repeat(n) + "END-SPEC"));
  }

  @ParameterizedTest(name = "{index}: {0} in {1}")
  @MethodSource("quick")
  void holdsALimit(String message, String format, int at, IntFunction<String> text)
      throws Exception {
    Path file = folder.resolve("Test." + format);
    assertThat(Fixtures.read(Files.writeString(file, text.apply(at))).name()).isNotEmpty();
    Files.writeString(file, text.apply(at + 1));
    assertThat(Fixtures.errors(() -> Fixtures.read(file)).get(0)).contains(message);
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index}: {0} in {1}")
  @MethodSource("large")
  void holdsALargeLimit(String message, String format, int at, IntFunction<String> text)
      throws Exception {
    holdsALimit(message, format, at, text);
  }

  @Test
  void computesPowersExactly() throws Exception {
    String powers = "2 ^ 70000 + 0 ^ 0 + 0 ^ 9999999999 + (-1) ^ 9999999999 + (-1) ^ 9999999998";
    assertThat(Fixtures.read(folder, number(powers)).rules())
        .containsExactly("a = big(" + BigInteger.ONE.shiftLeft(70_000).add(BigInteger.ONE) + ")");
  }

  @Tag("slow")
  @Test
  void compilesTheLargestLiterals() throws Exception {
    String string = "text(\"" + "🙂".repeat(10_000) + "\")";
    Compiled compiled =
        new Compiled(Fixtures.read(folder, number("2 ^ 99999") + "\nf(x) = " + string));
    assertThat(compiled.normalise("a")).isEqualTo("big(" + BigInteger.ONE.shiftLeft(99_999) + ")");
    assertThat(compiled.normalise("f(a)")).isEqualTo(string);
  }
}
