package org.ddrs.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random spec with lists and with every combination of laws. Its rules need not be confluent, so
 * which match comes first decides results. Most make a term smaller.
 */
final class RandomSearchingSpec {
  private static final List<String> CHAINS = List.of("seq", "sum", "product", "set");
  private static final List<String> ROOTS =
      List.of(
          "seq", "sum", "sum", "product", "set", "pair", "all", "all", "longs", "g", "h", "f",
          "size");
  private static final String OPERATORS =
      """
      op a: T
      op b: T
      op c: T
      op n(value: long): T
      op digit(i: 0..2): T
      op count(tally: N): T
      op g(x: T): T
      op h(x: T, y: T): T
      op pair(x: T, y: T): T  commutative
      op seq(x: T, y: T): T  written x . y  right 5  associative
      op sum(x: T, y: T): T  written x + y  associative commutative
      op product(x: T, y: T): T  associative commutative
      op set(x: T, y: T): T  written x | y  left 3  associative commutative idempotent
      op all(parts: List<T>): T
      op longs(values: List<long>): T
      op zero: N
      op next(tally: N): N
      op twice(tally: N): N
      partial fun f(x: T): T
      fun size(x: T): long
      fun mapped(xs: List<T>, ys: List<T>): List<T>
      """;

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  /** The variables that the rule at hand has bound. */
  private final Set<String> bound = new TreeSet<>();

