package org.ddrs.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.Map;
import org.ddrs.generator.internal.optimise.Local;
import org.ddrs.generator.internal.optimise.Type;
import org.ddrs.generator.internal.optimise.Value;
import org.ddrs.generator.internal.spec.Arithmetic.Operation;

/** Writes the expressions of one method, and keeps the names of its locals. */
final class ValueWriter {
  private final JavaNames names;
  private final TermClasses terms;
  private final Map<Local, String> locals = new HashMap<>();

  ValueWriter(JavaNames names, TermClasses terms) {
    this.names = names;
    this.terms = terms;
  }

  /** Names a local. One that several branches declare is named anew in each. */
  String declare(Local local, NameSpace scope) {
    String name =
        local.type().equals(Type.METER) ? JavaNames.METER : scope.takeNumbered(local.name());
    locals.put(local, name);
    return name;
  }

  CodeBlock write(Value value) {
    if (value instanceof Local local) {
      return CodeBlock.of("$N", locals.get(local));
    } else if (value instanceof Value.Constant constant) {
      return CodeBlock.of("$L", constant.value());
    } else if (value instanceof Value.Field field) {
      String name = names.variables(field.constructor()).get(field.parameter());
      return CodeBlock.of("$L.$N", write(field.term()), name);
    } else if (value instanceof Value.Call call) {
      return CodeBlock.of("$N($L)", names.method(call.method()), arguments(call));
    } else if (value instanceof Value.Construct construct) {
      return terms.construct(construct.constructor(), arguments(construct));
    }
    Value.Computed computed = (Value.Computed) value;
    return switch (computed.operation()) {
      case ADD -> infix(computed, "+");
      case SUBTRACT -> infix(computed, "-");
      case MULTIPLY -> infix(computed, "*");
      case DIVIDE -> CodeBlock.of("$T.floorDiv($L)", Math.class, arguments(computed));
      case REMAINDER -> CodeBlock.of("$T.floorMod($L)", Math.class, arguments(computed));
      case POWER -> throw new IllegalArgumentException("a scheme with a power is never folded");
    };
  }

  private CodeBlock arguments(Value value) {
    return value.parts().stream().map(this::write).collect(CodeBlock.joining(", "));
  }

  private CodeBlock infix(Value.Computed computed, String sign) {
    return CodeBlock.of(
        "$L $L $L", operand(computed.parts().get(0)), sign, operand(computed.parts().get(1)));
  }

  private CodeBlock operand(Value value) {
    boolean infix =
        value instanceof Value.Computed inner
            && inner.operation() != Operation.DIVIDE
            && inner.operation() != Operation.REMAINDER;
    return CodeBlock.of(infix ? "($L)" : "$L", write(value));
  }
}
