package org.ddrs.generator;

import static org.ddrs.generator.ComputingVocabulary.EXTERNS;
import static org.ddrs.generator.ComputingVocabulary.VALUES;
import static org.ddrs.generator.ComputingVocabulary.apply;
import static org.ddrs.generator.ComputingVocabulary.letter;
import static org.ddrs.generator.ComputingVocabulary.name;
import static org.ddrs.generator.ComputingVocabulary.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.ComputingVocabulary.Declared;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * A random spec whose rules compute, test and bind. An operator calls those before it, and itself
 * on parts of its first argument, so most calls end.
 */
final class RandomComputingSpec {

  private static final int OPERATORS = 8;
  private static final int VARIABLES = 40;

  private final Random random;
  private final RandomComputation computations;
  private final StringBuilder text =
      new StringBuilder("spec Test\nsort T\ntype Day = java.time.LocalDate\n");
  private final List<String> rules = new ArrayList<>();
  private final List<Declared> constructors = new ArrayList<>();
  private final List<Declared> callable = new ArrayList<>();

  /**
   * The variables in scope in the rule being written, and those that lie inside its first argument.
   */
  private final List<String> scope = new ArrayList<>();

  private final List<String> smaller = new ArrayList<>();
  private Declared current;
  private boolean isLeft;
  private boolean hasIndex;
  private boolean hasLoop;
  private int ifs;

  RandomComputingSpec(int seed) {
    random = new Random(new Random(seed).nextLong() * 31 + seed);
    computations = new RandomComputation(this, random, seed);
    Stream.concat(Stream.of("T"), VALUES.stream())
        .forEach(
            sort ->
                text.append(
                    "var "
                        + Fixtures.join(VARIABLES, ", ", i -> name(sort, i))
                        + ": "
                        + sort
                        + "\n"));
    text.append("op digit(i: 0..3): T\n").append(EXTERNS);
    callable.addAll(ComputingVocabulary.externs());
    for (String each : List.of("nil", "s T", "node T T", "pair T T", "cons long T")) {
      List<String> words = List.of(each.split(" "));
      constructors.add(declare("op", words.get(0), words.subList(1, words.size()), "T"));
    }
    VALUES.forEach(
        sort -> constructors.add(declare("op", "box" + letter(sort), List.of(sort), "T")));
    for (LiteralType type : RandomComputation.TYPES) {
      String sort = type.toString();
      declare("fun", RandomComputation.identity(type), List.of(sort), sort);
      rules.add("%s(%s) = %2$s".formatted(RandomComputation.identity(type), name(sort, 0)));
      for (int i = 0; i < 2; i++) {
        rules.add(
            declare("fun", "k" + letter(sort) + i, List.of(), sort).name()
                + " = "
                + computations.literal(type));
      }
    }
    IntStream.range(0, OPERATORS).forEach(this::define);
    text.append(random.nextBoolean() ? "rules in order\n" : "rules\n");
    IntStream.range(0, rules.size())
        .forEach(i -> text.append("  [r" + i + "] " + rules.get(i) + "\n"));
  }

  String text() {
    return text.toString();
  }

  private Declared declare(String kind, String name, List<String> operands, String sort) {
    String parameters = Fixtures.join(operands.size(), ", ", i -> "p" + i + ": " + operands.get(i));
    text.append(
        "%s %s%s: %s\n"
            .formatted(kind, name, operands.isEmpty() ? "" : "(" + parameters + ")", sort));
    return new Declared(name, operands, sort);
  }

  private void define(int number) {
    String kind = pick(List.of("op", "op", "op", "fun", "fun", "partial fun"));
    List<String> operands = new ArrayList<>(List.of("T"));
    random
        .ints(1 + random.nextInt(3), 0, 12)
        .forEach(i -> operands.add(i < VALUES.size() ? VALUES.get(i) : "T"));
    String sort = kind.equals("op") ? "T" : pick(List.of("T", "boolean", "long", pick(VALUES)));
    current =
        declare((random.nextInt(5) == 0 ? "private " : "") + kind, "f" + number, operands, sort);
    for (int i = 2 + random.nextInt(5); i > 0; i--) {
      rules.add(rule(i == 1 && !kind.equals("op") && random.nextInt(4) > 0));
    }
    callable.add(current);
  }

