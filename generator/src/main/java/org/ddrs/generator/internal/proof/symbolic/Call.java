package org.ddrs.generator.internal.proof.symbolic;

import java.util.List;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Symbol;

/** A symbol, with the identities of some normal forms for its operands. */
public record Call(Symbol symbol, List<Polynomial> operands) {
  public Operator operator() {
    return symbol.operator();
  }
}
