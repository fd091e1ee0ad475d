package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random spec of the kind that the optimiser looks for: structural recursion over tallies, lists
 * and trees. Now and then a rule is missing, has a condition, or is overlapped by an earlier one.
 */
final class RandomProgram {
  /** A sort is a letter. The parameter i is an index in 0..3. */
  private record Op(String name, String parameters, char sort) {}

  private static final List<Op> CONSTRUCTORS =
      List.of(
          new Op("z", "", 'N'),
          new Op("s", "N", 'N'),
          new Op("nil", "", 'L'),
          new Op("cons", "NL", 'L'),
          new Op("no", "", 'B'),
          new Op("yes", "", 'B'),
          new Op("leaf", "", 'E'),
          new Op("node", "EE", 'E'),
          new Op("tag", "Ei", 'E'),
          new Op("one", "", 'O'),
          new Op("stop", "", 'U'),
          new Op("link", "OU", 'U'));

  private static final List<String> TYPES =
      List.of(
          "NNN", "NNN", "NNB", "NNNN", "NN", "LLL", "LLL", "LL", "LNL", "NL", "LN", "EE", "EE",
          "EN", "EEE", "BBB", "BBB", "UUU", "UUB", "NEE", "L", "N");

  private final Random random;
  private final List<Op> functions = new ArrayList<>();
  private final StringBuilder declarations =
      new StringBuilder("spec Test\nsort N, L, B, E, O, U\n");
  private final StringBuilder rules = new StringBuilder("rules\n");

  /** The variables and other subterms of the left side, and the index variables. */
  private final List<Map.Entry<Character, String>> known = new ArrayList<>();

  private final List<String> indices = new ArrayList<>();

  RandomProgram(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    for (char sort : "NLBEOU".toCharArray()) {
      declarations.append(
          IntStream.range(0, 20)
              .mapToObj(n -> "v" + sort + n)
              .collect(Collectors.joining(", ", "var ", ": " + sort + "\n")));
    }
    CONSTRUCTORS.forEach(this::declare);
    for (int n = 0; n < 16; n++) {
      String type = pick(TYPES);
      Op function =
          new Op("f" + n, type.substring(0, type.length() - 1), type.charAt(type.length() - 1));
      define(function);
      add(function);
      if (function.parameters().length() == 1) {
        compose(function);
      }
    }
  }

  private void add(Op function) {
    declare(function);
    functions.add(function);
  }

  /**
   * Adds functions that repeat one with one parameter, or apply it to what an earlier one gives.
   */
  private void compose(Op outer) {
    char sort = outer.parameters().charAt(0);
    for (Op inner :
        functions.stream().filter(op -> op.sort() == sort && op.name().startsWith("f")).toList()) {
      Op both = new Op("g" + functions.size(), inner.parameters(), outer.sort());
      IntFunction<String> variables = place -> "v" + inner.parameters().charAt(place) + place;
      String repeats = inner.equals(outer) ? "^" + (1 + random.nextInt(4)) : "";
      rules.append(
          call(both, variables, none -> "")
              + " = "
              + outer.name()
              + repeats
              + "("
              + call(inner, variables, none -> "")
              + ")\n");
      add(both);
    }
  }

  String text() {
    return declarations.toString() + rules;
  }

  String closedTerm() {
    return call(pick(functions), place -> "", sort -> value(sort, 5));
  }

  private String value(char sort, int depth) {
    List<Op> choices = constructors(sort);
    return call(
        depth == 0 || random.nextInt(6) == 0
            ? choices.get(0)
            : choices.get(choices.size() - 1 - random.nextInt(sort == 'B' || sort == 'E' ? 2 : 1)),
        place -> "",
        inner -> value(inner, inner == 'E' ? depth / 2 : depth - 1));
  }

  private void declare(Op op) {
    declarations
        .append("op ")
        .append(
            call(
                op,
                place ->
                    "p"
                        + place
                        + ": "
                        + op.parameters().substring(place, place + 1).replace("i", "0..3"),
                sort -> ""))
        .append(": " + op.sort() + "\n");
  }

  /** The first argument is split into its cases, and sometimes the second too. */
  private void define(Op function) {
    if (function.parameters().isEmpty()) {
      rule(function, List.of(), 0);
      return;
    }
    boolean both = function.parameters().length() > 1 && random.nextInt(3) == 0;
    for (Op first : constructors(function.parameters().charAt(0))) {
      List<List<Op>> cases =
          both
              ? constructors(function.parameters().charAt(1)).stream()
                  .map(second -> List.of(first, second))
                  .toList()
              : List.of(List.of(first));
      for (List<Op> roots : cases) {
        if (random.nextInt(8) == 0) {
          rule(function, roots, 2);
        }
        if (random.nextInt(30) > 0) {
          rule(function, roots, 0);
        }
      }
    }
  }