  RandomSearchingSpec(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    List<String> operators = new ArrayList<>(OPERATORS.lines().toList());
    Collections.shuffle(operators, random);
    text.append("spec Test\nsort T, N\nvar x, y, z, w: T\nvar xs, ys, zs: List<T>\n")
        .append("var k, m: long\nvar ks, ms: List<long>\nvar t: N\n")
        .append(String.join("\n", operators))
        .append(
            "\nrules in order\n  twice(zero) = zero\n  twice(next(t)) = next(next(twice(t)))\n");
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append("  ").append(usualRule()).append('\n');
    }
    for (int i = 0; i < 14; i++) {
      text.append("  [r").append(i).append("] ").append(rule()).append('\n');
    }
    for (int i = 0; i < 3; i++) {
      text.append("  ").append(recursion()).append('\n');
    }
    text.append("  mapped(xs, ys) = [ys..., xs...]\n");
    text.append("  f(x) = x  if x is not a\n  size(n(k)) = k\n  size(_) = 1\n");
  }

  String text() {
    return text.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String several(int least, int most, Supplier<String> part) {
    return Fixtures.join(least + random.nextInt(most - least + 1), ", ", i -> part.get());
  }

  private String rule() {
    bound.clear();
    if (random.nextInt(5) == 0) {
      return usualRule();
    }
    String root = pick(ROOTS);
    String left = pattern(root, 2);
    StringBuilder conditions = new StringBuilder();
    for (int i = random.nextInt(5) - 2; i > 0; i--) {
      conditions.append(conditions.isEmpty() ? "  if " : " and ").append(condition());
    }
    Supplier<String> result = () -> root.equals("size") ? "{" + value() + "}" : result(1);
    if (random.nextInt(5) > 0) {
      return left + " = " + result.get() + conditions;
    }
    String otherwise = result.get();
    String test = condition();
    return left
        + " = (if "
        + test
        + " then "
        + result.get()
        + " else "
        + otherwise
        + ")"
        + conditions;
  }

  /** A rule that goes down its first list. */
  private String recursion() {
    bound.clear();
    String first = pick("", "", "zs..., ") + pattern(1) + ", xs...";
    String second = random.nextBoolean() ? "ys" : "[" + pattern(0) + ", ys...]";
    String call = "mapped(xs, " + pick("ys", "ys", "xs", "[a, ys...]") + ")...";
    String others = pick(result(0), result(0) + ", ys...", "f(" + term() + ")", "[]...");
    return "mapped(["
        + first
        + "], "
        + second
        + ") = ["
        + (random.nextInt(4) > 0 ? others + ", " + call : call + ", " + others)
        + "]";
  }

  /** The compiler has short cuts for these shapes, which chance would seldom give. */
  private String usualRule() {
    Supplier<String> element = () -> pick("a", "b", "c", "n(_)", "g(_)");
    return switch (random.nextInt(10)) {
      case 8, 9 ->
          "%1$s(%2$s) = h(x, x)  if x is %1$s(_, _)"
              .formatted(pick(CHAINS), pick("x, y", "y, x", "x, c", "c, x"));
      case 0, 1 -> "all([xs..., all(ys), zs...]) = all([xs..., ys..., zs...])";
      case 2, 3 -> "all([xs..., " + element.get() + ", zs...]) = all([xs..., zs...])";
      case 4 -> "all([_..., " + element.get() + ", _...]) = c";
      case 5 -> pick("all([x]) = g(x)", "all([]) = b", "all([x, y]) = h(x, y)");
      case 6 -> "longs([ks..., k, ms...]) = longs([ks..., ms...])  if {k > 1}";
      default ->
          pick("sum", "product", "set")
              + "(x, "
              + pick("sum", "product", "set")
              + "(x, y)) = h(x, y)";
    };
  }

  private String bind(String... names) {
    String name = pick(names);
    bound.add(name);
    return name;
  }

  private String pattern(int depth) {
    int choice = random.nextInt(10);
    if (choice < 4) {
      return choice == 0 ? "_" : bind("x", "y", "z");
    } else if (choice < 7 || depth == 0) {
      return random.nextInt(3) == 0 ? "n(" + valuePattern() + ")" : pick("a", "b", "c", "digit(1)");
    }
    String pattern = pattern(pick(ROOTS.subList(0, ROOTS.size() - 2)), depth);
    return random.nextInt(6) == 0 && bound.add("w") ? "w @ " + pattern : pattern;
  }

  private String valuePattern() {
    return random.nextInt(4) == 0 ? pick("0", "1") : bind("k", "m");
  }

  private String pattern(String root, int depth) {
    Supplier<String> operand = () -> pattern(depth - 1);
    return switch (root) {
      case "all" ->
          "all(["
              + several(
                  0,
                  4,
                  () -> random.nextBoolean() ? operand.get() : bind("xs", "ys", "zs", "_") + "...")
              + "])";
      case "longs" ->
          "longs(["
              + several(
                  0, 4, () -> random.nextBoolean() ? valuePattern() : bind("ks", "ms", "_") + "...")
              + "])";
      case "g", "f", "size" -> root + "(" + pattern(depth) + ")";
      default -> binary(root, operand, CHAINS.contains(root) ? random.nextInt(4) / 2 : 0);
    };
  }

  private String binary(String root, Supplier<String> operand, int more) {
    if (more == 0) {
      return root + "(" + operand.get() + ", " + operand.get() + ")";
    }
    int left = random.nextInt(more + 1);
    return root + "(" + chain(root, operand, left) + ", " + chain(root, operand, more - left) + ")";
  }

  private String chain(String root, Supplier<String> operand, int operators) {
    return operators == 0 ? operand.get() : binary(root, operand, operators - 1);
  }

  private String variable(String otherwise, String... names) {
    List<String> known = Stream.of(names).filter(bound::contains).toList();
    return known.isEmpty() ? otherwise : pick(known);
  }

  private String term() {
    return variable(pick("a", "b", "c"), "x", "y", "z", "w");
  }

  private String value() {
    String first = random.nextBoolean() ? "size(" + term() + ")" : variable("1L", "k", "m");
    return random.nextBoolean()
        ? first
        : first + pick(" + ", " / ", " - ") + variable("2L", "k", "m");
  }

  private String condition() {
    String subject = random.nextInt(3) == 0 && bound.contains("xs") ? "all(xs)" : term();
    Set<String> before = Set.copyOf(bound);
    return switch (random.nextInt(6)) {
      case 0 -> subject + pick(" == ", " != ") + term();
      case 1 -> "{" + value() + " > " + pick("0", "1") + "}";
      case 2 -> "{compare(" + subject + ", " + term() + ") < 0}";
      case 3, 4 -> subject + " is " + pattern(pick(ROOTS.subList(0, ROOTS.size() - 2)), 1);
      default -> {
        String negation =
            subject + " is not " + pattern(pick(ROOTS.subList(0, ROOTS.size() - 2)), 1);
        bound.retainAll(before);
        yield negation;
      }
    };
  }

  private String result(int depth) {
    Supplier<String> operand = () -> depth == 0 ? term() : result(depth - 1);
    return switch (random.nextInt(12)) {
      case 0 -> "n({" + value() + "})";
      case 1 ->
          "all(["
              + several(
                  0,
                  3,
                  () ->
                      random.nextBoolean()
                          ? operand.get()
                          : variable("[]", "xs", "ys", "zs") + "...")
              + "])";
      case 2 ->
          "longs(["
              + several(
                  0,
                  3,
                  () ->
                      random.nextBoolean()
                          ? "{" + value() + "}"
                          : variable("[0]", "ks", "ms") + "...")
              + "])";
      case 3, 4 -> binary(pick("seq", "sum", "product", "set", "pair", "h"), operand, 0);
      case 5 -> pick("g", "f") + "(" + operand.get() + ")";
      default -> term();
    };
  }

  String closedTerm() {
    return closedTerm(1 + random.nextInt(3));
  }

  private String closedTerm(int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return pick(
          "a", "a", "b", "b", "c", "n(0)", "n(1)", "n(2)", "digit(1)", "count(twice(next(zero)))");
    }
    Supplier<String> operand = () -> closedTerm(random.nextInt(depth));
    String root = pick(ROOTS);
    return switch (root) {
      case "all" ->
          random.nextInt(3) > 0
              ? "all([" + several(0, 5, operand) + "])"
              : "all(mapped([" + several(0, 6, operand) + "], [" + several(0, 3, operand) + "]))";
      case "longs" -> "longs([" + several(0, 5, () -> pick("0", "1", "2", "1000")) + "])";
      case "g", "f" -> root + "(" + operand.get() + ")";
      case "size" -> "n(size(" + operand.get() + "))";
      default -> binary(root, operand, CHAINS.contains(root) ? random.nextInt(5) : 0);
    };
  }
}
