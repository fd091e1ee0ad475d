package org.ddrs.generator.internal.proof.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Looks for a {@link PatternLoop} (after Emmes, Enger and Giesl, "Proving non-looping
 * non-termination automatically", 2012). It rewrites sample calls. Where a call comes back with
 * longer runs, it guesses a family from the two, and rewrites that.
 */
public final class PatternFinder {
  private static final int MOST_STEPS = 60;
  private static final int MOST_NODES = 60;
  private static final int LONGEST_RUN = 100;
  private static final long ONE_SAMPLE = 100_000;

  /** Each of this many variables gets runs of two lengths in the samples. */
  private static final int VARIED = 3;

  private final PatternRewriter rewriter;
  private final Predicate<PatternLoop> isConfirmed;
  private final Set<PatternTerm> guessed;
  private final Fuel fuel;

  private PatternFinder(
      Trs trs, Predicate<PatternLoop> isConfirmed, Set<PatternTerm> guessed, Fuel fuel) {
    this.rewriter = new PatternRewriter(trs, fuel);
    this.isConfirmed = isConfirmed;
    this.guessed = guessed;
    this.fuel = fuel;
  }

  /** The samples are left sides of these calls, with a run over a constant for each variable. */
  public static Optional<PatternLoop> find(
      Trs trs, List<Call> calls, Predicate<PatternLoop> isConfirmed, Fuel fuel) {
    Set<PatternTerm> guessed = new HashSet<>();
    PatternRewriter rewriter = new PatternRewriter(trs, fuel);
    List<Term.Rooted> lefts = calls.stream().map(call -> call.rule().left()).distinct().toList();
    Set<FunctionSymbol> symbols = TrsRule.symbols(trs.rules());
    List<FunctionSymbol> constants =
        symbols.stream().filter(each -> each.arity() == 0 && !trs.defines(each)).toList();
    for (FunctionSymbol unary : symbols.stream().filter(rewriter::formsRuns).toList()) {
      for (FunctionSymbol constant : constants) {
        fuel.spend(1);
        if (constant.sort().equals(unary.sort())) {
          PatternTerm base = new PatternTerm(constant, Count.ONE, List.of());
          for (PatternTerm sample : samples(lefts, unary, base, constants, rewriter)) {
            Optional<PatternLoop> found =
                fuel.find(
                    ONE_SAMPLE,
                    part -> new PatternFinder(trs, isConfirmed, guessed, part).from(sample));
            if (found.isPresent()) {
              return found;
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<PatternTerm> samples(
      List<Term.Rooted> lefts,
      FunctionSymbol unary,
      PatternTerm base,
      List<FunctionSymbol> constants,
      PatternRewriter rewriter) {
    List<PatternTerm> samples = new ArrayList<>();
    for (Term.Rooted left : lefts) {
      for (int choice = 0; choice < 1 << Math.min(VARIED, left.variableBound()); choice++) {
        Map<Term, PatternTerm> values = new HashMap<>();
        for (Term.Variable variable : left.distinctVariables()) {
          int extra = variable.number() < VARIED ? (choice >> variable.number()) & 1 : 0;
          values.put(variable, base.under(unary, Count.of(2 + extra)));
        }
        values.putAll(ofOtherSorts(left, unary.sort(), constants));
        samples.add(rewriter.instance(left, values));
      }
    }
    return samples;
  }

  /** A constant for each variable that cannot hold a term of this sort. */
  private static Map<Term, PatternTerm> ofOtherSorts(
      Term left, Sort sort, List<FunctionSymbol> constants) {
    Map<Term, PatternTerm> values = new HashMap<>();
    for (Term.Rooted parent : left.subterms(Term.Rooted.class)) {
      for (int i = 0; i < parent.arity(); i++) {
        Sort wanted = parent.symbol().operandSorts().get(i);
        if (parent.operand(i) instanceof Term.Variable variable && !wanted.equals(sort)) {
          constants.stream()
              .filter(constant -> constant.sort().equals(wanted))
              .findFirst()
              .ifPresent(
                  constant ->
                      values.put(variable, new PatternTerm(constant, Count.ONE, List.of())));
        }
      }
    }
    return values;
  }

  private Optional<PatternLoop> from(PatternTerm sample) {
    List<PatternTerm> redexes = new ArrayList<>();
    PatternTerm term = sample;
    for (PatternLoop.Step step : reduction(sample)) {
      PatternTerm redex = term.in(step.path());
      for (PatternTerm earlier : redexes) {
        fuel.spend(5);
        for (PatternTerm family : families(earlier, redex)) {
          Optional<PatternLoop> found = guessed.add(family) ? loop(family) : Optional.empty();
          if (found.isPresent()) {
            return found;
          }
        }
      }
      // Only the latest call of each shape is compared, so that a guess spans one round.
      redexes.removeIf(redex::hasShapeOf);
      redexes.add(redex);
      term = step.result();
    }
    return Optional.empty();
  }

  /** The first steps from a term, while it stays small. */
  private List<PatternLoop.Step> reduction(PatternTerm start) {
    List<PatternLoop.Step> steps = new ArrayList<>();
    Optional<PatternLoop.Step> next = rewriter.step(start);
    while (next.isPresent() && steps.size() < MOST_STEPS && isSmall(next.get().result())) {
      steps.add(next.get());
      next = rewriter.step(next.get().result());
    }
    return steps;
  }

  private boolean isSmall(PatternTerm term) {
    List<PatternTerm> nodes = term.nodes();
    fuel.spend(10L * nodes.size());
    return nodes.size() <= MOST_NODES
        && nodes.stream().allMatch(node -> Collections.max(node.count().entries()) <= LONGEST_RUN);
  }

  /**
   * The runs that grew may be of any greater length each; or they may grow together, as they did.
   */
  private List<PatternTerm> families(PatternTerm earlier, PatternTerm later) {
    if (!earlier.hasShapeOf(later)) {
      return List.of();
    }
    List<PatternTerm> before = earlier.nodes();
    List<PatternTerm> after = later.nodes();
    fuel.spend(20L * before.size());
    List<Count> apart = new ArrayList<>();
    List<Count> together = new ArrayList<>();
    int grown = 0;
    for (int i = 0; i < before.size(); i++) {
      Count count = before.get(i).count();
      int growth = after.get(i).count().constant() - count.constant();
      if (growth < 0) {
        return List.of();
      }
      apart.add(growth == 0 ? count : count.plus(1, Count.parameter(grown++ % Count.PARAMETERS)));
      together.add(count.plus(growth, Count.parameter(0)));
    }
    return grown == 0
        ? List.of()
        : List.of(earlier.withCounts(apart.iterator()), earlier.withCounts(together.iterator()));
  }

  private Optional<PatternLoop> loop(PatternTerm family) {
    List<PatternLoop.Step> steps = reduction(family);
    // Some step must be taken whatever the parameters are.
    boolean hasMoved = false;
    for (int i = 0; i < steps.size(); i++) {
      hasMoved |= steps.get(i).times().constant() > 0;
      Optional<PatternLoop> found =
          hasMoved ? within(family, steps.subList(0, i + 1), List.of()) : Optional.empty();
      if (found.isPresent()) {
        return found.filter(isConfirmed);
      }
    }
    return Optional.empty();
  }

  private Optional<PatternLoop> within(
      PatternTerm family, List<PatternLoop.Step> steps, List<Integer> path) {
    fuel.spend(10L + path.size());
    PatternTerm node = steps.get(steps.size() - 1).result().in(path);
    Optional<PatternLoop> found =
        parameters(family, node).map(next -> new PatternLoop(family, steps, path, next));
    for (int i = 0; found.isEmpty() && i < node.operands().size(); i++) {
      found = within(family, steps, Stream.concat(path.stream(), Stream.of(i)).toList());
    }
    return found;
  }

  /** Natural values of the parameters that turn a family into a term. A count has at most one. */
  private static Optional<List<Count>> parameters(PatternTerm family, PatternTerm term) {
    if (!family.hasShapeOf(term)) {
      return Optional.empty();
    }
    List<PatternTerm> general = family.nodes();
    List<PatternTerm> special = term.nodes();
    Map<Integer, Count> values = new TreeMap<>();
    for (int i = 0; i < general.size(); i++) {
      Count count = general.get(i).count();
      Count rest = special.get(i).count().plus(-count.constant());
      for (int parameter = 1; parameter <= Count.PARAMETERS; parameter++) {
        int factor = count.entries().get(parameter);
        if (factor != 0) {
          values.putIfAbsent(parameter, rest.over(factor));
          rest = rest.plus(-factor, requireNonNull(values.get(parameter)));
        }
      }
      if (!rest.equals(Count.ZERO)) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(values.values()))
        .filter(all -> all.stream().allMatch(Count::isNatural));
  }
}
