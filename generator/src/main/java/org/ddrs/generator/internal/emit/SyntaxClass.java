package org.ddrs.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.optimise.Type;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Signature;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Precedence;
import org.ddrs.runtime.Syntax;

/** The class that tells the runtime how each operator is written, and lets the reader call it. */
final class SyntaxClass {
  private final Signature signature;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final TypeName operatorList;

  SyntaxClass(Spec spec, JavaNames names, Target target, TermClasses terms) {
    this.signature = spec.signature();
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.operatorList =
        ParameterizedTypeName.get(ClassName.get(List.class), target.runtime(OperatorSyntax.class));
  }

  TypeSpec type(PublicMethods api, boolean hasNumerals) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.syntax())
            .addJavadoc("How the operators of {@link $T} are written.\n", names.normaliser())
            .addModifiers(Modifier.FINAL)
            .addField(target.runtime(Syntax.class), "SYNTAX", Modifier.STATIC, Modifier.FINAL)
            .addMethod(NormaliserClass.privateConstructor())
            .addMethod(read(api, hasNumerals));
    CodeBlock.Builder initialiser =
        CodeBlock.builder()
            .addStatement("$T operators = new $T<>()", operatorList, ArrayList.class);
    int described = 0;
    for (List<Operator> group : Dispatcher.groups(signature.operators())) {
      MethodSpec describe = describe("describeFrom" + described, group);
      initialiser.addStatement("$N(operators)", describe);
      type.addMethod(describe);
      described += group.size();
    }
    type.addMethods(
        new Dispatcher(signature).methods("apply", signature.operators(), meter(), this::call));
    initialiser.addStatement("SYNTAX = new $T(operators)", target.runtime(Syntax.class));
    return type.addStaticBlock(initialiser.build()).build();
  }

  private List<ParameterSpec> meter() {
    return target.metered()
        ? List.of(ParameterSpec.builder(target.runtime(Meter.class), JavaNames.METER).build())
        : List.of();
  }

  private MethodSpec read(PublicMethods api, boolean hasNumerals) {
    CodeBlock algebra =
        target.metered()
            ? CodeBlock.of(
                "(operator, arguments) -> apply(operator, arguments, $L)", JavaNames.METER)
            : CodeBlock.of("$T::apply", names.syntax());
    return MethodSpec.methodBuilder("read")
        .addModifiers(Modifier.STATIC)
        .returns(Object.class)
        .addParameter(String.class, "text")
        .addParameter(String.class, "sort")
        .addParameters(meter())
        .addStatement(
            hasNumerals
                ? CodeBlock.of(
                    "return $T.NUMERALS.read(text, sort,$W$L,$W$L)",
                    names.numerals(),
                    algebra,
                    api.meter())
                : CodeBlock.of("return SYNTAX.read(text, sort,$W$L)", algebra))
        .build();
  }

  private MethodSpec describe(String name, List<Operator> group) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(operatorList, "operators");
    for (Operator operator : group) {
      method.addStatement(
          "operators.add(new $T($S, $S,\n$T.of($L),\n$L))",
          target.runtime(OperatorSyntax.class),
          operator.name(),
          operator.sort().name(),
          List.class,
          operator.parameters().stream().map(this::slot).collect(CodeBlock.joining(",$W")),
          notation(operator.notation()));
      if (terms.hasClass(operator)) {
        method.addStatement(
            "$T.initialise($T.class)", target.runtime(DeepStack.class), names.of(operator));
      }
    }
    return method.build();
  }

  private CodeBlock slot(Parameter parameter) {
    if (parameter instanceof Parameter.Index index) {
      ClassName slot = target.runtime(OperatorSyntax.IndexSlot.class);
      return CodeBlock.of("new $T($L, $L)", slot, index.range().low(), index.range().high());
    }
    String sort = ((Parameter.Operand) parameter).sort().name();
    return CodeBlock.of("new $T($S)", target.runtime(OperatorSyntax.TermSlot.class), sort);
  }

  private CodeBlock notation(Notation notation) {
    return CodeBlock.of(
        "new $T($T.$L, $S, $T.of($L), $L,$Wnew $T($L, $T.$L))",
        target.runtime(Notation.class),
        target.runtime(Notation.Form.class),
        notation.form(),
        notation.symbol(),
        List.class,
        notation.operands().stream().map(String::valueOf).collect(Collectors.joining(", ")),
        notation.fixed(),
        target.runtime(Precedence.class),
        notation.precedence().level(),
        target.runtime(Precedence.Associativity.class),
        notation.precedence().associativity());
  }

  private CodeBlock call(Operator operator) {
    CodeBlock arguments =
        Dispatcher.arguments(
            operator,
            (parameter, element) -> CodeBlock.of("($T) $L", names.of(Type.of(parameter)), element));
    String meter = !target.metered() ? "" : (arguments.isEmpty() ? "" : ", ") + JavaNames.METER;
    return CodeBlock.of(
        "$T.$N($L$L)", names.normaliser(), names.method(operator), arguments, meter);
  }
}
