package org.ddrs.generator.internal.model.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Reaches.Collector;
import org.ddrs.generator.internal.model.rewrite.Reaches.Reach;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Matches the operands of an associative and commutative operator. The patterns that are no
 * variables take their turns first, each trying the operands in the term order. The variables then
 * take what is left, as {@link Reaches} says.
 */
final class MultisetMatching {
  /** Goes on with some bindings, and the operands that are left. */
  interface Rest extends BiPredicate<Substitution, List<Term>> {}

  private final Matching matching;
  private final Symbol symbol;
  private final List<Term> rooted;
  private final Map<Term.Variable, Integer> variables;

  MultisetMatching(Matching matching, Symbol symbol, List<Term> patterns) {
    this.matching = matching;
    this.symbol = symbol;
    this.rooted = patterns.stream().filter(Term.Rooted.class::isInstance).toList();
    this.variables = Reaches.variables(patterns);
  }

  boolean whole(List<Term> operands, Substitution bound, Predicate<Substitution> accept) {
    Rest end = (match, left) -> left.isEmpty() && accept.test(match);
    return pick(
        rooted, operands, bound, (more, left) -> collect(variables, left, more, false, end));
  }

  /** Each operand of the pattern in turn is the one that takes the added operand. */
  boolean including(Term added, List<Term> others, Rest accept) {
    Rest collect = (more, left) -> collect(variables, left, more, true, accept);
    for (int i = 0; i < rooted.size(); i++) {
      List<Term> later = new ArrayList<>(rooted);
      Term first = later.remove(i);
      if (matching.any(
          first, added, Substitution.IDENTITY, more -> pick(later, others, more, collect))) {
        return true;
      }
    }
    return variables.keySet().stream()
        .anyMatch(
            taker ->
                pick(
                    rooted,
                    others,
                    Substitution.IDENTITY,
                    (more, left) -> takeAdded(taker, added, left, more, accept)));
  }

  private boolean takeAdded(
      Term.Variable taker, Term added, List<Term> others, Substitution bound, Rest accept) {
    List<Term> all =
        Stream.concat(others.stream(), Stream.of(added)).sorted(matching.order()).toList();
    Map<Term.Variable, Integer> later = new LinkedHashMap<>(variables);
    int times = requireNonNull(later.remove(taker));
    Predicate<List<Term>> take =
        part ->
            part.contains(added)
                && take(
                    taker,
                    times,
                    part,
                    all,
                    bound,
                    (more, left) -> collect(later, left, more, true, accept));
    if (bound.bindings().containsKey(taker)) {
      return take.test(Chains.operands(symbol, bound.get(taker)));
    }
    boolean takesOne =
        matching.reaches().isFree(taker, times) || matching.reaches().isSingle(taker, symbol);
    return takesOne ? take.test(List.of(added)) : anyPart(all, all.size() / times, take);
  }

  private boolean pick(List<Term> patterns, List<Term> operands, Substitution bound, Rest accept) {
    if (patterns.isEmpty()) {
      return accept.test(bound, operands);
    }
    List<Term> later = patterns.subList(1, patterns.size());
    return operands.stream()
        .distinct()
        .anyMatch(
            operand ->
                matching.any(
                    patterns.get(0),
                    operand,
                    bound,
                    more ->
                        pick(
                            later,
                            minus(operands, List.of(operand), 1).orElseThrow(),
                            more,
                            accept)));
  }

  /** A variable that is bound takes its own operands. */
  private boolean collect(
      Map<Term.Variable, Integer> wanted,
      List<Term> operands,
      Substitution bound,
      boolean mayLeave,
      Rest accept) {
    Map<Term.Variable, Integer> unbound = new LinkedHashMap<>(wanted);
    Optional<List<Term>> left = Optional.of(operands);
    for (Map.Entry<Term.Variable, Integer> each : wanted.entrySet()) {
      if (bound.bindings().containsKey(each.getKey())) {
        unbound.remove(each.getKey());
        List<Term> own = Chains.operands(symbol, bound.get(each.getKey()));
        left = left.flatMap(all -> minus(all, own, each.getValue()));
      }
    }
    return left.isPresent()
        && collect(
            matching.reaches().collectors(symbol, unbound, mayLeave), left.get(), bound, accept);
  }

  private boolean collect(
      List<Collector> collectors, List<Term> operands, Substitution bound, Rest accept) {
    if (collectors.isEmpty()) {
      return accept.test(bound, operands);
    }
    Collector first = collectors.get(0);
    Predicate<List<Term>> take =
        part ->
            take(
                first.variable(),
                first.times(),
                part,
                operands,
                bound,
                (more, left) ->
                    collect(collectors.subList(1, collectors.size()), left, more, accept));
    if (operands.size() < first.times()) {
      return false;
    }
    return switch (first.reach()) {
      case FIRST -> take.test(operands.subList(0, 1));
      case ONE, ANY ->
          anyPart(operands, first.reach() == Reach.ONE ? 1 : operands.size() / first.times(), take);
      case REST ->
          take.test(
              IntStream.range(0, operands.size() / first.times())
                  .mapToObj(i -> operands.get(i * first.times()))
                  .toList());
    };
  }

  private boolean take(
      Term.Variable variable,
      int times,
      List<Term> part,
      List<Term> operands,
      Substitution bound,
      Rest accept) {
    Optional<List<Term>> left = minus(operands, part, times);
    return left.isPresent()
        && matching.any(
            variable, Chains.of(symbol, part), bound, more -> accept.test(more, left.get()));
  }

  /** Offers each part up to some size: the smaller ones first, and those of one size in order. */
  private boolean anyPart(List<Term> operands, int largest, Predicate<List<Term>> accept) {
    return IntStream.rangeClosed(1, largest)
        .anyMatch(size -> anyPart(List.of(), operands, size, accept));
  }

  private boolean anyPart(
      List<Term> chosen, List<Term> later, int more, Predicate<List<Term>> accept) {
    matching.fuel().spend(1);
    if (more == 0) {
      return accept.test(chosen);
    }
    return IntStream.rangeClosed(0, later.size() - more)
        .filter(i -> i == 0 || !later.get(i).equals(later.get(i - 1)))
        .anyMatch(
            i ->
                anyPart(
                    Stream.concat(chosen.stream(), Stream.of(later.get(i))).toList(),
                    later.subList(i + 1, later.size()),
                    more - 1,
                    accept));
  }

  private Optional<List<Term>> minus(List<Term> operands, List<Term> part, int times) {
    matching.fuel().spend(operands.size());
    List<Term> left = new ArrayList<>(operands);
    boolean hasAll =
        Collections.nCopies(times, part).stream().flatMap(List::stream).allMatch(left::remove);
    return hasAll ? Optional.of(left) : Optional.empty();
  }
}
