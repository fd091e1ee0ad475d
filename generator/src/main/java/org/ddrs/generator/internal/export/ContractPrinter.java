package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/** Prints the contract of an operator. Conversions are left out, since reading puts them back. */
final class ContractPrinter {
  private final Typeface typeface;
  private final List<String> names;

  ContractPrinter(Operator operator, Typeface typeface) {
    this.typeface = typeface;
    this.names =
        Stream.concat(operator.parameters().stream().map(Parameter::name), Stream.of("result"))
            .toList();
  }

  static String keyword(Contract contract) {
    return contract.match(means -> "means", any -> "means", ensures -> "ensures");
  }

  /** What follows the keyword. */
  String body(Contract contract) {
    return contract.match(
        means -> braced(means.value()),
        any -> typeface.name("any"),
        ensures -> braced(ensures.condition()));
  }

  private String braced(Denotation value) {
    return typeface.grouped(formula(value).text());
  }

  private Formula formula(Denotation value) {
    return value.match(
        number -> Formula.number(number.value()),
        truth -> Formula.atom(typeface.name(String.valueOf(truth.value()))),
        argument -> Formula.atom(typeface.variable(names.get(argument.position()))),
        operation -> {
          List<Formula> operands = operation.operands().stream().map(this::formula).toList();
          return operation.builtin() == Builtin.COERCE
              ? operands.get(0)
              : Formula.operation(operation.builtin(), operands, typeface);
        });
  }
}
