package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.certificate.LemmaCases;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.certificate.Sizes;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Writes what a measure on sizes chooses, and the lemmas that it rests on. */
record SizeText(OrderText orders) {

  List<String> lines(String opening, SizeMeasure step, Problem.Chains chains) {
    Set<FunctionSymbol> symbols = LemmaCases.symbols(chains, Fuel.unlimited());
    List<FunctionSymbol> marked = symbols.stream().filter(FunctionSymbol::isMarked).toList();
    List<List<String>> rows = new ArrayList<>();
    marked.forEach(symbol -> rows.add(row(symbol, step.measures())));
    List<List<String>> lemmas = new ArrayList<>();
    for (FunctionSymbol symbol : symbols) {
      if (step.sizes().weights().containsKey(symbol.id())) {
        rows.add(row(symbol, step.sizes().weights()));
      }
      for (Sizes.Lemma lemma : step.sizes().lemmas().getOrDefault(symbol.id(), List.of())) {
        lemmas.add(row(symbol, lemma, symbols));
      }
    }
    List<String> lines =
        new ArrayList<>(Table.under(opening + "a measure on the sizes of normal forms:", rows));
    lines.add("  Any other symbol has size 0.");
    if (!lemmas.isEmpty()) {
      Table.under("By induction on the rules, in sizes:", lemmas)
          .forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  /** What the tests before a pair have given. */
  List<String> answers(String name, TrsRule pair, Problem.Chains chains) {
    return SizeMeasure.answers(pair, chains.rewriting(), Fuel.unlimited()).stream()
        .map(
            answer ->
                "  In %s, %s has given %s."
                    .formatted(
                        name,
                        orders.print(answer.call()),
                        answer.results().stream()
                            .map(orders::print)
                            .collect(Collectors.joining(" or "))))
        .toList();
  }

  private List<String> row(FunctionSymbol symbol, Map<String, List<Integer>> functions) {
    return List.of(call(symbol), sum(requireNonNull(functions.get(symbol.id()))));
  }

  /** The result has the letter after those of the operands. */
  private List<String> row(FunctionSymbol symbol, Sizes.Lemma lemma, Set<FunctionSymbol> symbols) {
    List<Integer> function = lemma.function();
    String letter = orders.names().letter(symbol.arity());
    String result =
        symbols.stream()
            .filter(each -> each.id().equals(lemma.results().constant()))
            .map(this::call)
            .findFirst()
            .orElse(letter);
    return List.of(
        "if " + call(symbol) + " gives " + result + (lemma.results().isPositive() ? " > 0" : ""),
        "then " + side(function, 1) + " >= " + side(function, -1));
  }

  private String side(List<Integer> function, int sign) {
    return sum(function.stream().map(entry -> Math.max(0, sign * entry)).toList());
  }

  private String sum(List<Integer> function) {
    String sum = orders.sum(function.subList(1, function.size()));
    return sum.equals("0") ? function.get(0).toString() : OrderText.offset(sum, function.get(0));
  }

  private String call(FunctionSymbol symbol) {
    return orders.print(ProofSymbols.ofVariables(symbol));
  }
}
