package org.ddrs.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random specs over a few operators with random laws, and terms to try on them. */
final class LawSpecs {
  private static final List<String> LAWS =
      List.of(
          "commutative",
          "associative",
          "associative commutative",
          "associative commutative idempotent");

  /** Each T is a term, and each S a segment. */
  private static final List<String> SHAPES =
      List.of(
          "s(T)",
          "(T + T)",
          "(T * T)",
          "(T + T)",
          "w([T, S])",
          "w([S, T])",
          "w([S, T, S])",
          "w([S])");

  private static final List<String> TESTS = List.of("a + _", "w([_..., b])", "s(_)");

  private final Random random;
  private final String declarations;
  private final List<String> terms = new ArrayList<>();
  private final List<String> segments = new ArrayList<>();

  LawSpecs(int seed) {
    this.random = new Random(seed * 0x9e3779b97f4a7c15L);
    this.declarations =
        """
        spec Test
        sort T
        var x, y, z, u: T
        var xs, ys: List<T>
        op a: T
        op b: T
        op s(x: T): T
        op w(xs: List<T>): T
        op plus(x: T, y: T): T   written x + y  %s
        op times(x: T, y: T): T  written x * y  %s
        """
            .formatted(pick(LAWS), pick(LAWS));
  }

  /** Rules that often call each other. Every other spec has a fun too. */
  String recursive() {
    boolean hasFun = random.nextBoolean();
    String block = pick(List.of("rules\n", "rules in order\n"));
    return declarations
        + (hasFun ? "fun f(x: T): T\n" : "")
        + block
        + Fixtures.join(1 + random.nextInt(3), "", i -> rule(hasFun))
        + (hasFun ? "  f(x) = x\n" : "");
  }

  private String rule(boolean hasFun) {
    String left = hasFun && random.nextBoolean() ? "f(" + left(2) + ")" : left(2);
    String condition =
        terms.isEmpty()
            ? ""
            : switch (random.nextInt(10)) {
              case 0 -> " if " + pick(terms) + " is " + pick(TESTS);
              case 1 -> " if " + pick(terms) + " is not " + pick(TESTS);
              case 2 -> " if " + pick(terms) + " == " + term(1, false);
              case 3 ->
                  " if " + term(1, false) + " is " + pick(List.of("u + _", "w([_..., u])", "s(u)"));
              default -> "";
            };
    if (condition.contains("u")) {
      terms.add("u");
    }
    String right = term(2, false);
    return "  "
        + left
        + " = "
        + (hasFun && random.nextInt(3) > 0 ? "f(" + right + ")" : right)
        + condition
        + "\n";
  }

  /** Plain rules whose right sides are smaller, with few laws on the left in every other spec. */
  String shrinking() {
    boolean isFree = random.nextBoolean();
    return declarations
        + "rules\n"
        + Fixtures.join(
            1 + random.nextInt(2),
            "",
            i -> {
              String left = left(2);
              while (isFree && left.matches(".*([+*]|\\.\\.\\.,).*")) {
                left = left(2);
              }
              return "  " + left + " = " + leaf(false) + "\n";
            });
  }

