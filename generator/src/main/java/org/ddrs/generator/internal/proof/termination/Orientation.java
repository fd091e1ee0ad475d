package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Comparison;
import org.ddrs.generator.internal.proof.certificate.Interpretation;
import org.ddrs.generator.internal.proof.certificate.Laws;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.ReductionPair;
import org.ddrs.generator.internal.proof.certificate.Removal;
import org.ddrs.generator.internal.proof.certificate.Rewriting;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.sat.Cnf;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Asks the solver for an order under which nothing increases, and something decreases. */
final class Orientation {
  private record Part(Term term, Rewriting.Estimate estimate) {}

  private final Problem.Chains chains;
  private final Cnf cnf;
  private final Encoding encoding;
  private final Map<TrsRule, Integer> usable = new HashMap<>();
  private final Map<Part, Integer> covered = new HashMap<>();

  private Orientation(Problem.Chains chains, Cnf cnf, Encoding encoding) {
    this.chains = chains;
    this.cnf = cnf;
    this.encoding = encoding;
  }

  static Optional<Step> reductionPair(
      Problem.Chains chains, Function<Cnf, Encoding> kind, Fuel fuel) {
    Cnf cnf = new Cnf(fuel);
    Encoding encoding = kind.apply(cnf);
    new Orientation(chains, cnf, encoding).requireUsableRules();
    if (!orient(chains.pairs(), encoding, cnf)) {
      return Optional.empty();
    }
    Order order = encoding.order();
    return Optional.of(new ReductionPair(order, order.comparison(fuel).strict(chains.pairs())));
  }

  static Optional<Step> removal(Problem problem, Shape shape, Fuel fuel) {
    List<TrsRule> pairs = problem.pairs();
    List<TrsRule> rules = problem.usable(fuel);
    Cnf cnf = new Cnf(fuel);
    InterpretationEncoding encoding = new InterpretationEncoding(cnf, shape, true);
    if (!orient(Stream.concat(pairs.stream(), rules.stream()).toList(), encoding, cnf)) {
      return Optional.empty();
    }
    Interpretation order = encoding.order();
    Comparison comparison = order.comparison(fuel);
    return Optional.of(new Removal(order, comparison.strict(pairs), comparison.strict(rules)));
  }

  private static boolean orient(List<TrsRule> rules, Encoding encoding, Cnf cnf) {
    for (TrsRule rule : rules) {
      int weak = encoding.decreases(rule, false);
      if (weak == Cnf.FALSE) {
        return false;
      }
      cnf.require(weak);
    }
    return cnf.solve(rules.stream().mapToInt(rule -> encoding.decreases(rule, true)).toArray());
  }

  /** Which rules are usable depends on the order, so that is for the solver too. */
  private void requireUsableRules() {
    List<TrsRule> candidates = chains.usable(cnf.fuel());
    candidates.forEach(rule -> usable.put(rule, cnf.variable()));
    chains.pairs().forEach(pair -> cnf.require(covers(pair)));
    for (TrsRule rule : candidates) {
      cnf.require(-isUsable(rule), covers(rule));
      cnf.require(-isUsable(rule), encoding.decreases(rule, false));
    }
    Laws.of(chains, candidates)
        .forEach(law -> cnf.require(encoding.holds(law.left(), law.right(), false)));
  }

  private int isUsable(TrsRule rule) {
    return requireNonNull(usable.get(rule));
  }

  private int covers(TrsRule rule) {
    return covers(rule.right(), chains.rewriting().after(rule));
  }

  /**
   * A literal that is true only if each rule that may rewrite the term, at a position that the
   * order regards, is usable.
   */
  private int covers(Term term, Rewriting.Estimate estimate) {
    if (!(term instanceof Term.Rooted rooted)) {
      return Cnf.TRUE;
    }
    Integer literal = covered.get(new Part(rooted, estimate));
    if (literal == null) {
      Cnf.Gate gate = cnf.gate();
      estimate.applicable(rooted, cnf.fuel()).forEach(rule -> gate.and(isUsable(rule)));
      for (int i = 0; i < rooted.arity(); i++) {
        gate.and(-encoding.regards(rooted.symbol(), i), covers(rooted.operand(i), estimate));
      }
      literal = gate.literal();
      covered.put(new Part(rooted, estimate), literal);
    }
    return literal;
  }
}
