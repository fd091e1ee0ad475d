package org.ddrs.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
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
import org.ddrs.generator.internal.spec.Range;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Precedence;
import org.ddrs.runtime.Syntax;

/**
 * The class that tells the runtime how each operator is written, and lets the reader call it. Its
 * methods take the operators in groups, to stay small however many there are.
 */
final class SyntaxClass {
  /** Operators and parameters in a group. One operator takes under 90 bytes, a parameter 25. */
  private static final int GROUP_WEIGHT = 240;

  private static final int OPERATOR_WEIGHT = 4;

  private final List<Operator> operators;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final TypeName operatorList;

  SyntaxClass(Spec spec, JavaNames names, Target target, TermClasses terms) {
    this.operators = spec.signature().operators();
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.operatorList =
        ParameterizedTypeName.get(ClassName.get(List.class), target.runtime(OperatorSyntax.class));
  }

  TypeSpec type() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.syntax())
            .addJavadoc("How the operators of {@link $T} are written.\n", names.normaliser())
            .addModifiers(Modifier.FINAL)
            .addField(target.runtime(Syntax.class), "SYNTAX", Modifier.STATIC, Modifier.FINAL)
            .addMethod(NormaliserClass.privateConstructor())
            .addMethod(read());
    CodeBlock.Builder initialiser =
        CodeBlock.builder()
            .addStatement("$T operators = new $T<>()", operatorList, ArrayList.class);
    List<Range> groups = groups();
    for (Range group : groups) {
      initialiser.addStatement("describeFrom$L(operators)", group.low());
      type.addMethod(describe(group)).addMethod(apply(group));
    }
    initialiser.addStatement("SYNTAX = new $T(operators)", target.runtime(Syntax.class));
    return type.addStaticBlock(initialiser.build()).build();
  }

  /** There is always a first group, even with no operators. */
  private List<Range> groups() {
    List<Range> groups = new ArrayList<>();
    int start = 0;
    int weight = 0;
    for (int ordinal = 0; ordinal < operators.size(); ordinal++) {
      int own = OPERATOR_WEIGHT + operators.get(ordinal).arity();
      if (weight > 0 && weight + own > GROUP_WEIGHT) {
        groups.add(new Range(start, ordinal - 1));
        start = ordinal;
        weight = 0;
      }
      weight += own;
    }
    groups.add(new Range(start, operators.size() - 1));
    return groups;
  }

  private MethodSpec read() {
    return MethodSpec.methodBuilder("read")
        .addModifiers(Modifier.STATIC)
        .returns(Object.class)
        .addParameter(String.class, "text")
        .addParameter(String.class, "sort")
        .addStatement("return SYNTAX.read(text, sort, $T::applyFrom0)", names.syntax())
        .build();
  }

  private MethodSpec describe(Range group) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("describeFrom" + group.low())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(operatorList, "operators");
    for (Operator operator : operators.subList(group.low(), group.high() + 1)) {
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

  private MethodSpec apply(Range group) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("applyFrom" + group.low())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Object.class)
            .addParameter(int.class, "operator")
            .addParameter(Object[].class, "arguments")
            .beginControlFlow("switch (operator)");
    for (int ordinal = group.low(); ordinal <= group.high(); ordinal++) {
      Operator operator = operators.get(ordinal);
      List<CodeBlock> arguments = new ArrayList<>();
      for (Parameter parameter : operator.parameters()) {
        arguments.add(
            CodeBlock.of("($T) arguments[$L]", names.of(Type.of(parameter)), arguments.size()));
      }
      method.addStatement(
          "case $L: return $T.$N($L)",
          ordinal,
          names.normaliser(),
          names.method(operator),
          CodeBlock.join(arguments, ",$W"));
    }
    if (group.high() + 1 < operators.size()) {
      method.addStatement("default: return applyFrom$L(operator, arguments)", group.high() + 1);
    } else {
      method.addStatement("default: throw new $T(operator)", AssertionError.class);
    }
    return method.endControlFlow().build();
  }
}
