package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Picks the variant for each call, as in Peyton Jones, "Call-pattern specialisation for Haskell
 * programs" (2007). Only small operators get any, and only a few, so code grows by a bounded
 * amount.
 */
final class Variants {
  /** The tests, and the symbols on the right sides, of an operator that is worth copying. */
  private static final int SMALL = 200;

  private static final int FOR_EACH_OPERATOR = 10;
  private static final int IN_ALL = 300;
  private static final int PARAMETERS = 12;

  /** How far below an argument terms are left unbuilt. */
  private static final int DEPTH = 2;

  /** A variant, and an expression for each position that it is passed. */
  record Choice(Variant variant, List<Expression> arguments) {}

  private final Map<Operator, Matcher> small = new HashMap<>();
  private final Map<Variant, Method.Label> labels = new HashMap<>();
  private final Map<Operator, Integer> counts = new HashMap<>();
  private final Deque<Variant> pending = new ArrayDeque<>();

  Variants(List<Matcher> matchers) {
    for (Matcher matcher : matchers) {
      if (!matcher.clauses().isEmpty()
          && matcher.tree() != DecisionTree.End.IRREDUCIBLE
          && matcher.arguments().size() <= PARAMETERS
          && Sharing.isWithin(matcher, SMALL)) {
        small.put(matcher.operator(), matcher);
      }
    }
  }

  /** The rules of an operator, if they may be copied. */
  Optional<Matcher> matcher(Operator operator) {
    return Optional.ofNullable(small.get(operator));
  }

  Method.Label label(Variant variant) {
    return variant.isPlain()
        ? Method.Label.rules(variant.matcher().operator())
        : requireNonNull(labels.get(variant));
  }

  /** A variant that has been chosen, and has no method yet. */
  Optional<Variant> next() {
    return Optional.ofNullable(pending.poll());
  }

  /**
   * Gives nothing if the plain call is the best.
   *
   * @param opened gives the construction that an argument is, if that can be left undone
   * @param tailOf the variant in whose result this call is outermost, if any
   */
  Optional<Choice> choose(
      Expression.Call call,
      Optional<Operator> consumer,
      Function<Expression, Optional<Expression.Call>> opened,
      Optional<Variant> tailOf) {
    Matcher matcher = small.get(call.operator());
    if (matcher == null) {
      return Optional.empty();
    }
    Map<Position, Operator> unbuilt = new HashMap<>();
    List<Expression> passed = new ArrayList<>();
    for (Position argument : matcher.arguments()) {
      boolean isTakenApart =
          matcher.clauses().stream().allMatch(clause -> clause.patterns().containsKey(argument));
      open(
          argument,
          call.parts().get(argument.place()),
          isTakenApart ? DEPTH : 0,
          opened,
          unbuilt,
          passed);
    }
    Variant best = new Variant(matcher, Map.copyOf(unbuilt), Map.of(), Optional.empty(), consumer);
    if (passed.size() <= PARAMETERS
        && tailOf.filter(caller -> breaksLoop(caller, best)).isEmpty()
        && admit(best)) {
      return Optional.of(new Choice(best, passed));
    }
    return Optional.of(best.built())
        .filter(this::admit)
        .map(built -> new Choice(built, call.parts()));
  }

  /** The variant that takes some arguments as counts, or recycles one, if there may be another. */
  Optional<Choice> choose(
      Expression.Call call, Map<Position, Link> counted, Optional<Recycling> recycled) {
    return matcher(call.operator())
        .map(matcher -> new Variant(matcher, Map.of(), counted, recycled, Optional.empty()))
        .filter(this::admit)
        .map(variant -> new Choice(variant, call.parts()));
  }

  private static void open(
      Position position,
      Expression argument,
      int depth,
      Function<Expression, Optional<Expression.Call>> opened,
      Map<Position, Operator> unbuilt,
      List<Expression> passed) {
    Optional<Expression.Call> construction = depth == 0 ? Optional.empty() : opened.apply(argument);
    if (construction.isEmpty()) {
      passed.add(argument);
      return;
    }
    unbuilt.put(position, construction.get().operator());
    for (Position below : position.below(construction.get().operator())) {
      open(
          below, construction.get().parts().get(below.place()), depth - 1, opened, unbuilt, passed);
    }
  }

  /** A tail call of an operator to itself takes no stack. Variants that called each other would. */
  private static boolean breaksLoop(Variant caller, Variant callee) {
    Operator operator = callee.matcher().operator();
    return caller.matcher().operator().equals(operator)
        && !caller.equals(callee)
        && callee.clauses().anyMatch(clause -> clause.result().calls(operator));
  }

  private boolean admit(Variant variant) {
    Operator operator = variant.matcher().operator();
    if (variant.isPlain() || labels.containsKey(variant)) {
      return !variant.isPlain();
    }
    if (labels.size() == IN_ALL || counts.merge(operator, 1, Integer::sum) > FOR_EACH_OPERATOR) {
      return false;
    }

    labels.put(
        variant,
        new Method.Label(Method.Role.VARIANT, variant.root(), labels.size(), variant.inner()));
    pending.add(variant);
    return true;
  }
}
