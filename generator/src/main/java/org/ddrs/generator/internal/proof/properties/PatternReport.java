package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Count;
import org.ddrs.generator.internal.proof.loop.PatternLoop;
import org.ddrs.generator.internal.proof.loop.PatternTerm;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.Trs;

/** Shows a reduction that goes on for ever through a family of terms. */
final class PatternReport {
  private static final List<String> PARAMETERS = List.of("n", "m", "k");

  private PatternReport() {}

  static Outcome of(PatternLoop loop, Translation rules) {
    String example = Phrases.term(loop.start().at(0));
    List<List<String>> rows = new ArrayList<>();
    for (PatternLoop.Step step : loop.steps()) {
      String rule = "by " + Phrases.name(rules.origin(step.rule()).orElseThrow());
      String times = text(step.times());
      rows.add(
          List.of(
              "-> " + text(step.result()),
              times.equals("1") ? rule : rule + ", " + times + " times"));
    }
    List<String> lines = new ArrayList<>(Table.under(text(loop.start()), rows));
    List<String> changes =
        IntStream.range(0, loop.next().size())
            .mapToObj(i -> text(loop.next().get(i)) + " for " + PARAMETERS.get(i))
            .toList();
    lines.add(
        "That %s the first term with %s, so the steps repeat."
            .formatted(loop.path().isEmpty() ? "is" : "contains", Phrases.list(changes)));
    Optional<String> innermost = ifInnermost(loop, rules, example);
    lines.add(innermost.orElse(LoopReport.NOT_FOUND));
    Rule first = rules.origin(loop.steps().get(0).rule()).orElseThrow();
    Outcome outcome =
        Outcome.refuted(
            List.of(
                Finding.at(first.scheme().span(), example + " can be rewritten for ever")
                    .with(lines)));
    return innermost.isPresent() ? outcome : outcome.tolerated();
  }

  private static Optional<String> ifInnermost(PatternLoop loop, Translation rules, String example) {
    Trs trs = rules.bare();
    boolean hasOneOutcome =
        trs.rules().stream().noneMatch(rules::isConditional)
            && Fuel.unlimited()
                .attempt(Budget.SEARCH, fuel -> Overlays.isLocallyConfluentOverlay(trs, fuel))
                .orElse(false);
    boolean isOnConstructors =
        loop.redexes().stream()
            .flatMap(redex -> redex.nodes().stream().skip(1))
            .noneMatch(node -> trs.defines(node.symbol()));
    String opening = LoopReport.INNERMOST + ", as in " + example;
    return hasOneOutcome
        ? Optional.of(opening + ".")
        : Optional.of(opening + LoopReport.IN_ANY_ORDER).filter(sentence -> isOnConstructors);
  }

  private static String text(PatternTerm family) {
    return Phrases.term(term(family));
  }

  private static Term term(PatternTerm family) {
    Count count = family.count();
    String times = text(count);
    FunctionSymbol symbol =
        times.equals("1")
            ? family.symbol()
            : ProofSymbols.suffixed(
                family.symbol(),
                times.contains(" ") || times.contains("*") ? "^(" + times + ")" : "^" + times,
                1);
    return symbol.apply(family.operands().stream().map(PatternReport::term).toList());
  }

  private static String text(Count count) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = 0; i < PARAMETERS.size(); i++) {
      int factor = count.entries().get(1 + i);
      if (factor != 0) {
        sum.add((factor == 1 ? "" : factor + "*") + PARAMETERS.get(i));
      }
    }
    if (count.constant() != 0) {
      sum.add(Integer.toString(count.constant()));
    }
    return sum.toString();
  }
}
