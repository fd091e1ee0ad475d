package org.ddrs.generator.internal.proof.termination;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Comparison;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.sat.Cnf;

/** Finds a projection for the subterm criterion. */
final class Projections {
  private Projections() {}

  static Optional<Step> find(Problem.Chains chains, Fuel fuel) {
    Cnf cnf = new Cnf(fuel);
    Map<FunctionSymbol, int[]> choices = new LinkedHashMap<>();
    Function<FunctionSymbol, int[]> choice =
        symbol -> choices.computeIfAbsent(symbol, key -> oneOf(key, cnf));
    int[] strict = new int[chains.pairs().size()];
    for (int index = 0; index < strict.length; index++) {
      Term.Rooted left = chains.pairs().get(index).left();
      Term.Rooted right = chains.pairs().get(index).call();
      int[] from = choice.apply(left.symbol());
      int[] to = choice.apply(right.symbol());
      Cnf.Gate isProper = cnf.gate();
      for (int i = 0; i < left.arity(); i++) {
        fuel.spend((long) left.operand(i).size() * right.arity());
        List<Term> parts = left.operand(i).subterms();
        for (int j = 0; j < right.arity(); j++) {
          int place = parts.indexOf(right.operand(j));
          if (place < 0) {
            cnf.require(-from[i], -to[j]);
          } else if (place == 0) {
            isProper.and(-from[i], -to[j]);
          }
        }
      }
      strict[index] = isProper.literal();
    }
    if (!cnf.solve(strict)) {
      return Optional.empty();
    }
    Map<String, Integer> projection = new LinkedHashMap<>();
    choices.forEach((symbol, literals) -> projection.put(symbol.id(), chosen(literals, cnf)));
    Comparison subterms = SubtermCriterion.comparison(projection, fuel);
    return Optional.of(new SubtermCriterion(projection, subterms.strict(chains.pairs())));
  }

  /** A literal for each operand, of which at least one is true. Any true one is a valid choice. */
  private static int[] oneOf(FunctionSymbol symbol, Cnf cnf) {
    int[] literals = IntStream.generate(cnf::variable).limit(symbol.arity()).toArray();
    cnf.require(literals);
    return literals;
  }

  private static int chosen(int[] literals, Cnf cnf) {
    return IntStream.range(0, literals.length)
        .filter(i -> cnf.isTrue(literals[i]))
        .min()
        .orElseThrow();
  }
}
