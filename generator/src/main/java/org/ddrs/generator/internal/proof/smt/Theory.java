package org.ddrs.generator.internal.proof.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * Some integer unknowns, and what is assumed of them. Whatever is no polynomial gets an unknown of
 * its own, with an assumption that defines it.
 */
public final class Theory extends Ring {
  /** The name of an unknown has this many added to its number, so that older names come first. */
  private static final int FIRST_NAME = 1_000_000;

  private final List<Proposition> assumptions = new ArrayList<>();
  private final Functions functions = new Functions(this);
  private final Division division = new Division(this);
  private final Bits bits = new Bits(this);
  private final Map<Polynomial, Proposition> truths = new HashMap<>();
  private final Map<Proposition, Polynomial> digits = new HashMap<>();
  private int unknowns;

  public Theory(Fuel fuel) {
    super(fuel);
  }

  public Polynomial unknown() {
    fuel().spend(10);
    return Polynomial.variable("u" + (FIRST_NAME + unknowns++));
  }

  /** A proposition of which nothing is known. */
  public Proposition either() {
    return atLeast(unknown(), ONE);
  }

  /** 1 if a proposition holds, and 0 if not. */
  public Polynomial digit(Proposition truth) {
    Polynomial digit = digits.computeIfAbsent(truth, added -> choice(truth, ONE, ZERO));
    truths.put(digit, truth);
    return digit;
  }

  /** The inverse of {@link #digit}. */
  public Proposition truth(Polynomial digit) {
    return truths.computeIfAbsent(digit, added -> atLeast(digit, ONE));
  }

  public void assume(Proposition fact) {
    fuel().spend(10);
    assumptions.add(fact);
  }

  public Functions functions() {
    return functions;
  }

  public Division division() {
    return division;
  }

  public Bits bits() {
    return bits;
  }

  public Polynomial choice(Proposition test, Polynomial then, Polynomial otherwise) {
    if (test.equals(Proposition.TRUE) || then.equals(otherwise)) {
      return then;
    }
    if (test.equals(Proposition.FALSE)) {
      return otherwise;
    }
    Polynomial chosen = unknown();
    assume(test.choose(equal(chosen, then), equal(chosen, otherwise)));
    return chosen;
  }

  public Polynomial min(Polynomial a, Polynomial b) {
    return functions.apply("min", List.of(a, b), () -> choice(atLeast(a, b), b, a));
  }

  public Polynomial max(Polynomial a, Polynomial b) {
    return minus(plus(a, b), min(a, b));
  }

  public Polynomial abs(Polynomial a) {
    return max(a, negation(a));
  }

  public Polynomial signum(Polynomial a) {
    return functions.apply(
        "signum",
        List.of(a),
        () -> choice(greater(a, ZERO), ONE, choice(greater(ZERO, a), number(-1), ZERO)));
  }

  /**
   * Asks whether a proposition can hold together with the assumptions. It may spend all the fuel.
   *
   * @param wantsValues whether to work for true values where it cannot be refuted
   */
  public Answer ask(Proposition question, boolean wantsValues) {
    List<Proposition> all = new ArrayList<>(assumptions);
    all.add(question);
    return all.contains(Proposition.FALSE)
        ? Answer.IMPOSSIBLE
        : new Decision(all, functions, fuel()).answer(wantsValues);
  }

  /** Whether a claim is shown to follow from the assumptions. */
  public boolean proves(Proposition claim) {
    return ask(claim.not(), false).isImpossible();
  }
}
