package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.runtime.LiteralType;

/** Writes what stands in braces, at random. Each piece has exactly the type that is asked for. */
final class RandomComputation {
  /** An operation with the types of its operands and result. */
  record Overload(Builtin builtin, List<LiteralType> operands, LiteralType result) {}

  static final List<Overload> OVERLOADS =
      Stream.of(Builtin.values())
          .flatMap(
              builtin ->
                  builtin.overloads().stream()
                      .map(each -> new Overload(builtin, each.operands(), each.result())))
          .toList();

  static final List<LiteralType> TYPES =
      Stream.of(LiteralType.values()).filter(type -> type != LiteralType.OBJECT).toList();

  private final RandomComputingSpec spec;
  private final Random random;

  /** Overloads that come first, so that any ten seeds in a row tend to have them all. */
  private final List<Overload> due = new ArrayList<>();

  RandomComputation(RandomComputingSpec spec, Random random, int seed) {
    for (int i = seed % 10; i < OVERLOADS.size(); i += 10) {
      due.add(OVERLOADS.get(i));
    }
    this.spec = spec;
    this.random = random;
  }

  /** A function of this name gives back its argument, and so widens a narrower one. */
  static String identity(LiteralType type) {
    return "as" + ComputingVocabulary.letter(type.toString());
  }

  /** Writes an operation on some operands. */
  static String write(Overload overload, List<String> operands) {
    Builtin builtin = overload.builtin();
    String all = "(" + String.join(", ", operands) + ")";
    return switch (builtin) {
      case CONDITIONAL -> "(%s ? %s : %s)".formatted(operands.toArray());
      case CONVERT -> overload.result() + all;
      case COERCE ->
          overload.result() == LiteralType.STRING
              ? "(\"\" + " + operands.get(0) + ")"
              : identity(overload.result()) + all;
      default ->
          switch (builtin.level()) {
            case Builtin.CALL -> builtin.symbol() + all;
            case Builtin.PREFIX -> "(" + builtin.symbol() + all + ")";
            default -> "(" + String.join(" " + builtin.symbol() + " ", operands) + ")";
          };
    };
  }

  String of(String sort, int depth) {
    LiteralType type =
        TYPES.stream()
            .filter(each -> each.toString().equals(sort))
            .findFirst()
            .orElse(LiteralType.OBJECT);
    int choice = depth <= 0 ? 0 : random.nextInt(12);
    if (choice < 2) {
      return spec.variable(sort).orElseGet(() -> constant(sort));
    }
    if (choice < 5 || type == LiteralType.OBJECT) {
      return spec.call(sort, depth - 1).orElseGet(() -> of(sort, 0));
    }
    if (choice == 5 && (type == LiteralType.BOOLEAN || type == LiteralType.INT)) {
      String compared = random.nextInt(4) == 0 ? "Day" : "T";
      String pattern =
          type == LiteralType.INT
              ? "compare(%s, %s)"
              : random.nextBoolean() ? "{%s == %s}" : "{%s != %s}";
      return pattern.formatted(spec.term(compared, depth - 1), spec.term(compared, depth - 1));
    }
    return operation(type, depth);
  }

  /** Often arithmetic with no call in it, as most guards are. That gets code of its own. */
  String guard() {
    LiteralType type = spec.pick(List.of(LiteralType.LONG, LiteralType.LONG, LiteralType.INT));
    return spec.variable(type.toString())
        .map(
            name ->
                "(%s) %s %s > 0"
                    .formatted(literal(type), spec.pick(List.of("+", "*", "/", "%")), name))
        .orElseGet(() -> of("boolean", 2));
  }

  private String operation(LiteralType type, int depth) {
    List<Overload> fitting = OVERLOADS.stream().filter(each -> each.result() == type).toList();
    boolean lazy = random.nextInt(5) == 0;
    Overload any =
        spec.pick(
            lazy ? fitting.stream().filter(each -> each.builtin().isLazy()).toList() : fitting);
    List<Overload> first = due.stream().filter(fitting::contains).toList();
    Overload overload = first.isEmpty() ? any : spec.pick(first);
    due.remove(overload);

    List<String> operands = new ArrayList<>();
    for (LiteralType operand : overload.operands()) {
      // A literal takes its type from the operand before it.
      boolean isLiteral =
          !operands.isEmpty()
              && operand == overload.operands().get(operands.size() - 1)
              && random.nextInt(3) == 0;
      operands.add(
          isLiteral
              ? "(" + literal(operand) + ")"
              : of(operand.toString(), depth - 1 - random.nextInt(2)));
    }
    if (spec.hasIndex() && type == LiteralType.LONG && random.nextBoolean()) {
      return "(" + write(overload, operands) + " + i)";
    }
    return write(overload, operands);
  }

  private String constant(String sort) {
    return sort.equals("Day")
        ? "date(" + random.nextInt(2) + ")"
        : "k" + ComputingVocabulary.letter(sort) + random.nextInt(2);
  }

  String literal(LiteralType type) {
    return LiteralType.print(EdgeValues.pick(type, random));
  }
}
