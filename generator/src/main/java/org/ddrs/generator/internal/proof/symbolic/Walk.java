package org.ddrs.generator.internal.proof.symbolic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.runtime.LiteralType;

/**
 * Tries one rule on a call in the order of {@code interpret.Trial}, and says under what condition
 * each outcome comes about. A call in the rule is taken to end.
 */
public final class Walk {
  /** Unwinds a walk that has come to the call that it was sent to. */
  private static final class Arrival extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Call call;

    Arrival(Call call) {
      super(null, null, false, false);
      this.call = call;
    }
  }

  private final Scene scene;
  private final Theory theory;
  private final Rule rule;
  private final Map<Term.Variable, Polynomial> bound;
  private final Map<Term, Polynomial> computed = new HashMap<>();

  /** When the walk starts at all. */
  private final Proposition starts;

  /** Whether each test is assumed to pass, so that the scene is one in which the rule applies. */
  private final boolean isAssumed;

  private Proposition holds = Proposition.TRUE;
  private Proposition isUndefined = Proposition.FALSE;

  /** For each call that the walk passes, whether it is to stop there. */
  private Predicate<Term> isGoal = call -> false;

  Walk(
      Scene scene,
      Rule rule,
      Map<Term.Variable, Polynomial> bound,
      Proposition starts,
      boolean isAssumed) {
    this.scene = scene;
    this.theory = scene.theory();
    this.rule = rule;
    this.bound = bound;
    this.starts = starts;
    this.isAssumed = isAssumed;
  }

  public Map<Term.Variable, Polynomial> bound() {
    return Collections.unmodifiableMap(bound);
  }

  /** That it matches, that its conditions hold, and that what it computes has a value. */
  public Proposition applies() {
    return holds;
  }

  /** That the next rule is tried. In a fun, an undefined value throws. */
  public Proposition passes() {
    return rule.operator().isFunction() ? holds.or(isUndefined).not() : holds.not();
  }

  /** Goes as far as the step, once the left side has matched. */
  Walk onward() {
    rule.conditions().forEach(this::test);
    computeIn(rule.right());
    return this;
  }

  /**
   * Goes no further than the start of a call in the rule, and assumes that it gets there.
   *
   * @param skipped how many of its occurrences to pass first
   * @return empty if there is no such call
   */
  public Optional<Call> to(Term.Application target, int skipped) {
    int[] left = {skipped};
    isGoal = call -> call.equals(target) && left[0]-- == 0;
    try {
      onward();
      if (left[0] == 0 && isBuilt(target, rule.right())) {
        // Nothing is assumed of the other calls in a right side, which may come first or not.
        normalise(target, false);
      }
      return Optional.empty();
    } catch (Arrival arrival) {
      return Optional.of(arrival.call);
    }
  }

  private static boolean isBuilt(Term target, Term whole) {
    return whole.equals(target)
        || (whole instanceof Term.Application root
            && !root.symbol().operator().computes()
            && root.operands().stream().anyMatch(operand -> isBuilt(target, operand)));
  }

  /** Binds the variables of a left side of which only the value counts, and gives its call. */
  Call loosely() {
    return new Call(
        rule.left().symbol(),
        rule.left().operands().stream().map(each -> normalise(each, true)).toList());
  }

  /** The normal form of the right side, after the step. */
  public Polynomial result(boolean isEvaluated) {
    return normalise(rule.right(), isEvaluated);
  }

  Walk matching(Call call) {
    if (Rule.isSearched(rule.left())) {
      require(theory.either());
      return this;
    }
    for (int i = 0; i < call.operands().size(); i++) {
      match(rule.left().operand(i), call.operands().get(i));
    }
    return this;
  }

  private void match(Term pattern, Polynomial term) {
    theory.fuel().spend(5);
    if (holds.equals(Proposition.FALSE)
        || (pattern instanceof Term.Variable variable
            && bound.putIfAbsent(variable, term) == null)) {
      return;
    }
    if (Rule.isSearched(pattern)) {
      // Whatever the match is, it is equal to the term by the laws.
      require(theory.either());
      require(scene.hasValueOf(term, normalise(pattern, true), pattern.sort()));
    } else if (pattern instanceof Term.Application root) {
      Shapes.Shape shape = scene.shapes().as(term, root.symbol());
      require(shape.holds());
      for (int i = 0; i < root.arity(); i++) {
        match(root.operand(i), shape.parts().operands().get(i));
      }
    } else {
      require(scene.same(term, normalise(pattern, true), pattern.sort()));
    }
  }

  private void test(Condition<Term> condition) {
    require(
        condition.match(
            test -> {
              Proposition same =
                  scene.same(evaluate(test.left()), evaluate(test.right()), test.left().sort());
              return test.equal() ? same : same.not();
            },
            guard -> theory.truth(evaluate(guard.test())),
            match -> {
              match(match.pattern(), evaluate(match.subject()));
              return Proposition.TRUE;
            },
            not -> {
              Walk inner = inner(Proposition.TRUE, walk -> not.conditions().forEach(walk::test));
              requireDefined(inner.isUndefined.not());
              boolean searches =
                  not.patterns()
                      .flatMap(each -> each.subterms().stream())
                      .anyMatch(Rule::isSearched);
              return searches ? theory.either() : inner.holds.not();
            }));
  }

  /** A part of the walk that is taken only under a condition, and whose bindings are dropped. */
  private Walk inner(Proposition isTaken, Consumer<Walk> part) {
    Walk inner = new Walk(scene, rule, new HashMap<>(bound), isReached().and(isTaken), false);
    inner.isGoal = isGoal;
    part.accept(inner);
    return inner;
  }

  private Proposition isReached() {
    return starts.and(holds);
  }

  private void require(Proposition test) {
    if (isAssumed) {
      theory.assume(test);
    } else {
      holds = holds.and(test);
    }
  }

  private void requireDefined(Proposition isDefined) {
    isUndefined = isAssumed ? isUndefined : isUndefined.or(holds.and(isDefined.not()));
    require(isDefined);
  }

  private Polynomial evaluate(Term term) {
    computeIn(term);
    return normalise(term, true);
  }

  private void computeIn(Term term) {
    if (term instanceof Term.Application root
        && root.hasComputation()
        && !holds.equals(Proposition.FALSE)) {
      if (root.symbol().operator().computes()) {
        computed.put(root, compute(root));
      } else {
        root.operands().forEach(this::computeIn);
      }
    }
  }

  private Polynomial normalise(Term term, boolean isEvaluated) {
    theory.fuel().spend(5);
    if (holds.equals(Proposition.FALSE)) {
      return scene.unknown(term.sort());
    }
    return term.match(
        variable -> {
          Polynomial own = bound.computeIfAbsent(variable, added -> scene.unknown(added.sort()));
          return isEvaluated || Program.isRun(rule) ? own : scene.twin(own, variable.sort());
        },
        literal -> scene.computations().literal(literal),
        root -> {
          if (root.symbol().operator().computes()) {
            return requireNonNull(computed.get(root));
          }
          Call call =
              new Call(
                  root.symbol(),
                  root.operands().stream().map(each -> normalise(each, isEvaluated)).toList());
          if (isGoal.test(root)) {
            theory.assume(isReached());
            throw new Arrival(call);
          }
          return scene.calls().make(call, isReached(), isEvaluated);
        });
  }

  private Polynomial compute(Term.Application computation) {
    OperatorKind kind = computation.symbol().operator().kind();
    if (kind instanceof Builtin builtin && builtin.isLazy()) {
      Proposition first = theory.truth(evaluate(computation.operand(0)));
      Polynomial then = builtin == Builtin.OR ? Ring.ONE : lazily(computation.operand(1), first);
      Polynomial otherwise =
          builtin == Builtin.AND
              ? Ring.ZERO
              : lazily(computation.operand(computation.arity() - 1), first.not());
      return computation.sort().is(LiteralType.BOOLEAN)
          ? theory.digit(first.choose(theory.truth(then), theory.truth(otherwise)))
          : theory.choice(first, then, otherwise);
    }
    List<Polynomial> operands = computation.operands().stream().map(this::evaluate).toList();
    if (!(kind instanceof Builtin)) {
      return scene.calls().make(new Call(computation.symbol(), operands), isReached(), true);
    }
    Computations.Outcome outcome = scene.computations().apply(computation, operands);
    requireDefined(outcome.isDefined());
    return outcome.value();
  }

  private Polynomial lazily(Term operand, Proposition isNeeded) {
    List<Polynomial> value = new ArrayList<>();
    Walk inner = inner(isNeeded, walk -> value.add(walk.evaluate(operand)));
    requireDefined(isNeeded.implies(inner.isUndefined.not()));
    return value.get(0);
  }
}
