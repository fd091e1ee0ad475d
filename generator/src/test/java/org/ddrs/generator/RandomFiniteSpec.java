package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A seeded spec over sorts of constants and tuples of those, up to and past the 64 bits of a word.
 * An operator calls only earlier ones. With an odd seed some operators lack a case, and can be
 * stuck.
 */
final class RandomFiniteSpec {
  private record Declared(String name, List<Integer> parameters, int sort) {}

  private static final int OPERATORS = 24;
  private static final int VARIABLES = 24;

  /** A condition with 2 to this power calls makes packing pay even for the largest sorts. */
  private static final int WORK = 6;

  /** How many constants each of the first sorts has. */
  private static final List<Integer> CONSTANTS = List.of(2, 3, 1, 5);

  /** The sorts in each tuple, which take 3, 8, 31, 32, 64 and 65 bits. */
  private static final List<List<Integer>> TUPLES =
      List.of(
          List.of(0, 1),
          List.of(4, 3, 2, 0),
          List.of(5, 5, 5, 4, 3, 0),
          List.of(0, 6),
          List.of(7, 7),
          List.of(8, 0));

  private static final int SORTS = CONSTANTS.size() + TUPLES.size();

  private final Random random;
  private final List<Declared> operators = new ArrayList<>();
  private final StringBuilder declarations = new StringBuilder("spec Test\n");
  private final StringBuilder rules = new StringBuilder("rules\n");

  /** The sort of each variable of the rule that is being written. */
  private final List<Integer> bound = new ArrayList<>();

  RandomFiniteSpec(int seed) {
    random = new Random(seed);
    for (int sort = 0; sort < SORTS; sort++) {
      int own = sort;
      declarations.append(
          "sort S%d\nvar %s: S%1$d\n"
              .formatted(sort, Fixtures.join(VARIABLES, ", ", n -> variable(own, n))));
    }
    for (int sort = 0; sort < SORTS; sort++) {
      constructors(sort).forEach(this::declare);
    }
    for (int level = 0; level <= WORK; level++) {
      declare(new Declared("work" + level, List.of(0), 0));
      rules.append(
          level == 0
              ? "work0(v0_0) = v0_0\n"
              : "work%d(v0_0) = work%d(work%2$d(v0_0))\n".formatted(level, level - 1));
    }
    for (int i = 0; i < OPERATORS; i++) {
      int sorts = i % 2 == 0 ? SORTS : 1 + random.nextInt(SORTS);
      Declared operator =
          new Declared(
              "f" + i,
              random.ints(random.nextInt(4), 0, sorts).boxed().toList(),
              random.nextInt(sorts));
      declare(operator);
      for (int rule = random.nextInt(4); rule > 0; rule--) {
        addRule(operator, 2);
      }
      if (seed % 2 == 0 || operator.parameters.isEmpty() || random.nextInt(12) > 0) {
        addRule(operator, 0);
      } else {
        addRule(operator, 1);
      }
      operators.add(operator);
    }
  }

  String text() {
    return declarations.toString() + rules;
  }

  String closedTerm() {
    bound.clear();
    Declared root = pick(operators);
    return apply(root, root.parameters.stream().map(sort -> term(sort, 2)));
  }

  private static String variable(int sort, int number) {
    return "v" + sort + "_" + number;
  }

  private static List<Declared> constructors(int sort) {
    if (sort >= CONSTANTS.size()) {
      return List.of(new Declared("t" + sort, TUPLES.get(sort - CONSTANTS.size()), sort));
    }
    return Stream.iterate(0, n -> n + 1)
        .limit(CONSTANTS.get(sort))
        .map(n -> new Declared("c" + sort + "_" + n, List.of(), sort))
        .toList();
  }

  private void declare(Declared operator) {
    Stream<String> parameters =
        Stream.iterate(0, n -> n + 1)
            .limit(operator.parameters.size())
            .map(n -> "p" + n + ": S" + operator.parameters.get(n));
    declarations.append("op %s: S%d\n".formatted(apply(operator, parameters), operator.sort));
  }

  private void addRule(Declared operator, int depth) {
    bound.clear();
    rules.append(apply(operator, operator.parameters.stream().map(sort -> pattern(sort, depth))));
    rules.append(" = ").append(term(operator.sort, 2));
    if (depth == 2 && !bound.isEmpty() && random.nextBoolean()) {
      int number = random.nextInt(bound.size());
      int sort = bound.get(number);
      rules
          .append(" if ")
          .append(variable(sort, number))
          .append(random.nextBoolean() ? " == " : " != ")
          .append(term(sort, 1));
    } else if (depth == 2 && random.nextInt(3) == 0) {
      rules.append(" if work" + WORK + "(c0_0) == c0_" + random.nextInt(2));
    }
    rules.append('\n');
  }

  private String pattern(int sort, int depth) {
    if (depth == 0 || bound.size() > VARIABLES / 3 || random.nextInt(3) == 0) {
      bound.add(sort);
      return variable(sort, bound.size() - 1);
    }
    Declared root = pick(constructors(sort));
    return apply(root, root.parameters.stream().map(part -> pattern(part, depth - 1)));
  }

  private String term(int sort, int calls) {
    List<Declared> fitting = operators.stream().filter(each -> each.sort == sort).toList();
    if (calls > 0 && !fitting.isEmpty() && random.nextInt(3) > 0) {
      Declared root = pick(fitting);
      return apply(root, root.parameters.stream().map(part -> term(part, calls - 1)));
    }
    List<Integer> known =
        Stream.iterate(0, n -> n + 1)
            .limit(bound.size())
            .filter(n -> bound.get(n) == sort)
            .toList();
    if (!known.isEmpty() && random.nextInt(5) > 0) {
      return variable(sort, pick(known));
    }
    Declared root = pick(constructors(sort));
    return apply(root, root.parameters.stream().map(part -> term(part, Math.max(0, calls - 1))));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static String apply(Declared operator, Stream<String> arguments) {
    StringJoiner text =
        new StringJoiner(", ", operator.name + "(", ")").setEmptyValue(operator.name);
    arguments.forEachOrdered(text::add);
    return text.toString();
  }
}
