package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Lets an operator with one argument consume a term while another produces it, so that the term
 * never exists as a whole: Wadler, "Deforestation" (1990). Every call that the rules make is still
 * made, and none twice, so this needs no proof of termination.
 */
final class Fusion {
  private final Variants variants;
  private final Redexes redexes;
  private final Map<List<Operator>, Boolean> pairs = new HashMap<>();

  Fusion(Variants variants, Redexes redexes) {
    this.variants = variants;
    this.redexes = redexes;
  }

  /** Whether the recursion of the consumer follows that of the producer in some clause. */
  boolean pays(Operator consumer, Operator producer) {
    return consumer.arity() == 1
        && !consumer.equals(producer)
        && pairs.computeIfAbsent(
            List.of(consumer, producer),
            pair ->
                variants.matcher(consumer).filter(Fusion::loopsOnPartsOnly).isPresent()
                    && variants.matcher(producer).stream()
                        .flatMap(matcher -> matcher.clauses().stream())
                        .anyMatch(clause -> follows(consumer, producer, clause)));
  }

  private boolean follows(Operator consumer, Operator producer, Clause clause) {
    Expression consumed = consume(consumer, clause.result(), redexes.new Within(clause));
    return clause.result().parts().stream()
        .filter(part -> part.calls(producer))
        .map(part -> new Expression.Call(consumer, List.of(part)))
        .anyMatch(
            both ->
                consumed.all().anyMatch(both::equals)
                    && clause.result().all().noneMatch(both::equals));
  }

  /** Any other loop would run through the producer's variant and back, and so fill the stack. */
  private static boolean loopsOnPartsOnly(Matcher consumer) {
    return consumer.clauses().stream()
        .map(Clause::result)
        .allMatch(
            result ->
                !result.calls(consumer.operator())
                    || result.parts().get(0) instanceof Expression.At);
  }

  /**
   * The consumer's call on a term, rewritten for as long as the term's constructors pick a rule.
   */
  Expression consume(Operator consumer, Expression term, Redexes.Within within) {
    Matcher matcher = variants.matcher(consumer).orElseThrow();
    Map<Position, Expression> parts = new HashMap<>();
    Map<Position, Operator> roots = new HashMap<>();
    place(matcher.arguments().get(0), term, within, parts, roots);
    Expression plain = new Expression.Call(consumer, List.of(term));
    if (roots.isEmpty() || !(matcher.tree().given(roots) instanceof DecisionTree.Apply apply)) {
      return plain;
    }
    Clause clause = apply.clause();
    List<Position> read = clause.result().positions().toList();
    boolean copiesNothing = Set.copyOf(read).size() == read.size();
    boolean isMatched =
        !clause.patterns().isEmpty() && roots.keySet().containsAll(clause.patterns().keySet());
    boolean dropsNoCall =
        clause.patterns().values().stream()
            .flatMap(Expression::positions)
            .allMatch(
                position ->
                    read.contains(position) || parts.get(position) instanceof Expression.At);
    return isMatched && dropsNoCall && copiesNothing
        ? substitute(clause.result(), parts, consumer, within)
        : plain;
  }

  private static void place(
      Position position,
      Expression term,
      Redexes.Within within,
      Map<Position, Expression> parts,
      Map<Position, Operator> roots) {
    parts.put(position, term);
    if (term instanceof Expression.Call call && within.isNormal(call)) {
      roots.put(position, call.operator());
      position
          .below(call.operator())
          .forEach(below -> place(below, call.parts().get(below.place()), within, parts, roots));
    }
  }

  private Expression substitute(
      Expression result,
      Map<Position, Expression> parts,
      Operator consumer,
      Redexes.Within within) {
    if (result instanceof Expression.At at) {
      return requireNonNull(parts.get(at.position()));
    }
    List<Expression> inner =
        result.parts().stream().map(part -> substitute(part, parts, consumer, within)).toList();
    return result.calls(consumer) && result.parts().get(0) instanceof Expression.At
        ? consume(consumer, inner.get(0), within)
        : result.with(inner);
  }
}
