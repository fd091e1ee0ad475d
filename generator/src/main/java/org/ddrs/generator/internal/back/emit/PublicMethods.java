package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.Numerals;
import org.ddrs.runtime.RewritingInterruptedException;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.TermSyntaxException;
import org.ddrs.runtime.Whole;

/**
 * The methods that the normaliser and the arithmetic class have in common: their documentation, the
 * checks of their arguments, and in metered code a twin of each that takes the meter.
 */
final class PublicMethods {
  /** The signature and documentation of a method. */
  private record Head(
      String name,
      CodeBlock summary,
      List<Argument> arguments,
      TypeName result,
      CodeBlock exceptions) {}

  private record Argument(TypeName type, String name, String description, CodeBlock check) {}

  private final Spec spec;
  private final Conversions conversions;
  private final JavaNames names;
  private final Target target;
  private final GuardClass guard;

  PublicMethods(Spec spec, Conversions conversions, JavaNames names, Target target) {
    this.spec = spec;
    this.conversions = conversions;
    this.names = names;
    this.target = target;
    this.guard = new GuardClass(spec, hasNumerals(), names, target);
  }

  GuardClass guard() {
    return guard;
  }

  boolean hasNumerals() {
    return !conversions.tables().isEmpty();
  }

  /**
   * Writes all public methods of a class.
   *
   * @param operation the statements that return an operator's result
   * @param read the expression that reads {@code text}, given the name of its sort or nothing
   */
  List<MethodSpec> all(Function<Operator, CodeBlock> operation, Function<String, CodeBlock> read) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Operator operator : spec.signature().declaredOperators()) {
      methods.addAll(overloads(head(operator), operation.apply(operator)));
    }
    List<Sort> sorts = spec.signature().declaredSorts();
    if (sorts.size() > 1) {
      methods.addAll(
          overloads(
              parser(JavaNames.PARSE, "any sort", ClassName.OBJECT),
              returnNumbers(read.apply(""))));
    }
    for (Sort sort : sorts) {
      String name = sorts.size() > 1 ? names.parser(sort) : JavaNames.PARSE;
      CodeBlock term = CodeBlock.of("($T) $L", names.of(sort), read.apply(sort.name()));
      methods.addAll(
          overloads(
              parser(name, "sort " + JavaText.javadoc(sort.name()), names.of(sort)),
              returnNumbers(term)));
    }
    for (Sort sort : conversions.tables().keySet()) {
      for (String name : names.converters(sort)) {
        CodeBlock body =
            returnNormalForm(sort, CodeBlock.of("$T.of(value)", target.runtime(Whole.class)));
        methods.addAll(
            overloads(
                converter(
                    name, sort, new Argument(TypeName.LONG, "value", "a number", CodeBlock.of(""))),
                body));
        methods.addAll(
            overloads(
                converter(
                    name, sort, reference(ClassName.get(BigInteger.class), "value", "a number")),
                body));
      }
    }
    return methods;
  }

  /** The expression for the meter that a body gives to the runtime. */
  CodeBlock meter() {
    return target.metered()
        ? CodeBlock.of(JavaNames.METER)
        : CodeBlock.of("$T.unmetered()", target.runtime(Numerals.class));
  }

  /** The statements that return the normal form of a {@link Whole}. */
  CodeBlock returnNormalForm(Sort sort, CodeBlock value) {
    return returnNumbers(
        CodeBlock.of(
            "($T) $T.NUMERALS.of($S,$W$L,$W$L)",
            names.of(sort),
            names.numerals(),
            sort.name(),
            value,
            meter()));
  }

  /** The statements that return a value whose computation may need the numerals. */
  private CodeBlock returnNumbers(CodeBlock value) {
    return guard.beforeNumbers().toBuilder().add(returning(value)).build();
  }

  static CodeBlock returning(CodeBlock value) {
    return CodeBlock.builder().addStatement("return $L", value).build();
  }

  private Head head(Operator operator) {
    CodeBlock summary =
        OperatorDocs.describe(operator.comment(), "Computes " + OperatorDocs.form(operator) + ".");
    List<Argument> arguments;
    String illegal;
    if (operator.isWide()) {
      String description = "all " + operator.arity() + ", in declared order";
      arguments = List.of(reference(names.of(Type.Basic.ARRAY), JavaNames.ARGUMENTS, description));
      illegal = "their number, or a type or index, is wrong";
    } else {
      arguments = operator.parameters().stream().map(each -> argument(operator, each)).toList();
      illegal = operator.indices().isEmpty() ? "" : "an index is out of range";
    }
    return new Head(
        names.method(operator),
        summary,
        arguments,
        names.of(operator.sort()),
        illegal.isEmpty()
            ? CodeBlock.of("")
            : CodeBlock.of("@throws $T if $L\n", IllegalArgumentException.class, illegal));
  }

  private Argument argument(Operator operator, Parameter parameter) {
    String name = requireNonNull(names.variables(operator).get(parameter));
    Type type = Type.of(parameter);
    CodeBlock check =
        parameter instanceof Parameter.Index index
            ? guard.check(operator, index, name)
            : type.isLong() ? CodeBlock.of("") : notNull(name, parameter.name());
    return new Argument(names.of(type), name, OperatorDocs.describe(parameter), check);
  }

  private Head parser(String name, String sort, TypeName result) {
    return new Head(
        name,
        CodeBlock.of("Reads a closed term of $L, and normalises it.\n", sort),
        List.of(
            reference(
                ClassName.get(String.class), "text", "the term, in the notation of the spec")),
        result,
        CodeBlock.of(
            "@throws $T if the text is not such a term\n",
            target.runtime(TermSyntaxException.class)));
  }

  private Head converter(String name, Sort sort, Argument value) {
    return new Head(
        name,
        CodeBlock.of("Builds the normal form of sort $L that means a number.\n", sort.name()),
        List.of(value),
        names.of(sort),
        CodeBlock.of(
            "@throws $T if there is none, or it is too large\n",
            target.runtime(NumberOutOfRangeException.class)));
  }

  private static Argument reference(TypeName type, String name, String description) {
    return new Argument(type, name, description, notNull(name, name));
  }

  private static CodeBlock notNull(String variable, String declared) {
    return CodeBlock.of("$T.requireNonNull($N, $S);\n", Objects.class, variable, declared);
  }

  private List<MethodSpec> overloads(Head head, CodeBlock body) {
    if (!target.metered()) {
      return List.of(checked(head, head.arguments()).addCode(body).build());
    }
    ClassName meter = target.runtime(Meter.class);
    CodeBlock interrupted =
        CodeBlock.of(
            "@throws $T if this thread is interrupted\n",
            target.runtime(RewritingInterruptedException.class));
    CodeBlock unlimited =
        Stream.concat(
                head.arguments().stream().map(argument -> CodeBlock.of("$N", argument.name())),
                Stream.of(CodeBlock.of("new $T($T.MAX_VALUE)", meter, Long.class)))
            .collect(CodeBlock.joining(", "));
    List<Argument> arguments = new ArrayList<>(head.arguments());
    arguments.add(reference(meter, JavaNames.METER, "counts the steps, and limits them"));
    return List.of(
        declare(head, head.arguments())
            .addJavadoc(interrupted)
            .addCode(guard.beforeMeter())
            .addStatement("return $N($L)", head.name(), unlimited)
            .build(),
        checked(head, arguments)
            .addJavadoc(interrupted)
            .addJavadoc(
                "@throws $T if the meter runs out\n", target.runtime(StepLimitException.class))
            .addCode(body)
            .build());
  }

  private static MethodSpec.Builder checked(Head head, List<Argument> arguments) {
    MethodSpec.Builder method = declare(head, arguments);
    arguments.forEach(argument -> method.addCode(argument.check()));
    return method;
  }

  private static MethodSpec.Builder declare(Head head, List<Argument> arguments) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(head.name())
            .addJavadoc(head.summary())
            .addJavadoc("\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(head.result())
            .varargs(arguments.size() == 1 && arguments.get(0).type() instanceof ArrayTypeName);
    for (Argument argument : arguments) {
      method
          .addParameter(argument.type(), argument.name())
          .addJavadoc("@param $L $L\n", argument.name(), argument.description());
    }
    return method.addJavadoc("@return the normal form\n").addJavadoc(head.exceptions());
  }
}
