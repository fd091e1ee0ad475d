package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ddrs.runtime.OperatorSyntax.LiteralSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;
import org.junit.jupiter.api.Test;

/**
 * Keys against the term order, on terms whose operators and values lie at the edges of each code.
 */
class OrderKeyTest {
  private static final List<Integer> ORDINALS = List.of(0, 1, 14, 15, 16, 269, 270, 271, 5000);
  private static final Map<LiteralType, List<Object>> VALUES =
      Map.of(
          LiteralType.LONG,
              List.of(
                  Long.MIN_VALUE,
                  -257L,
                  -256L,
                  -3L,
                  -2L,
                  -1L,
                  0L,
                  1L,
                  2L,
                  3L,
                  255L,
                  256L,
                  Long.MAX_VALUE - 1,
                  Long.MAX_VALUE),
          LiteralType.STRING,
              List.of(
                  "",
                  "\0",
                  "a",
                  "a\0",
                  "ab",
                  "}",
                  "~",
                  "~a",
                  "\177",
                  "\u00e9a",
                  "\u00e8b",
                  "abcdefghij",
                  "abcdefghik"),
          LiteralType.BOOLEAN, List.of(false, true),
          LiteralType.CHAR, List.of('a', '\uffff'),
          LiteralType.DOUBLE, List.of(-1.0, 0.0, Double.NaN),
          LiteralType.BIG_INTEGER, List.of(BigInteger.ONE, BigInteger.TEN));

  private final Random random = new Random(1);
  private final List<OperatorSyntax> operators = new ArrayList<>();

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Node term(int depth) {
    OperatorSyntax operator = depth == 0 ? operators.get(0) : pick(operators);
    return new Call(
        operator,
        operator.slots().stream()
            .map(
                slot ->
                    slot instanceof LiteralSlot value
                        ? pick(VALUES.get(value.type()))
                        : term(depth - 1))
            .toArray());
  }

  @Test
  void keysThatDifferAreInTheTermOrder() {
    List<Slot> slots = new ArrayList<>(Collections.nCopies(3, new TermSlot("T")));
    Stream.of(LiteralType.values())
        .filter(VALUES::containsKey)
        .forEach(type -> slots.add(new LiteralSlot(type, type.toString())));
    int decided = 0;
    for (int signature = 0; signature < 60; signature++) {
      operators.clear();
      for (int ordinal :
          ORDINALS.stream().filter(each -> each == 0 || random.nextInt(3) == 0).toList()) {
        List<Slot> own =
            Stream.generate(() -> pick(slots.subList(ordinal == 0 ? 3 : 0, slots.size())))
                .limit(random.nextInt(4))
                .toList();
        operators.add(
            new OperatorSyntax("f" + ordinal, "T", own, Syntax.call("f" + ordinal, own.size())));
        operators.get(operators.size() - 1).ordinal = ordinal;
      }
      for (int trial = 0; trial < 500; trial++) {
        decided += check(term(2), term(2)) ? 1 : 0;
      }
    }
    assertThat(decided).isGreaterThan(15_000);
  }

  private boolean check(Node one, Node other) {
    int byKeys = Long.compare(OrderKey.of(one), OrderKey.of(other));
    Object[] first =
        ((Call) other)
            .arguments
            .subList(0, random.nextInt(other.operatorSyntax().arity + 1))
            .toArray();
    OrderKey prefix = OrderKey.ofPrefix(other.operatorSyntax(), first);
    int byPrefix = prefix.compareWith(OrderKey.of(one));
    int order = Integer.compare(one.operatorSyntax().ordinal, other.operatorSyntax().ordinal);
    for (int i = 0; order == 0 && i < first.length; i++) {
      order = TermOrder.compare(one.argument(i), first[i]);
    }
    if ((byKeys != 0 && byKeys != TermOrder.compare(one, other))
        || ((byPrefix != 0 || prefix.isWhole()) && byPrefix != order)) {
      throw new AssertionError(one + " against " + other);
    }
    return byKeys != 0;
  }
}
