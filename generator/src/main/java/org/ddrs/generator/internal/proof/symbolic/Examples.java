package org.ddrs.generator.internal.proof.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Model;
import org.ddrs.runtime.LiteralType;

/** Closed terms that are like those of a model. They are guesses, which a caller must try. */
public final class Examples {
  private static final int DEEPEST = 6;

  /** Chooses a term of whose shape the model says nothing. */
  public interface Filler {
    /**
     * Gives the same term for the same identity.
     *
     * @param value what it should mean, if the model says so
     */
    Optional<Term> choose(Sort sort, BigInteger identity, Optional<Fraction> value);
  }

  private final Scene scene;
  private final Model model;

  Examples(Scene scene, Model model) {
    this.scene = scene;
    this.model = model;
  }

  public Optional<Term> of(Call call, Filler filler) {
    return of(call, filler, DEEPEST);
  }

  public Optional<Term> of(Polynomial identity, Sort sort, Filler filler) {
    return of(identity, sort, filler, DEEPEST);
  }

  private Optional<Term> of(Call call, Filler filler, int depth) {
    List<Term> operands = new ArrayList<>();
    for (int i = 0; i < call.operands().size(); i++) {
      of(call.operands().get(i), call.symbol().operandSorts().get(i), filler, depth - 1)
          .ifPresent(operands::add);
    }
    return operands.size() == call.operands().size()
        ? Optional.of(call.symbol().apply(operands))
        : Optional.empty();
  }

  private Optional<Term> of(Polynomial identity, Sort sort, Filler filler, int depth) {
    BigInteger own = model.of(identity);
    if (Computations.isExact(sort)) {
      return literal(own, sort);
    }
    Optional<Term> mentioned =
        scene.computations().literals().entrySet().stream()
            .filter(
                each -> each.getKey().sort().equals(sort) && model.of(each.getValue()).equals(own))
            .<Term>map(Map.Entry::getKey)
            .findFirst();
    Optional<Fraction> value =
        sort.domain()
            .flatMap(domain -> scene.worths().known(identity, sort))
            .map(each -> each.in(model));
    return mentioned
        .or(
            () ->
                scene.shapes().all().stream()
                    .filter(shape -> depth > 0 && shape.parts().symbol().sort().equals(sort))
                    .filter(
                        shape ->
                            model.of(shape.term()).equals(own) && model.satisfies(shape.holds()))
                    .findFirst()
                    .flatMap(shape -> of(shape.parts(), filler, depth)))
        .or(() -> filler.choose(sort, own, value));
  }

  /** The literal of a type of integers, characters or truth values that has this value. */
  public static Optional<Term> literal(BigInteger value, Sort sort) {
    Optional<?> boxed =
        sort.is(LiteralType.BOOLEAN)
            ? Optional.of(value.signum() > 0)
            : sort.is(LiteralType.CHAR)
                ? Optional.of((char) value.intValue())
                : sort.literals().orElseThrow().of(value);
    return boxed.map(own -> new Term.Literal(sort, own));
  }
}
