package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ddrs.generator.internal.analysis.numeral.ProvedView;
import org.ddrs.generator.internal.analysis.numeral.Valuation;
import org.ddrs.generator.internal.back.emit.MeaningWriter.Numbers;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.runtime.LazyNumerals;
import org.ddrs.runtime.Small;
import org.ddrs.runtime.Values;

/**
 * The Java by which the terms of a proved view carry their values. The rules read fields as in any
 * spec, since they are given spelled terms only. All else in a class asks for the spelled form.
 */
final class ValuedTerms {
  private final ProvedView view;
  private final JavaNames names;
  private final Target target;

  ValuedTerms(ProvedView view, JavaNames names, Target target) {
    this.view = view;
    this.names = names;
    this.target = target;
  }

  ProvedView view() {
    return view;
  }

  /** A constructor with no operand has nothing to leave unbuilt. */
  static boolean hasLazyForm(Operator constructor) {
    return !constructor.operands().isEmpty();
  }

  /** In a constructor's class, the term whose fields the runtime's walks read. */
  CodeBlock spelled(Operator constructor) {
    return self("spelled", constructor);
  }

  /** The same for an accessor. */
  CodeBlock opened(Operator constructor) {
    return self("opened", constructor);
  }

  private CodeBlock self(String form, Operator constructor) {
    return hasLazyForm(constructor) ? call(form, CodeBlock.of("this")) : CodeBlock.of("this");
  }

  CodeBlock call(String method, CodeBlock arguments) {
    return CodeBlock.of("$T.$N($L)", target.runtime(Values.class), method, arguments);
  }

  /** The value of an operator on the variables that are named after its parameters. */
  CodeBlock value(Operator operator, Numbers numbers) {
    return writer(
            operator, numbers, each -> CodeBlock.of("$N", names.variables(operator).get(each)))
        .write(operator.meaning().orElseThrow());
  }

  /** The small value of a run, given its arguments: the base on its spine, and constants. */
  CodeBlock valueOfRun(
      Operator constructor, int spine, String count, Function<Parameter, CodeBlock> arguments) {
    Valuation valuation = view.valuation(constructor);
    Parameter base = constructor.parameters().get(spine);
    if (valuation.spine().filter(base::equals).isEmpty()) {
      return CodeBlock.of("$T.NONE", target.runtime(Small.class));
    }
    MeaningWriter writer = writer(constructor, Numbers.SMALL, arguments);
    return CodeBlock.of(
        "$T.repeat($L, $L, $N, $L)",
        target.runtime(Small.class),
        writer.write(valuation.weight()),
        writer.write(valuation.offset()),
        count,
        call("small", arguments.apply(base)));
  }

  private MeaningWriter writer(
      Operator operator, Numbers numbers, Function<Parameter, CodeBlock> arguments) {
    Map<String, CodeBlock> values = new HashMap<>();
    boolean isSmall = numbers == Numbers.SMALL;
    for (Parameter parameter : operator.parameters()) {
      CodeBlock argument = arguments.apply(parameter);
      CodeBlock index =
          isSmall ? argument : CodeBlock.of("$T.valueOf($L)", BigInteger.class, argument);
      values.put(
          parameter.name(),
          parameter instanceof Parameter.Index ? index : call(isSmall ? "small" : "big", argument));
    }
    return new MeaningWriter(numbers, target, name -> requireNonNull(values.get(name)));
  }

  /** Starts the Java constructor of a lazy term. The caller gives the final fields their blanks. */
  MethodSpec.Builder lazyConstructor() {
    return MethodSpec.constructorBuilder()
        .addJavadoc("A lazy term, which has its value in place of its arguments.\n")
        .addParameter(target.runtime(LazyNumerals.class), "source")
        .addParameter(long.class, "small")
        .addParameter(BigInteger.class, "big")
        .addStatement("super(source, small, big)");
  }
}
