package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Addition on digit trees, with seeded slips in its table. Its constructor has rules of its own. A
 * slip may leave calls stuck, or make the rules loop.
 */
final class RandomDigitTrees {
  private final Random random;
  private final int radix;
  private final boolean hasIndices;
  private final String text;

  RandomDigitTrees(long seed) {
    this.random = new Random(seed * 7919 + 1);
    this.radix = random.nextInt(5) > 0 ? 2 : 3;
    this.hasIndices = random.nextBoolean();
    this.text =
        """
        spec Test
        sort Num
        var x, y, z: Num
        %s
        op tree(left: Num, right: Num): Num
        op plus(a: Num, b: Num): Num
        op minus(a: Num): Num
        rules
        %s
        """
            .formatted(
                hasIndices
                    ? "op digit(i: 0..%d): Num".formatted(radix - 1)
                    : Fixtures.join(radix, "\n", n -> "op d" + n + ": Num"),
                rules().stream()
                    .filter(rule -> random.nextInt(80) > 0)
                    .map(rule -> random.nextInt(6) > 0 ? rule : withSlip(rule))
                    .collect(Collectors.joining("\n")));
  }

  String text() {
    return text;
  }

  private List<String> rules() {
    List<String> rules =
        new ArrayList<>(
            List.of(
                "tree(%s, x) = x".formatted(digit(0)),
                "tree(x, tree(y, z)) = tree(plus(x, y), z)",
                "plus(x, tree(y, z)) = tree(y, plus(x, z))",
                "plus(tree(x, y), z) = tree(x, plus(y, z))",
                "plus(minus(x), y) = minus(plus(x, y))",
                "plus(x, minus(y)) = minus(plus(y, x))",
                "tree(minus(x), y) = minus(tree(x, y))",
                "tree(x, minus(y)) = tree(x, y)",
                "minus(minus(x)) = x"));
    for (int i = 0; i < radix; i++) {
      for (int j = 0; j < radix; j++) {
        String low = digit((i + j) % radix);
        String sum = i + j < radix ? low : "tree(%s, %s)".formatted(digit(1), low);
        rules.add("plus(%s, %s) = %s".formatted(digit(i), digit(j), sum));
      }
    }
    return rules;
  }

  /** Puts another variable of the left side, or a digit, in the place of one on the right. */
  private String withSlip(String rule) {
    String[] sides = rule.split(" = ");
    List<String> variables = Stream.of("x", "y", "z").filter(sides[0]::contains).toList();
    if (variables.isEmpty()) {
      return sides[0] + " = " + anyDigit();
    }
    String other = random.nextBoolean() ? anyOf(variables) : anyDigit();
    return sides[0] + " = " + sides[1].replaceFirst(anyOf(variables), other);
  }

  private String anyOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String digit(int value) {
    return hasIndices ? "digit(" + value + ")" : "d" + value;
  }

  private String anyDigit() {
    return digit(random.nextInt(radix));
  }

  String closedTerm() {
    return "plus(%s, %s)".formatted(term(random.nextInt(6)), term(random.nextInt(6)));
  }

  private String term(int depth) {
    if (depth == 0) {
      return anyDigit();
    }
    return switch (random.nextInt(12)) {
      case 0 -> "minus(%s)".formatted(term(depth - 1));
      case 1 -> "tree(%s, %s)".formatted(term(depth - 1), term(depth - 1));
      default -> "tree(%s, %s)".formatted(term(depth - 1), anyDigit());
    };
  }
}
