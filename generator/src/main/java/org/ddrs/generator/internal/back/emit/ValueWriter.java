package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.back.optimise.Local;
import org.ddrs.generator.internal.back.optimise.Method;
import org.ddrs.generator.internal.back.optimise.Type;
import org.ddrs.generator.internal.back.optimise.Value;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Wide;

/** Writes the expressions of one method, and keeps the names of its locals. */
final class ValueWriter {
  private final Method.Label method;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final RuleClasses rules;
  private final Map<Local, String> locals = new HashMap<>();

  ValueWriter(
      Method.Label method, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.method = method;
    this.target = target;
    this.rules = rules;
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

  /** A comparison, which the meter makes if there is one. */
  CodeBlock write(Condition.Equality<Value> condition, Optional<Local> meter) {
    CodeBlock left = write(condition.left());
    CodeBlock right = write(condition.right());
    if (Type.isLong(condition.left().type()) || (meter.isEmpty() && isIdentity(condition))) {
      return CodeBlock.of("$L $L $L", left, condition.equal() ? "==" : "!=", right);
    }
    String negation = condition.equal() ? "" : "!";
    return meter.isPresent()
        ? CodeBlock.of("$L$L.equal($L, $L)", negation, write(meter.get()), left, right)
        : CodeBlock.of("$L$L.equals($L)", negation, left, right);
  }

  /** Java refuses to compare two expressions whose classes differ, as constructed ones may. */
  private boolean isIdentity(Condition.Equality<Value> condition) {
    List<Operator> roots =
        condition
            .sides()
            .filter(Value.Construct.class::isInstance)
            .map(side -> ((Value.Construct) side).constructor())
            .toList();
    return roots.size() < 2
        && (roots.stream().anyMatch(terms::isMadeOnce)
            || terms.isEnumeration(((Type.OfSort) condition.left().type()).sort()));
  }

  CodeBlock write(Value value) {
    if (value instanceof Local local) {
      return CodeBlock.of("$N", locals.get(local));
    } else if (value instanceof Value.Constant constant) {
      return CodeBlock.of("$L", constant.value());
    } else if (value instanceof Value.Field field) {
      return field(field);
    } else if (value instanceof Value.Element element) {
      return element(write(element.array()), element.place(), element.type());
    } else if (value instanceof Value.OfRun run) {
      return new RunClass(run.link(), names)
          .operation(run.operation(), run.parts().stream().map(this::write).toList());
    } else if (value instanceof Value.Ordinal ordinal) {
      return ordinal(ordinal);
    } else if (value instanceof Value.Refilled old) {
      return Chain.refill(old.hole(), names, write(old.term()), write(old.content()));
    } else if (value instanceof Value.Least) {
      return CodeBlock.of("$T.min($L)", Math.class, arguments(value));
    } else if (value instanceof Value.Blank blank) {
      return CodeBlock.of("new $T[$L]", Object.class, blank.length());
    } else if (value instanceof Value.Array array) {
      return array.parts().get(0).type().equals(Type.ARRAY)
          ? CodeBlock.of("$T.join($L)", target.runtime(Wide.class), arguments(array))
          : CodeBlock.of("new $T[] {$L}", Object.class, arguments(array));
    } else if (value instanceof Value.Call call) {
      return call(call);
    } else if (value instanceof Value.Literal literal) {
      return literal(literal.value());
    } else if (value instanceof Value.Construct construct) {
      return terms.construct(construct.constructor(), arguments(construct));
    }
    return computed((Value.Computed) value);
  }

  private CodeBlock ordinal(Value.Ordinal ordinal) {
    CodeBlock.Builder code = CodeBlock.builder().add("(");
    int last = ordinal.constants().size() - 1;
    for (int i = 0; i < last; i++) {
      code.add(
          "$L == $L ? $L : ",
          write(ordinal.term()),
          terms.construct(ordinal.constants().get(i), CodeBlock.of("")),
          i);
    }
    return code.add("$L)", last).build();
  }

  private CodeBlock field(Value.Field field) {
    CodeBlock term = write(field.term());
    return field.constructor().isWide()
        ? element(CodeBlock.of("$L.$N", term, JavaNames.ARGUMENTS), field.place(), field.type())
        : CodeBlock.of("$L.$N", term, names.variables(field.constructor()).get(field.parameter()));
  }

  private CodeBlock element(CodeBlock array, int place, Type type) {
    return CodeBlock.of("(($T) $L[$L])", names.of(type), array, place);
  }

  private CodeBlock call(Value.Call call) {
    CodeBlock plain = CodeBlock.of("$N($L)", names.method(call.method()), arguments(call));
    ClassName owner = rules.owner(call.method()).orElseThrow();
    return rules.owner(method).orElseThrow().equals(owner)
        ? plain
        : CodeBlock.of("$T.$L", owner, plain);
  }

  private static CodeBlock literal(Term.Literal literal) {
    if (!(literal.value() instanceof BigInteger number)) {
      return CodeBlock.of("$L", JavaText.string((String) literal.value()));
    }
    if (number.bitLength() >= Long.SIZE) {
      return CodeBlock.of("new $T($S)", BigInteger.class, number);
    }
    return literal.sort().is(LiteralType.LONG)
        ? CodeBlock.of("$LL", number.toString())
        : CodeBlock.of("$T.valueOf($LL)", BigInteger.class, number.toString());
  }

  private CodeBlock computed(Value.Computed computed) {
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
