package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.RewritingInterruptedException;
import org.ddrs.runtime.RuleListener;
import org.ddrs.runtime.StepLimitException;

/** Writes a public method, and its twins that take a meter or a listener. */
final class Overloads {
  /** The signature and documentation of a method. */
  record Head(
      String name,
      CodeBlock summary,
      List<Argument> arguments,
      TypeName result,
      String returned,
      CodeBlock exceptions) {}

  record Argument(TypeName type, String name, String description, CodeBlock check) {}

  private final Target target;
  private final GuardClass guard;

  Overloads(Target target, GuardClass guard) {
    this.target = target;
    this.guard = guard;
  }

  static Argument reference(TypeName type, String name, String description) {
    return new Argument(type, name, description, notNull(name, name));
  }

  static CodeBlock notNull(String variable, String declared) {
    return CodeBlock.of("$T.requireNonNull($N, $S);\n", Objects.class, variable, declared);
  }

  private Argument meterArgument() {
    return reference(
        target.runtime(Meter.class), JavaNames.METER, "counts the steps, and limits them");
  }

  /** A method that is there for {@code parse} to call. It is not public, and checks no argument. */
  MethodSpec forParse(Head head, String name, CodeBlock body) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC).returns(head.result());
    (target.metered() ? join(head.arguments(), List.of(meterArgument())) : head.arguments())
        .forEach(argument -> method.addParameter(argument.type(), argument.name()));
    return method.addCode(body).build();
  }

  List<MethodSpec> of(Head head, CodeBlock body, boolean isHeard) {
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
    return PublicMethods.returning(
        CodeBlock.of("$N($L)", head.name(), CodeBlock.join(arguments, ", ")));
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
