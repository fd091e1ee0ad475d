package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Numerals;

/** The class that gives the runtime the tables of numerals, and the constructors to build them. */
final class NumeralsClass {
  /** A string constant has at most 65,535 bytes, and a character takes up to three. */
  private static final int PIECE = 20_000;

  private final Spec spec;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;

  NumeralsClass(Spec spec, JavaNames names, Target target, TermClasses terms) {
    this.spec = spec;
    this.names = names;
    this.target = target;
    this.terms = terms;
  }

  TypeSpec type(Conversions conversions) {
    ParameterSpec inner = ParameterSpec.builder(Object.class, "inner").build();
    TypeSpec construct =
        Callback.of(
            target.runtime(Numerals.Constructors.class),
            "construct",
            Stream.concat(Dispatcher.PARAMETERS.stream(), Stream.of(inner)).toList(),
            CodeBlock.of("$T.construct(operator, arguments, inner)", names.numerals()));
    CodeBlock arguments =
        CodeBlock.of("$T.SYNTAX, $L$L", names.syntax(), construct, pieces(conversions.text()));
    ClassName numerals = target.runtime(Numerals.class);
    List<Operator> constructors =
        spec.signature().declaredOperators().stream()
            .filter(conversions.valuations()::containsKey)
            .toList();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.numerals())
            .addJavadoc("The normal forms of {@link $T}, by their values.\n", names.normaliser())
            .addModifiers(Modifier.FINAL)
            .addField(
                FieldSpec.builder(numerals, "NUMERALS", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T($>$>$L$<$<)", numerals, arguments)
                    .build())
            .addMethod(NormaliserClass.privateConstructor())
            .addMethods(
                new Dispatcher(spec.signature())
                    .methods(
                        "construct",
                        constructors,
                        List.of(inner),
                        operator ->
                            terms.construct(
                                operator, Dispatcher.arguments(operator, this::argument))));
    terms
        .valued()
        .ifPresent(
            valued ->
                new LazyFactories(spec.signature(), valued.view(), names, target)
                    .addTo(type, constructors));
    conversions.tables().entrySet().stream()
        .filter(each -> each.getKey().imported().isPresent() && each.getValue().tallies())
        .filter(each -> !target.metered())
        .forEach(each -> leaveLarge(each.getKey(), type));
    return type.build();
  }

  /** Lets a unary view that this spec uses make the numbers that no one could build one by one. */
  private void leaveLarge(Sort sort, TypeSpec.Builder type) {
    ParameterSpec value = ParameterSpec.builder(BigInteger.class, "value").build();
    TypeName function = ParameterizedTypeName.get(Function.class, BigInteger.class, Object.class);
    names
        .used()
        .convert(sort, CodeBlock.of("$N", value))
        .map(call -> Callback.of(function, "apply", List.of(value), call))
        .map(owner -> CodeBlock.of("NUMERALS.leaveLarge($S, $L);\n", sort.name(), owner))
        .ifPresent(type::addStaticBlock);
  }

  /** A long text as string literals, each after a comma, to go at the end of an argument list. */
  static CodeBlock pieces(String table) {
    CodeBlock.Builder pieces = CodeBlock.builder();
    for (int start = 0; start < table.length(); start += PIECE) {
      pieces.add(",\n$S", table.substring(start, Math.min(table.length(), start + PIECE)));
    }
    return pieces.build();
  }

  private CodeBlock argument(Parameter parameter, CodeBlock element) {
    return parameter instanceof Parameter.Operand operand
        ? CodeBlock.of(
            "($T) $T.fill($L, inner)",
            names.of(operand.sort()),
            target.runtime(Numerals.class),
            element)
        : CodeBlock.of("(int) $L", element);
  }
}
