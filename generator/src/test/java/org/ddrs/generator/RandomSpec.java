package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random spec with families, schemes, conditions, repeated variables and rules on constructors.
 * It terminates: a rule calls only earlier operators, or its own on a smaller first argument.
 */
final class RandomSpec {
  private static final List<String> SHAPES =
      List.of("t", "t", "tt", "tt", "ti", "ti", "tti", "ttt", "ii");
  private static final int OPERATORS = 7;

  private final Random random;

  /** For each operator, t for a term and i for an index in 0..3. */
  private final List<String> shapes = new ArrayList<>(List.of("", "i"));

  private final List<String> variables = new ArrayList<>();
  private final Set<String> indices = new TreeSet<>();

  RandomSpec(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    while (shapes.size() < OPERATORS) {
      shapes.add(pick(SHAPES));
    }
  }

  String text() {
    StringBuilder text = new StringBuilder("spec Test\nsort T\n");
    text.append(
        IntStream.range(0, 40)
            .mapToObj(n -> "x" + n)
            .collect(Collectors.joining(", ", "var ", ": T\n")));
    for (int op = 0; op < OPERATORS; op++) {
      String shape = shapes.get(op);
      text.append(
          "op " + call(op, p -> "p" + p + (shape.charAt(p) == 't' ? ": T" : ": 0..3")) + ": T\n");
    }
    text.append("rules\n");
    for (int op = 2; op < OPERATORS; op++) {
      for (int n = random.nextInt(7); n > 0; n--) {
        text.append(rule(op, n == 1 && random.nextInt(3) == 0 ? 0 : 2)).append('\n');
      }
    }
    return text.toString();
  }

  String closedTerm(int depth) {
    int op = random.nextInt(depth == 0 ? 2 : OPERATORS);
    return call(
        op, p -> isTerm(op, p) ? closedTerm(random.nextInt(depth)) : "" + random.nextInt(4));
  }

  private String rule(int op, int depth) {
    variables.clear();
    indices.clear();
    List<String> smaller = new ArrayList<>();
    String left =
        call(
            op,
            p -> {
              String argument = isTerm(op, p) ? pattern(depth) : indexPattern();
              if (p == 0 && !variables.contains(argument)) {
                smaller.addAll(variables);
              }
              return argument;
            });
    String right = term(op, 2);
    if (!smaller.isEmpty() && random.nextBoolean()) {
      right = call(op, p -> p == 0 ? pick(smaller) : isTerm(op, p) ? term(op, 1) : index());
    }
    StringJoiner conditions = new StringJoiner(" and ", " if ", "").setEmptyValue("");
    while (random.nextInt(4) == 0) {
      conditions.add(term(op, 1) + pick(List.of(" == ", " != ")) + term(op, 0));
    }
    StringJoiner loops = new StringJoiner(", ", " for ", "").setEmptyValue("");
    indices.forEach(
        name -> loops.add(name + " in " + random.nextInt(2) + ".." + (1 + random.nextInt(2))));
    return left + " = " + right + conditions + loops;
  }

  private String pattern(int depth) {
    if (depth == 0 || random.nextInt(5) < 2) {
      if (!variables.isEmpty() && random.nextInt(10) == 0) {
        return pick(variables);
      }
      variables.add("x" + variables.size());
      return variables.get(variables.size() - 1);
    }
    int op = random.nextInt(random.nextBoolean() ? 3 : OPERATORS);
    return call(op, p -> isTerm(op, p) ? pattern(depth - 1) : indexPattern());
  }

  private String indexPattern() {
    if (random.nextInt(4) == 0) {
      return "" + random.nextInt(4);
    }
    String name = pick(List.of("i", "j", "k"));
    indices.add(name);
    return pick(List.of("@", "@", "@'", "{3 - @}", "{@ * 2 % 4}")).replace("@", name);
  }

  private String term(int above, int depth) {
    if (!variables.isEmpty() && random.nextInt(depth + 2) < 2) {
      return pick(variables);
    }
    int op = random.nextInt(depth == 0 ? 2 : above);
    String call = call(op, p -> isTerm(op, p) ? term(above, depth - 1) : index());
    boolean repeat = shapes.get(op).startsWith("t") && random.nextInt(4) == 0;
    return repeat ? call.replaceFirst("\\(", "^" + index() + "(") : call;
  }

  private String index() {
    List<String> names = List.copyOf(indices);
    return names.isEmpty() || random.nextInt(4) == 0
        ? "" + random.nextInt(4)
        : pick(List.of("@", "@'", "{(@ - #) % 4}", "{(@ + #) / 2}"))
            .replace("@", pick(names))
            .replace("#", pick(names));
  }

  private boolean isTerm(int op, int parameter) {
    return shapes.get(op).charAt(parameter) == 't';
  }

  private String call(int op, IntFunction<String> argument) {
    return IntStream.range(0, shapes.get(op).length())
        .mapToObj(argument)
        .collect(Collectors.joining(", ", "f" + op + "(", ")"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
