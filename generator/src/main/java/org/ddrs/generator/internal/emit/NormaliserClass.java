package org.ddrs.generator.internal.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.optimise.Method;
import org.ddrs.generator.internal.optimise.Type;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Range;
import org.ddrs.generator.internal.spec.Sort;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.RecursionLimitException;
import org.ddrs.runtime.TermSyntaxException;

/** The class named after the spec: public methods that check their arguments, and the rules. */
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

  TypeSpec type(List<Method> methods) {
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
    for (Operator operator : spec.signature().operators()) {
      type.addMethod(entry(operator, labels.contains(Method.Label.rules(operator))));
    }
    List<Sort> sorts = spec.signature().sorts();
    if (sorts.size() > 1) {
      type.addMethod(parser(JavaNames.PARSE, Optional.empty()));
    }
    for (Sort sort : sorts) {
      type.addMethod(
          parser(sorts.size() > 1 ? names.parser(sort) : JavaNames.PARSE, Optional.of(sort)));
    }
    return type.addType(rules(methods)).build();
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

  private MethodSpec entry(Operator operator, boolean hasRules) {
    String sentence = "Computes " + OperatorDocs.form(operator) + ".";
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(names.method(operator))
            .addJavadoc(OperatorDocs.describe(operator.comment(), sentence))
            .addJavadoc("\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(names.of(operator.sort()));
    Map<Parameter, String> variables = names.variables(operator);
    for (Parameter parameter : operator.parameters()) {
      String name = requireNonNull(variables.get(parameter));
      method
          .addParameter(names.of(Type.of(parameter)), name)
          .addJavadoc("@param $L $L\n", name, OperatorDocs.describe(parameter))
          .addCode(check(operator, parameter, name));
    }
    method.addJavadoc("@return the normal form\n");
    if (!operator.indices().isEmpty()) {
      method.addJavadoc("@throws $T if an index is out of range\n", IllegalArgumentException.class);
    }
    CodeBlock arguments =
        operator.parameters().stream()
            .map(parameter -> CodeBlock.of("$N", variables.get(parameter)))
            .collect(CodeBlock.joining(", "));
    if (!hasRules) {
      return method.addStatement("return $L", terms.construct(operator, arguments)).build();
    }
    CodeBlock call = CodeBlock.of("$T.$N($L)", names.rules(), names.method(operator), arguments);
    String error = NameSpace.reserving(variables::containsValue).take("e");
    return method
        .beginControlFlow("try")
        .addStatement("return $L", call)
        .nextControlFlow("catch ($T $N)", StackOverflowError.class, error)
        .addStatement("return $T.retry(() -> $L)", target.runtime(DeepStack.class), call)
        .endControlFlow()
        .build();
  }

  private static CodeBlock check(Operator operator, Parameter parameter, String name) {
    if (!(parameter instanceof Parameter.Index index)) {
      return CodeBlock.of("$T.requireNonNull($N, $S);\n", Objects.class, name, parameter.name());
    }
    Range range = index.range();
    return CodeBlock.builder()
        .beginControlFlow("if ($1N < $2L || $1N > $3L)", name, range.low(), range.high())
        .addStatement(
            "throw new $T($S + $N + $S)",
            IllegalArgumentException.class,
            index.name() + " is ",
            name,
            ", but " + operator.name() + " takes " + range)
        .endControlFlow()
        .build();
  }

  private MethodSpec parser(String name, Optional<Sort> sort) {
    CodeBlock read =
        CodeBlock.of("$T.read(text, $S)", names.syntax(), sort.map(Sort::name).orElse(""));
    return MethodSpec.methodBuilder(name)
        .addJavadoc(
            "Reads a closed term of $L, and normalises it.\n\n",
            sort.map(s -> "sort " + s.name()).orElse("any sort"))
        .addJavadoc("@param text the term, in the notation of the spec\n")
        .addJavadoc("@return the normal form\n")
        .addJavadoc(
            "@throws $T if the text is not such a term\n",
            target.runtime(TermSyntaxException.class))
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(sort.map(names::of).orElse(ClassName.get(Object.class)))
        .addParameter(String.class, "text")
        .addStatement("$T.requireNonNull(text, $S)", Objects.class, "text")
        .addStatement(
            "return $L", sort.map(s -> CodeBlock.of("($T) $L", names.of(s), read)).orElse(read))
        .build();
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
