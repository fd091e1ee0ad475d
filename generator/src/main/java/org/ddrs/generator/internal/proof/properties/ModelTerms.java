package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Examples;

/** Chooses normal forms for the unknowns of a model, with the values that it gives them. */
final class ModelTerms implements Examples.Filler {
  /** The first variant prefers terms with free values, and the second constants. */
  static final int VARIANTS = 2;

  private static final int NUMERAL_SIZE = 2_000;

  private final Subject subject;
  private final int variant;
  private final Map<List<Object>, Optional<Term>> chosen = new HashMap<>();
  private final Map<Term, Fraction> wishes = new HashMap<>();

  ModelTerms(Subject subject, int variant) {
    this.subject = subject;
    this.variant = variant;
  }

  /** Closed calls that are like one in a model. */
  static Stream<Term> calls(Subject subject, Examples examples, Call call) {
    return IntStream.range(0, VARIANTS)
        .mapToObj(variant -> examples.of(call, new ModelTerms(subject, variant)))
        .flatMap(Optional::stream)
        .distinct();
  }

  /** The values that the chosen terms which mean {@code any} should have. */
  Map<Term, Fraction> wishes() {
    return wishes;
  }

  @Override
  public Optional<Term> choose(Sort sort, BigInteger identity, Optional<Fraction> value) {
    List<Object> key = List.of(sort, identity);
    if (!chosen.containsKey(key)) {
      Optional<Term> constant = value.flatMap(own -> constant(sort, own));
      Optional<Term> term =
          variant == 0 ? free(sort).or(() -> constant) : constant.or(() -> free(sort));
      term.filter(ModelTerms::isFree)
          .ifPresent(call -> value.ifPresent(own -> wishes.put(call, own)));
      chosen.put(
          key,
          term.or(() -> unused(subject.samples().of(sort).stream()))
              .or(() -> subject.samples().of(sort).stream().findFirst()));
    }
    return requireNonNull(chosen.get(key));
  }

  private static boolean isFree(Term term) {
    return term instanceof Term.Application call && Contracts.isFree(call.symbol().operator());
  }

  private Optional<Term> free(Sort sort) {
    return unused(subject.samples().of(sort).stream().filter(ModelTerms::isFree));
  }

  private Optional<Term> unused(Stream<Term> terms) {
    return terms.filter(term -> !chosen.containsValue(Optional.of(term))).findFirst();
  }

  /** A term that means a value: a decimal, an operator on one literal, or a numeral. */
  private Optional<Term> constant(Sort sort, Fraction value) {
    boolean isWhole = value.bottom().equals(BigInteger.ONE);
    if (sort.isBuiltIn()) {
      return Optional.<Term>of(
          new Term.Literal(
              sort,
              new BigDecimal(value.top())
                  .divide(new BigDecimal(value.bottom()), MathContext.DECIMAL128)));
    }
    return subject.spec().signature().declaredOperators().stream()
        .filter(
            each -> each.sort().equals(sort) && !each.isFunction() && each.arity() == 1 && isWhole)
        .filter(
            each ->
                each.contract().orElse(null) instanceof Contract.Means means
                    && means.value() instanceof Denotation.Argument)
        .flatMap(
            leaf ->
                leaf.operands().stream()
                    .map(Parameter.Operand::sort)
                    .filter(Sort::isBuiltIn)
                    .flatMap(type -> Examples.literal(value.top(), type).stream())
                    .<Term>map(literal -> new Symbol(leaf, List.of()).apply(List.of(literal))))
        .findFirst()
        .or(
            () ->
                isWhole
                    ? subject.numerals().find(sort, value.top(), NUMERAL_SIZE)
                    : Optional.empty());
  }
}
