package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Precedence;
import org.ddrs.runtime.Syntax;

/** The class that tells the runtime how each operator is written, and lets the reader call it. */
final class SyntaxClass {
  /** The parameters of a wide operator that one method describes. */
  private static final int SLOTS = 200;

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

  /** Takes the sorts that have numerals. */
  TypeSpec type(PublicMethods api, Set<Sort> numeric) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.syntax())
            .addJavadoc("How the operators of {@link $T} are written.\n", names.normaliser())
            .addModifiers(Modifier.FINAL)
            .addField(target.runtime(Syntax.class), "SYNTAX", Modifier.STATIC, Modifier.FINAL)
            .addMethod(NormaliserClass.privateConstructor())
            .addMethod(read(api, !numeric.isEmpty()))
            .addMethod(recover(api.guard()));
    CodeBlock.Builder initialiser =
        CodeBlock.builder()
            .addStatement("$T operators = new $T<>()", operatorList, ArrayList.class);
    int described = 0;
    for (List<Operator> group : Dispatcher.groups(signature.declaredOperators())) {
      MethodSpec describe = describe("describeFrom" + described, group);
      initialiser.addStatement("$N(operators)", describe);
      type.addMethod(describe);
      group.stream().filter(Operator::isWide).forEach(wide -> type.addMethods(slotMethods(wide)));
      described += group.size();
    }
    new UsedTermViews(signature, names, target, terms).addTo(type, initialiser);
    type.addMethods(new Dispatcher(signature).methods("apply", api.exposed(), meter(), this::call));
    initialiser.addStatement(
        "SYNTAX = new $T(operators, $T.of($L))",
        target.runtime(Syntax.class),
        Set.class,
        numeric.stream()
            .map(sort -> CodeBlock.of("$S", sort.name()))
            .collect(CodeBlock.joining(",$W")));
    return type.addStaticBlock(initialiser.build()).build();
  }

  private List<ParameterSpec> meter() {
    return target.metered()
        ? List.of(ParameterSpec.builder(target.runtime(Meter.class), JavaNames.METER).build())
        : List.of();
  }

  private MethodSpec read(PublicMethods api, boolean hasNumerals) {
    CodeBlock algebra =
        CodeBlock.of("$L", Callback.of(
            target.runtime(Syntax.Algebra.class), "apply", Dispatcher.PARAMETERS, apply()));
    CodeBlock read =
        hasNumerals
            ? CodeBlock.of(
                "$T.NUMERALS.read(text, sort,$W$L,$W$L)", names.numerals(), algebra, api.meter())
            : CodeBlock.of("SYNTAX.read(text, sort,$W$L)", algebra);
    return MethodSpec.methodBuilder("read")
        .addModifiers(Modifier.STATIC)
        .returns(Object.class)
        .addParameter(String.class, "text")
        .addParameter(String.class, "sort")
        .addParameters(meter())
        .addCode("return $T.withRoom($L);\n", target.runtime(DeepStack.class), supplier(read))
        .build();
  }

  private MethodSpec recover(GuardClass guard) {
    return MethodSpec.methodBuilder("recover")
        .addJavadoc(
            "Makes a call again on the deep stack, or reports that it has overflowed that.\n")
        .addModifiers(Modifier.STATIC)
        .returns(Object.class)
        .addParameter(StackOverflowError.class, "overflow")
        .addParameter(int.class, "operator")
        .addParameters(meter())
        .addParameter(Object[].class, "arguments")
        .varargs()
        .addCode(
            "return $T.recover(overflow, $L, $L);\n",
            target.runtime(DeepStack.class),
            guard.callGraph(),
            supplier(apply()))
        .build();
  }

  private CodeBlock apply() {
    String meter = target.metered() ? ", " + JavaNames.METER : "";
    return CodeBlock.of("$T.apply(operator, arguments$L)", names.syntax(), meter);
  }

  private static TypeSpec supplier(CodeBlock value) {
    return Callback.of(
        ParameterizedTypeName.get(Supplier.class, Object.class), "get", List.of(), value);
  }

  private MethodSpec describe(String name, List<Operator> group) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(operatorList, "operators");
    for (Operator operator : group) {
      method.addStatement(
          "operators.add(new $T($S, $S,\n$L,\n$L)$L)",
          target.runtime(OperatorSyntax.class),
          operator.name(),
          operator.sort().name(),
          operator.isWide()
              ? CodeBlock.of("$N(new $T<>())", slotMethod(operator, 0), ArrayList.class)
              : slots(operator.parameters()),
          operator.isWide()
              ? CodeBlock.of(
                  "$T.call($S, $L)",
                  target.runtime(Syntax.class),
                  operator.notation().symbol(),
                  operator.arity())
              : notation(operator.notation()),
          target.exposes(operator) ? "" : ".hidden()");
      if (terms.hasClass(operator) && operator.imported().isEmpty()) {
        method.addStatement(
            "$T.initialise($T.class)", target.runtime(DeepStack.class), names.of(operator));
      }
    }
    return method.build();
  }

  /**
   * Describes the parameters of a wide operator in several methods, since one would be too large.
   * Each adds to a list and calls the next.
   */
  private List<MethodSpec> slotMethods(Operator wide) {
    TypeName list =
        ParameterizedTypeName.get(
            ClassName.get(List.class), target.runtime(OperatorSyntax.Slot.class));
    List<MethodSpec> methods = new ArrayList<>();
    for (int start = 0; start < wide.arity(); start += SLOTS) {
      int end = Math.min(wide.arity(), start + SLOTS);
      methods.add(
          MethodSpec.methodBuilder(slotMethod(wide, start))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(list)
              .addParameter(list, "slots")
              .addStatement("slots.addAll($L)", slots(wide.parameters().subList(start, end)))
              .addStatement(
                  "return $L", end < wide.arity() ? slotMethod(wide, end) + "(slots)" : "slots")
              .build());
    }
    return methods;
  }

  private String slotMethod(Operator wide, int start) {
    return "slotsOf" + signature.ordinal(wide) + "From" + start;
  }

  private CodeBlock slots(List<Parameter> parameters) {
    return CodeBlock.of(
        "$T.of($L)",
        List.class,
        parameters.stream().map(this::slot).collect(CodeBlock.joining(",$W")));
  }

  private CodeBlock slot(Parameter parameter) {
    ClassName slot = target.runtime(OperatorSyntax.IndexSlot.class);
    return parameter.match(
        operand -> operandSlot(operand.sort()),
        index -> CodeBlock.of("new $T($L, $L)", slot, index.range().low(), index.range().high()));
  }

  private CodeBlock operandSlot(Sort sort) {
    if (!sort.isBuiltIn()) {
      return CodeBlock.of("new $T($S)", target.runtime(OperatorSyntax.TermSlot.class), sort.name());
    }
    return CodeBlock.of(
        "new $T($T.$L, $S$L)",
        target.runtime(OperatorSyntax.LiteralSlot.class),
        target.runtime(LiteralType.class),
        sort.literals().orElseThrow().name(),
        sort.name(),
        sort.is(LiteralType.OBJECT)
            ? CodeBlock.of(", $T.class", names.of(new Type.OfSort(sort)))
            : "");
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
