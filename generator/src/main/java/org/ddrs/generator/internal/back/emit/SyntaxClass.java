package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.Lists;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.Syntax;

/** The class that tells the runtime how each operator is written, and lets the reader call it. */
final class SyntaxClass {
  /** The classes of terms that one method initialises. */
  private static final int CLASSES = 500;

  private final Signature signature;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final RuleClasses rules;

  SyntaxClass(Spec spec, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.signature = spec.signature();
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.rules = rules;
  }

  /** Takes the sorts that have numerals, and the types of terms. */
  TypeSpec type(PublicMethods api, Set<Sort> numeric, List<TypeSpec> termTypes) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.syntax())
            .addJavadoc("How the operators of {@link $T} are written.\n", names.normaliser())
            .addModifiers(Modifier.FINAL)
            .addField(target.runtime(Syntax.class), "SYNTAX", Modifier.STATIC, Modifier.FINAL)
            .addMethod(NormaliserClass.privateConstructor())
            .addMethod(read(api, !numeric.isEmpty()))
            .addMethod(recover(api.guard()));
    if (signature.sorts().stream().anyMatch(Sort::isAdopted)) {
      type.addMethod(algebraMethod());
    }
    CodeBlock.Builder initialiser = CodeBlock.builder();
    new OperatorDescriptions(signature, target, rules).addTo(type, initialiser);
    initialise(termTypes, type, initialiser);
    new UsedTermViews(signature, names, target, terms).addTo(type, initialiser);
    type.addMethods(
        new Dispatcher(signature)
            .methods("apply", api.exposed(), meter(), operator -> call(operator, api)));
    initialiser.addStatement(
        "SYNTAX = new $T(operators, $T.of($L))",
        target.runtime(Syntax.class),
        Set.class,
        numeric.stream()
            .map(sort -> CodeBlock.of("$S", sort.name()))
            .collect(CodeBlock.joining(",$W")));
    return type.addStaticBlock(initialiser.build()).build();
  }

  /** A class with no initialiser is safe to load at any depth, so it waits until a run needs it. */
  private void initialise(
      List<TypeSpec> termTypes, TypeSpec.Builder type, CodeBlock.Builder initialiser) {
    List<CodeBlock> classes =
        termTypes.stream()
            .filter(SyntaxClass::hasInitialiser)
            .map(each -> CodeBlock.of("$T.class", names.syntax().peerClass(each.name())))
            .toList();
    for (int start = 0; start < classes.size(); start += CLASSES) {
      List<CodeBlock> group = classes.subList(start, Math.min(classes.size(), start + CLASSES));
      MethodSpec method =
          MethodSpec.methodBuilder("initialiseFrom" + start)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addStatement(
                  "$T.initialise($L)",
                  target.runtime(DeepStack.class),
                  CodeBlock.join(group, ",$W"))
              .build();
      type.addMethod(method);
      initialiser.addStatement("$N()", method);
    }
  }

  private static boolean hasInitialiser(TypeSpec type) {
    return !type.staticBlock().isEmpty()
        || type.fieldSpecs().stream()
            .anyMatch(
                field ->
                    field.modifiers().contains(Modifier.STATIC) && !field.initializer().isEmpty());
  }

  private List<ParameterSpec> meter() {
    return target.metered()
        ? List.of(ParameterSpec.builder(target.runtime(Meter.class), JavaNames.METER).build())
        : List.of();
  }

  private CodeBlock algebra() {
    return CodeBlock.of(
        "$L",
        Callback.of(target.runtime(Syntax.Algebra.class), "apply", Dispatcher.PARAMETERS, apply()));
  }

  /** For the runtime's walk over a deep tree of the application's. */
  private MethodSpec algebraMethod() {
    return MethodSpec.methodBuilder("algebra")
        .addModifiers(Modifier.STATIC)
        .returns(target.runtime(Syntax.Algebra.class))
        .addParameters(meter())
        .addCode("return $L;\n", algebra())
        .build();
  }

  private MethodSpec read(PublicMethods api, boolean hasNumerals) {
    CodeBlock algebra = algebra();
    CodeBlock read =
        hasNumerals
            ? CodeBlock.of(
                "$T.NUMERALS.read(text, sort,$W$L,$W$L)",
                names.numerals(),
                algebra,
                api.numerals().meter())
            : CodeBlock.of("SYNTAX.read(text, sort,$W$L)", algebra);
    return MethodSpec.methodBuilder("read")
        .addModifiers(Modifier.STATIC)
        .returns(Object.class)
        .addParameter(String.class, "text")
        .addParameter(String.class, "sort")
        .addParameters(meter())
        .addCode("return $L;\n", read)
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

  private CodeBlock call(Operator operator, PublicMethods api) {
    Optional<ListOperator> ofLists = ListOperator.of(operator);
    if (ofLists.isPresent()) {
      ClassName lists = target.runtime(Lists.class);
      return switch (ofLists.get()) {
        case EMPTY -> CodeBlock.of("$T.of()", List.class);
        case PREPEND ->
            CodeBlock.of(
                "$1T.join($2T.of(arguments[0]), ($2T<?>) arguments[1])", lists, List.class);
        case CONCATENATE ->
            CodeBlock.of(
                "$1T.join(($2T<?>) arguments[0], ($2T<?>) arguments[1])", lists, List.class);
      };
    }
    CodeBlock arguments =
        Dispatcher.arguments(
            operator,
            (parameter, element) -> CodeBlock.of("($T) $L", names.of(Type.of(parameter)), element));
    String meter = !target.metered() ? "" : (arguments.isEmpty() ? "" : ", ") + JavaNames.METER;
    return CodeBlock.of(
        "$T.$N($L$L)", names.normaliser(), api.onNormalForms(operator), arguments, meter);
  }
}
