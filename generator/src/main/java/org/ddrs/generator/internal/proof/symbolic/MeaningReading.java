package org.ddrs.generator.internal.proof.symbolic;

import java.util.List;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;

/**
 * What the declarations say of values. That a call keeps its contract is the hypothesis of an
 * induction on the length of its evaluation, or else follows from a proof of soundness.
 */
final class MeaningReading implements Reading {
  private final Theory theory;
  private final Quantities quantities;
  private final Worths worths;

  MeaningReading(Theory theory, Quantities quantities, Worths worths) {
    this.theory = theory;
    this.quantities = quantities;
    this.worths = worths;
  }

  @Override
  public void built(Polynomial term, Call parts, Proposition when) {
    returned(term, parts, when);
  }

  @Override
  public void returned(Polynomial result, Call call, Proposition when) {
    if (Contracts.fixesValue(call.operator())) {
      worths.define(result, call.symbol().sort(), value(call), when);
    } else {
      theory.assume(when.implies(keeps(result, call)));
    }
  }

  @Override
  public void compared(Polynomial one, Polynomial other, Sort sort, Proposition areSame) {
    if (!sort.isBuiltIn() && sort.domain().isPresent()) {
      theory.assume(
          areSame.implies(quantities.equal(worths.of(one, sort), worths.of(other, sort))));
    }
  }

  /** Whether a result meets the contract of a call. */
  Proposition keeps(Polynomial result, Call call) {
    Sort sort = call.symbol().sort();
    if (Contracts.fixesValue(call.operator())) {
      return quantities.equal(value(call), worths.of(result, sort));
    }
    return call.operator().contract().orElse(null) instanceof Contract.Ensures ensures
        ? quantities.truth(
            quantities.of(
                ensures.condition(),
                position ->
                    position < call.operator().arity()
                        ? argument(call, position)
                        : worths.of(result, sort)))
        : Proposition.TRUE;
  }

  /** Takes a call whose operator fixes its value. */
  Quantity value(Call call) {
    if (Contracts.of(call.operator()).orElseThrow() instanceof Contract.Means means) {
      return quantities.of(means.value(), position -> argument(call, position));
    }
    List<Sort> sorts = call.symbol().operandSorts();
    return worths.free(
        "any " + call.symbol().id(),
        IntStream.range(0, sorts.size())
            .mapToObj(i -> worths.name(call.operands().get(i), sorts.get(i)))
            .toList(),
        call.symbol().sort());
  }

  private Quantity argument(Call call, int position) {
    List<Parameter> parameters = call.operator().parameters();
    Polynomial own =
        call.symbol().<Polynomial>arguments(Ring::number, call.operands()).get(position);
    return parameters
        .get(position)
        .match(operand -> worths.of(own, operand.sort()), index -> Quantity.of(own));
  }
}
