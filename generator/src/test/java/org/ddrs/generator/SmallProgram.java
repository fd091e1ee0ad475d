package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Writes a small random spec with guards, bindings, branches, funs and ordered rules. A rule calls
 * only earlier operators, so evaluation ends. Many rules get a twin with the opposite condition, or
 * with one that is nearly so.
 */
final class SmallProgram {
  private static final String WITH_VALUES =
      """
      op nil: T
      op leaf(value: int): T
      op node(left: T, right: T): T
      fun test(x: T): boolean
      op f(x: T): T
      %sfun k(x: T): T
      op g(x: T, y: T): T
      """;

  /** An operator with a meaning takes no Java value, so these specs are about two truth values. */
  private static final String WITH_MEANINGS =
      """
      op nil: T  means 0
      op one: T  means 1
      fun test(x: T): boolean
      op f(x: T): T  means 1 - x
      %sfun k(x: T): T  means x
      op g(x: T, y: T): T  means x * y
      """;

  private static final List<String> DEFINED = List.of("test", "f", "k", "g");

  private final Random random;
  private final boolean hasMeanings;
  private final List<String> terms = new ArrayList<>();
  private final List<String> values = new ArrayList<>();
  private int level;

  SmallProgram(int seed) {
    this.random = new Random(seed * 7919L);
    this.hasMeanings = seed % 3 == 0;
  }

  String text() {
    StringBuilder text = new StringBuilder("spec Test\nsort T\n");
    text.append("var ").append(Fixtures.join(20, ", ", i -> "x" + i)).append(": T\n");
    text.append("var ").append(Fixtures.join(20, ", ", i -> "a" + i)).append(": int\n");
    text.append((hasMeanings ? WITH_MEANINGS : WITH_VALUES).formatted(pick("", "", "partial ")));
    text.append("normal forms\n  N = nil | ")
        .append(hasMeanings ? "one" : "leaf(int) | node(N, N)")
        .append(pick("", "", "", " | f(nil)"))
        .append('\n');
    String blocks = pick("plain", "plain", "ordered", "mixed");
    for (level = 0; level < DEFINED.size(); level++) {
      boolean isOrdered = blocks.equals("mixed") ? random.nextBoolean() : blocks.equals("ordered");
      text.append(isOrdered ? "rules in order\n" : "rules\n");
      boolean isTidy = random.nextInt(3) > 0;
      for (int count = isTidy ? 1 : 1 + random.nextInt(3); count > 0; count--) {
        rules(isTidy).forEach(rule -> text.append("  ").append(rule).append('\n'));
      }
    }
    return text.toString();
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Tidy rules have left sides that cover every call between them, and do not overlap. */
  private List<String> rules(boolean isTidy) {
    List<String> shapes =
        !isTidy
            ? List.of("?")
            : random.nextBoolean()
                ? List.of("x")
                : hasMeanings ? List.of("nil", "one") : List.of("nil", "leaf(a)", "node(x, x)");
    List<String> rules = new ArrayList<>();
    for (String shape : shapes) {
      terms.clear();
      values.clear();
      String first = shape.equals("?") ? pattern(2) : fresh(shape);
      String second = level < 3 ? "" : isTidy ? fresh("x") : pattern(1);
      String left = DEFINED.get(level) + "(" + first + (level < 3 ? "" : ", " + second) + ")";
      Supplier<String> right = () -> left + " = " + right(first, second);
      if (random.nextInt(3) == 0) {
        rules.add(right.get());
      } else {
        String otherwise = right.get();
        List<String> tests = conditions();
        rules.add(right.get() + " " + tests.get(0));
        if (tests.size() > 1 && (isTidy || random.nextBoolean())) {
          rules.add(otherwise + " " + tests.get(1));
        }
      }
    }
    return rules;
  }

  /** Gives each x and a of a shape a name of its own. */
  private String fresh(String shape) {
    return Pattern.compile("\\b[xa]\\b")
        .matcher(shape)
        .replaceAll(
            found -> {
              List<String> names = found.group().equals("x") ? terms : values;
              names.add(found.group() + names.size());
              return names.get(names.size() - 1);
            });
  }

  private String pattern(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0 -> "nil";
      case 1 -> terms.isEmpty() || random.nextBoolean() ? "_" : pick(terms);
      case 2, 3 -> fresh("x");
      case 4 -> hasMeanings ? "one" : "leaf(" + pick("0", "1", "_") + ")";
      case 5 -> hasMeanings ? "one" : fresh("leaf(a)");
      case 6 -> level > 1 ? "f(" + pattern(depth - 1) + ")" : "nil";
      default -> hasMeanings ? "one" : "node(" + pattern(depth - 1) + ", " + pattern(0) + ")";
    };
  }

