package org.ddrs.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.analysis.numeral.Valuation;
import org.ddrs.generator.internal.analysis.value.Definedness;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/** What keeps a spec from having numerals, or proved arithmetic. */
record Obstacles(Spec spec, Conversions conversions) {
  private static final List<Property> ARITHMETIC_RESTS_ON =
      List.of(
          Property.SOUND, Property.NORMAL_FORMS, Property.DISTINCT_VALUES, Property.TERMINATION);

  private static final String PROOFS_ARE_OFF =
      "it needs sound, normal-forms, distinct-values and termination, but the proofs are off";

  /** Whether a sort of the spec's own has meanings, and so was meant to have numbers. */
  boolean wantsNumbers() {
    return sortsWithMeanings().findAny().isPresent();
  }

  /** A sentence for each sort that has meanings but no numerals. */
  List<String> toNumerals() {
    return sortsWithMeanings()
        .filter(sort -> !conversions.hasNumerals(sort))
        .map(this::whyNoNumerals)
        .toList();
  }

  /** A phrase, for a spec that does not {@linkplain #wantsNumbers want numbers}. */
  String whyNoNumbers() {
    return spec.signature().sortsBeyondPolynomials().isEmpty()
            && spec.signature().declaredOperators().stream()
                .allMatch(each -> each.contract().isEmpty())
        ? "no operator has a meaning"
        : "its meanings are not all polynomials in the integers";
  }

  /** A sentence, unless the spec has proved arithmetic. With no checker, nothing is proved. */
  Optional<String> toArithmetic(Optional<Checker> checker) {
    Optional<String> obstacle =
        wantsNumbers()
            ? checker.map(this::whyNoArithmetic).orElse(Optional.of(PROOFS_ARE_OFF))
            : Optional.of(whyNoNumbers());
    return obstacle.map(reason -> spec.name() + " has no proved arithmetic: " + reason);
  }

  /** Whether {@link #toArithmetic} is empty. To spare proofs, it stops at the cheapest obstacle. */
  boolean allowArithmetic(Checker checker) {
    return wantsNumbers()
        && spec.used().isEmpty()
        && !hasListsOrLaws()
        && lackOfNumbers().isEmpty()
        && unproved(checker).findFirst().isEmpty()
        && whyNoArithmetic(checker).isEmpty();
  }

  private boolean hasListsOrLaws() {
    return spec.signature().hasListsOrLaws();
  }

  private Stream<Sort> sortsWithMeanings() {
    return spec.signature().sortsWithMeanings().stream().filter(sort -> sort.imported().isEmpty());
  }

  private String whyNoNumerals(Sort sort) {
    return "sort %s of %s has no numerals, since %s"
        .formatted(sort.name(), spec.name(), conversions.obstacles().get(sort));
  }

  private Optional<String> whyNoArithmetic(Checker checker) {
    if (!spec.used().isEmpty()) {
      return Optional.of("it uses another spec");
    }
    if (hasListsOrLaws()) {
      return Optional.of("it has lists, or an operator with laws");
    }
    String unproved =
        unproved(checker)
            .map(property -> property + " is " + checker.verdict(property))
            .collect(Collectors.joining(", "));
    return unproved.isEmpty() ? lackOfNumbers().or(() -> mayThrow(checker)) : Optional.of(unproved);
  }

  private static Stream<Property> unproved(Checker checker) {
    return ARITHMETIC_RESTS_ON.stream().filter(each -> checker.verdict(each) != Verdict.PROVED);
  }

  private Optional<String> lackOfNumbers() {
    return Stream.concat(
            conversions.obstacles().keySet().stream().map(this::whyNoNumerals),
            spec.signature().declaredOperators().stream()
                .filter(operator -> !Valuation.isPossible(operator))
                .map(Obstacles::whyNoValue))
        .findFirst();
  }

  private static String whyNoValue(Operator operator) {
    return "the meaning of %s is %s"
        .formatted(
            operator, operator.contract().isPresent() ? "no polynomial" : "missing or too large");
  }

  /** Where the normaliser throws for want of a rule or a value, arithmetic would give a result. */
  private Optional<String> mayThrow(Checker checker) {
    Verdict complete = checker.verdict(Property.COMPLETE);
    if (complete != Verdict.PROVED && complete != Verdict.NOT_APPLICABLE) {
      return Optional.of("complete is " + complete);
    }
    return Stream.concat(
            spec.signature().declaredOperators().stream()
                .filter(each -> each.kind() != OperatorKind.Ruled.FUN || each.sort().isBuiltIn()),
            spec.rules().stream().filter(Definedness::mayBeUndefined).map(Rule::operator))
        .filter(Operator::isFunction)
        .findFirst()
        .map(function -> "a call of " + function + " may not give a term");
  }
}
