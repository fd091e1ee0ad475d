package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Wide;

/** Writes the expressions of one method, and keeps the names of its locals. */
final class ValueWriter implements Value.Visitor<CodeBlock> {
  private final Label method;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final RuleClasses rules;
  private final Map<Local, String> locals = new HashMap<>();

  ValueWriter(Label method, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.method = method;
    this.target = target;
    this.rules = rules;
    this.names = names;
    this.terms = terms;
  }

  /** Names a local. One that several branches declare is named anew in each. */
  String declare(Local local, NameSpace scope) {
    return rename(
        local,
        local.type() == Type.Basic.METER ? JavaNames.METER : scope.takeNumbered(local.name()));
  }

  String rename(Local local, String name) {
    locals.put(local, name);
    return name;
  }

  CodeBlock write(Value value) {
    return value.accept(this);
  }

  private CodeBlock arguments(Value value) {
    return value.parts().stream().map(this::write).collect(CodeBlock.joining(", "));
  }

  @Override
  public CodeBlock local(Local local) {
    return CodeBlock.of("$N", locals.get(local));
  }

  @Override
  public CodeBlock index(Value.Index index) {
    return CodeBlock.of("$L", index.value());
  }

  @Override
  public CodeBlock literal(Value.Literal value) {
    Term.Literal literal = value.term();
    if (!(literal.value() instanceof BigInteger number)) {
      return CodeBlock.of("$L", JavaText.string((String) literal.value()));
    }
    if (number.bitLength() >= Long.SIZE) {
      return CodeBlock.of("new $T($S)", BigInteger.class, number);
    }
    return value.type().isLong()
        ? CodeBlock.of("$LL", number.toString())
        : CodeBlock.of("$T.valueOf($LL)", BigInteger.class, number.toString());
  }

  @Override
  public CodeBlock field(Value.Field field) {
    return terms.storage(field.constructor()).read(write(field.term()), field.place());
  }

  @Override
  public CodeBlock construct(Value.Construct term) {
    return terms.construct(term.constructor(), arguments(term));
  }

  @Override
  public CodeBlock call(Value.Call call) {
    CodeBlock plain = CodeBlock.of("$N($L)", names.method(call.method()), arguments(call));
    ClassName owner = rules.owner(call.method()).orElseThrow();
    return rules.owner(method).orElseThrow().equals(owner)
        ? plain
        : CodeBlock.of("$T.$L", owner, plain);
  }

  @Override
  public CodeBlock ofRun(Value.OfRun run) {
    RunStorage storage = (RunStorage) terms.storage(run.constructor());
    boolean isRun = run.part(0).type() instanceof Type.OfConstructor;
    return storage.operation(
        run.operation(), isRun, run.parts().stream().map(this::write).toList());
  }

  @Override
  public CodeBlock computed(Value.Computed value) {
    return computed(value, "");
  }

  /** Takes "!" if a comparison is negated. */
  private CodeBlock computed(Value.Computed value, String not) {
    return switch (value.primitive()) {
      case ADD -> infix(value, "+");
      case SUBTRACT -> infix(value, "-");
      case MULTIPLY -> infix(value, "*");
      case DIVIDE -> CodeBlock.of("$T.floorDiv($L)", Math.class, arguments(value));
      case REMAINDER -> CodeBlock.of("$T.floorMod($L)", Math.class, arguments(value));
      case MIN -> CodeBlock.of("$T.min($L)", Math.class, arguments(value));
      case ORDINAL -> ordinal(value);
      case NOT ->
          value.part(0) instanceof Value.Computed test && test.primitive().isComparison()
              ? computed(test, "!")
              : CodeBlock.of("!($L)", arguments(value));
      case SAME -> infix(value, not.isEmpty() ? "==" : "!=");
      case EQUAL ->
          value.part(0).type().isLong()
              ? infix(value, not.isEmpty() ? "==" : "!=")
              : CodeBlock.of("$L$L.equals($L)", not, write(value.part(0)), write(value.part(1)));
      case METERED_EQUAL ->
          CodeBlock.of(
              "$L$L.equal($L, $L)",
              not,
              write(value.part(0)),
              write(value.part(1)),
              write(value.part(2)));
      case ARRAY -> CodeBlock.of("new $T[] {$L}", Object.class, arguments(value));
      case CONCATENATE -> CodeBlock.of("$T.join($L)", target.runtime(Wide.class), arguments(value));
      case BLANK -> CodeBlock.of("new $T[$L]", Object.class, arguments(value));
      case ELEMENT ->
          CodeBlock.of(
              "(($T) $L[$L])", names.of(value.type()), write(value.part(0)), write(value.part(1)));
      case HOLE -> CodeBlock.of("null");
    };
  }

  private CodeBlock ordinal(Value ordinal) {
    CodeBlock.Builder code = CodeBlock.builder().add("(");
    int last = ordinal.parts().size() - 2;
    for (int i = 0; i < last; i++) {
      code.add("$L == $L ? $L : ", write(ordinal.part(0)), write(ordinal.part(i + 1)), i);
    }
    return code.add("$L)", last).build();
  }

  private CodeBlock infix(Value value, String sign) {
    return CodeBlock.of("$L $L $L", operand(value.part(0)), sign, operand(value.part(1)));
  }

  private CodeBlock operand(Value value) {
    boolean isInfix =
        Stream.of(Primitive.ADD, Primitive.SUBTRACT, Primitive.MULTIPLY)
            .anyMatch(p -> p.gives(value));
    return CodeBlock.of(isInfix ? "($L)" : "$L", write(value));
  }
}
