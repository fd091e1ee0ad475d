package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Valuer;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Watcher;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.DeepStack;

/**
 * Evaluates closed terms with the real externs, values them, and replays printed witnesses against
 * {@code sound}.
 */
final class ValueOracle {
  private static final long UNITS = 200_000;
  private static final Pattern WITNESS =
      Pattern.compile(
          "(?<place>.*?:\\d+:\\d+): .*? is unsound.*?: (?<left>.*?) (?:means (?<before>\\S+), but (?<right>.*?) means (?<after>[^\\s,]+)"
              + "|gives (?<result>.*), which is not what \\w+ ensures)(?:, where (?<free>.*?))?(?: \\(with .*\\))?");

  private final Interpreter interpreter;
  private final List<Rule> rules;

  ValueOracle(Spec spec) {
    this.interpreter = new Interpreter(spec.signature(), spec.rules(), ValueOracle::call);
    this.rules = spec.rules();
  }

  private static Object call(Operator extern, List<Object> arguments) {
    assertThat(extern.kind()).hasFieldOrPropertyWithValue("method", "numberOfTrailingZeros");
    return Long.numberOfTrailingZeros((Long) arguments.get(0));
  }

  Term read(String text) {
    return interpreter.read(text);
  }

  /** Empty if evaluation throws, or takes long. */
  Optional<Term> normalForm(Term term, Watcher watcher) {
    try {
      return DeepStack.retry(
          () ->
              Fuel.unlimited()
                  .attempt(
                      UNITS,
                      fuel -> {
                        Term result =
                            interpreter.normalise(term, Substitution.IDENTITY, watcher, fuel);
                        fuel.spend(result.size());
                        return result;
                      }));
    } catch (NoResult none) {
      return Optional.empty();
    }
  }

  /** Takes the value of each call that means {@code any}. */
  Fraction value(Term term, Function<Term, Fraction> free) {
    if (!(term instanceof Term.Application call)) {
      return Fraction.of((Term.Literal) term, Fuel.unlimited()).orElseThrow();
    }
    Operator operator = call.symbol().operator();
    if (Contracts.of(operator).orElse(null) instanceof Contract.Means means) {
      return valuer(call, call, free).of(means.value());
    }
    return Contracts.isFree(operator)
        ? free.apply(call)
        : value(normalForm(call, Watcher.NONE).orElseThrow(), free);
  }

  private Valuer valuer(Term.Application call, Term result, Function<Term, Fraction> free) {
    List<Object> arguments =
        new ArrayList<>(call.symbol().arguments(Fraction::of, call.operands()));
    arguments.add(result);
    Map<Integer, Fraction> values = new HashMap<>();
    return new Valuer(
        i ->
            values.computeIfAbsent(
                i,
                added ->
                    arguments.get(i) instanceof Term term
                        ? value(term, free)
                        : (Fraction) arguments.get(i)),
        Fuel.unlimited());
  }

  /**
   * The rule at its place must be the one that rewrites the term, and the values must be as it
   * says.
   */
  void replay(String evidence) {
    Matcher witness = WITNESS.matcher(evidence.lines().findFirst().orElseThrow());
    assertThat(witness.matches()).as(evidence).isTrue();
    Map<Term, Fraction> free = new HashMap<>();
    for (String part :
        witness.group("free") == null ? new String[0] : witness.group("free").split(" and ")) {
      free.put(
          read(part.split(" means ")[0]), Fraction.of(new BigInteger(part.split(" means ")[1])));
    }
    Term.Application left = (Term.Application) read(witness.group("left"));
    Map.Entry<String, Term> step = firstStep(left).orElseThrow();
    Term right = step.getValue();
    assertThat(step.getKey()).as(evidence).isEqualTo(witness.group("place"));
    assertThat(Printer.print(right))
        .as(evidence)
        .isEqualTo(Objects.requireNonNullElse(witness.group("right"), witness.group("result")));
    if (left.symbol().operator().contract().orElse(null) instanceof Contract.Ensures ensures) {
      assertThat(valuer(left, right, free::get).of(ensures.condition()).isTrue())
          .as(evidence)
          .isFalse();
    } else {
      Domain domain = left.sort().domain().orElseThrow();
      assertThat(value(left, free::get).in(domain))
          .as(evidence)
          .isEqualTo(witness.group("before"))
          .isNotEqualTo(witness.group("after"));
      assertThat(value(right, free::get).in(domain)).as(evidence).isEqualTo(witness.group("after"));
    }
  }

  /**
   * The place of the rule that evaluation applies to a call on normal forms, and what that gives.
   */
  private Optional<Map.Entry<String, Term>> firstStep(Term.Application call) {
    assertThat(call.operands())
        .allMatch(operand -> normalForm(operand, Watcher.NONE).equals(Optional.of(operand)));
    return rules.stream()
        .flatMap(
            rule ->
                Substitution.match(rule.left(), call, Fuel.unlimited())
                    .flatMap(match -> interpreter.contract(rule, match, Fuel.unlimited()))
                    .map(right -> Map.entry(rule.scheme().span().position(), right))
                    .stream())
        .findFirst();
  }
}
