package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The code of a method while it is written, and the names that are taken at its end. */
final class MethodBody {
  final CodeBlock.Builder code = CodeBlock.builder();
  private NameSpace scope;
  private int depth;

  MethodBody(NameSpace scope) {
    this.scope = scope;
  }

  NameSpace scope() {
    return scope;
  }

  /** How many Java blocks are open. */
  int depth() {
    return depth;
  }

  /** Writes a Java block. Its opening may declare a local. */
  void nested(Supplier<CodeBlock> opening, Runnable statements) {
    inScope(
        () -> {
          code.beginControlFlow("$L", opening.get());
          statements.run();
        });
    code.endControlFlow();
  }

  /** Writes a {@code try}. The handler is given the name of the exception. */
  void catching(ClassName exception, Runnable statements, Consumer<String> handler) {
    code.beginControlFlow("try");
    inScope(statements);
    inScope(
        () -> {
          String name = scope.takeNumbered("e");
          code.nextControlFlow("catch ($T $N)", exception, name);
          handler.accept(name);
        });
    code.endControlFlow();
  }

  private void inScope(Runnable statements) {
    NameSpace outer = scope;
    scope = outer.inner();
    depth++;
    statements.run();
    depth--;
    scope = outer;
  }

  void comment(String text) {
    JavaText.commentLines(text)
        .forEach(line -> code.add(line.isEmpty() ? "$L\n" : "// $L\n", line));
  }
}
