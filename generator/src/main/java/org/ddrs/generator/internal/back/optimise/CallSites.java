package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Position;

/** Finds short cuts for the expressions of one clause, in one variant of its operator. */
final class CallSites {
  private final ShortCuts shortCuts;
  private final Variant caller;
  private final Clause clause;
  private final Runs runs;
  private final Redexes.Within within;

  CallSites(ShortCuts shortCuts, Variant caller, Clause clause, Runs runs) {
    this.shortCuts = shortCuts;
    this.caller = caller;
    this.clause = clause;
    this.runs = runs;
    this.within = shortCuts.redexes().new Within(clause);
  }

  ShortCuts shortCuts() {
    return shortCuts;
  }

  boolean isNormal(Expression.Call call) {
    return within.isNormal(call);
  }

  /** Whether it is closed, and worth keeping once it is computed. */
  boolean isKept(Expression expression) {
    return shortCuts.grounds().isCostly(expression, within);
  }

  /** Where the arguments have a term already, unless it is a constant. */
  Optional<Position> matched(Expression expression) {
    return expression.parts().stream().allMatch(Expression.Constant.class::isInstance)
        ? Optional.empty()
        : within.matched(expression);
  }

  /** What the variant returns where the operator gives this result. */
  Expression consumed(Expression result) {
    return caller
        .consumer()
        .map(consumer -> shortCuts.fusion().consume(consumer, result, within))
        .orElse(result);
  }

  /**
   * The variant that suits a call, if any does.
   *
   * @param isBuilt tells the expressions that are needed as whole terms elsewhere
   */
  Optional<Variants.Choice> variant(
      Expression.Call call, boolean isTail, Predicate<Expression> isBuilt) {
    Map<Position, Link> counted = counted(call, isTail);
    Optional<Recycling> recycled = counted.isEmpty() ? recycled(call, isBuilt) : Optional.empty();
    if (!counted.isEmpty() || recycled.isPresent()) {
      return shortCuts.variants().choose(call, counted, recycled);
    }
    Function<Expression, Optional<Expression.Call>> opened =
        argument -> isBuilt.test(argument) ? Optional.empty() : opened(argument);
    Optional<Variant> tailOf = Optional.of(caller).filter(own -> isTail);
    if (call.parts().size() == 1
        && call.parts().get(0) instanceof Expression.Call inner
        && !isBuilt.test(inner)
        && !isNormal(inner)
        && within.matched(inner).isEmpty()
        && shortCuts.fusion().pays(call.operator(), inner.operator())) {
      Optional<Variants.Choice> fused =
          shortCuts.variants().choose(inner, Optional.of(call.operator()), opened, tailOf);
      if (fused.isPresent()) {
        return fused;
      }
    }
    return shortCuts.variants().choose(call, Optional.empty(), opened, tailOf);
  }

  /** What a call may recycle: a fresh term, or in a loop the rest of what was taken over. */
  private Optional<Recycling> recycled(Expression.Call call, Predicate<Expression> isBuilt) {
    return shortCuts
        .variants()
        .matcher(call.operator())
        .flatMap(shortCuts.ownership()::recycling)
        .filter(
            recycling -> {
              Freshness freshness = shortCuts.ownership().freshness(recycling.hole());
              Expression argument = call.parts().get(recycling.argument().place());
              if (!call.calls(caller.matcher().operator())) {
                return freshness.isFresh(argument, within, isBuilt, position -> false);
              }
              return caller.recycled().isPresent()
                  && !isBuilt.test(call)
                  && isLoop(call, recycling.hole())
                  && argument instanceof Expression.At at
                  && at.position().argument().equals(recycling.argument())
                  && freshness.isOnlyLink(at.position(), clause);
            });
  }

  /** Whether a call is the result, or in its hole. An equal one in a condition is not. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isLoop(Expression.Call call, Hole hole) {
    Expression result = clause.result();
    return call == (result.calls(hole.constructor()) ? result.parts().get(hole.place()) : result);
  }

  /**
   * Where several runs are shortened at once, what is left of the longer ones need not be built. A
   * variant that counts stays in its own loop, and only the plain method enters that.
   */
  private Map<Position, Link> counted(Expression.Call call, boolean isTail) {
    if (isTail && !caller.isPlain()) {
      return call.calls(caller.matcher().operator()) ? caller.counted() : Map.of();
    }
    Map<Position, Link> counted = new HashMap<>();
    for (Expression part : call.parts()) {
      if (part instanceof Expression.Shortened shortened && shortened.turns().runs().size() > 1) {
        Position run = shortened.run().position();
        counted.put(
            run, runs.link(requireNonNull(clause.patterns().get(run)).operator()).orElseThrow());
      }
    }
    return Map.copyOf(counted);
  }

  /** The construction that an expression would allocate. */
  private Optional<Expression.Call> opened(Expression expression) {
    Optional<Position> position =
        expression instanceof Expression.At at
            ? Optional.of(at.position())
            : within.matched(expression);
    if (position.isPresent()) {
      return Optional.ofNullable(caller.unbuilt().get(position.get()))
          .map(
              root ->
                  new Expression.Call(
                      root,
                      position.get().below(root).stream()
                          .<Expression>map(Expression.At::new)
                          .toList()));
    }
    return expression instanceof Expression.Call call
            && !call.operator().operands().isEmpty()
            && runs.link(call.operator()).isEmpty()
            && !isKept(call)
            && isNormal(call)
        ? Optional.of(call)
        : Optional.empty();
  }
}
