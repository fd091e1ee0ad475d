package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.JavaMember;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.runtime.Lists;

/** One of the application's records, or the constant of an enum. */
record AdoptedStorage(Operator operator, JavaNames names, Target target) implements Storage {
  private JavaMember member() {
    return operator.member().orElseThrow();
  }

  @Override
  public CodeBlock construct(CodeBlock arguments) {
    return member()
        .constant()
        .map(constant -> CodeBlock.of("$T.$L", names.of(operator), constant))
        .orElseGet(() -> CodeBlock.of("new $T($L)", names.of(operator), arguments));
  }

  @Override
  public CodeBlock read(CodeBlock term, int place) {
    Parameter component = operator.parameters().get(place);
    CodeBlock value = CodeBlock.of("$L.$L()", term, component.name());
    CodeBlock cast =
        member().converted().contains(component.name())
            ? CodeBlock.of("(($T) $L)", names.of(Type.of(component)), value)
            : value;
    // Rules go through a list by its indices, and the application's may be a linked one.
    return component.match(own -> own.sort().isList(), index -> false)
        ? CodeBlock.of("$T.indexed($L)", target.runtime(Lists.class), cast)
        : cast;
  }

  @Override
  public void addMembers(TypeSpec.Builder type) {
    throw new IllegalStateException(operator + " has the application's class");
  }
}
