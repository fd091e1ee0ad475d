package org.ddrs.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random spec with two sorts, Java values, conditions, repeated variables, partial functions and
 * constants with rules. It terminates, as {@link RandomSpec} does.
 */
final class RandomSortedSpec {
  private static final List<String> SORTS = List.of("A", "B");
  private static final Map<String, List<String>> LITERALS =
      Map.of(
          "String", List.of("\"\"", "\"x\"", "\"é\\\"#)\\n\""),
          "long", List.of("0", "-1", "9223372036854775807"),
          "BigInteger", List.of("0", "-1", "100000000000000000000"));

  private record Op(String name, List<String> parameters, String sort) {}

  private final Random random;
  private final List<String> types = new ArrayList<>(SORTS);
  private final List<Op> operators = new ArrayList<>();
  private final Map<String, String> bound = new LinkedHashMap<>();

  RandomSortedSpec(long seed, boolean hasValues) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    types.addAll(SORTS);
    types.addAll(hasValues ? List.of("String", "long", "BigInteger") : List.of());
    while (operators.size() < 12) {
      int number = operators.size();
      int arity = number < 2 || number == 7 ? 0 : 1 + random.nextInt(3);
      operators.add(
          new Op(
              "f" + number,
              Stream.generate(() -> pick(types)).limit(arity).toList(),
              SORTS.get(number % 2)));
    }
  }

  String text() {
    StringBuilder text = new StringBuilder("spec Test\nsort A, B\n");
    for (String type : new TreeSet<>(types)) {
      text.append(
          IntStream.range(0, 40)
              .mapToObj(n -> "v" + type + n)
              .collect(Collectors.joining(", ", "var ", ": " + type + "\n")));
    }
    operators.forEach(
        op ->
            text.append(
                "op "
                    + call(op, p -> "p" + p + ": " + op.parameters().get(p))
                    + ": "
                    + op.sort()
                    + "\n"));
    text.append("rules\n");
    for (int number = 4; number < operators.size(); number++) {
      for (int n = 1 + random.nextInt(4); n > 0; n--) {
        text.append(rule(number)).append('\n');
      }
    }
    return text.toString();
  }

  String closedTerm() {
    bound.clear();
    return term(pick(SORTS), operators.size(), 3);
  }

  private String rule(int number) {
    bound.clear();
    Op op = operators.get(number);
    List<String> smaller = new ArrayList<>();
    String left =
        call(
            op,
            p -> {
              String argument = pattern(op.parameters().get(p), 2);
              if (p == 0 && !bound.containsKey(argument)) {
                smaller.addAll(variables(op.parameters().get(0)));
              }
              return argument;
            });
    String right =
        smaller.isEmpty() || random.nextBoolean()
            ? term(op.sort(), number, 2)
            : call(op, p -> p == 0 ? pick(smaller) : term(op.parameters().get(p), number, 1));
    StringJoiner conditions = new StringJoiner(" and ", " if ", "").setEmptyValue("");
    while (random.nextInt(5) < 2) {
      String variable = bound.isEmpty() ? "" : pick(List.copyOf(bound.keySet()));
      String type = bound.getOrDefault(variable, op.sort());
      String first = LITERALS.containsKey(type) ? variable : term(type, number, 1);
      String second = term(type, number, 1);
      String relation = pick(List.of(" == ", " != "));
      conditions.add(random.nextBoolean() ? first + relation + second : second + relation + first);
    }
    return left + " = " + right + conditions;
  }

  private String pattern(String type, int depth) {
    if (!variables(type).isEmpty() && random.nextInt(4) == 0) {
      return pick(variables(type));
    }
    if (depth == 0 || random.nextInt(5) < 3) {
      String variable = "v" + type + bound.size();
      bound.put(variable, type);
      return variable;
    }
    return application(
        type, random.nextInt(4) == 0 ? operators.size() : 4, inner -> pattern(inner, depth - 1));
  }

  private String term(String type, int above, int depth) {
    return !variables(type).isEmpty() && random.nextInt(depth + 2) < 2
        ? pick(variables(type))
        : application(
            type, depth == 0 ? 2 : above, inner -> term(inner, above, random.nextInt(depth)));
  }

  private String application(String type, int above, UnaryOperator<String> argument) {
    if (LITERALS.containsKey(type)) {
      return pick(LITERALS.get(type));
    }
    Op op =
        pick(
            operators.subList(0, above).stream().filter(each -> each.sort().equals(type)).toList());
    return call(op, p -> argument.apply(op.parameters().get(p)));
  }

  private List<String> variables(String type) {
    return bound.keySet().stream().filter(name -> bound.get(name).equals(type)).toList();
  }

  private static String call(Op op, IntFunction<String> argument) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    IntStream.range(0, op.parameters().size()).mapToObj(argument).forEachOrdered(arguments::add);
    return op.name() + arguments;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
