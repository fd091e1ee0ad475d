package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.certificate.Insight;
import org.ddrs.generator.internal.proof.certificate.Part;
import org.ddrs.generator.internal.proof.certificate.Passages;
import org.ddrs.generator.internal.proof.certificate.Ranking;
import org.ddrs.generator.internal.proof.certificate.Sorting;
import org.ddrs.generator.internal.proof.symbolic.Weights;

/** Writes out the measures, keys and weights of the steps that ask the solver. */
final class ReasoningText {
  private ReasoningText() {}

  static List<String> measures(String opening, Ranking step, Passages passages) {
    return table(
        opening + "a measure that the solver checks" + basis(step.insight()) + ":",
        symbol -> sum(requireNonNull(step.measures().get(symbol.id())), symbol, passages),
        step.weights(),
        passages);
  }

  static List<String> keys(String opening, Sorting step, Passages passages) {
    List<String> lines =
        table(
            opening + "a key in the term order:",
            symbol -> part(requireNonNull(step.keys().get(symbol.id())), symbol, passages),
            step.weights(),
            passages);
    lines.add(
        "  Calls get no heavier, and get new values only as they get lighter. So they are finitely many.");
    return lines;
  }

  static String basis(Insight insight) {
    return insight.usesMeanings() ? ", given that the rules are sound" : "";
  }

  /** A row for each symbol, and then what the weights claim. */
  private static List<String> table(
      String heading, Function<Symbol, String> entry, Weights weights, Passages passages) {
    List<List<String>> rows =
        passages.symbols().stream()
            .map(symbol -> List.of(call(symbol), entry.apply(symbol)))
            .toList();
    List<String> lines = new ArrayList<>(Table.under(heading, rows));
    weights
        .forms()
        .forEach(
            (name, form) -> {
              boolean bears =
                  weights.bounded().contains(name)
                      || passages.background().spec().signature().declaredOperators().stream()
                          .filter(each -> weights.bounded().contains(each.name()))
                          .anyMatch(
                              each ->
                                  passages.background().reachedFrom(each).stream()
                                      .anyMatch(callee -> callee.name().equals(name)));
              if (form != Weights.Form.SUM && bears) {
                lines.add(
                    "  The weight of "
                        + name
                        + " is the "
                        + (form == Weights.Form.PRODUCT ? "product" : "largest")
                        + " of those of its operands.");
              }
            });
    if (!weights.bounded().isEmpty()) {
      lines.add("  No call of " + String.join(", ", weights.bounded()) + " has a heavier result.");
    }
    return lines;
  }

  private static String call(Symbol symbol) {
    return symbol.text()
        + symbol.operator().operands().stream()
            .map(Parameter::name)
            .collect(Collectors.joining(", ", "#(", ")"));
  }

  private static String sum(List<Ranking.Summand> summands, Symbol symbol, Passages passages) {
    StringBuilder text = new StringBuilder();
    for (Ranking.Summand each : summands) {
      String name = part(each.part(), symbol, passages);
      int size = Math.abs(each.coefficient());
      text.append(
              each.coefficient() < 0 ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ")
          .append(size == 1 ? "" : size + "*")
          .append(
              switch (each.feature()) {
                case VALUE -> name;
                case MAGNITUDE -> "abs(" + name + ")";
                case LENGTH -> "length(" + name + ")";
                case WEIGHT -> "the weight of " + name;
                case WEIGHT_OF_CALL -> "the weight of the call";
              });
    }
    return text.toString();
  }

  private static String part(Part part, Symbol symbol, Passages passages) {
    String operand = symbol.operator().operands().get(part.operand()).name();
    return part.function(passages.background().spec().signature())
        .map(Symbol::operator)
        .map(
            each ->
                each.isFunction()
                    ? each + "(" + operand + ")"
                    : operand + "." + each.operands().get(part.inner()).name())
        .orElse(operand);
  }
}
