package org.ddrs.generator.internal.proof.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Takes steps that hold for every member of a family of terms. A rule that only moves the runs in
 * its own operands, as {@code x + S(y) = S(x + y)} does, is applied as often as it can be at once.
 */
final class PatternRewriter {

  /** A run over a base, in a side of a rule. */
  private record Run(int length, Term base) {
    static Run of(FunctionSymbol constructor, Term term) {
      int length = 0;
      Term base = term;
      for (; base instanceof Term.Rooted top && top.symbol().equals(constructor); length++) {
        base = top.operand(0);
      }
      return new Run(length, base);
    }
  }

  /**
   * A rule has {@code before} constructors over a variable in one operand, and leaves {@code
   * after}.
   */
  private record Shift(int operand, FunctionSymbol constructor, int before, int after) {}

  private record Contractum(PatternTerm term, Count times, int descent) {}

  private final Trs trs;
  private final Fuel fuel;

  PatternRewriter(Trs trs, Fuel fuel) {
    this.trs = trs;
    this.fuel = fuel;
  }

  boolean formsRuns(FunctionSymbol symbol) {
    return symbol.arity() == 1 && !trs.defines(symbol);
  }

  /** The leftmost innermost step that all members allow. */
  Optional<PatternLoop.Step> step(PatternTerm term) {
    fuel.spend(5);
    for (int i = 0; i < term.operands().size(); i++) {
      Optional<PatternLoop.Step> inner = step(term.operands().get(i));
      if (inner.isPresent()) {
        return Optional.of(lifted(inner.get(), term, i));
      }
    }
    for (TrsRule rule : trs.withRoot(term.symbol())) {
      Optional<Contractum> result = repeated(rule, term).or(() -> once(rule, term));
      if (result.isPresent()) {
        Contractum found = result.get();
        return Optional.of(
            new PatternLoop.Step(rule, List.of(), found.times, found.descent, found.term));
      }
    }
    return Optional.empty();
  }

  private PatternLoop.Step lifted(PatternLoop.Step step, PatternTerm whole, int index) {
    fuel.spend(10L + step.path().size());
    List<PatternTerm> operands = new ArrayList<>(whole.operands());
    operands.set(index, step.result());
    List<Integer> path = new ArrayList<>(List.of(index));
    path.addAll(step.path());
    PatternTerm result = node(whole.symbol(), whole.count(), operands);
    return new PatternLoop.Step(step.rule(), path, step.times(), step.descent(), result);
  }

  private Optional<Contractum> once(TrsRule rule, PatternTerm redex) {
    Map<Term, PatternTerm> match = new HashMap<>();
    return matches(rule.left(), redex, match)
        ? Optional.of(new Contractum(instance(rule.right(), match), Count.ONE, 0))
        : Optional.empty();
  }

  /** The right side must be a call of the same symbol, under at most one run. */
  private Optional<Contractum> repeated(TrsRule rule, PatternTerm redex) {
    fuel.spend(rule.size());
    if (!(rule.right() instanceof Term.Rooted right)) {
      return Optional.empty();
    }
    Run above = formsRuns(right.symbol()) ? Run.of(right.symbol(), right) : new Run(0, right);
    if (!above.base.hasSameRoot(rule.left())) {
      return Optional.empty();
    }
    List<Shift> shifts = shifts(rule.left(), above.base);
    return times(shifts, redex)
        .filter(times -> keepsTheRest(rule.left(), above.base, shifts, redex))
        .map(
            times -> {
              List<PatternTerm> operands = new ArrayList<>(redex.operands());
              for (Shift shift : shifts) {
                Count more = Count.ZERO.plus(shift.after - shift.before, times);
                operands.set(
                    shift.operand, operands.get(shift.operand).under(shift.constructor, more));
              }
              PatternTerm call = new PatternTerm(redex.symbol(), Count.ONE, operands);
              return new Contractum(
                  above.length == 0
                      ? call
                      : call.under(right.symbol(), Count.ZERO.plus(above.length, times)),
                  times,
                  above.length);
            });
  }

  /** The operands whose run changes, over a variable that the left side has only once. */
  private List<Shift> shifts(Term left, Term call) {
    fuel.spend(5L * (left.size() + call.size()));
    List<Shift> shifts = new ArrayList<>();
    for (int i = 0; i < left.arity(); i++) {
      Term outer = left.operand(i) instanceof Term.Variable ? call.operand(i) : left.operand(i);
      if (outer instanceof Term.Rooted top && formsRuns(top.symbol())) {
        Run before = Run.of(top.symbol(), left.operand(i));
        Run after = Run.of(top.symbol(), call.operand(i));
        if (before.base.equals(after.base)
            && Collections.frequency(left.variables(), before.base) == 1) {
          shifts.add(new Shift(i, top.symbol(), before.length, after.length));
        }
      }
    }
    return shifts;
  }

  /** How often the runs are long enough for the rule; empty if never, or for ever. */
  private static Optional<Count> times(List<Shift> shifts, PatternTerm redex) {
    List<Count> limits = new ArrayList<>();
    for (Shift shift : shifts) {
      Count spare =
          redex
              .operands()
              .get(shift.operand)
              .run(shift.constructor)
              .plus(-Math.min(shift.before, shift.after));
      if (!spare.isNatural()) {
        return Optional.empty();
      }
      if (shift.after < shift.before) {
        limits.add(spare.over(shift.before - shift.after));
      }
    }
    return limits.stream().reduce(Count::min).filter(times -> !times.equals(Count.ZERO));
  }

  /** Whether the other operands match, and come back as they are, whatever the runs are. */
  private boolean keepsTheRest(Term left, Term call, List<Shift> shifts, PatternTerm redex) {
    List<Integer> rest =
        IntStream.range(0, left.arity())
            .filter(i -> shifts.stream().noneMatch(shift -> shift.operand == i))
            .boxed()
            .toList();
    Map<Term, PatternTerm> match = new HashMap<>();
    return rest.stream().allMatch(i -> matches(left.operand(i), redex.operands().get(i), match))
        && rest.stream()
            .allMatch(
                i ->
                    match.keySet().containsAll(call.operand(i).variables())
                        && instance(call.operand(i), match).equals(redex.operands().get(i)));
  }

  private boolean matches(Term pattern, PatternTerm term, Map<Term, PatternTerm> match) {
    fuel.spend(5);
    if (!(pattern instanceof Term.Rooted rooted)) {
      PatternTerm earlier = match.putIfAbsent(pattern, term);
      return earlier == null || earlier.equals(term);
    }
    if (!rooted.symbol().equals(term.symbol()) || term.count().constant() == 0) {
      return false;
    }
    List<PatternTerm> operands =
        formsRuns(term.symbol())
            ? List.of(term.under(term.symbol(), Count.of(-1)))
            : term.operands();
    return IntStream.range(0, operands.size())
        .allMatch(i -> matches(rooted.operand(i), operands.get(i), match));
  }

  PatternTerm instance(Term term, Map<Term, PatternTerm> match) {
    fuel.spend(10);
    return term.match(
        variable -> requireNonNull(match.get(variable)),
        rooted ->
            node(
                rooted.symbol(),
                Count.ONE,
                rooted.operands().stream().map(operand -> instance(operand, match)).toList()));
  }

  private PatternTerm node(FunctionSymbol symbol, Count count, List<PatternTerm> operands) {
    return formsRuns(symbol)
        ? operands.get(0).under(symbol, count)
        : new PatternTerm(symbol, count, operands);
  }
}
