package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Answers;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * A linear function of the sizes of the operands, which may be negative. If it never grows, then a
 * chain cannot have both infinitely many pairs at which it falls and infinitely many at which it
 * has a bound (Giesl, Thiemann, Swiderski and Schneider-Kamp, "Proving termination by bounded
 * increase", 2007). What a test means is told by lemmas, which are proved here.
 *
 * <p>Unless chains are innermost, the measure of a call is the greatest that normal forms of its
 * operands give. That exists in a minimal chain, and no step makes it greater.
 *
 * @param history how many earlier pairs are looked at, for what their tests have shown
 * @param measures for each marked symbol, a constant and a coefficient for each operand
 */
public record SizeMeasure(
    Sizes sizes,
    int history,
    Map<String, List<Integer>> measures,
    List<Integer> falling,
    List<Integer> bounded)
    implements Step {

  public static final int LONGEST_HISTORY = 3;

  /** The steps of a program may be fewer than its rules allow, and so have other normal forms. */
  public static boolean suits(Problem.Chains chains) {
    return chains.rewriting().isInnermost() || chains.rewriting().program().isEmpty();
  }

  /** The rules that the lemmas are about. A test of a program may call some that no pair does. */
  public static Trs rules(Rewriting rewriting) {
    return rewriting.program().map(Program::rules).orElse(rewriting.trs());
  }

  /** What the tests before a pair of a program have given. */
  public static List<Answers.Answer> answers(TrsRule pair, Rewriting rewriting, Fuel fuel) {
    return rewriting.program().map(own -> new Answers(own, fuel).at(pair)).orElse(List.of());
  }

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Rejected.unless(suits(chains), "the calls of a program have sizes only in innermost chains");
    Rejected.unless(history <= LONGEST_HISTORY, "the history is too long");
    List<TrsRule> notFalling = without(chains.pairs(), falling);
    List<TrsRule> notBounded = without(chains.pairs(), bounded);
    try {
      Optional<String> fault = fault(chains, fuel);
      Rejected.unless(fault.isEmpty(), fault.orElse(""));
    } catch (ArithmeticException overflow) {
      throw new Rejected("a size is too large");
    }
    if (notFalling.containsAll(notBounded)) {
      return List.of(chains.with(notFalling));
    }
    return notBounded.containsAll(notFalling)
        ? List.of(chains.with(notBounded))
        : List.of(chains.with(notFalling), chains.with(notBounded));
  }

  /** The first claim that does not follow. */
  public Optional<String> fault(Problem.Chains chains, Fuel fuel) {
    Transitions transitions = new Transitions(chains, sizes, fuel);
    for (int i = 0; i < chains.pairs().size(); i++) {
      TrsRule pair = chains.pairs().get(i);
      for (Transitions.Transition each : transitions.of(pair, history)) {
        if (!falls(pair, each, 0, fuel)) {
          return Optional.of("the measure may grow");
        }
        if (falling.contains(i) && !falls(pair, each, 1, fuel)) {
          return Optional.of("the measure need not fall");
        }
        if (bounded.contains(i) && !isBounded(pair, each, fuel)) {
          return Optional.of("the measure need not have a bound");
        }
      }
    }
    LemmaCases cases = new LemmaCases(chains, sizes, fuel);
    return sizes.lemmas().entrySet().stream()
            .allMatch(lemmas -> cases.prove(lemmas.getKey(), lemmas.getValue()))
        ? Optional.empty()
        : Optional.of("a lemma does not follow from the rules");
  }

  /** Whether the measure falls by at least the margin. */
  public boolean falls(TrsRule pair, Transitions.Transition transition, int margin, Fuel fuel) {
    SizeForm after =
        SizeForm.of(Rejected.entry(measures, pair.call().symbol()), transition.after());
    return transition.known().imply(before(pair, transition).minus(after).plus(-margin), fuel);
  }

  public boolean isBounded(TrsRule pair, Transitions.Transition transition, Fuel fuel) {
    return transition.known().bound(before(pair, transition), fuel);
  }

  private SizeForm before(TrsRule pair, Transitions.Transition transition) {
    List<Integer> measure = Rejected.entry(measures, pair.left().symbol());
    Rejected.unless(measure.size() == 1 + pair.left().arity(), "a function has the wrong shape");
    return SizeForm.of(
        measure,
        IntStream.range(0, pair.left().arity())
            .mapToObj(
                i -> (measure.get(1 + i) < 0 ? transition.least() : transition.greatest()).get(i))
            .toList());
  }

  private static List<TrsRule> without(List<TrsRule> pairs, List<Integer> removed) {
    List<TrsRule> remaining = new ArrayList<>(pairs);
    removed.forEach(index -> remaining.remove(Rejected.item(pairs, index)));
    return remaining;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
