package org.ddrs.generator.internal.front.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.LiteralType;

/** Finds the overload of a {@link Builtin} that takes some operands, as Java would. */
final class Operations {
  private static final Set<Builtin> ON_TERMS =
      Set.of(Builtin.EQUAL, Builtin.NOT_EQUAL, Builtin.COMPARE);

  /** Their second operand is a count, which says nothing of the type that is meant. */
  private static final Set<Builtin> COUNTED =
      Set.of(Builtin.SHIFT_LEFT, Builtin.SHIFT_RIGHT, Builtin.SHIFT_RIGHT_UNSIGNED, Builtin.POWER);

  private final Context context;
  private final Typing typing;

  Operations(Context context) {
    this.context = context;
    this.typing = new Typing(context);
  }

  /** The names that can be called in braces. */
  static Stream<String> names() {
    Stream<String> functions =
        Stream.of(Builtin.values())
            .filter(each -> each.level() == Builtin.CALL && !each.symbol().isEmpty())
            .map(Builtin::symbol);
    return Stream.concat(functions, conversions().map(LiteralType::toString));
  }

  private static Stream<LiteralType> conversions() {
    return Builtin.CONVERT.overloads().stream().map(Builtin.Overload::result).distinct();
  }

  /** A call of one of the {@link #names}, if that takes these operands. */
  Optional<Draft> call(String name, List<Draft> operands, Span span) {
    return conversions()
        .filter(type -> type.toString().equals(name) && operands.size() == 1)
        .findFirst()
        .flatMap(type -> conversion(operands.get(0), Sort.of(type, span), span))
        .or(
            () ->
                Stream.of(Builtin.values())
                    .filter(each -> each.symbol().equals(name))
                    .findFirst()
                    .flatMap(builtin -> apply(builtin, operands, span)));
  }

  private Optional<Draft> conversion(Draft operand, Sort type, Span span) {
    if (typing.fit(operand, type) == Typing.Fit.EXACT) {
      return Optional.of(new Draft.Of(span, List.of(type), wanted -> typing.as(operand, type)));
    }
    return operand.sorts().stream()
        .filter(own -> Builtin.CONVERT.converts(own, type))
        .findFirst()
        .map(own -> draft(Builtin.CONVERT, List.of(operand), List.of(own), type, span));
  }

  /** Empty if no overload takes the operands. */
  Optional<Draft> apply(Builtin builtin, List<Draft> operands, Span span) {
    Optional<Draft> faulty = operands.stream().filter(Typing::isFaulty).findFirst();
    if (faulty.isPresent()) {
      return Optional.of(Draft.of(new Template.Variable("", span), Scope.ANY));
    }
    Sort string = Sort.of(LiteralType.STRING, span);
    if (builtin == Builtin.ADD && operands.stream().anyMatch(each -> typing.fits(each, string))) {
      return apply(
          Builtin.CONCATENATE, operands.stream().map(each -> inWords(each, true)).toList(), span);
    }
    List<Builtin.Overload> viable =
        builtin.overloads().stream().filter(each -> takes(builtin, each, operands)).toList();
    if (viable.isEmpty()) {
      return onTerms(builtin, operands, span);
    }
    Map<Sort, Builtin.Overload> bySort = new LinkedHashMap<>();
    viable.stream()
        .filter(
            each ->
                each.equals(viable.get(0)) || isAlternative(builtin, each, viable.get(0), operands))
        .forEach(each -> bySort.putIfAbsent(Sort.of(each.result(), span), each));
    return Optional.of(
        new Draft.Of(
            span,
            List.copyOf(bySort.keySet()),
            wanted -> {
              Builtin.Overload chosen = bySort.getOrDefault(wanted, viable.get(0));
              List<Sort> sorts =
                  chosen.operands().stream().map(type -> Sort.of(type, span)).toList();
              return draft(
                      builtin,
                      given(builtin, chosen, operands),
                      sorts,
                      Sort.of(chosen.result(), span),
                      span)
                  .at(wanted);
            }));
  }

  private boolean takes(Builtin builtin, Builtin.Overload overload, List<Draft> operands) {
    if (overload.operands().size() != operands.size()) {
      return false;
    }
    List<Draft> given = given(builtin, overload, operands);
    return IntStream.range(0, given.size())
        .allMatch(
            i ->
                typing.fits(
                    given.get(i), Sort.of(overload.operands().get(i), given.get(i).span())));
  }

