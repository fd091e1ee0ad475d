package org.ddrs.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.optimise.Method;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.RecursionLimitException;

/** The class named after the spec: public methods that call the rules, and the rules. */
final class NormaliserClass {
  private final Spec spec;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;

  NormaliserClass(Spec spec, JavaNames names, Target target, TermClasses terms) {
    this.spec = spec;
    this.names = names;
    this.target = target;
    this.terms = terms;
  }

  TypeSpec type(PublicMethods api, List<Method> methods) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.normaliser())
            .addJavadoc(
                OperatorDocs.describe(
                    spec.comment(),
                    "The normaliser of " + spec.name() + ": a method for each operator."))
            .addJavadoc(
                "All are pure and thread-safe, and refuse null arguments. Rules that recurse\n")
            .addJavadoc(
                "without end throw {@link $T}.\n", target.runtime(RecursionLimitException.class))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addStaticBlock(initialiser())
            .addMethod(privateConstructor());
    Set<Method.Label> labels = methods.stream().map(Method::label).collect(Collectors.toSet());
    return type.addMethods(
            api.all(
                operator -> operation(operator, labels.contains(Method.Label.rules(operator))),
                this::read))
        .addType(rules(methods))
        .build();
  }

  private CodeBlock initialiser() {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("// Nothing may be left to initialise when the stack is about to overflow.\n")
            .addStatement(
                "$T.initialise($T.class, $T.class)",
                target.runtime(DeepStack.class),
                names.syntax(),
                names.rules());
    if (target.hasPatternSwitch()) {
      code.add("// That includes the part of the JDK that links pattern switches.\n")
          .beginControlFlow("switch (($T) 0)", Object.class)
          .add("case $T text -> {}\n", String.class)
          .add("default -> {}\n")
          .endControlFlow();
    }
    return code.build();
  }

  private CodeBlock operation(Operator operator, boolean hasRules) {
    Map<Parameter, String> variables = names.variables(operator);
    List<CodeBlock> arguments = new ArrayList<>();
    operator.parameters().forEach(each -> arguments.add(CodeBlock.of("$N", variables.get(each))));
    if (!hasRules) {
      return PublicMethods.returning(terms.construct(operator, CodeBlock.join(arguments, ", ")));
    }
    if (target.metered()) {
      arguments.add(CodeBlock.of(JavaNames.METER));
    }
    CodeBlock call =
        CodeBlock.of(
            "$T.$N($L)", names.rules(), names.method(operator), CodeBlock.join(arguments, ", "));
    if (target.metered()) {
      return PublicMethods.returning(CodeBlock.of("$L.run(() -> $L)", JavaNames.METER, call));
    }
    String error = NameSpace.reserving(variables::containsValue).take("e");
    return CodeBlock.builder()
        .beginControlFlow("try")
        .addStatement("return $L", call)
        .nextControlFlow("catch ($T $N)", StackOverflowError.class, error)
        .addStatement("return $T.retry(() -> $L)", target.runtime(DeepStack.class), call)
        .endControlFlow()
        .build();
  }

  private CodeBlock read(String sort) {
    return CodeBlock.of(
        "$T.read(text, $S$L)",
        names.syntax(),
        sort,
        target.metered() ? ", " + JavaNames.METER : "");
  }

  private TypeSpec rules(List<Method> methods) {
    TypeSpec.Builder rules =
        TypeSpec.classBuilder(names.rules())
            .addJavadoc("The rules. Arguments are normal forms, and indices are in range.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addMethod(privateConstructor());
    methods.forEach(
        method -> rules.addMethod(new MethodWriter(method, names, target, terms).write()));
    return rules.build();
  }

  static MethodSpec privateConstructor() {
    return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
  }
}
