package org.ddrs.generator.internal.proof.smt;

import de.uni_freiburg.informatik.ultimate.logic.Annotation;
import de.uni_freiburg.informatik.ultimate.logic.ApplicationTerm;
import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Monomial;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * SMTInterpol, on linear arithmetic over the integers. To it each monomial is an unknown of its
 * own. It spends fuel whenever it asks whether to stop, and reads no clock.
 */
final class LinearSolver {
  private static final int TO_START = 5_000;
  private static final int TO_STATE_A_TERM = 60;
  private static final int BETWEEN_POLLS = 40;

  /** The work between two polls grows with the tableau. */
  private static final int STATED_FOR_A_UNIT = 8;

  static {
    // Its assertions are slow, and with them it might spend other amounts of fuel.
    LinearSolver.class
        .getClassLoader()
        .setPackageAssertionStatus("de.uni_freiburg.informatik.ultimate", false);
  }

  private final Script script;
  private Fuel fuel;
  private final Map<Monomial, Term> unknowns = new LinkedHashMap<>();
  private final Map<Proposition, Term> stated = new HashMap<>();

  private int functions;

  LinearSolver(boolean findsCores, Fuel fuel) {
    fuel.spend(TO_START);
    this.fuel = fuel;
    LogProxy silent = new DefaultLogger();
    silent.setLoglevel(LogProxy.LOGLEVEL_OFF);
    this.script =
        new SMTInterpol(
            silent,
            () -> {
              this.fuel.spend(BETWEEN_POLLS + stated.size() / STATED_FOR_A_UNIT);
              return false;
            });
    script.setOption(":produce-models", true);
    script.setOption(":produce-unsat-cores", findsCores);
    script.setLogic(Logics.QF_UFLIA);
  }

  /** Pays for all later work from another allowance. */
  void chargeTo(Fuel other) {
    fuel = other;
  }

  void add(Proposition fact) {
    script.assertTerm(term(fact));
  }

  /** Adds a function, of which some results are these. */
  void add(Map<List<Polynomial>, Polynomial> calls) {
    String name = "g" + functions++;
    Sort integers = script.sort("Int");
    script.declareFun(
        name,
        Collections.nCopies(calls.keySet().iterator().next().size(), integers).toArray(Sort[]::new),
        integers);
    calls.forEach(
        (arguments, result) ->
            script.assertTerm(
                script.term(
                    "=",
                    sum(result),
                    script.term(name, arguments.stream().map(this::sum).toArray(Term[]::new)))));
  }

  /** Adds a fact that a {@link #core} may have, by this number. */
  void add(Proposition fact, int number) {
    script.assertTerm(script.annotate(term(fact), new Annotation(":named", "f" + number)));
  }

  /** Empty if the facts contradict each other. */
  Optional<Model> solve() {
    fuel.spend(TO_START / 10);
    Script.LBool answer = script.checkSat();
    if (answer == Script.LBool.UNKNOWN) {
      fuel.giveUp();
    }
    if (answer == Script.LBool.UNSAT) {
      return Optional.empty();
    }
    fuel.spend(10L * unknowns.size());
    var found = script.getModel();
    Map<Monomial, BigInteger> values = new LinkedHashMap<>();
    unknowns.forEach(
        (monomial, term) ->
            values.put(
                monomial,
                ((Rational) ((ConstantTerm) found.evaluate(term)).getValue()).numerator()));
    return Optional.of(new Model(values));
  }

  /** The numbered facts that the latest contradiction needed. */
  IntStream core() {
    return Stream.of(script.getUnsatCore())
        .mapToInt(
            name ->
                Integer.parseInt(((ApplicationTerm) name).getFunction().getName().substring(1)));
  }

  private Term term(Proposition proposition) {
    Term term = stated.get(proposition);
    if (term == null) {
      fuel.spend(TO_STATE_A_TERM);
      term =
          proposition.isNegated()
              ? script.term("not", term(proposition.not()))
              : proposition
                  .atom()
                  .map(
                      atom ->
                          script.term(
                              atom.isEquation() ? "=" : ">=",
                              sum(atom.polynomial()),
                              number(BigInteger.ZERO)))
                  .orElseGet(
                      () ->
                          joined(
                              "and",
                              proposition.parts().stream().map(this::term),
                              script.term("true")));
      stated.put(proposition, term);
    }
    return term;
  }

  private Term sum(Polynomial polynomial) {
    fuel.spend((long) TO_STATE_A_TERM * polynomial.terms().size());
    return joined(
        "+",
        polynomial.terms().entrySet().stream()
            .map(
                each ->
                    each.getKey().degree() == 0
                        ? number(each.getValue())
                        : script.term("*", number(each.getValue()), unknown(each.getKey()))),
        number(BigInteger.ZERO));
  }

  private Term joined(String operation, Stream<Term> operands, Term unit) {
    Term[] all = operands.toArray(Term[]::new);
    return all.length > 1 ? script.term(operation, all) : all.length == 1 ? all[0] : unit;
  }

  private Term number(BigInteger value) {
    return Rational.valueOf(value, BigInteger.ONE).toTerm(script.sort("Int"));
  }

  private Term unknown(Monomial monomial) {
    String name = "m" + unknowns.size();
    return unknowns.computeIfAbsent(
        monomial,
        added -> {
          script.declareFun(name, new Sort[0], script.sort("Int"));
          return script.term(name);
        });
  }
}