  /** A function of strings also looks for a character, as in {@code indexOf(s, ',')}. */
  private List<Draft> given(Builtin builtin, Builtin.Overload overload, List<Draft> operands) {
    boolean isSearch = builtin.level() == Builtin.CALL && !ON_TERMS.contains(builtin);
    return IntStream.range(0, operands.size())
        .mapToObj(
            i ->
                isSearch && i > 0 && overload.operands().get(i) == LiteralType.STRING
                    ? inWords(operands.get(i), false)
                    : operands.get(i))
        .toList();
  }

  /** A character as a string; and if asked, any other value too. */
  private Draft inWords(Draft operand, boolean isAnyValue) {
    Sort string = Sort.of(LiteralType.STRING, operand.span());
    return operand.sorts().stream()
        .filter(
            own -> Builtin.COERCE.converts(own, string) && (isAnyValue || own.is(LiteralType.CHAR)))
        .findFirst()
        .<Draft>map(
            own ->
                new Draft.Of(
                    operand.span(),
                    List.of(string),
                    wanted -> typing.coerced(operand, own, string)))
        .orElse(operand);
  }

  /**
   * Whether the type that is wanted may choose a wider overload. It may where only literals decide
   * the type: {@code 1 << n} is computed as a long if it is added to one.
   */
  private boolean isAlternative(
      Builtin builtin, Builtin.Overload wider, Builtin.Overload first, List<Draft> operands) {
    return NumberDraft.FRACTIONS.contains(wider.result())
            == NumberDraft.FRACTIONS.contains(first.result())
        && IntStream.range(0, COUNTED.contains(builtin) ? 1 : operands.size())
            .allMatch(
                i ->
                    typing.fit(
                            operands.get(i),
                            Sort.of(wider.operands().get(i), operands.get(i).span()))
                        == Typing.Fit.EXACT);
  }

  /**
   * Terms can be compared. Values of a {@code type} can also be put in order, and chosen between.
   */
  private Optional<Draft> onTerms(Builtin builtin, List<Draft> operands, Span span) {
    if (operands.size() < 2) {
      return Optional.empty();
    }
    Sort sort = typing.common(operands.get(operands.size() - 2), operands.get(operands.size() - 1));
    Sort truth = Sort.of(LiteralType.BOOLEAN, span);
    boolean isOpaque = sort.is(LiteralType.OBJECT);
    if (builtin == Builtin.CONDITIONAL && isOpaque && typing.fits(operands.get(0), truth)) {
      return Optional.of(draft(builtin, operands, List.of(truth, sort, sort), sort, span));
    }
    if (operands.size() != 2 || sort.equals(Scope.ANY)) {
      return Optional.empty();
    }
    if (ON_TERMS.contains(builtin)) {
      Sort result = builtin == Builtin.COMPARE ? Sort.of(LiteralType.INT, span) : truth;
      return Optional.of(draft(builtin, operands, List.of(sort, sort), result, span));
    }
    if (isOpaque && builtin.level() == Builtin.LESS.level()) {
      Draft zero = new NumberDraft(new Arithmetic.Literal(0), span, context);
      return onTerms(Builtin.COMPARE, operands, span)
          .flatMap(order -> apply(builtin, List.of(order, zero), span));
    }
    return Optional.empty();
  }

  private Draft draft(
      Builtin builtin, List<Draft> operands, List<Sort> sorts, Sort result, Span span) {
    return new Draft.Of(
        span,
        List.of(result),
        wanted ->
            new Template.Application(
                builtin.on(sorts.stream().map(context::inUse).toList(), context.inUse(result)),
                IntStream.range(0, sorts.size())
                    .mapToObj(i -> typing.as(operands.get(i), sorts.get(i)))
                    .toList(),
                span));
  }

  /** The fault for operands that an operation does not take. */
  static Fault mismatch(String symbol, List<Draft> operands, Span span) {
    List<Sort> sorts =
        operands.stream()
            .map(
                each ->
                    each.sorts().stream()
                        .filter(Sort::isBuiltIn)
                        .findFirst()
                        .orElse(each.sorts().get(0)))
            .toList();
    String given = sorts.stream().map(Sort::name).collect(Collectors.joining(", ", "(", ")"));
    String advice =
        sorts.stream().allMatch(Sort::isBuiltIn)
            ? takes(symbol)
            : "; braces compute with values, so match the term to get at its value";
    return new Fault(span, Characters.quote(symbol) + " cannot take " + given + advice);
  }

  /** For a function with one or two overloads, what they are. */
  private static String takes(String symbol) {
    List<String> overloads =
        Stream.of(Builtin.values())
            .filter(each -> each.symbol().equals(symbol))
            .flatMap(each -> each.overloads().stream())
            .map(
                each ->
                    each.operands().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", "(", ")")))
            .toList();
    return overloads.isEmpty() || overloads.size() > 2
        ? ""
        : "; it takes " + String.join(" or ", overloads);
  }
}
