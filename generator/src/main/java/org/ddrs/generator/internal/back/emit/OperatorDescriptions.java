package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Precedence;
import org.ddrs.runtime.Syntax;

/** The part of a syntax class that makes the {@link OperatorSyntax} of each operator. */
final class OperatorDescriptions {
  /** The parameters of a wide operator that one method describes. */
  private static final int SLOTS = 200;

  private final Signature signature;

  private final Target target;
  private final RuleClasses rules;

  OperatorDescriptions(Signature signature, Target target, RuleClasses rules) {
    this.signature = signature;

    this.target = target;
    this.rules = rules;
  }

  /** Adds the methods, and statements that fill a new list called {@code operators}. */
  void addTo(TypeSpec.Builder type, CodeBlock.Builder initialiser) {
    TypeName list =
        ParameterizedTypeName.get(ClassName.get(List.class), target.runtime(OperatorSyntax.class));
    initialiser.addStatement("$T operators = new $T<>()", list, ArrayList.class);
    int described = 0;
    for (List<Operator> group : Dispatcher.groups(signature.declaredOperators())) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder("describeFrom" + described)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addParameter(list, "operators");
      for (Operator operator : group) {
        method.addStatement(
            "operators.add($L$L$L)",
            isPlain(operator) ? plain(operator) : general(operator),
            operator.is(Law.ASSOCIATIVE)
                ? ".associative()"
                : operator.isOfLists() ? ".ofLists()" : "",
            target.exposes(operator) ? "" : ".hidden()");
      }
      initialiser.addStatement("$N(operators)", method.build());
      type.addMethod(method.build());
      group.stream().filter(Operator::isWide).forEach(wide -> type.addMethods(slotMethods(wide)));
      described += group.size();
    }
  }

  private static boolean isPlain(Operator operator) {
    return !operator.isWide()
        && !operator.isOfLists()
        && operator.isPlainCall()
        && operator.indices().isEmpty()
        && operator.operands().stream().noneMatch(operand -> operand.sort().isBuiltIn());
  }

  private CodeBlock plain(Operator operator) {
    boolean isNormal =
        operator.arity() == 0
            && operator.imported().isEmpty()
            && rules.owner(Label.rules(operator)).isEmpty();
    return CodeBlock.of(
        "$T.plain($L)$L",
        target.runtime(OperatorSyntax.class),
        Stream.concat(
                Stream.of(operator.name(), operator.notation().symbol(), operator.sort().name()),
                operator.operands().stream().map(operand -> operand.sort().name()))
            .map(text -> CodeBlock.of("$S", text))
            .collect(CodeBlock.joining(",$W")),
        isNormal ? ".normal()" : "");
  }

  private CodeBlock general(Operator operator) {
    return CodeBlock.of(
        "new $T($S, $S,\n$L,\n$L)",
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
            : notation(operator.notation()));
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
        sort.is(LiteralType.OBJECT) ? CodeBlock.of(", $T.class", ValueTypes.erased(sort)) : "");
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
}
