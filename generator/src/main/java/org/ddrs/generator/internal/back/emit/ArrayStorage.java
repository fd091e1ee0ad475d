package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.runtime.Node;

/** Stores the arguments of a wide constructor in one array. */
record ArrayStorage(Operator operator, JavaNames names, Target target) implements Storage {
  private static final String FIELD = JavaNames.ARGUMENTS;

  @Override
  public CodeBlock construct(CodeBlock arguments) {
    return CodeBlock.of("new $T($L)", names.of(operator), arguments);
  }

  @Override
  public CodeBlock read(CodeBlock term, int place) {
    TypeName type = names.of(Type.of(operator.parameters().get(place)));
    return CodeBlock.of("(($T) $L.$N[$L])", type, term, FIELD, place);
  }

  @Override
  public void addMembers(TypeSpec.Builder type) {
    type.superclass(target.runtime(Node.class))
        .addField(Object[].class, FIELD, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(Object[].class, FIELD)
                .addStatement("this.$1N = $1N", FIELD)
                .build())
        .addMethod(TermClasses.argument().addStatement("return $N[position]", FIELD).build());
  }
}
