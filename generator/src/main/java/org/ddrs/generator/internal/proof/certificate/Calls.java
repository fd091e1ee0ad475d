package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * A spec terminates if the calls of its {@link Program} have no infinite chain. Unlike {@link
 * DependencyPairs}, this keeps what the conditions and the order of the rules say.
 *
 * @param used proofs for some used specs, by their names. Their rules call none of this spec's, so
 *     their calls need no pairs.
 */
public record Calls(Map<String, Certificate> used) implements Step {
  public Calls() {
    this(Map.of());
  }

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Program program =
        problem
            .asTermination()
            .program()
            .orElseThrow(() -> new Rejected("these rules are not those of a program"));
    used.forEach(
        (name, proof) ->
            proof.verify(
                program.ofUsed(name, fuel).orElseThrow(() -> new Rejected("no such spec is used")),
                fuel));
    List<TrsRule> pairs =
        program.pairs().stream()
            .filter(pair -> program.owner(pair).filter(used::containsKey).isEmpty())
            .toList();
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
