package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.runtime.Run;
import org.ddrs.runtime.ValuedRun;

/** Stores a run of one constructor as a count above a base. */
final class RunStorage implements Storage {
  /** Up to this count, a term keeps the one below it, so that taking it apart again is free. */
  private static final int SHORT = 64;

  private final Operator operator;
  private final Layout.Run layout;
  private final Optional<ValuedTerms> valued;
  private final Target target;
  private final JavaNames names;
  private final ClassName self;
  private final ClassName sort;
  private final String base;
  private final String count;
  private final String shorter;

  RunStorage(
      Operator operator,
      Layout.Run layout,
      Optional<ValuedTerms> valued,
      JavaNames names,
      Target target) {
    this.operator = operator;
    this.layout = layout;
    this.valued = valued;
    this.target = target;
    this.names = names;
    this.self = names.of(operator);
    this.sort = names.of(operator.sort());
    this.base = names.variableSpace().take("base");
    this.count = names.variableSpace().take("count");
    this.shorter = names.variableSpace().take("shorter");
  }

  /**
   * The expression for an operation, given those for its parts.
   *
   * @param isRun whether the first part has the class of runs, and not only their sort
   */
  CodeBlock operation(RunOperation operation, boolean isRun, List<CodeBlock> parts) {
    CodeBlock first = parts.get(0);
    return switch (operation) {
      case COUNT ->
          isRun ? CodeBlock.of("$L.$N", first, count) : CodeBlock.of("$T.countOf($L)", self, first);
      case BASE ->
          isRun ? CodeBlock.of("$L.$N", first, base) : CodeBlock.of("$T.baseOf($L)", self, first);
      case DROP -> CodeBlock.of("$L.drop($L)", first, parts.get(1));
      case PEEK -> CodeBlock.of("$L.peek($L)", first, parts.get(1));
      case EXTEND, BOX -> CodeBlock.of("$T.repeat($L, $L)", self, first, parts.get(1));
    };
  }

  int spine() {
    return layout.spine();
  }

  @Override
  public CodeBlock construct(CodeBlock arguments) {
    return CodeBlock.of("$T.of($L)", self, arguments);
  }

  /** A constant is cast to its sort, since Java refuses to compare it with one of another class. */
  @Override
  public CodeBlock read(CodeBlock term, int place) {
    CodeBlock value = argument(place, CodeBlock.of("$L.drop(1)", term));
    TypeName type = names.of(Type.of(operator.parameters().get(place)));
    return place == layout.spine() ? value : CodeBlock.of("(($T) $L)", type, value);
  }

  private CodeBlock argument(int place, CodeBlock onSpine) {
    Operator constant = layout.constants().get(place);
    return constant == null ? onSpine : CodeBlock.of("$T.INSTANCE", names.of(constant));
  }

  @Override
  public void addMembers(TypeSpec.Builder type) {
    // The fields of a lazy term are blank, and those of its twin are read in their place.
    CodeBlock spelled =
        valued.map(terms -> CodeBlock.of("$L.", terms.spelled(operator))).orElse(CodeBlock.of(""));
    type.superclass(target.runtime(valued.isPresent() ? ValuedRun.class : Run.class))
        .addField(sort, base, Modifier.FINAL)
        .addField(int.class, count, Modifier.FINAL)
        .addField(
            FieldSpec.builder(sort, shorter, Modifier.PRIVATE)
                .addJavadoc(
                    "This less one operator, or null. Threads that race for it find equal terms.\n")
                .build())
        .addMethod(constructor())
        .addMethods(valued.map(this::valuedMembers).orElse(List.of()))
        .addMethod(of())
        .addMethod(repeat())
        .addMethod(drop())
        .addMethod(
            below("peek", "A term with the root that is so many operators down.")
                .addStatement("return depth == $N ? $N : this", count, base)
                .build())
        .addMethod(ofAny("countOf", TypeName.INT, count, "0"))
        .addMethod(ofAny("baseOf", sort, base, "term"))
        .addMethod(byPosition(TermClasses.argument(), CodeBlock.of("$Ldrop(1)", spelled)))
        .addMethod(
            byPosition(
                override("innermost", ClassName.OBJECT), CodeBlock.of("$L$N", spelled, base)))
        .addMethod(
            override("repeats", TypeName.INT)
                .addStatement("return position == $L ? $L$N : 0", layout.spine(), spelled, count)
                .build());
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(sort, base)
            .addParameter(int.class, count);
    valued.ifPresent(
        terms ->
            constructor.addStatement(
                "super($L)",
                terms.valueOfRun(
                    operator,
                    layout.spine(),
                    count,
                    each ->
                        argument(operator.parameters().indexOf(each), CodeBlock.of("$N", base)))));
    return constructor
        .addStatement("this.$1N = $1N", base)
        .addStatement("this.$1N = $1N", count)
        .build();
  }