  private String rule(boolean catchesAll) {
    scope.clear();
    smaller.clear();
    hasIndex = false;
    hasLoop = false;
    ifs = 0;
    isLeft = true;
    List<String> patterns = new ArrayList<>();
    for (String sort : current.operands()) {
      boolean isFirst = patterns.isEmpty();
      boolean isOpen = catchesAll || random.nextInt(4) == 0;
      patterns.add(
          isOpen ? fresh(sort) : isFirst ? constructor(1 + random.nextInt(2)) : pattern(sort, 1));
      if (isFirst && !isOpen) {
        scope.stream().filter(each -> each.startsWith("t")).forEach(smaller::add);
      }
    }
    isLeft = false;
    String conditions = catchesAll || random.nextBoolean() ? "" : "  if " + conditions();
    if (random.nextInt(5) == 0) {
      String sort = random.nextBoolean() ? "T" : pick(VALUES);
      String subject = subject(sort);
      conditions +=
          "  where "
              + (catchesAll || random.nextBoolean() ? fresh(sort) : pattern(sort, 1))
              + " = "
              + subject;
    }
    return "%s(%s) = %s%s%s%s"
        .formatted(
            current.name(),
            String.join(", ", patterns),
            result(current.sort(), 3),
            conditions,
            hasIndex ? "  for i in 1..3" : "",
            hasLoop ? "  for g in node, pair" : "");
  }

  private String pattern(String sort, int depth) {
    int choice = random.nextInt(12);
    if (choice == 0) {
      return "_";
    } else if (choice == 1) {
      return variable(sort).orElse("_");
    } else if (sort.equals("T") && depth > 0 && choice < 7) {
      if (choice > 2) {
        return constructor(depth);
      }
      String inner = constructor(depth);
      return fresh(sort) + " @ " + inner;
    }
    return choice < 4 && !sort.equals("T") && !sort.equals("Day")
        ? computations.literal(type(sort))
        : fresh(sort);
  }

  private String constructor(int depth) {
    int choice = random.nextInt(12);
    if (choice == 0) {
      boolean varies = (isLeft || hasIndex) && random.nextInt(4) > 0;
      hasIndex |= varies;
      return "digit(" + (varies ? "i" : random.nextInt(4)) + ")";
    }
    Declared root = someConstructor();
    boolean isLoop = isLeft && root.name().equals("pair") && random.nextBoolean();
    hasLoop |= isLoop;
    return apply(
        isLoop ? "g" : root.name(),
        root.operands().stream().map(each -> pattern(each, depth - 1)).toList());
  }

  private Declared someConstructor() {
    return pick(random.nextInt(3) > 0 ? constructors.subList(0, 5) : constructors);
  }

  private String conditions() {
    return Fixtures.join(
        1 + random.nextInt(5) / 3 + random.nextInt(5) / 4, " and ", i -> condition());
  }

  private String condition() {
    String sort = random.nextInt(3) > 0 ? "T" : pick(VALUES);
    int choice = random.nextInt(8);
    if (choice < 3) {
      String guard = "{" + computations.guard() + "}";
      return choice == 0 ? call("boolean", 1).orElse(guard) : guard;
    }
    String subject = subject(sort);
    if (choice == 3) {
      return subject + pick(List.of(" == ", " != ")) + term(sort, 1);
    }
    Supplier<String> pattern =
        () -> sort.equals("T") ? constructor(1 + random.nextInt(2)) : pattern(sort, 0);
    return subject + (choice < 6 ? " is " + pattern.get() : " is not " + inScope(pattern));
  }

  /** Often a variable, or a call that other rules are likely to make too. */
  private String subject(String sort) {
    Optional<String> simple = random.nextBoolean() ? variable(sort) : call(sort, 0);
    return simple
        .filter(any -> random.nextInt(4) > 0)
        .orElseGet(() -> sort.equals("T") ? term(sort, 2) : "{" + computations.of(sort, 2) + "}");
  }

  private String inScope(Supplier<String> part) {
    int size = scope.size();
    String written = part.get();
    scope.subList(size, scope.size()).clear();
    return written;
  }

