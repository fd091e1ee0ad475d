package org.ddrs.generator.internal.proof.symbolic;

import static org.ddrs.generator.internal.proof.smt.Ring.ONE;
import static org.ddrs.generator.internal.proof.smt.Ring.ZERO;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.ddrs.runtime.LiteralType;

/**
 * The {@link Weights} of the terms in a scene. It takes their claims to hold of every call that has
 * ended: by induction on its evaluation while they are being checked, and as proved afterwards.
 *
 * <p>A term is <em>novel</em> if it has a value outside some finite set. That may be any set with
 * the constants that the scenes of a proof mention.
 */
public final class Weighing implements Reading {
  private static final Polynomial LEAST = Ring.number(2);

  private final Theory theory;
  private final Weights weights;

  /** Adds itself to a scene that has no term yet. */
  public Weighing(Scene scene, Weights weights) {
    this.theory = scene.theory();
    this.weights = weights;
    scene.add(this);
  }

  public Polynomial of(Polynomial term, Sort sort) {
    return theory
        .functions()
        .apply(
            function(sort),
            List.of(term),
            () -> {
              Polynomial weight = theory.unknown();
              theory.assume(theory.atLeast(weight, LEAST));
              return weight;
            });
  }

  /** What a call would weigh as a term. */
  public Polynomial of(Call call) {
    List<Sort> sorts = call.symbol().operandSorts();
    List<Polynomial> parts =
        IntStream.range(0, sorts.size())
            .filter(i -> !sorts.get(i).isBuiltIn())
            .mapToObj(i -> of(call.operands().get(i), sorts.get(i)))
            .toList();
    if (parts.isEmpty()) {
      return LEAST;
    }
    return switch (weights.form(call.operator())) {
      case LARGEST -> parts.stream().reduce(theory::max).orElseThrow();
      case SUM -> parts.stream().reduce(ONE, theory::plus);
      case PRODUCT -> parts.stream().reduce(parts.size() == 1 ? LEAST : ONE, theory::times);
    };
  }

  /** Whether a result is as the weights claim of a call. */
  public Proposition isWithin(Polynomial result, Call call) {
    return isWithin(
        of(result, call.symbol().sort()), () -> isNovel(result, call.symbol().sort()), call);
  }

  /** The same claim, of one call that another leads to. */
  public Proposition isWithin(Call later, Call call) {
    return isWithin(of(later), () -> isNovel(later), call);
  }

  private Proposition isWithin(Polynomial weight, Supplier<Proposition> isNovel, Call call) {
    Proposition isNoHeavier = theory.atLeast(of(call), weight);
    return weights.tracksValues()
        ? isNoHeavier.and(isNovel.get().implies(isNovel(call).or(theory.greater(of(call), weight))))
        : isNoHeavier;
  }

  @Override
  public void built(Polynomial term, Call parts, Proposition when) {
    Sort sort = parts.symbol().sort();
    if (when.equals(Proposition.TRUE)) {
      theory.functions().define(function(sort), List.of(term), of(parts), when);
    } else {
      theory.assume(when.implies(theory.equal(of(term, sort), of(parts))));
    }
    if (weights.tracksValues()) {
      theory.assume(when.implies(isNovel(term, sort).iff(isNovel(parts))));
    }
  }

  @Override
  public void returned(Polynomial result, Call call, Proposition when) {
    if (weights.bounded().contains(call.operator().name())) {
      theory.assume(when.implies(isWithin(result, call)));
    }
  }

  @Override
  public void compared(Polynomial one, Polynomial other, Sort sort, Proposition areSame) {
    if (!sort.isBuiltIn()) {
      theory.assume(areSame.implies(theory.equal(of(one, sort), of(other, sort))));
    }
  }

  private Proposition isNovel(Call call) {
    return Proposition.some(
        IntStream.range(0, call.operands().size())
            .mapToObj(i -> isNovel(call.operands().get(i), call.symbol().operandSorts().get(i)))
            .toList());
  }

  private Proposition isNovel(Polynomial term, Sort sort) {
    return sort.is(LiteralType.BOOLEAN)
        ? Proposition.FALSE
        : theory.truth(
            theory
                .functions()
                .apply(
                    "novel " + sort.name(),
                    List.of(term),
                    () -> term.isConstant() ? ZERO : theory.unknown()));
  }

  private static String function(Sort sort) {
    return "weight " + sort.name();
  }
}
