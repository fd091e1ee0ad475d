package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.CallGraph;
import org.ddrs.runtime.DeepStack;
import org.ddrs.runtime.Syntax;

/**
 * The class, nested in the normaliser, that makes a public method safe to call when the stack is
 * nearly full. It does the work of a static initialiser, which {@link DeepStack} forbids there.
 */
final class GuardClass {
  private static final String CALL_GRAPH = "callGraph";
  private static final String TERMS = "prepare";
  private static final String NUMERALS = "prepareNumerals";

  /**
   * So many frames of {@code descend} take at least 10 KB of stack. They still fit the smallest
   * thread, even in the JVM's interpreter, where frames are larger.
   */
  private static final int FRAMES_TO_OPEN_A_JAR = 220;

  private final Spec spec;
  private final boolean defersNumerals;
  private final JavaNames names;
  private final Target target;
  private final ClassName self;

  /** Takes whether there are numerals that are prepared only for the calls that need them. */
  GuardClass(Spec spec, boolean defersNumerals, JavaNames names, Target target) {
    this.spec = spec;
    this.defersNumerals = defersNumerals;
    this.names = names;
    this.target = target;
    // The parameters may have their names already, and none of them may obscure this one.
    int underscores =
        spec.signature().declaredOperators().stream()
            .flatMap(operator -> names.variables(operator).values().stream())
            .filter(name -> name.matches("Guard_*"))
            .mapToInt(name -> name.length() - "Guard".length() + 1)
            .max()
            .orElse(0);
    this.self =
        names.normaliser().nestedClass(names.type("Guard" + "_".repeat(underscores)).simpleName());
  }

  /**
   * The statement that prepares the classes before an operator is applied. None is needed if an
   * argument is a term of this spec, since making that term has prepared them.
   */
  CodeBlock before(Operator operator) {
    boolean takesTerm =
        !operator.isWide()
            && operator.operands().stream()
                .anyMatch(
                    operand ->
                        !operand.sort().isBuiltIn()
                            && !operand.sort().isList()
                            && !operand.sort().isAdopted()
                            && operand.sort().imported().isEmpty());
    return takesTerm ? CodeBlock.of("") : beforeTerms();
  }

  CodeBlock beforeTerms() {
    return call(TERMS);
  }

  /** The same, before a method makes a meter. That may be the first use of the runtime's jar. */
  CodeBlock beforeMeter() {
    return target.sharesRuntime() ? call(TERMS) : CodeBlock.of("");
  }

  /** The same, before text is read or the term of a number is built. */
  CodeBlock beforeNumbers() {
    return call(defersNumerals ? NUMERALS : TERMS);
  }

  private CodeBlock call(String method) {
    return CodeBlock.of("$T.$N();\n", self, method);
  }

  CodeBlock check(Operator operator, Parameter.Index index, String variable) {
    return CodeBlock.of(
        "$T.checkIndex($N, $L, $L, $S, $S);\n",
        self,
        variable,
        index.range().low(),
        index.range().high(),
        index.name(),
        operator.name() + " takes " + index.range());
  }

  CodeBlock callGraph() {
    return CodeBlock.of("$T.$N()", self, CALL_GRAPH);
  }

  /** Takes the classes that every call needs, and the table of the calls between the rules. */
  TypeSpec type(List<ClassName> classes, String calls) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addJavadoc(
                """
                Makes calls safe when the stack is nearly full. A class whose initialiser overflows is
                unusable for good, so the public classes have none, and the others are prepared here.
                """)
            .addModifiers(Modifier.STATIC, Modifier.FINAL)
            .addMethod(NormaliserClass.privateConstructor());
    CodeBlock.Builder first = CodeBlock.builder();
    if (target.sharesRuntime()) {
      type.addMethod(descend());
      first
          .add("// Overflows here if the JDK has no room to open the runtime's jar.\n")
          .addStatement("descend($L, 1, 2, 3, 4)", FRAMES_TO_OPEN_A_JAR);
    }
    addOnce(type, TERMS, "isPrepared", first.build(), classes);
    if (defersNumerals) {
      addOnce(type, NUMERALS, "hasNumerals", call(TERMS), List.of(names.numerals()));
    }
    if (spec.signature().declaredOperators().stream().anyMatch(each -> !each.indices().isEmpty())) {
      type.addMethod(checkIndex());
    }
    if (spec.signature().sorts().stream().anyMatch(sort -> sort.isList() || sort.isAdopted())) {
      type.addMethod(
          MethodSpec.methodBuilder("syntax")
              .addJavadoc("For tools, which print a result that is no node.\n")
              .addModifiers(Modifier.STATIC)
              .returns(target.runtime(Syntax.class))
              .addStatement("return $T.SYNTAX", names.syntax())
              .build());
    }
    ClassName graph = target.runtime(CallGraph.class);
    return type.addMethod(
            MethodSpec.methodBuilder(CALL_GRAPH)
                .addJavadoc("Each caller, callee, operator and rule, to explain a stack trace.\n")
                .addModifiers(Modifier.STATIC)
                .returns(graph)
                .addStatement(
                    "return new $T($T.class$L)",
                    graph,
                    names.normaliser(),
                    NumeralsClass.pieces(calls))
                .build())
        .build();
  }

  /** A thread that reads a stale flag only prepares again. */
  private void addOnce(
      TypeSpec.Builder type, String name, String flag, CodeBlock first, List<ClassName> classes) {
    type.addField(boolean.class, flag, Modifier.PRIVATE, Modifier.STATIC)
        .addMethod(
            MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .beginControlFlow("if (!$N)", flag)
                .addCode(first)
                .addStatement(
                    "$T.prepare($L)",
                    target.runtime(DeepStack.class),
                    classes.stream()
                        .distinct()
                        .map(each -> CodeBlock.of("$T.class", each))
                        .collect(CodeBlock.joining(",$W")))
                .addStatement("$N = true", flag)
                .endControlFlow()
                .build());
  }

  /** The runtime has such a method too, but it cannot serve before its jar is open. */
  private static MethodSpec descend() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("descend")
            .addJavadoc("Uses stack. The numbers keep a compiled frame from being smaller.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(long.class)
            .addParameter(int.class, "frames");
    List.of("a", "b", "c", "d").forEach(name -> method.addParameter(long.class, name));
    return method
        .addStatement(
            "return frames == 0 ? 0 : (descend(frames - 1, a + 1, b + 1, c + 1, d + 1) ^ a) + b ^ c ^ d")
        .build();
  }

  private static MethodSpec checkIndex() {
    return MethodSpec.methodBuilder("checkIndex")
        .addModifiers(Modifier.STATIC)
        .addParameter(int.class, "index")
        .addParameter(int.class, "low")
        .addParameter(int.class, "high")
        .addParameter(String.class, "name")
        .addParameter(String.class, "range")
        .beginControlFlow("if (index < low || index > high)")
        .addComment("A first + on strings would initialise classes of the JDK.")
        .addStatement(
            "throw new $T(\nnew $T(name).append($S).append(index).append($S).append(range).toString())",
            IllegalArgumentException.class,
            StringBuilder.class,
            " is ",
            ", but ")
        .endControlFlow()
        .build();
  }
}
