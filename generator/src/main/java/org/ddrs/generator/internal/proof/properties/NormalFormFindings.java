package org.ddrs.generator.internal.proof.properties;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.analysis.value.Progression;
import org.ddrs.generator.internal.analysis.value.ValueRanges;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.symbolic.Background;

/** Tells a scene what the automaton and the grammar of the normal forms show. */
final class NormalFormFindings implements Background.Findings {
  private record Ranges(Grammar grammar, Map<Term, List<Progression>> values) {}

  private final Subject subject;
  private final BooleanSupplier isSound;
  private final Supplier<Map<Sort, Ranges>> ranges = new Lazy<>(this::allRanges);

  NormalFormFindings(Subject subject, BooleanSupplier isSound) {
    this.subject = subject;
    this.isSound = isSound;
  }

  @Override
  public boolean isSound() {
    return isSound.getAsBoolean();
  }

  @Override
  public List<Operator> constructors(Sort sort) {
    return subject
        .automaton()
        .map(built -> built.constructors(sort))
        .orElseGet(
            () ->
                subject.spec().signature().declaredOperators().stream()
                    .filter(each -> each.sort().equals(sort) && !each.isFunction())
                    .toList());
  }

  @Override
  public Optional<List<Progression>> values(Sort sort) {
    return Optional.ofNullable(ranges.get().get(sort))
        .flatMap(own -> own.grammar().start(sort).map(own.values()::get));
  }

  @Override
  public Optional<List<Progression>> values(Symbol root, int operand) {
    return Optional.ofNullable(ranges.get().get(root.sort()))
        .map(
            own ->
                own.grammar().productions().stream()
                    .map(Production::body)
                    .filter(
                        body -> body instanceof Term.Application form && form.symbol().equals(root))
                    .flatMap(
                        body ->
                            own.values().getOrDefault(body.operand(operand), List.of()).stream())
                    .distinct()
                    .toList());
  }

  /** For each sort whose normal forms have only operators with polynomial meanings. */
  private Map<Sort, Ranges> allRanges() {
    Map<Sort, Ranges> all = new HashMap<>();
    for (Sort sort : subject.spec().signature().sortsWithMeanings()) {
      subject
          .found()
          .map(whole -> whole.of(sort))
          .filter(
              part -> Meanings.lacking(part.productions().stream().map(Production::body)).isEmpty())
          .flatMap(
              part ->
                  subject.budget().attempt(Share.RANGES_OF_OPERANDS, share -> ranges(part, share)))
          .ifPresent(own -> all.put(sort, own));
    }
    return all;
  }

  private static Ranges ranges(Grammar grammar, Fuel fuel) {
    ValueRanges ranges = new ValueRanges(grammar, fuel);
    Map<Term, List<Progression>> values = new HashMap<>();
    grammar.productions().stream()
        .flatMap(
            each -> Stream.concat(Stream.of(each.nonterminal()), each.body().operands().stream()))
        .forEach(form -> values.computeIfAbsent(form, ranges::progressions));
    return new Ranges(grammar, values);
  }
}
