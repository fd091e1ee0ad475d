package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;
import org.junit.jupiter.api.Test;

/** The short cuts for plain calls do what the general reader and printer do. */
class PlainSyntaxTest {
  private static final int SIGNATURES = 10 * Integer.getInteger("ddrs.seeds", 10);
  private static final List<String> SORTS = List.of("A", "B");

  /** {@code Aa} and {@code BB} have the same hash. */
  private static final List<String> SYMBOLS =
      List.of("f f' f'' ff f.g f1 Aa BB _ 0 10 -1 - + ++ +f [] { \" true NaN".split(" "));

  /** One of these rules out the plain reader; {@code op0} is the name of another operator. */
  private static final List<String> AWKWARD =
      List.of("f?", "f f", "f,", "f(", "\u00e9", "\u2212", "f", "op0");

  private static final String NOISE =
      "(),, \t\n\r\f\0f'1-+?{\"\u00a0\u00e9\u0128\u0166\u2212\u2019\ud800";

  private static final OperatorSyntax LEAF = OperatorSyntax.plain("a", "a", "T");
  private static final OperatorSyntax ONE = OperatorSyntax.plain("s", "s", "T", "T");
  private static final OperatorSyntax TWO = OperatorSyntax.plain("p", "p", "T", "T", "T");
  private static final Syntax TREES = new Syntax(List.of(LEAF, ONE, TWO));

  private final Random random = new Random(22);

  @Test
  void bothReadersAndPrintersAgree() {
    int quick = 0;
    for (int i = 0; i < SIGNATURES; i++) {
      List<OperatorSyntax> plain = signature(i % 4 == 0);
      Syntax fast = new Syntax(plain);
      Syntax general = new Syntax(plain.stream().map(PlainSyntaxTest::general).toList());
      OperatorSyntax[] operators = plain.toArray(new OperatorSyntax[0]);
      PlainSymbols symbols = PlainSymbols.of(operators);
      assertThat(symbols != null || i % 4 == 0).isTrue();
      for (int j = 0; j < 40; j++) {
        String sort = pick(SORTS);
        String good = text(plain, sort, j % 4);
        if (symbols != null && !good.contains("hidden")) {
          assertThat(new PlainReader(symbols, operators, good).read(sort)).as(good).isTrue();
          quick++;
        }
        String text = j % 3 == 0 ? good : mangled(good);
        String wanted = pick(List.of("", sort, sort, "A"));
        assertThat(outcome(fast, text, wanted)).as(text).isEqualTo(outcome(general, text, wanted));
      }
    }
    assertThat(quick).isGreaterThan(20 * SIGNATURES);
  }

  @Test
  void depthTakesNoStack() throws IOException {
    int depth = 30_000;
    for (String text :
        List.of(
            "s(".repeat(depth) + "a" + ")".repeat(depth),
            "p(a, ".repeat(depth) + "a" + ")".repeat(depth),
            "p(".repeat(depth) + "a" + ", s(a))".repeat(depth))) {
      Node term = (Node) TREES.read(text, "T", (i, all) -> new Call(TREES.operator(i), all));
      assertPrints(term, text);
    }
  }

  @Test
  void runsAndOtherNotationsPrintInsidePlainCalls() throws IOException {
    Node leaf = new Call(LEAF, new Object[0]);
    Node other = Stored.run(3, Stored.A);
    for (int count : new int[] {1, 2, 15, 16, 17, 100_001}) {
      Node term = new Call(TWO, new Object[] {run(count, other), run(count, leaf)});
      String run = "s(".repeat(count) + "%s" + ")".repeat(count);
      assertPrints(term, "p(" + run.formatted(other) + ", " + run.formatted("a") + ")");
    }
  }

  @Test
  void onlyTheTermOfANormalConstantIsKept() {
    Syntax syntax =
        new Syntax(
            List.of(
                OperatorSyntax.plain("a", "a", "T").normal(),
                OperatorSyntax.plain("b", "b", "T"),
                OperatorSyntax.plain("f", "f", "T", "T", "T", "T", "T")));
    List<Integer> applied = new ArrayList<>();
    syntax.read("f(a, b, a, b)", "T", (operator, arguments) -> applied.add(operator));
    assertThat(applied).containsExactly(0, 1, 1, 2);
  }

  private static void assertPrints(Node term, String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    term.writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(text);
    assertThat(term).hasToString(text);
  }

  private static Node run(int count, Node base) {
    return new Run() {
      @Override
      protected OperatorSyntax operatorSyntax() {
        return ONE;
      }

      @Override
      protected Object argument(int position) {
        throw new AssertionError("a run is printed whole");
      }

      @Override
      protected int repeats(int position) {
        return count;
      }

      @Override
      protected Object innermost(int position) {
        return base;
      }
    };
  }

  /** The operators that were applied, and then the term's text and hash or the error. */
  private static List<Object> outcome(Syntax syntax, String text, String sort) {
    List<Object> outcome = new ArrayList<>();
    try {
      Object term =
          syntax.read(
              text,
              sort,
              (operator, arguments) -> {
                outcome.add(operator);
                return new Call(syntax.operator(operator), arguments);
              });
      outcome.addAll(List.of(term.toString(), term.hashCode()));
    } catch (TermSyntaxException e) {
      outcome.add(e.getMessage());
    }
    return outcome;
  }

  /** Each sort has a constant, and the last operator is private. */
  private List<OperatorSyntax> signature(boolean isAwkward) {
    List<String> symbols = new ArrayList<>(SYMBOLS);
    Collections.shuffle(symbols, random);
    if (isAwkward) {
      symbols.set(1 + random.nextInt(9), pick(AWKWARD));
    }
    List<OperatorSyntax> operators = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      String[] operands =
          Stream.generate(() -> pick(SORTS))
              .limit(i < SORTS.size() ? 0 : random.nextInt(4))
              .toArray(String[]::new);
      String symbol = symbols.get(i);
      String name = symbol.matches("[A-Za-z]+") ? symbol : "op" + i;
      operators.add(OperatorSyntax.plain(name, symbol, SORTS.get(i % SORTS.size()), operands));
    }
    operators.add(OperatorSyntax.plain("hidden", "hidden", "A", "B").hidden());
    return operators;
  }

  private static OperatorSyntax general(OperatorSyntax plain) {
    List<Slot> slots = Stream.of(plain.operandSorts).<Slot>map(TermSlot::new).toList();
    OperatorSyntax operator =
        new OperatorSyntax(
            plain.name(), plain.sort(), slots, Syntax.call(plain.symbol, plain.arity));
    return plain.isPrivate ? operator.hidden() : operator;
  }

  private String text(List<OperatorSyntax> operators, String sort, int depth) {
    OperatorSyntax operator =
        pick(
            operators.stream()
                .filter(each -> each.sort().equals(sort) && (depth > 0 || each.arity == 0))
                .toList());
    StringJoiner operands = new StringJoiner(",", "(", ")").setEmptyValue("");
    for (String operand : operator.operandSorts) {
      operands.add(text(operators, operand, depth - 1));
    }
    String symbol = random.nextInt(4) == 0 ? operator.name() : operator.symbol;
    return space() + symbol + space() + operands + space();
  }

  private String space() {
    return pick(List.of("", "", "", " ", "\t\r\n"));
  }

  private String mangled(String text) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(3));
    String noise = String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
    String insert = pick(List.of("", "()", noise, noise, pick(SYMBOLS), text.substring(start)));
    return text.substring(0, start) + insert + text.substring(end);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
