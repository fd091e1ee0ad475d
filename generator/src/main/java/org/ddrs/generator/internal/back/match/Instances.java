package org.ddrs.generator.internal.back.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Instances of one scheme that are being folded into one clause, and whether that can still
 * succeed. It always does for a single instance.
 */
final class Instances {
  private final Signature signature;
  private final List<Map<String, Integer>> all;
  private final Set<String> varying;
  private boolean foldable;

  Instances(Signature signature, List<Rule> rules) {
    this.signature = signature;
    this.all = rules.stream().map(Rule::indices).toList();
    Map<String, Range> box = new HashMap<>();
    all.forEach(
        each -> each.forEach((name, value) -> box.merge(name, Range.of(value), Range::hull)));
    box.values().removeIf(range -> range.size() == 1);
    this.varying = Set.copyOf(box.keySet());
    this.foldable =
        box.values().stream().mapToDouble(Range::size).reduce(1, (a, b) -> a * b) == all.size();
  }

  /** Gives up folding unless a condition holds. */
  void require(boolean condition) {
    foldable &= condition;
  }

  boolean isFoldable() {
    return foldable;
  }

  /** The index variables that have more than one value. */
  Set<String> varying() {
    return varying;
  }

  boolean isFixed(Arithmetic index) {
    return index.names().noneMatch(varying::contains);
  }

  int first(Arithmetic index) {
    return index.evaluate(all.get(0));
  }

  Range range(Arithmetic index) {
    return all.stream()
        .map(each -> Range.of(index.evaluate(each)))
        .reduce(Range::hull)
        .orElseThrow();
  }

  /** The c for which {@code index = sign * variable + c} in every instance, if there is one. */
  Optional<Integer> offset(Arithmetic index, int sign, String variable) {
    List<Long> offsets =
        all.stream()
            .map(each -> index.evaluate(each) - (long) sign * requireNonNull(each.get(variable)))
            .distinct()
            .toList();
    long offset = offsets.get(0);
    return offsets.size() == 1 && offset == (int) offset
        ? Optional.of((int) offset)
        : Optional.empty();
  }

  /** A repetition as its steps, which must be equally many throughout. */
  Template writtenOut(Template.Repetition repetition) {
    require(isFixed(repetition.count().value()));
    Template.Application step = repetition.step();
    Template steps = repetition.seed();
    for (int i = first(repetition.count().value()); i > 0; i--) {
      List<Template> arguments = new ArrayList<>(step.arguments());
      arguments.set(repetition.through(), steps);
      steps = new Template.Application(step.operator(), arguments, step.span());
    }
    return steps;
  }

  /** The literal that a number stands for, which must be the same throughout. */
  Template.Literal constant(Template.ComputedLiteral literal) {
    Arithmetic number = literal.number().value();
    require(isFixed(number));
    return new Template.Literal(new Term.Literal(literal.sort(), first(number)), literal.span());
  }

  /** The constant that a number stands for, which must come from one family throughout. */
  Template.Application constant(Template.Index numeral) {
    List<Operator> operators =
        all.stream()
            .map(each -> signature.numeral(numeral.value().evaluate(each), numeral.sort()))
            .map(symbol -> symbol.orElseThrow().operator())
            .distinct()
            .toList();
    require(operators.size() == 1);
    List<Template> arguments = operators.get(0).arity() == 0 ? List.of() : List.of(numeral);
    return new Template.Application(operators.get(0), arguments, numeral.span());
  }
}
