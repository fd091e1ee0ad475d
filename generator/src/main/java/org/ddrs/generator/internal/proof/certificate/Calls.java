package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * A spec terminates if the calls of its {@link Program} have no infinite chain. Unlike {@link
 * DependencyPairs}, this keeps what the conditions and the order of the rules say.
 */
public record Calls() implements Step {

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Program program =
        problem
            .asTermination()
            .program()
            .orElseThrow(() -> new Rejected("these rules are not those of a program"));
    List<TrsRule> pairs = program.pairs();
    return List.of(new Problem.Chains(pairs, Rewriting.of(program).sharpened(pairs, fuel)));
  }

  @Override
  public boolean allowsLaws() {
    return true;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
