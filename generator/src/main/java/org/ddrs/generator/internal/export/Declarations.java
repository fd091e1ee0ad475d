package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Assumption;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/** Prints declarations in the spec language, without their notation and meaning. */
public final class Declarations {
  private Declarations() {}

  /** The words before an operator's name, as in {@code private partial fun}. */
  public static String keywords(Operator operator) {
    String kind =
        operator.kind() instanceof OperatorKind.Ruled ruled
            ? switch (ruled) {
              case OP -> "op";
              case FUN -> "fun";
              case PARTIAL_FUN -> "partial fun";
            }
            : "extern";
    return (operator.isPrivate() ? "private " : "") + (operator.isMemo() ? "memo " : "") + kind;
  }

  /** Whether its declaration starts with anything but {@code op}. */
  public static boolean isSpecial(Operator operator) {
    return !operator.isOfLists()
        && (operator.isFunction() || operator.isPrivate() || operator.isMemo());
  }

  /** As in {@code associative commutative}; nothing if it has no laws. */
  public static String laws(Operator operator) {
    return operator.laws().stream().map(Law::word).collect(Collectors.joining(" "));
  }

  /** The class and the name of the method, if it is an extern. */
  public static Optional<String> method(Operator operator) {
    return operator.kind() instanceof OperatorKind.Extern extern
        ? Optional.of(extern.className() + "." + extern.method())
        : Optional.empty();
  }

  static String operator(Operator operator, Function<Sort, String> sorts) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Parameter parameter : operator.parameters()) {
      parameters.add(
          parameter.name()
              + ": "
              + parameter.<Object>match(
                  operand -> sorts.apply(operand.sort()), Parameter.Index::range));
    }
    return "%s %s%s: %s%s"
        .formatted(
            keywords(operator),
            operator.name(),
            parameters,
            sorts.apply(operator.sort()),
            method(operator).map(method -> " = " + method).orElse(""));
  }

  /**
   * The {@code type} line of a sort, if it has one. No line can name the type of a component such
   * as {@code byte[]} or {@code Optional<String>}, which comes with its record.
   */
  static Optional<String> type(Sort sort, String name) {
    return sort.javaClass()
        .filter(type -> !sort.isAdopted() && type.name().matches("[^<\\[]+\\.[^<\\[]+"))
        .map(type -> "type " + name + " = " + type.name());
  }

  /** The {@code sort} line, which names the Java type of an adopted sort. */
  static String sort(Sort sort, String name) {
    return "sort " + name + sort.javaClass().map(type -> " = java " + type.name()).orElse("");
  }

  /** One line for all assumptions, if there are any. */
  static Optional<String> assumptions(Spec spec) {
    return spec.assumptions().stream()
        .map(Assumption::property)
        .reduce((first, second) -> first + ", " + second)
        .map(list -> "assume " + list);
  }

  /**
   * What a table of the rules cannot show: adopted sorts, types, laws, operators other than public
   * ops, and assumptions.
   */
  static List<String> besideTable(Spec spec) {
    return Stream.of(
            spec.signature().sorts().stream()
                .filter(Sort::isAdopted)
                .map(sort -> sort(sort, sort.name())),
            spec.signature().sorts().stream().flatMap(sort -> type(sort, sort.name()).stream()),
            spec.signature().declaredOperators().stream()
                .filter(operator -> isSpecial(operator) || operator.hasLaws())
                .map(Declarations::withLaws),
            assumptions(spec).stream())
        .flatMap(lines -> lines)
        .toList();
  }

  /** The table shows an operator by its notation, so its laws come with that. */
  private static String withLaws(Operator operator) {
    String head = operator(operator, Sort::name);
    String written =
        operator.notation().equals(operator.callByName()) ? "" : " written " + operator.form();
    return operator.hasLaws() ? head + written + " " + laws(operator) : head;
  }
}
