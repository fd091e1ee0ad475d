package org.ddrs.benchmarks.chain;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.ddrs.views.binary.intbt.IntBt;
import org.ddrs.views.binary.intbt.IntBtArithmetic;
import org.ddrs.views.binary.intbud.IntBud;
import org.ddrs.views.binary.intbud.IntBudArithmetic;
import org.ddrs.views.decimal.intdt.IntDt;
import org.ddrs.views.decimal.intdt.IntDtArithmetic;
import org.ddrs.views.decimal.intdub.IntDub;
import org.ddrs.views.decimal.intdub.IntDubArithmetic;

/** A class that adds and multiplies. A fork uses one, so the JIT inlines its methods. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
public enum Calculator {
  BIG_INTEGER(new Methods<BigInteger>(value -> value, BigInteger::add, BigInteger::multiply)),
  DUB_ARITHMETIC(new Methods<>(IntDub::of, IntDubArithmetic::plus, IntDubArithmetic::times)),
  BUD_ARITHMETIC(new Methods<>(IntBud::of, IntBudArithmetic::plus, IntBudArithmetic::times)),
  DT_ARITHMETIC(new Methods<>(IntDt::of, IntDtArithmetic::plus, IntDtArithmetic::times)),
  BT_ARITHMETIC(new Methods<>(IntBt::of, IntBtArithmetic::plus, IntBtArithmetic::times)),
  DUB_NORMALISER(new Methods<>(IntDub::of, IntDub::plus, IntDub::times)),
  BUD_NORMALISER(new Methods<>(IntBud::of, IntBud::plus, IntBud::times)),
  DT_NORMALISER(new Methods<>(IntDt::of, IntDt::plus, IntDt::times)),
  BT_NORMALISER(new Methods<>(IntBt::of, IntBt::plus, IntBt::times));

  record Methods<T>(Function<BigInteger, T> of, BinaryOperator<T> plus, BinaryOperator<T> times) {}

  private final Methods<?> methods;

  Calculator(Methods<?> methods) {
    this.methods = methods;
  }

  @SuppressWarnings("unchecked") // The methods get only what the same class has made.
  Methods<Object> methods() {
    return (Methods<Object>) methods;
  }
}
