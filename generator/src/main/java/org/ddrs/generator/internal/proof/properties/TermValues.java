package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Valuer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;

/** The values of closed terms. A call whose declaration does not fix one has that of its result. */
record TermValues(Interpreter interpreter, Assignment assignment, Fuel fuel) {
  /** Ends the valuing of a term that has an operator without a meaning in its normal form. */
  private static final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoValue() {
      super(null, null, false, false);
    }
  }

  /** Takes a term without computations. */
  Optional<Fraction> of(Term term) {
    return ifValued(() -> value(term));
  }

  /** Whether a call's {@code ensures} holds of this result. */
  Optional<Boolean> ensures(Term.Application call, Contract.Ensures contract, Term result) {
    int arity = call.symbol().operator().arity();
    IntFunction<Fraction> arguments = arguments(call);
    return ifValued(
        () ->
            new Valuer(i -> i < arity ? arguments.apply(i) : value(result), fuel)
                .of(contract.condition())
                .isTrue());
  }

  private static <T> Optional<T> ifValued(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (NoValue none) {
      return Optional.empty();
    }
  }

  private Fraction value(Term term) {
    fuel.spend(2);
    return term.match(
        variable -> {
          throw new NoValue();
        },
        literal -> Fraction.of(literal, fuel).orElseThrow(NoValue::new),
        this::ofCall);
  }

  private Fraction ofCall(Term.Application call) {
    Operator operator = call.symbol().operator();
    if (Contracts.of(operator).orElse(null) instanceof Contract.Means means) {
      return new Valuer(arguments(call), fuel).of(means.value());
    }
    if (Contracts.isFree(operator)) {
      return assignment.of(
          call,
          call.operands().stream()
              .<Object>map(
                  each ->
                      each.sort().domain().isPresent()
                          ? value(each)
                          : interpreter.normalise(each, fuel))
              .toList());
    }
    Term result = interpreter.normalise(call, fuel);
    if (result instanceof Term.Application root
        && !Contracts.fixesValue(root.symbol().operator())) {
      throw new NoValue();
    }
    return value(result);
  }

  /** Each is valued once, and only if it is asked for. */
  private IntFunction<Fraction> arguments(Term.Application call) {
    List<Supplier<Fraction>> values =
        call.symbol()
            .<Supplier<Fraction>>arguments(
                index -> () -> Fraction.of(index),
                call.operands().stream().map(each -> new Lazy<>(() -> value(each))).toList());
    return position -> values.get(position).get();
  }
}
