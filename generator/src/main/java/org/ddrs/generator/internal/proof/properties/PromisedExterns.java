package org.ddrs.generator.internal.proof.properties;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.ddrs.generator.internal.proof.symbolic.Aspect;
import org.ddrs.generator.internal.proof.symbolic.Background;
import org.ddrs.generator.internal.proof.symbolic.Examples;
import org.ddrs.generator.internal.proof.symbolic.Scene;

/** Gives the result of an extern without calling it, where its declaration leaves only one. */
final class PromisedExterns implements Externs {
  /** The fuel for one call. */
  private static final long UNITS = 3_000_000;

  /** The fuel that is left for all. It is not charged to the evaluation that happens to ask. */
  private long left = 10 * UNITS;

  private final Supplier<Background> background;
  private final Map<Term, Optional<Term>> results = new HashMap<>();

  PromisedExterns(Supplier<Background> background) {
    this.background = background;
  }

  @Override
  public Object call(Operator extern, List<Object> arguments) {
    Term.Application call = extern.apply(arguments.toArray());
    if (extern.contract().isPresent() && left > 0) {
      results.computeIfAbsent(
          call,
          added ->
              Fuel.unlimited()
                  .find(
                      UNITS,
                      fuel -> {
                        try {
                          return result(call, fuel);
                        } finally {
                          left -= UNITS - fuel.left();
                        }
                      }));
    }
    return results
        .getOrDefault(call, Optional.empty())
        .map(result -> ((Term.Literal) result).boxed())
        .orElseGet(() -> Externs.NONE.call(extern, arguments));
  }

  private Optional<Term> result(Term.Application call, Fuel fuel) {
    if (call.sort().domain().filter(domain -> domain != Domain.RATIONAL).isEmpty()) {
      return Optional.empty();
    }
    Scene scene = new Scene(background.get(), EnumSet.of(Aspect.LIMITS), fuel);
    Theory theory = scene.theory();
    Polynomial result = scene.unknown(call.sort());
    Proposition isKept = scene.keeps(result, scene.callLike(call));
    return theory
        .ask(isKept, true)
        .guess()
        .map(model -> model.of(result))
        .filter(
            value ->
                theory.proves(isKept.implies(theory.equal(result, Polynomial.constant(value)))))
        .flatMap(value -> Examples.literal(value, call.sort()));
  }
}