  /** A condition, and perhaps its opposite. The first may bind variables. */
  private List<String> conditions() {
    String s = term(1);
    String t = term(0);
    switch (random.nextInt(values.isEmpty() ? 5 : 9)) {
      case 0:
        return List.of("if " + s + " == " + t, "if " + t + " != " + s);
      case 1:
        String shape = hasMeanings ? pick("nil", "one") : pick("nil", "leaf(0)", "node(_, nil)");
        return List.of("if " + s + " is " + shape, "if " + s + " is not " + shape);
      case 2:
        String test = level > 0 ? "test(" + name() + ")" : "compare(" + name() + ", nil) > 0";
        return List.of("if {" + test + "}", "if {!(" + test + ")}");
      case 3:
        String bound = hasMeanings ? fresh("x") : fresh(pick("x", "leaf(a)", "node(x, _)"));
        return List.of("where " + bound + " = " + s, "if " + s + " is nil");
      case 4:
        return List.of("if " + s + " is " + t.replaceAll(".*\\(.*", "nil"), "if " + s + " != " + t);
      default:
        String a = value(1);
        String b = value(0);
        String[] signs = pick("< >=", "<= >", "== !=", "< >", "<= >=", "> <=").split(" ");
        String more = pick("", "", "", " && " + pick(values) + " != 2");
        return List.of(
            "if {" + a + " " + signs[0] + " " + b + more + "}",
            "if {" + a + " " + signs[1] + " " + b + "}");
    }
  }

  private String right(String first, String second) {
    if (random.nextInt(5) == 0) {
      String otherwise = result(first, second);
      int termsBefore = terms.size();
      int valuesBefore = values.size();
      String condition = conditions().get(0);
      terms.subList(termsBefore, terms.size()).clear();
      values.subList(valuesBefore, values.size()).clear();
      if (condition.startsWith("if ")) {
        return "(" + condition + " then " + result(first, second) + " else " + otherwise + ")";
      }
    }
    return result(first, second);
  }

  /** With meanings it is mostly the right one, where the operands are known. */
  private String result(String first, String second) {
    if (level == 0) {
      return values.isEmpty() ? pick("true", "false") : "{" + value(1) + " > 1}";
    }
    if (!hasMeanings || random.nextInt(12) == 0 || (first + second).contains("_")) {
      return term(2);
    }
    return switch (DEFINED.get(level)) {
      case "f" -> "(if " + first + " == nil then one else nil)";
      case "k" -> first;
      default ->
          first.equals("one") ? second : "(if " + first + " is nil then nil else " + second + ")";
    };
  }

  private String name() {
    return terms.isEmpty() ? "nil" : pick(terms);
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 7)) {
      case 0 -> "nil";
      case 1 -> hasMeanings ? "one" : "leaf({" + value(depth) + "})";
      case 2, 3 -> name();
      case 4 -> hasMeanings ? name() : "node(" + term(depth - 1) + ", " + term(0) + ")";
      default ->
          level > 1 ? DEFINED.get(1 + random.nextInt(level - 1)) + "(" + name() + ")" : name();
    };
  }

  private String value(int depth) {
    if (values.isEmpty() || random.nextInt(4) == 0) {
      return pick("0", "1", "2");
    }
    String a = pick(values);
    return depth == 0 ? a : pick(a, a, a, a + " + 1", a + " % 2", "6 / " + a, "abs(" + a + ")");
  }
}
