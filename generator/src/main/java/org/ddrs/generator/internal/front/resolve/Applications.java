package org.ddrs.generator.internal.front.resolve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Spelling;

/** Builds the template for a symbol and its operands as they were written. */
final class Applications {
  private Applications() {}

  /**
   * With a count, as in {@code S^3(x)}, the repetition nests in the first operand that is a term.
   */
  static Template of(
      Signature signature,
      Spelling spelling,
      List<Template> operands,
      Optional<Template.Index> count,
      Span span) {
    boolean numbered = spelling.notation().hasNumber();
    int number = spelling.notation().form() == Form.NUMBERED_POSTFIX ? 1 : 0;
    OperatorSyntax written =
        numbered
            ? select(spelling, (Template.Index) operands.get(number))
            : spelling.operators().get(0);
    Operator operator = signature.operator(written);
    List<Integer> positions = (numbered ? written.notation() : spelling.notation()).operands();
    List<Template> arguments =
        IntStream.range(0, operator.arity())
            .mapToObj(position -> operands.get(positions.indexOf(position)))
            .toList();
    Template.Application application = new Template.Application(operator, arguments, span);
    if (count.isEmpty()) {
      return application;
    }
    for (int position : positions) {
      if (position != Notation.FIXED
          && operator.parameters().get(position) instanceof Parameter.Operand operand) {
        if (!Expander.agree(operand.sort(), operator.sort())) {
          throw new Fault(
              span,
              "%s cannot be repeated: it takes %s and gives %s"
                  .formatted(operator.name(), operand.sort().name(), operator.sort().name()));
        }
        return new Template.Repetition(count.get(), application, position, span);
      }
    }
    throw new Fault(span, operator.name() + " cannot be repeated: it takes no term");
  }

  /** The operator that a number selects. A family's range is checked later, for each instance. */
  private static OperatorSyntax select(Spelling spelling, Template.Index number) {
    if (spelling.operators().size() == 1
        && spelling.notation().numberPosition() != Notation.FIXED) {
      return spelling.operators().get(0);
    }
    if (!(number.value() instanceof Arithmetic.Literal literal)) {
      throw new Fault(
          number.span(),
          "an index variable needs '" + spelling.notation().symbol() + "' to be one family");
    }
    BigInteger value = literal.value();
    Optional<OperatorSyntax> operator =
        value.bitLength() < Integer.SIZE ? spelling.withNumber(value.intValue()) : Optional.empty();
    return operator.orElseThrow(
        () -> new Fault(number.span(), value + " is out of range: " + spelling.describeNumbers()));
  }
}
