package org.ddrs.generator.internal.analysis.value;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/** Gives what any declaration says of values in one form, polynomial meanings too. */
public final class Contracts {
  private Contracts() {}

  public static Optional<Contract> of(Operator operator) {
    return operator
        .contract()
        .or(
            () ->
                operator
                    .meaning()
                    .map(meaning -> new Contract.Means(denotation(meaning, operator))));
  }

  /** Whether the value of a call follows from those of its arguments, with no evaluation. */
  public static boolean fixesValue(Operator operator) {
    return operator.meaning().isPresent()
        || operator
            .contract()
            .filter(own -> own.match(means -> true, any -> true, ensures -> false))
            .isPresent();
  }

  public static boolean isFree(Operator operator) {
    return operator.contract().filter(Contract.Any.class::isInstance).isPresent();
  }

  private static Denotation denotation(Arithmetic meaning, Operator operator) {
    return meaning.<Denotation>match(
        literal -> new Denotation.Constant(literal.value()),
        name ->
            new Denotation.Argument(
                operator.parameters().stream().map(Parameter::name).toList().indexOf(name.name()),
                Domain.INTEGER),
        binary ->
            new Denotation.Operation(
                Builtin.valueOf(binary.operation().name()),
                List.of(denotation(binary.left(), operator), denotation(binary.right(), operator)),
                Domain.INTEGER));
  }
}