  /** With some depth, the rule is a special case. */
  private void rule(Op function, List<Op> roots, int depth) {
    known.clear();
    indices.clear();
    List<String> arguments = new ArrayList<>();
    List<String> smaller = new ArrayList<>();
    for (char sort : function.parameters().toCharArray()) {
      int start = known.size();
      int place = arguments.size();
      arguments.add(
          place < roots.size() ? pattern(roots.get(place), depth) : pattern(sort, depth / 2));
      smaller.add(
          known.subList(start, known.size() - 1).stream()
              .filter(each -> each.getKey() == sort)
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(""));
    }
    boolean recurses = !smaller.isEmpty() && !smaller.get(0).isEmpty() && random.nextInt(6) > 0;
    String right =
        recurses ? recursion(function, roots.get(0), arguments, smaller) : term(function.sort(), 2);
    if (function.parameters().equals("E")
        && function.sort() == 'E'
        && indices.size() == 1
        && random.nextBoolean()) {
      right = arguments.get(0).replace("i0", pick(List.of("i0'", "{i0 - 1}")));
    }
    char compared = pick(List.of('N', 'L', 'B'));
    rules.append(call(function, arguments::get, sort -> "") + " = " + right);
    if (depth > 0 && random.nextBoolean()) {
      rules.append(" if " + term(compared, 2) + pick(List.of(" == ", " != ")) + term(compared, 1));
    }
    String range =
        right.contains("i0'") ? " in 0..2" : right.contains("i0 - 1") ? " in 1..3" : " in 0..3";
    rules
        .append(indices.isEmpty() ? "" : " for " + String.join(", ", indices) + range)
        .append('\n');
  }

  private String pattern(char sort, int depth) {
    if (depth > 0 && random.nextBoolean()) {
      return pattern(pick(constructors(sort)), depth - 1);
    }
    known.add(Map.entry(sort, "v" + sort + known.size()));
    return known.get(known.size() - 1).getValue();
  }

  private String pattern(Op root, int depth) {
    String pattern =
        call(
            root,
            place -> {
              if (root.parameters().charAt(place) == 'i') {
                indices.add("i" + indices.size());
                return indices.get(indices.size() - 1);
              }
              return pattern(root.parameters().charAt(place), depth);
            },
            sort -> "");
    known.add(Map.entry(root.sort(), pattern));
    return pattern;
  }

  private String recursion(Op function, Op root, List<String> arguments, List<String> smaller) {
    String call =
        call(
            function,
            place -> {
              char sort = function.parameters().charAt(place);
              if (place == 0 || (!smaller.get(place).isEmpty() && random.nextInt(5) > 0)) {
                return smaller.get(place);
              }
              return random.nextInt(4) > 0
                  ? arguments.get(place)
                  : around(sort, arguments.get(place));
            },
            sort -> "");
    return switch (random.nextInt(6)) {
      case 0, 1 -> call;
      case 2, 3 ->
          root.sort() == function.sort()
              ? arguments.get(0).replaceFirst(smaller.get(0) + "\\b", call)
              : around(function.sort(), call);
      case 4 -> around(function.sort(), call);
      default -> around(function.sort(), around(function.sort(), call));
    };
  }

  /** An operator that has a term as one argument. */
  private String around(char sort, String inner) {
    List<Op> choices =
        operators(sort).stream().filter(op -> op.parameters().indexOf(sort) >= 0).toList();
    if (choices.isEmpty()) {
      return inner;
    }
    Op op = pick(choices);
    int hole =
        random.nextBoolean() ? op.parameters().indexOf(sort) : op.parameters().lastIndexOf(sort);
    return call(op, place -> place == hole ? inner : "", other -> term(other, 1));
  }

  private String term(char sort, int depth) {
    List<String> own =
        known.stream().filter(each -> each.getKey() == sort).map(Map.Entry::getValue).toList();
    if (!own.isEmpty() && random.nextInt(2 * depth + 1) == 0) {
      return pick(own);
    }
    Op op = depth == 0 ? constructors(sort).get(0) : pick(operators(sort));
    String call = call(op, place -> "", inner -> term(inner, depth - 1));
    return op.parameters().startsWith("" + sort) && random.nextInt(6) == 0
        ? call.replaceFirst("\\(", "^" + (2 + random.nextInt(4)) + "(")
        : call;
  }

  private List<Op> operators(char sort) {
    return Stream.concat(CONSTRUCTORS.stream(), functions.stream())
        .filter(op -> op.sort() == sort)
        .toList();
  }

  private static List<Op> constructors(char sort) {
    return CONSTRUCTORS.stream().filter(op -> op.sort() == sort).toList();
  }

  /** An argument that is not given by its place is made for its sort. */
  private String call(Op op, IntFunction<String> byPlace, Function<Character, String> bySort) {
    StringJoiner call = new StringJoiner(", ", op.name() + "(", ")").setEmptyValue(op.name());
    for (int place = 0; place < op.parameters().length(); place++) {
      String given = byPlace.apply(place);
      char sort = op.parameters().charAt(place);
      call.add(
          !given.isEmpty() ? given : sort == 'i' ? "" + random.nextInt(4) : bySort.apply(sort));
    }
    return call.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
