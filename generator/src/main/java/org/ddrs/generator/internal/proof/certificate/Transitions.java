package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** What a pair, and the steps up to the next pair, can do to the sizes of the operands. */
public final class Transitions {

  /**
   * One case of a pair. An operand on its left has one normal form if chains are innermost, and
   * otherwise may have several.
   *
   * @param least for each such operand, the least size of a normal form
   * @param after the sizes of any normal forms of the operands of the next pair
   */
  public record Transition(
      Inequalities known, List<SizeForm> least, List<SizeForm> greatest, List<SizeForm> after) {}

  private final Problem.Chains chains;
  private final Evaluation evaluation;
  private final Fuel fuel;

  public Transitions(Problem.Chains chains, Sizes sizes, Fuel fuel) {
    this.chains = chains;
    this.evaluation = new Evaluation(chains.rewriting(), sizes, fuel);
    this.fuel = fuel;
  }

  /** The cases of a pair that has at least {@code history} pairs before it in a chain. */
  public List<Transition> of(TrsRule pair, int history) {
    boolean isInnermost = chains.rewriting().isInnermost();
    Rejected.unless(isInnermost || history == 0, "earlier pairs tell nothing in these chains");
    return (isInnermost ? onNormalForms(pair, history) : onAnyTerms(pair)).distinct().toList();
  }

  private Stream<Transition> onNormalForms(TrsRule pair, int history) {
    Term.Rooted left = pair.left();
    Scenario start = Scenario.EMPTY.reserving(pair.variableBound()).withNormal(left);
    List<Transition> transitions = new ArrayList<>();
    for (Scenario past : pasts(pair, 0, start, history)) {
      for (Evaluation.Result next : futures(pair.call(), past)) {
        for (Scenario.Sized sized :
            evaluation.sizes(next.scenario(), operands(List.of(left, next.value())))) {
          Iterator<SizeForm> sizes = sized.sizes().iterator();
          List<SizeForm> before = take(sizes, left.arity());
          transitions.add(
              new Transition(sized.known(), before, before, take(sizes, pair.call().arity())));
        }
      }
    }
    return transitions.stream();
  }

  /**
   * Each variable becomes two, for its least and its greatest size, and each copy on the right is
   * some normal form between those.
   */
  private Stream<Transition> onAnyTerms(TrsRule pair) {
    int[] next = {pair.variableBound()};
    Term greatest = evaluation.trusted(pair.left(), next);
    int offset = next[0];
    Term least = greatest.shift(offset);
    next[0] = 2 * offset;
    List<Term> copies = new ArrayList<>();
    Term.Rooted call =
        pair.call()
            .replace(
                variable -> {
                  Term copy = TrsRule.variable(next[0]++);
                  copies.addAll(List.of(variable.shift(offset), copy, variable));
                  return copy;
                });
    List<Transition> transitions = new ArrayList<>();
    for (Evaluation.Result after : futures(call, Scenario.EMPTY.reserving(next[0]))) {
      List<Term> asked = operands(List.of(least, greatest, after.value()));
      asked.addAll(copies);
      for (Scenario.Sized sized : evaluation.sizes(after.scenario(), asked)) {
        Iterator<SizeForm> sizes = sized.sizes().iterator();
        List<SizeForm> low = take(sizes, least.arity());
        List<SizeForm> high = take(sizes, least.arity());
        List<SizeForm> later = take(sizes, call.arity());
        Inequalities known = sized.known();
        while (sizes.hasNext()) {
          List<SizeForm> range = take(sizes, 3);
          known = known.and(range.get(1).minus(range.get(0))).and(range.get(2).minus(range.get(1)));
        }
        transitions.add(new Transition(known, low, high, later));
      }
    }
    return transitions.stream();
  }

  /**
   * The ways in which this many pairs can lead to one whose variables are shifted by the offset.
   */
  private List<Scenario> pasts(TrsRule pair, int offset, Scenario start, int history) {
    List<Scenario> pasts = new ArrayList<>();
    for (Scenario passed : evaluation.passing(pair, offset, start)) {
      pasts.addAll(
          history <= 0 ? List.of(passed) : leadingTo(pair.left().shift(offset), passed, history));
    }
    return pasts;
  }

  private List<Scenario> leadingTo(Term left, Scenario start, int history) {
    int offset = start.fresh();
    List<Scenario> pasts = new ArrayList<>();
    for (TrsRule earlier : chains.pairs()) {
      fuel.spend(1);
      if (earlier.call().hasSameRoot(left)) {
        Term.Rooted call = (Term.Rooted) earlier.right().shift(offset);
        Scenario wider =
            start.reserving(earlier.variableBound()).withNormal(earlier.left().shift(offset));
        for (Evaluation.Result result : evaluation.ofOperands(call, wider)) {
          result
              .scenario()
              .equating(result.value(), left, fuel)
              .ifPresent(linked -> pasts.addAll(pasts(earlier, offset, linked, history - 1)));
        }
      }
    }
    return pasts;
  }

  /** The ways in which a call can come to the left side of a pair. */
  private List<Evaluation.Result> futures(Term.Rooted call, Scenario start) {
    List<Term.Rooted> lefts = chains.pairs().stream().map(TrsRule::left).distinct().toList();
    List<Evaluation.Result> futures = new ArrayList<>();
    for (Evaluation.Result result : evaluation.ofOperands(call, start)) {
      int fresh = result.scenario().fresh();
      for (Term.Rooted left : lefts) {
        fuel.spend(3);
        if (left.hasSameRoot(call)) {
          int[] next = {fresh + left.variableBound()};
          Term wanted =
              evaluation.unshared(evaluation.trusted((Term.Rooted) left.shift(fresh), next), next);
          result
              .scenario()
              .reserving(next[0] - fresh)
              .withNormal(wanted)
              .equating(result.value(), wanted, fuel)
              .ifPresent(linked -> futures.add(new Evaluation.Result(result.value(), linked)));
        }
      }
    }
    return futures;
  }

  private static List<Term> operands(List<Term> calls) {
    List<Term> operands = new ArrayList<>();
    calls.forEach(call -> operands.addAll(call.operands()));
    return operands;
  }

  private static List<SizeForm> take(Iterator<SizeForm> sizes, int count) {
    return Stream.generate(sizes::next).limit(count).toList();
  }
}