  /** A fun with a rule for each root, some of them too narrow. Each rule gives its own number. */
  String cases() {
    List<String> patterns = new ArrayList<>(List.of("a", "b", "s(_)"));
    for (String sign : List.of(" + ", " * ")) {
      String all =
          random.nextInt(3) > 0
              ? "x ? y"
              : pick(
                  List.of(
                      "x ? y ? z",
                      "x ? x",
                      "a ? x; b ? x; x ? s(_); w(_) ? x; x ? (_ + _); x ? (_ * _)",
                      "a ? x; b ? x; s(_) ? x; w(_) ? x; (_ + _) ? x; (_ * _) ? x"));
      patterns.addAll(List.of(all.replace(" ? ", sign).split("; ")));
    }
    String lists =
        pick(
            List.of(
                "[]; [xs..., x]",
                "[]; [xs..., x, ys...]",
                "[]; [x]; [x, xs..., y]",
                "[]; [xs..., x, y]",
                "[xs..., ys...]",
                "[xs..., xs...]",
                "[]; [x]; [xs..., x, y]",
                "[]; [x, xs..., x]; [x]",
                "[]; [xs..., a]; [xs..., b]; [xs..., s(_)]; [xs..., w(_)]; [xs..., _ + _]; [xs..., _ * _]",
                "[]; [a, xs...]; [xs..., b]; [xs..., s(_)]; [xs..., w(_)]; [xs..., _ + _]; [xs..., _ * _]"));
    Stream.of(lists.split("; ")).forEach(list -> patterns.add("w(" + list + ")"));
    patterns.add(left(2));
    Collections.shuffle(patterns, random);
    String left = left(2);
    return declarations
        + "fun f(x: T): int\nrules in order\n  "
        + left
        + " = "
        + leaf(false)
        + "\n"
        + Fixtures.join(
            patterns.size(), "", i -> "  [f%d] f(%s) = %d\n".formatted(i, patterns.get(i), i));
  }

  /** Tallies with meanings, whose laws and rules may be wrong, and a grammar that may be. */
  String valued() {
    List<String> rules =
        new ArrayList<>(
            List.of("x + 0 = x", "S(x) + y = S(x + y)", "x * 0 = 0", "x * S(y) = x * y + x"));
    rules.set(
        random.nextInt(rules.size()),
        pick(
            List.of(
                "0 + x = x",
                "x + S(y) = S(x + y)",
                "0 * x = 0",
                "x + x = x",
                "x * S(0) = x",
                "S(x + y) = x")));
    rules.add(pick(List.of("0 + x = x", "0 * x = 0", "x * 0 = 0", "S(x) * y = x * y + y")));
    return """
      spec Test
      sort T
      var x, y: T
      op zero: T               written 0      means 0
      op next(x: T): T         written S(x)   means x + 1
      op plus(x: T, y: T): T   written x + y  %s  means x + y
      op times(x: T, y: T): T  written x * y  %s  means x * y
      normal forms
        N = 0 | S(N)
      %s
        %s
      """
        .formatted(
            pick(LAWS),
            pick(LAWS),
            pick(List.of("rules", "rules in order")),
            String.join("\n  ", rules));
  }

  /** A closed term of such a spec. */
  String sum(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> pick(List.of("0", "S(0)", "S(S(0))"));
      case 1 -> "S(" + sum(depth - 1) + ")";
      case 2 -> "(" + sum(depth - 1) + " * " + sum(depth - 1) + ")";
      default -> "(" + sum(depth - 1) + " + " + sum(depth - 1) + ")";
    };
  }

  /** Closed terms. */
  List<String> terms(int count) {
    terms.clear();
    segments.clear();
    return Stream.generate(() -> shape(1 + random.nextInt(3), false)).limit(count).toList();
  }

  private String left(int depth) {
    terms.clear();
    segments.clear();
    return shape(depth, true);
  }

  private String term(int depth, boolean binds) {
    return depth == 0 || random.nextInt(5) < 2 ? leaf(binds) : shape(depth, binds);
  }

  private String shape(int depth, boolean binds) {
    return pick(SHAPES)
        .chars()
        .mapToObj(
            c ->
                c == 'T'
                    ? term(depth - 1, binds)
                    : c == 'S' ? segment(binds) : Character.toString(c))
        .collect(Collectors.joining());
  }

  private String leaf(boolean binds) {
    if (random.nextInt(3) == 0 || (!binds && terms.isEmpty())) {
      return pick(List.of("a", "b"));
    }
    if (binds) {
      terms.add(pick(List.of("x", "y", "z")));
      return terms.get(terms.size() - 1);
    }
    return pick(terms);
  }

  private String segment(boolean binds) {
    if (binds) {
      segments.add(segments.size() % 2 == 0 ? "xs" : "ys");
      return segments.get(segments.size() - 1) + "...";
    }
    return segments.isEmpty() ? leaf(false) : pick(segments) + "...";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
