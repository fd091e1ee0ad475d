package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.emit.MeaningWriter.Numbers;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.Places;
import org.ddrs.runtime.Small;
import org.ddrs.runtime.Syntax;
import org.ddrs.runtime.Whole;

/**
 * The class with the same public methods as the normaliser, which computes with the numbers that
 * terms mean and applies no rule.
 */
final class ArithmeticClass {
  // An operator may have one of these names too, but not with these types of parameters.
  private static final String DISPATCH = "dispatch";
  private static final String COMPUTE = "compute";

  private final Spec spec;
  private final Optional<ValuedTerms> valued;
  private final JavaNames names;
  private final Target target;
  private final PublicMethods methods;

  ArithmeticClass(
      Spec spec,
      Optional<ValuedTerms> valued,
      JavaNames names,
      Target target,
      PublicMethods methods) {
    this.spec = spec;
    this.valued = valued;
    this.names = names;
    this.target = target;
    this.methods = methods;
  }

  TypeSpec type() {
    return TypeSpec.classBuilder(names.arithmetic())
        .addJavadoc(
            """
            The methods of {@link $T}, with the same results, computed through the values. The rules
            are proved to end in the one normal form that has the value of their term, so none needs to
            be applied. Building a term that is too large throws {@link $T}.
            """,
            names.normaliser(),
            target.runtime(NumberOutOfRangeException.class))
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(NormaliserClass.privateConstructor())
        .addMethods(methods.all(this::operation, this::read, false))
        .addType(meanings())
        .build();
  }

  private CodeBlock operation(Operator operator) {
    return valued.map(terms -> onValues(operator, terms)).orElseGet(() -> converting(operator));
  }

  /** Computes in a {@code long}, and again with {@code BigInteger} if anything has not fitted. */
  private CodeBlock onValues(Operator operator, ValuedTerms terms) {
    NameSpace locals = names.variableSpace();
    names.variables(operator).values().forEach(locals::take);
    String value = locals.take("value");
    return methods.guard().before(operator).toBuilder()
        .addStatement("long $N = $L", value, terms.value(operator, Numbers.SMALL))
        .addStatement(
            "return $N != $T.NONE\n? $L\n: $L",
            value,
            target.runtime(Small.class),
            LazyFactories.term(operator.sort(), CodeBlock.of("$N", value), names),
            LazyFactories.term(operator.sort(), terms.value(operator, Numbers.BIG), names))
        .build();
  }

  /** Walks each operand for its value, and builds the whole result. */
  private CodeBlock converting(Operator operator) {
    Map<Parameter, String> variables = names.variables(operator);
    CodeBlock values =
        operator.parameters().stream()
            .map(
                parameter ->
                    parameter instanceof Parameter.Index
                        ? CodeBlock.of(
                            "$T.of($N)", target.runtime(Whole.class), variables.get(parameter))
                        : CodeBlock.of(
                            "$T.valueOf($N)",
                            target.runtime(Places.class),
                            variables.get(parameter)))
            .collect(CodeBlock.joining(",$W"));
    return methods.returnNormalForm(
        operator.sort(),
        CodeBlock.of("$T.$N($L)", names.meanings(), names.method(operator), values));
  }

  private CodeBlock read(String sort) {
    return CodeBlock.of(
        "$T.$N(text, $S, $L)", names.meanings(), COMPUTE, sort, methods.numerals().meter());
  }

  /**
   * This is a nested class. In the public one, the JVM would load a class of the runtime to verify
   * it, before the guard had run.
   */
  private MethodSpec compute() {
    return MethodSpec.methodBuilder(COMPUTE)
        .addModifiers(Modifier.STATIC)
        .returns(Object.class)
        .addParameter(String.class, "text")
        .addParameter(String.class, "sort")
        .addParameter(target.runtime(Meter.class), "meter")
        .addStatement(
            "return $T.NUMERALS.compute(text, sort, new $T(), meter)",
            names.numerals(),
            names.meanings())
        .build();
  }

  private TypeSpec meanings() {
    ClassName whole = target.runtime(Whole.class);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.meanings())
            .addJavadoc("What each operator means.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addSuperinterface(target.runtime(Syntax.Algebra.class))
            .addMethod(NormaliserClass.privateConstructor())
            .addMethod(compute())
            .addMethod(
                MethodSpec.methodBuilder("apply")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(Object.class)
                    .addParameter(int.class, "operator")
                    .addParameter(Object[].class, "arguments")
                    .addStatement("return $N(operator, arguments)", DISPATCH)
                    .build());
    for (Operator operator : spec.signature().declaredOperators()) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(names.method(operator))
              .addModifiers(Modifier.STATIC)
              .returns(whole);
      Map<String, CodeBlock> values = new HashMap<>();
      for (Parameter parameter : operator.parameters()) {
        String variable = names.variables(operator).get(parameter);
        method.addParameter(whole, variable);
        values.put(parameter.name(), CodeBlock.of("$N", variable));
      }
      MeaningWriter writer =
          new MeaningWriter(Numbers.WHOLE, target, name -> requireNonNull(values.get(name)));
      type.addMethod(
          method.addStatement("return $L", writer.write(operator.meaning().orElseThrow())).build());
    }
    return type.addMethods(
            new Dispatcher(spec.signature())
                .methods(
                    DISPATCH,
                    spec.signature().declaredOperators(),
                    List.of(),
                    operator ->
                        CodeBlock.of(
                            "$N($L)",
                            names.method(operator),
                            Dispatcher.arguments(operator, this::value))))
        .build();
  }

  private CodeBlock value(Parameter parameter, CodeBlock element) {
    return CodeBlock.of(
        parameter instanceof Parameter.Index ? "$T.of((int) $L)" : "($T) $L",
        target.runtime(Whole.class),
        element);
  }
}
