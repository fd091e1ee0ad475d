package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.ddrs.runtime.OperatorSyntax.LiteralSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is printed reads back, in random signatures that overload a few awkward symbols. */
class RoundTripTest {
  private static final int SIGNATURES = 40 * Integer.getInteger("ddrs.seeds", 10);
  private static final List<String> SORTS = List.of("A", "B", "C");
  private static final List<String> TYPES =
      List.of("int", "long", "BigInteger", "double", "BigDecimal", "String", "char", "boolean");

  private static final List<String> SYMBOLS =
      List.of(
          "PREFIX -",
          "PREFIX -",
          "PREFIX ~",
          "PREFIX ~-",
          "PREFIX '",
          "PREFIX not",
          "INFIX +",
          "INFIX -",
          "INFIX ^",
          "INFIX .",
          "INFIX e",
          "POSTFIX !",
          "POSTFIX '",
          "POSTFIX E",
          "NUMBERED_POSTFIX :d",
          "NUMBERED_PREFIX :c",
          "CALL f",
          "CALL f",
          "CALL *",
          "CALL true",
          "CALL Infinity");

  private static final Map<String, List<Object>> VALUES =
      Map.of(
          "int", List.of(0, 3, -3, 12, Integer.MIN_VALUE, Integer.MAX_VALUE),
          "long", List.of(0L, 3L, -1L, Long.MIN_VALUE, Long.MAX_VALUE),
          "BigInteger", List.of(BigInteger.TWO, BigInteger.TEN.pow(400).negate()),
          "double",
              List.of(
                  0.0,
                  -0.0,
                  3.0,
                  -1e-9,
                  Double.MIN_VALUE,
                  Double.MAX_VALUE,
                  Double.NaN,
                  1 / 0.0,
                  -1 / 0.0),
          "BigDecimal",
              List.of(
                  new BigDecimal("3"),
                  new BigDecimal("-2"),
                  new BigDecimal("-0.50"),
                  new BigDecimal("0E+3"),
                  new BigDecimal(BigInteger.TEN, Integer.MIN_VALUE),
                  new BigDecimal(BigInteger.TEN, Integer.MAX_VALUE)),
          "String", List.of("", "'\"\\", "\n\0\ud800", "\u2212\u2019", "\ud83d\ude00"),
          "char", List.of('a', '\'', '"', '\\', '\0', ' ', '\udc00', '\u2019', '-'),
          "boolean", List.of(true, false));

  private final Random random = new Random(21);

  @Test
  void everyTermReadsBackInItsSort() {
    int byName = 0;
    for (int i = 0; i < SIGNATURES; i++) {
      String lines = signature();
      Notations spec = new Notations(lines);
      for (int j = 0; j < 50; j++) {
        String sort = pick(SORTS);
        Node term = term(spec, sort, 1 + j % 4);
        String text = term.toString();
        String read;
        try {
          read = Notations.calls(spec.read(text, sort));
        } catch (TermSyntaxException e) {
          read = e.getMessage();
        }
        assertThat(read).as("%s%n%s", lines, text).isEqualTo(Notations.calls(term));
        byName += text.contains("op") ? 1 : 0;
      }
    }
    assertThat(byName).as("terms with a call by name").isBetween(SIGNATURES, 20 * SIGNATURES);
  }

  @Tag("slow")
  @Test
  void anyTextIsReadOrRefused() {
    String[] tokens =
        "1 -2 1.5 e 'a' \"s\" true NaN Infinity - + ^ ! ' ( ) , f( :d :c {".split(" ");
    int read = 0;
    for (int i = 0; i < SIGNATURES; i++) {
      Notations spec = new Notations(signature());
      for (int j = 0; j < 50; j++) {
        String text =
            random
                .ints(1 + random.nextInt(5), 0, tokens.length)
                .mapToObj(token -> tokens[token])
                .collect(Collectors.joining(j % 2 == 0 ? " " : ""));
        try {
          spec.read(text, j % 3 == 0 ? "" : "A");
          read++;
        } catch (TermSyntaxException e) {
          assertThat(e.offset()).isBetween(0, text.length());
        }
      }
    }
    assertThat(read).isGreaterThan(SIGNATURES);
  }

  /** Each sort has a constant, and no two operators agree in everything. */
  private String signature() {
    List<String> lines = new ArrayList<>();
    for (String sort : SORTS) {
      lines.add(sort + " CALL c" + sort);
      String integers = pick(List.of("int", "BigInteger", "BigDecimal"));
      lines.add(sort + pick(List.of(" NUMERAL _ i", " VALUE _ " + integers, " CALL []")));
      lines.add(sort + (integers.equals("BigDecimal") ? " CALL nil" : " VALUE _ double"));
      lines.add(sort + " VALUE _ " + pick(TYPES.subList(5, 8)));
      lines.remove(random.nextBoolean() ? "" : lines.get(lines.size() - 1 - random.nextInt(2)));
    }
    List<String> symbols = List.of(pick(SYMBOLS), pick(SYMBOLS), pick(SYMBOLS), pick(SYMBOLS));
    for (int i = 0; i < 12; i++) {
      lines.add(pick(SORTS) + " " + application(pick(symbols)));
    }
    List<String> distinct = new ArrayList<>(lines.stream().distinct().toList());
    Collections.shuffle(distinct, random);
    return distinct.stream()
        .map(line -> "op" + distinct.indexOf(line) + " " + line)
        .collect(Collectors.joining("\n"));
  }

  private String application(String symbol) {
    return symbol
        + switch (symbol.split(" ")[0]) {
          case "INFIX" -> operand() + operand();
          case "NUMBERED_POSTFIX" -> operand() + " i";
          case "NUMBERED_PREFIX" -> " i" + operand();
          case "CALL" -> pick(List.of("", " i", operand(), operand() + operand()));
          default -> operand();
        };
  }

  private String operand() {
    return " " + pick(random.nextInt(4) == 0 ? TYPES : SORTS);
  }

  private Node term(Notations spec, String sort, int depth) {
    OperatorSyntax operator =
        pick(
            spec.operators.stream()
                .filter(each -> each.sort().equals(sort))
                .filter(each -> depth > 0 || each.spines.length == 0)
                .toList());
    return new Call(
        operator, operator.slots().stream().map(slot -> argument(spec, slot, depth)).toArray());
  }

  private Object argument(Notations spec, Slot slot, int depth) {
    if (slot instanceof TermSlot) {
      return term(spec, slot.sort(), depth - 1);
    }
    return slot instanceof LiteralSlot ? pick(VALUES.get(slot.sort())) : random.nextInt(-2, 10);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
