package org.ddrs.generator.internal.front.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ddrs.generator.internal.front.read.SpecFile.OperatorLine;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;

/** Finds the laws of an operator, and checks that it can have them. */
final class LawResolver {
  private LawResolver() {}

  static List<Law> resolve(OperatorLine line, List<Parameter> parameters, Sort result) {
    List<Law> laws = new ArrayList<>();
    for (Span word : line.laws()) {
      Law law = Law.valueOf(word.text().toUpperCase(Locale.ROOT));
      if (laws.contains(law)) {
        throw new Fault(word, "the operator is already " + law.word());
      }
      laws.add(law);
      checkOperator(word, line, parameters);
      Sort operands = ((Parameter.Operand) parameters.get(0)).sort();
      if (law != Law.COMMUTATIVE && !Expander.agree(operands, result)) {
        throw new Fault(word, "an " + law.word() + " operator gives the sort that it takes");
      }
    }
    if (laws.contains(Law.IDEMPOTENT) && laws.size() < Law.values().length) {
      throw new Fault(
          line.laws().get(laws.indexOf(Law.IDEMPOTENT)),
          "'idempotent' goes with 'associative' and 'commutative'; without them, write the rule f(x, x) = x");
    }
    return laws;
  }

  private static void checkOperator(Span word, OperatorLine line, List<Parameter> parameters) {
    if (line.kind() != OperatorKind.Ruled.OP) {
      throw new Fault(
          word, "only an op can be " + word.text() + ", since a fun heads no normal form");
    }
    if (parameters.size() != 2
        || !(parameters.get(0) instanceof Parameter.Operand left)
        || !(parameters.get(1) instanceof Parameter.Operand right)
        || !Expander.agree(left.sort(), right.sort())) {
      throw new Fault(word, "only an operator with two operands of one sort can be " + word.text());
    }
  }
}
