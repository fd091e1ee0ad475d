package org.ddrs.generator.internal.front.resolve;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Spelling;

/**
 * An integer that is known once the index variables are: a number, a param, or arithmetic on those.
 * It becomes an index, a numeral, or a literal of any type of numbers.
 *
 * @param mayBeNumeral false for a negative number whose minus is also a symbol of the spec
 */
record NumberDraft(Template.Index index, boolean mayBeNumeral, Context context) implements Draft {
  private static final List<LiteralType> INTEGERS =
      List.of(LiteralType.INT, LiteralType.LONG, LiteralType.BIG_INTEGER);
  static final List<LiteralType> FRACTIONS = List.of(LiteralType.DOUBLE, LiteralType.BIG_DECIMAL);

  NumberDraft(Arithmetic value, Span span, Context context) {
    this(new Template.Index(value, span), true, context);
  }

  @Override
  public Span span() {
    return index.span();
  }

  @Override
  public Optional<NumberDraft> asNumber() {
    return Optional.of(this);
  }

  private Optional<BigInteger> constant() {
    return index.value() instanceof Arithmetic.Literal literal
        ? Optional.of(literal.value())
        : Optional.empty();
  }

  @Override
  public List<Sort> sorts() {
    Stream<LiteralType> types =
        constant()
            .map(
                value ->
                    Stream.concat(INTEGERS.stream(), FRACTIONS.stream())
                        .filter(type -> type.of(value).isPresent()))
            .orElseGet(INTEGERS::stream);
    return Stream.concat(numeralSorts().stream(), types.map(type -> Sort.of(type, span())))
        .toList();
  }

  private List<Sort> numeralSorts() {
    Optional<Spelling> numerals = context.signature().syntax().numerals();
    if (numerals.isEmpty() || !mayBeNumeral) {
      return List.of();
    }
    Map<String, NavigableMap<Integer, OperatorSyntax>> bySort = numerals.get().byNumber();
    Optional<BigInteger> small = constant().filter(value -> value.bitLength() < Integer.SIZE);
    Stream<OperatorSyntax> operators =
        small
            .map(value -> numerals.get().allWithNumber(value.intValue()).stream())
            .orElseGet(() -> bySort.values().stream().map(own -> own.firstEntry().getValue()));
    return operators
        .map(each -> context.signature().operator(each).sort())
        .filter(sort -> small.isPresent() || !converts(sort))
        .toList();
  }

  @Override
  public Template at(Sort sort) {
    if (!sort.isBuiltIn()) {
      boolean isChoice = !sort.equals(Scope.ANY) && numeralSorts().size() > 1;
      return isChoice ? new Template.Index(index.value(), Optional.of(sort), span()) : index;
    }
    LiteralType type = sort.literals().orElseThrow();
    if (type == LiteralType.STRING) {
      throw new Fault(span(), "expected a string in quotes, or a variable");
    }
    boolean isNumeric = INTEGERS.contains(type) || FRACTIONS.contains(type);
    Sort own = context.builtIn(isNumeric ? type : LiteralType.INT, span());
    return constant()
        .<Template>map(value -> new Template.Literal(literal(value, own), span()))
        .orElseGet(() -> new Template.ComputedLiteral(own, index));
  }

  /** Whether it can stand for its normal form in a sort that has no such constant. */
  boolean converts(Sort sort) {
    return mayBeNumeral && constant().isPresent() && context.numeric().contains(sort);
  }

  /**
   * The number as a numeral of a sort. This does not add {@code BigInteger} to the types of the
   * spec.
   */
  Template convertedTo(Sort sort) {
    Term.Literal number =
        literal(constant().orElseThrow(), Sort.of(LiteralType.BIG_INTEGER, span()));
    return new Template.Application(
        Builtin.COERCE.on(List.of(number.sort()), sort),
        List.of(new Template.Literal(number, span())),
        span());
  }

  /** A constant is not limited to the 32 bits of an index. */
  private Term.Literal literal(BigInteger value, Sort sort) {
    if (value.bitLength() > Limits.NUMBER_BITS) {
      throw new Fault(span(), "this number " + Limits.TOO_MANY_BITS);
    }
    Optional<Object> converted = sort.literals().orElseThrow().of(value);
    if (converted.isEmpty()) {
      String type =
          sort.is(LiteralType.LONG) ? "a long, which has 64 bits" : "an int, which has 32 bits";
      throw new Fault(
          span(),
          "this number is too large for " + (sort.is(LiteralType.DOUBLE) ? "a double" : type));
    }
    return new Term.Literal(sort, converted.get());
  }
}
