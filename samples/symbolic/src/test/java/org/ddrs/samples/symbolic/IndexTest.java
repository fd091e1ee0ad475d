package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.samples.symbolic.IndexTerm.of;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.ddrs.samples.symbolic.index.Index;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexTest {
  private static final int TRIALS = 300 * Integer.getInteger("ddrs.seeds", 10);

  private static final int ASSIGNMENTS = 30;

  private static final List<String> COMPARISONS = List.of("lt", "le", "gt", "ge", "eq", "ne");

  private static final List<Long> EDGES =
      List.of(Long.MIN_VALUE, Long.MAX_VALUE, 1L << 62, -(1L << 62), 1L << 32, 3_037_000_500L, 0L);

  private final Random random = new Random(1);

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private long small() {
    return random.nextInt(13) - 4;
  }

  /** A step past one end of long wraps round to the other end, which is an edge too. */
  private long edge() {
    return random.nextInt(3) == 0 ? small() : pick(EDGES) + random.nextInt(3) - 1;
  }

  private IndexTerm expression(int depth, LongSupplier constants) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return random.nextInt(4) == 0 ? of(constants.getAsLong()) : of("v", of(random.nextInt(2)));
    }
    String operator = pick(List.of("add", "sub", "min", "max", "mul", "div", "mod"));
    boolean scales = List.of("mul", "div", "mod").contains(operator);
    boolean byConstant = random.nextInt(6) < (scales ? 5 : 2);
    return of(
        operator,
        expression(depth - 1, constants),
        byConstant ? of(constants.getAsLong()) : expression(depth - 1, constants));
  }

  /** With one subterm shifted a little. An unsound proof shows only where the claim is close. */
  private IndexTerm near(IndexTerm term) {
    if (term.operands().size() < 2 || random.nextInt(4) == 0) {
      return of("add", term, of(small()));
    }
    List<IndexTerm> operands = new ArrayList<>(term.operands());
    int changed = random.nextInt(3) / 2;
    operands.set(changed, near(operands.get(changed)));
    return new IndexTerm(term.head(), operands);
  }

  private IndexTerm condition(LongSupplier constants) {
    if (random.nextInt(10) == 0) {
      IndexTerm left = random.nextInt(4) == 0 ? of(small()) : condition(constants);
      return of("and", left, condition(constants));
    }
    IndexTerm left = expression(1 + random.nextInt(4), constants);
    IndexTerm right = random.nextInt(3) == 0 ? expression(2, constants) : near(left);
    return of(pick(COMPARISONS), left, of("add", right, of(random.nextInt(5) - 2)));
  }

  /** Asserts that the result has the value of the term. */
  private String simplify(IndexTerm term) {
    String text = Index.parse(term.toString()).toString();
    IndexTerm result = IndexTerm.read(text);
    for (int trial = 0; trial < ASSIGNMENTS; trial++) {
      int bits = pick(List.of(2, 4, 4, 6, 12, 66));
      Map<Integer, BigInteger> values = new HashMap<>();
      IntFunction<BigInteger> variables =
          index ->
              values.computeIfAbsent(
                  index,
                  unused ->
                      new BigInteger(bits, random).subtract(BigInteger.ONE.shiftLeft(bits - 1)));
      assertThat(result.value(variables))
          .as("%s ==> %s at %s", term, text, values)
          .isEqualTo(term.value(variables));
    }
    return text;
  }

  @Test
  void keepsTheValueOfAnExpression() {
    for (int trial = 0; trial < TRIALS; trial++) {
      simplify(expression(5, this::small));
    }
  }

  @Test
  void keepsTheValueOfAConditionAndDecidesMany() {
    List<String> results = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      results.add(simplify(condition(this::small)));
    }
    assertThat(results).filteredOn("true"::equals).hasSizeGreaterThan(TRIALS / 5);
    assertThat(results).filteredOn("false"::equals).hasSizeGreaterThan(TRIALS / 5);
  }

  @Test
  void keepsValuesAtTheEdgesOfLong() {
    for (int trial = 0; trial < TRIALS; trial++) {
      simplify(trial % 2 == 0 ? expression(5, this::edge) : condition(this::edge));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eq(add(mul(div(X, K), K), mod(X, K)), X)",
        "eq(div(add(mul(X, K), Y), K), add(X, div(Y, K)))",
        "eq(mod(max(mul(X, K), mul(Y, K)), K), 0)",
        "eq(add(min(X, Y), max(X, Y)), add(Y, X))",
        "le(min(X, Y), max(Y, K))",
        "le(div(X, K), div(add(X, 1), K))",
        "le(add(div(X, K), div(Y, K)), div(add(X, Y), K))",
        "gt(mul(add(div(X, K), 1), K), X)",
        "ne(mul(X, mul(K, 2)), add(mul(Y, K), 1))"
      })
  void provesMostInstancesOfALaw(String law) {
    List<String> results = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      String claim =
          law.replace("X", expression(2, this::small).toString())
              .replace("Y", expression(2, this::small).toString())
              .replace("K", Integer.toString(2 + random.nextInt(20)));
      results.add(Index.parse(claim).toString());
    }
    assertThat(results).doesNotContain("false").filteredOn("true"::equals).hasSizeGreaterThan(180);
  }

  /** Each would take 2^60 steps if every case were split, or every product multiplied out. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "add(X, min(v(N), N))",
        "sub(max(v(N), N), X)",
        "max(min(X, v(N)), sub(v(0), N))",
        "mul(X, add(v(N), 1))",
        "mod(add(mul(X, 3), v(N)), add(N, 2))",
        "div(sub(v(N), min(X, N)), 3)"
      })
  void doesNotBlowUpOnADeepTerm(String layer) {
    String deep = "v(0)";
    for (int n = 1; n <= 60; n++) {
      deep = layer.replace("N", Integer.toString(n)).replace("X", deep);
    }
    String claim = "eq(" + deep + ", " + deep.replace("v(0)", "add(v(0), 1)") + ")";
    assertThat(simplify(IndexTerm.read(claim))).hasSizeLessThan(3 * claim.length());
  }

  /** A row has a term, whether Halide proves it, and more. An easy term compares equal operands. */
  @Test
  @EnabledIfSystemProperty(named = "ddrs.corpus", matches = ".+")
  void provesWhatHalideProvesAndKeepsEveryValue() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of(System.getProperty("ddrs.corpus"), "index/expressions.tsv"));
    List<String> easy = new ArrayList<>();
    List<String> hard = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t");
      IndexTerm term = IndexTerm.read(row[0]);
      String result = simplify(term);
      if (row[1].equals("proved")) {
        (term.operands().get(0).equals(term.operands().get(1)) ? easy : hard).add(result);
      }
    }
    assertThat(easy).containsOnly("true");
    assertThat(hard).filteredOn("true"::equals).hasSizeGreaterThan(hard.size() * 95 / 100);
  }
}
