package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Assumption;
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
    return operator.isFunction() || operator.isPrivate() || operator.isMemo();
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

  /** The {@code type} line of a sort, if it has one. */
  static Optional<String> type(Sort sort, String name) {
    return sort.javaClass().map(type -> "type " + name + " = " + type.name());
  }

  /** One line for all assumptions, if there are any. */
  static Optional<String> assumptions(Spec spec) {
    return spec.assumptions().stream()
        .map(Assumption::property)
        .reduce((first, second) -> first + ", " + second)
        .map(list -> "assume " + list);
  }

  /** What a table of the rules cannot show: types, operators other than public ops, assumptions. */
  static List<String> besideTable(Spec spec) {
    return Stream.of(
            spec.signature().sorts().stream().flatMap(sort -> type(sort, sort.name()).stream()),
            spec.signature().declaredOperators().stream()
                .filter(Declarations::isSpecial)
                .map(operator -> operator(operator, Sort::name)),
            assumptions(spec).stream())
        .flatMap(lines -> lines)
        .toList();
  }
}