  private List<MethodSpec> valuedMembers(ValuedTerms terms) {
    return List.of(
        terms
            .lazyConstructor()
            .addStatement("this.$N = null", base)
            .addStatement("this.$N = 0", count)
            .build(),
        TermClasses.override("lengthened", ClassName.OBJECT)
            .addParameter(int.class, "times")
            .addStatement("return repeat(times, this)")
            .build());
  }

  private MethodSpec of() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("of").addModifiers(Modifier.STATIC).returns(sort);
    Map<Parameter, String> variables = names.variables(operator);
    List<Parameter> parameters = operator.parameters();
    parameters.forEach(each -> method.addParameter(names.of(Type.of(each)), variables.get(each)));
    return method
        .addStatement("return repeat(1, $N)", variables.get(parameters.get(layout.spine())))
        .build();
  }

  /** The base is lazy only in a term that is opened for an accessor, which drops the root again. */
  private MethodSpec repeat() {
    CodeBlock isSpelled =
        valued
            .map(terms -> CodeBlock.of(" && $L", terms.call("isSpelled", CodeBlock.of("run"))))
            .orElse(CodeBlock.of(""));
    return MethodSpec.methodBuilder("repeat")
        .addModifiers(Modifier.STATIC)
        .returns(sort)
        .addParameter(int.class, "times")
        .addParameter(sort, "term")
        .beginControlFlow("if (term instanceof $T run$L)", self, isSpelled)
        .addStatement("return new $T(run.$N, sum(run.$N, times))", self, base, count)
        .endControlFlow()
        .addStatement("return times == 0 ? term : new $T(term, times)", self)
        .build();
  }

  private MethodSpec drop() {
    return below("drop", "This term less so many operators.")
        .beginControlFlow("if (depth == $N)", count)
        .addStatement("return $N", base)
        .endControlFlow()
        .beginControlFlow("if (depth != 1 || $N > $L)", count, SHORT)
        .addStatement("return new $T($N, $N - depth)", self, base, count)
        .endControlFlow()
        .addStatement("$T kept = $N", sort, shorter)
        .addStatement(
            "return kept != null ? kept : ($N = new $T($N, $N - 1))", shorter, self, base, count)
        .build();
  }

  private MethodSpec.Builder below(String name, String comment) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", comment)
        .returns(sort)
        .addParameter(int.class, "depth");
  }

  /**
   * A method that reads the count or base of any term of the sort. One with another constructor at
   * its root counts as a run of length 0.
   */
  private MethodSpec ofAny(String name, TypeName type, String field, String otherwise) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.STATIC)
        .returns(type)
        .addParameter(sort, "term")
        .addStatement("return term instanceof $T run ? run.$N : $L", self, field, otherwise)
        .build();
  }

  private MethodSpec byPosition(MethodSpec.Builder method, CodeBlock onSpine) {
    return TermClasses.byPosition(
        method,
        IntStream.range(0, operator.arity()).mapToObj(place -> argument(place, onSpine)).toList());
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return TermClasses.override(name, result).addParameter(int.class, "position");
  }
}
