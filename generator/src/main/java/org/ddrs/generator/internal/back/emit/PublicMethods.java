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
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.RewritingInterruptedException;
import org.ddrs.runtime.RuleListener;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.TermSyntaxException;
import org.ddrs.runtime.Whole;

/**
 * The methods that the normaliser and the arithmetic class have in common: their documentation, the
 * checks of their arguments, and the twins of each that take a meter or a listener.
 */
final class PublicMethods {
  private static final String NORMAL_FORM = "the normal form";

  /** The signature and documentation of a method. */
  private record Head(
      String name,
      CodeBlock summary,
      List<Argument> arguments,
      TypeName result,
      String returned,
      CodeBlock exceptions) {}

  private record Argument(TypeName type, String name, String description, CodeBlock check) {}

  private final Spec spec;
  private final Conversions conversions;
  private final NumeralCalls numerals;
  private final JavaNames names;
  private final Target target;
  private final GuardClass guard;
  private final Failures failures;
  private final CodeBlock parseFailures;

  PublicMethods(
      Spec spec,
      Conversions conversions,
      Optional<ValuedTerms> valued,
      JavaNames names,
      Target target) {
    this.spec = spec;
    this.conversions = conversions;
    this.numerals = new NumeralCalls(valued, names, target);
    this.names = names;
    this.target = target;
    this.guard = new GuardClass(spec, hasNumerals() && valued.isEmpty(), names, target);
    this.failures = new Failures(spec, target);
    this.parseFailures = failures.javadoc(exposed());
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
   * @param appliesRules false for the arithmetic class, which has nothing to tell a listener
   */
  List<MethodSpec> all(
      Function<Operator, CodeBlock> operation,
      Function<String, CodeBlock> read,
      boolean appliesRules) {
    boolean isHeard = appliesRules && target.isTraced();
    List<MethodSpec> methods = new ArrayList<>();
    for (Operator operator : exposed()) {
      if (operator.kind() instanceof OperatorKind.Extern || operator.imported().isPresent()) {
        methods.add(forParse(head(operator), operation.apply(operator)));
      } else {
        methods.addAll(overloads(head(operator), operation.apply(operator), isHeard));
      }
    }
    if (names.parsers().untyped().isPresent()) {
      boolean hasValues = exposed().stream().anyMatch(operator -> operator.sort().isBuiltIn());
      String returned =
          hasValues ? NORMAL_FORM + ", or the boxed value of a function" : NORMAL_FORM;
      Head any = parser(names.parsers().untyped().get(), "any sort", ClassName.OBJECT, returned);
      methods.addAll(overloads(any, returnNumbers(read.apply("")), isHeard));
    }
    for (Sort sort : spec.signature().declaredSorts()) {
      CodeBlock term = CodeBlock.of("($T) $L", names.of(sort), read.apply(sort.name()));
      String described = "sort " + JavaText.javadoc(sort.name());
      Head typed = parser(names.parsers().of(sort), described, names.of(sort), NORMAL_FORM);
      methods.addAll(overloads(typed, returnNumbers(term), isHeard));
    }
    for (Sort sort : conversions.ownSorts()) {
      for (String name : names.converters(sort)) {
        for (Argument value :
            List.of(
                new Argument(TypeName.LONG, "value", "a number", CodeBlock.of("")),
                reference(ClassName.get(BigInteger.class), "value", "a number"))) {
          CodeBlock term = numerals.ofVariable(sort, value.name(), value.type().isPrimitive());
          methods.addAll(overloads(converter(name, sort, value), returnNumbers(term), false));
        }
      }
    }
    return methods;
  }

  /** The operators that {@code parse} knows. */
  List<Operator> exposed() {
    return spec.signature().declaredOperators().stream().filter(target::exposes).toList();
  }

  NumeralCalls numerals() {
    return numerals;
  }

  /** The statements that return the normal form of a {@link Whole}. */
  CodeBlock returnNormalForm(Sort sort, CodeBlock value) {
    return returnNumbers(numerals.ofWhole(sort, value));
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
    CodeBlock.Builder exceptions = CodeBlock.builder();
    if (!illegal.isEmpty()) {
      exceptions.add("@throws $T if $L\n", IllegalArgumentException.class, illegal);
    }
    return new Head(
        names.method(operator),
        summary,
        arguments,
        names.of(new Type.OfSort(operator.sort())),
        operator.sort().isBuiltIn() ? "the value" : NORMAL_FORM,
        exceptions.add(failures.javadoc(List.of(operator))).build());
  }

  private Argument argument(Operator operator, Parameter parameter) {
    String name = requireNonNull(names.variables(operator).get(parameter));
    Type type = Type.of(parameter);
    CodeBlock check =
        parameter instanceof Parameter.Index index
            ? guard.check(operator, index, name)
            : names.of(type).isPrimitive() ? CodeBlock.of("") : notNull(name, parameter.name());
    return new Argument(names.of(type), name, OperatorDocs.describe(parameter), check);
  }

  private Head parser(String name, String sort, TypeName result, String returned) {
    return new Head(
        name,
        CodeBlock.of("Reads a closed term of $L, and normalises it.\n", sort),
        List.of(
            reference(
                ClassName.get(String.class), "text", "the term, in the notation of the spec")),
        result,
        returned,
        CodeBlock.of(
            "@throws $T if the text is not such a term\n$L",
            target.runtime(TermSyntaxException.class),
            parseFailures));
  }

  private Head converter(String name, Sort sort, Argument value) {
    return new Head(
        name,
        CodeBlock.of("Builds the normal form of sort $L that means a number.\n", sort.name()),
        List.of(value),
        names.of(sort),
        NORMAL_FORM,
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

  private Argument meterArgument() {
    return reference(
        target.runtime(Meter.class), JavaNames.METER, "counts the steps, and limits them");
  }

  /**
   * The method of an extern, or of an operator of a used spec. It is there for {@code parse} to
   * call and is not public.
   */
  private MethodSpec forParse(Head head, CodeBlock body) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(head.name()).addModifiers(Modifier.STATIC).returns(head.result());
    (target.metered() ? join(head.arguments(), List.of(meterArgument())) : head.arguments())
        .forEach(argument -> method.addParameter(argument.type(), argument.name()));
    return method.addCode(body).build();
  }

  private List<MethodSpec> overloads(Head head, CodeBlock body, boolean isHeard) {
    if (!target.metered()) {
      return List.of(checked(head, head.arguments()).addCode(body).build());
    }
    List<MethodSpec> methods = new ArrayList<>(metered(head, List.of(), body));
    if (isHeard) {
      Argument listener =
          reference(
              target.runtime(RuleListener.class),
              JavaNames.LISTENER,
              "hears each rule that is applied");
      CodeBlock heard =
          CodeBlock.builder()
              .addStatement("$L.setListener($L)", JavaNames.METER, JavaNames.LISTENER)
              .beginControlFlow("try")
              .add(forward(head, CodeBlock.of(JavaNames.METER), List.of()))
              .nextControlFlow("finally")
              .addStatement("$L.setListener(null)", JavaNames.METER)
              .endControlFlow()
              .build();
      methods.addAll(metered(head, List.of(listener), heard));
    }
    return methods;
  }

  /** A method with no limit, and the twin that it calls with a meter. Both end in {@code last}. */
  private List<MethodSpec> metered(Head head, List<Argument> last, CodeBlock body) {
    CodeBlock interrupted =
        CodeBlock.of(
            "@throws $T if this thread is interrupted\n",
            target.runtime(RewritingInterruptedException.class));
    CodeBlock unlimited =
        CodeBlock.of("new $T($T.MAX_VALUE)", target.runtime(Meter.class), Long.class);
    return List.of(
        declare(head, join(head.arguments(), last))
            .addJavadoc(interrupted)
            .addCode(guard.beforeMeter())
            .addCode(forward(head, unlimited, last))
            .build(),
        checked(head, join(join(head.arguments(), List.of(meterArgument())), last))
            .addJavadoc(interrupted)
            .addJavadoc(
                "@throws $T if the meter runs out\n", target.runtime(StepLimitException.class))
            .addCode(body)
            .build());
  }

  /** The statement that passes a method's arguments on to its twin. */
  private static CodeBlock forward(Head head, CodeBlock meter, List<Argument> last) {
    List<CodeBlock> arguments = new ArrayList<>();
    join(head.arguments(), last).forEach(each -> arguments.add(CodeBlock.of("$N", each.name())));
    arguments.add(head.arguments().size(), meter);
    return returning(CodeBlock.of("$N($L)", head.name(), CodeBlock.join(arguments, ", ")));
  }

  private static List<Argument> join(List<Argument> first, List<Argument> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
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
    return method.addJavadoc("@return $L\n", head.returned()).addJavadoc(head.exceptions());
  }
}
