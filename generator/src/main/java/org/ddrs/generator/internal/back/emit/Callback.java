package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes an anonymous class in place of a lambda. The JDK cannot link a lambda when the stack is
 * nearly full, and takes tens of milliseconds over the first.
 */
final class Callback {
  private Callback() {}

  /** Implements the one method of an interface, which returns an {@code Object}. */
  static TypeSpec of(
      TypeName type, String method, List<ParameterSpec> parameters, CodeBlock value) {
    return TypeSpec.anonymousClassBuilder("")
        .addSuperinterface(type)
        .addMethod(
            MethodSpec.methodBuilder(method)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(Object.class)
                .addParameters(parameters)
                .addCode("return $L;\n", value)
                .build())
        .build();
  }
}
