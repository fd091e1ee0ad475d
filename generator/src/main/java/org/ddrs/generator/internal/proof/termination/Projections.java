package org.ddrs.generator.internal.proof.termination;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Comparison;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.sat.Cnf;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;

/** Finds a projection for the subterm criterion. */
final class Projections {
  private Projections() {}

  static Optional<Step> find(Problem.Chains chains, Fuel fuel) {
    Cnf cnf = new Cnf(fuel);
    Map<Head, int[]> choices = new LinkedHashMap<>();
    Function<Head, int[]> choice = head -> choices.computeIfAbsent(head, key -> oneOf(key, cnf));
    int[] strict = new int[chains.pairs().size()];
    for (int index = 0; index < strict.length; index++) {
      Tree.App left = chains.pairs().get(index).left();
      Tree.App right = (Tree.App) chains.pairs().get(index).right();
      int[] from = choice.apply(left.head());
      int[] to = choice.apply(right.head());
      Cnf.Gate isProper = cnf.gate();
      for (int i = 0; i < left.arity(); i++) {
        fuel.spend((long) left.argument(i).size() * right.arity());
        List<Tree> parts = left.argument(i).subtrees();
        for (int j = 0; j < right.arity(); j++) {
          int place = parts.indexOf(right.argument(j));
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
    choices.forEach((head, literals) -> projection.put(head.id(), chosen(literals, cnf)));
    Comparison subterms = SubtermCriterion.comparison(projection, fuel);
    return Optional.of(new SubtermCriterion(projection, subterms.strict(chains.pairs())));
  }

  /** Any of those that are true will do. */
  private static int[] oneOf(Head head, Cnf cnf) {
    int[] literals = IntStream.generate(cnf::variable).limit(head.arity()).toArray();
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
