package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Hole;

/**
 * The terms that a loop has built from the root down, the last of which has a {@link Hole}.
 *
 * <p>The field of a hole cannot be final. A fence after each construction, and after the last
 * store, takes the place of the one that a final field has, so terms stay safe to publish through a
 * race.
 */
final class Chain {
  private final ClassName type;
  private final String field;
  private final String first;
  private final String last;
  private final boolean startsEmpty;

  /** Takes the variable with the first term, if there is one already, and names for its locals. */
  Chain(Hole hole, Optional<String> given, JavaNames names, NameSpace scope) {
    this.type = names.of(hole.constructor());
    this.field = names.field(hole.constructor(), hole.place());
    this.first = given.orElseGet(() -> scope.takeNumbered("first"));
    this.startsEmpty = given.isEmpty();
    this.last = scope.takeNumbered("last");
  }

  static CodeBlock fence() {
    return CodeBlock.builder().addStatement("$T.storeStoreFence()", VarHandle.class).build();
  }

  CodeBlock start() {
    if (!startsEmpty) {
      return CodeBlock.builder().addStatement("$T $N = $N", type, last, first).build();
    }
    return CodeBlock.builder()
        .addStatement("$T $N = null", type, first)
        .addStatement("$T $N = null", type, last)
        .build();
  }

  /** Adds a term whose hole is not filled yet. */
  CodeBlock add(CodeBlock open) {
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement("$N = $T.link_$L($N, $L)", last, type, field, last, open);
    if (startsEmpty) {
      code.addStatement("$1N = $1N == null ? $2N : $1N", first, last);
    }
    return code.build();
  }

  /** The expression for the whole term, with this one in the last hole. */
  CodeBlock close(CodeBlock term) {
    return CodeBlock.of("$T.fill_$L($N, $N, $L)", type, field, first, last, term);
  }

  /** What the class of a hole's constructor needs. */
  static List<MethodSpec> methods(Hole hole, JavaNames names) {
    ClassName type = names.of(hole.constructor());
    ClassName sort = names.of(hole.constructor().sort());
    String field = names.field(hole.constructor(), hole.place());
    return List.of(
        MethodSpec.methodBuilder("link_" + field)
            .addJavadoc("Puts one unfinished term into another, which may be null.\n")
            .addModifiers(Modifier.STATIC)
            .returns(type)
            .addParameter(type, "last")
            .addParameter(type, "next")
            .beginControlFlow("if (last != null && last.$N != next)", field)
            .addStatement("last.$N = next", field)
            .endControlFlow()
            .addStatement("return next")
            .build(),
        MethodSpec.methodBuilder("fill_" + field)
            .addJavadoc("Finishes a chain of terms, which may be empty, and gives its root.\n")
            .addModifiers(Modifier.STATIC)
            .returns(sort)
            .addParameter(type, "first")
            .addParameter(type, "last")
            .addParameter(sort, "term")
            .beginControlFlow("if (last == null)")
            .addStatement("return term")
            .endControlFlow()
            .addStatement("last.$N = term", field)
            .addCode(fence())
            .addStatement("return first")
            .build());
  }
}