  private String result(String sort, int depth) {
    if (depth > 0 && ifs < 3 && random.nextInt(4) == 0) {
      ifs++;
      return inScope(() -> "if " + conditions() + " then " + nested(sort, depth - 1))
          + " else "
          + result(sort, depth - 1);
    }
    if (sort.equals("T") && depth > 0 && random.nextInt(3) == 0) {
      Declared root = someConstructor();
      return apply(
          root.name(), root.operands().stream().map(each -> nested(each, depth - 1)).toList());
    }
    if (!sort.equals("T") && !sort.equals("Day") && random.nextInt(4) == 0) {
      Supplier<String> tail = () -> call(sort, 1).orElseGet(() -> computations.of(sort, 1));
      return "{"
          + computations.of("boolean", 1)
          + (sort.equals("boolean") ? pick(List.of(" && ", " || ")) : " ? " + tail.get() + " : ")
          + tail.get()
          + "}";
    }
    return term(sort, depth);
  }

  private String nested(String sort, int depth) {
    String result = result(sort, depth);
    return result.startsWith("if ") ? "(" + result + ")" : result;
  }

  String term(String sort, int depth) {
    if (!sort.equals("T")) {
      if (!sort.equals("Day") && random.nextInt(6) == 0) {
        return computations.literal(type(sort));
      }
      String computation = computations.of(sort, depth);
      return scope.contains(computation) ? computation : "{" + computation + "}";
    }
    int choice = depth <= 0 ? 0 : random.nextInt(6);
    if (choice == 0) {
      return variable(sort).orElse("nil");
    }
    Optional<String> call = choice < 4 ? call(sort, depth - 1) : Optional.empty();
    if (call.isPresent()) {
      return choice == 1 && depth < 3
          ? "node(%s, pair(%s, %2$s))".formatted(term(sort, depth - 1), call.get())
          : call.get();
    }
    Declared root = someConstructor();
    return apply(root.name(), root.operands().stream().map(each -> term(each, depth - 1)).toList());
  }

  /** A call of an extern, of an earlier operator, or of this one on a smaller term. */
  Optional<String> call(String sort, int depth) {
    boolean recurs = current.sort().equals(sort) && !smaller.isEmpty() && random.nextBoolean();
    List<Declared> callees =
        recurs
            ? List.of(current)
            : callable.stream().filter(each -> each.sort().equals(sort)).toList();
    if (callees.isEmpty()) {
      return Optional.empty();
    }
    Declared callee = pick(callees);
    List<String> arguments = new ArrayList<>();
    callee
        .operands()
        .forEach(
            each ->
                arguments.add(recurs && arguments.isEmpty() ? pick(smaller) : term(each, depth)));
    return Optional.of(apply(callee.name(), arguments));
  }

  private String fresh(String sort) {
    String name =
        IntStream.range(0, VARIABLES)
            .mapToObj(i -> name(sort, i))
            .filter(each -> !scope.contains(each))
            .findFirst()
            .orElseThrow();
    scope.add(name);
    return name;
  }

  Optional<String> variable(String sort) {
    List<String> own =
        scope.stream().filter(each -> each.charAt(0) == name(sort, 0).charAt(0)).toList();
    return own.isEmpty() ? Optional.empty() : Optional.of(pick(own));
  }

  boolean hasIndex() {
    return hasIndex;
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** A call of one of the random operators, on constructors and values. */
  Term closedTerm(Signature signature) {
    return closed("f" + random.nextInt(OPERATORS), 3, signature);
  }

  private Term closed(String name, int depth, Signature signature) {
    Operator root =
        signature.declaredOperators().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    List<Term> operands = new ArrayList<>();
    for (Parameter.Operand operand : root.operands()) {
      Sort sort = operand.sort();
      String inner =
          random.nextInt(10) == 0 ? "digit" : depth <= 0 ? "nil" : someConstructor().name();
      operands.add(
          sort.isBuiltIn()
              ? new Term.Literal(sort, EdgeValues.pick(sort.literals().orElseThrow(), random))
              : closed(inner, depth - 1, signature));
    }
    return pick(root.members()).apply(operands);
  }
}
