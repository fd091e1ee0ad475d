package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;
import static org.ddrs.generator.internal.back.emit.JavaExpression.primary;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.back.emit.JavaExpression.Level;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Tell;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.runtime.Cost;
import org.ddrs.runtime.Enumerated;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Memo;
import org.ddrs.runtime.Trees;
import org.ddrs.runtime.Wide;

/** Writes the expressions of one method, and keeps the names of its locals. */
final class ValueWriter implements Value.Visitor<JavaExpression> {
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

  /** Writes a branch that comes before the end of the statements that it leaves. */
  void keepingNames(Runnable branch) {
    Map<Local, String> before = new HashMap<>(locals);
    branch.run();
    locals.putAll(before);
  }

  CodeBlock write(Value value) {
    return value.accept(this).text();
  }

  private List<JavaExpression> parts(Value value) {
    List<JavaExpression> parts = new ArrayList<>();
    for (Value part : value.parts()) {
      parts.add(part.accept(this));
    }
    return parts;
  }

  private CodeBlock arguments(Value value) {
    return JavaExpression.list(parts(value));
  }

  /** The statement that tells a listener. It boxes the arguments only if there is one. */
  CodeBlock tell(Tell tell) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L.isHeard())", write(tell.meter()))
        .addStatement(
            "$L.tell($T.SYNTAX.operator($L), $L)",
            write(tell.meter()),
            names.syntax(),
            names.ordinal(tell.operator()),
            tell.message().stream().map(this::write).collect(CodeBlock.joining(", ")))
        .endControlFlow()
        .build();
  }

  @Override
  public JavaExpression local(Local local) {
    return primary("$N", requireNonNull(locals.get(local)));
  }

  @Override
  public JavaExpression index(Value.Index index) {
    return Literals.plain(Integer.toString(index.value()));
  }

  @Override
  public JavaExpression bits(Value.Bits word) {
    return Words.constant(word);
  }

  @Override
  public JavaExpression literal(Value.Literal value) {
    return rules.literals(method).write(value.term());
  }

  @Override
  public JavaExpression field(Value.Field field) {
    return primary(
        "$L", terms.storage(field.constructor()).read(write(field.term()), field.place()));
  }

  @Override
  public JavaExpression construct(Value.Construct term) {
    return new JavaExpression(terms.construct(term.constructor(), arguments(term)), Level.PRIMARY);
  }

  @Override
  public JavaExpression call(Value.Call call) {
    JavaExpression plain = primary("$N($L)", names.method(call.method()), arguments(call));
    ClassName owner = rules.owner(call.method()).orElseThrow();
    return rules.owner(method).orElseThrow().equals(owner)
        ? plain
        : primary("$T.$L", owner, plain.text());
  }

  @Override
  public JavaExpression ofRun(Value.OfRun run) {
    RunStorage storage = (RunStorage) terms.storage(run.constructor());
    boolean isRun = run.part(0).type() instanceof Type.OfConstructor;
    return primary(
        "$L",
        storage.operation(run.operation(), isRun, run.parts().stream().map(this::write).toList()));
  }

  @Override
  public JavaExpression operation(Operation operation) {
    if (operation.isAccess()) {
      return new AccessWriter(operation, parts(operation), names, target, terms).write();
    }
    if (operation.isDelegated()) {
      return primary("$L", names.used().call(operation.operation(), arguments(operation)));
    }
    boolean walksTerms =
        operation.operation().kind() == Builtin.COMPARE || operation.meter().isPresent();
    return OperationWriter.write(
        operation, walksTerms ? nodes(operation) : parts(operation), target);
  }

  /** The parts of a value, for the runtime to walk those that are terms. */
  private List<JavaExpression> nodes(Value value) {
    List<JavaExpression> nodes = new ArrayList<>();
    for (Value part : value.parts()) {
      JavaExpression plain = part.accept(this);
      CodeBlock node = names.node(part.type(), plain.text());
      nodes.add(node.equals(plain.text()) ? plain : primary("$L", node));
    }
    return nodes;
  }

  @Override
  public JavaExpression computed(Value.Computed value) {
    return switch (value.primitive()) {
      case ADD -> infix(value, "+", Level.SUM);
      case SUBTRACT -> infix(value, "-", Level.SUM);
      case MULTIPLY -> infix(value, "*", Level.PRODUCT);
      case DIVIDE -> primary("$T.floorDiv($L)", Math.class, arguments(value));
      case REMAINDER -> primary("$T.floorMod($L)", Math.class, arguments(value));
      case MIN -> primary("$T.min($L)", Math.class, arguments(value));
      case ORDINAL -> ordinal(value);
      case NOT -> negation(value.part(0));
      case OR_FALSE -> throw new IllegalArgumentException("only an if can catch");
      case NUMBER ->
          value.type().isLong()
              ? value.part(0).accept(this).cast(TypeName.LONG)
              : value.part(0).accept(this);
      case SAME, SAME_ROOT, EQUAL, METERED_EQUAL, SIZED_EQUAL -> comparison(value, true);
      case ARRAY -> primary("new $T[] {$L}", Object.class, arguments(value));
      case CONCATENATE -> primary("$T.join($L)", target.runtime(Wide.class), arguments(value));
      case BLANK -> primary("new $T[$L]", Object.class, arguments(value));
      case OR_BLANK ->
          new JavaExpression(
              CodeBlock.of(
                  "$1L != null ? $1L : new $2T[$3L]",
                  write(value.part(0)),
                  Object.class,
                  write(value.part(1))),
              Level.CONDITIONAL);
      case CAST -> primary("($L)", value.part(0).accept(this).cast(names.of(value.type())).text());
      case ELEMENT ->
          primary(
              "(($T) $L[$L])", names.of(value.type()), write(value.part(0)), write(value.part(1)));
      case CODE -> JavaExpression.call(target.runtime(Enumerated.class), "codeOf", parts(value));
      case JOIN -> Words.join(value, parts(value));
      case EXTRACT -> Words.extract(value, parts(value));
      case NOT_NEGATIVE -> Words.areNotNegative(parts(value));
      case NEW_MEMO -> primary("new $T()", target.runtime(Memo.class));
      case UNUSED -> unused(names.of(value.type()));
      case HOLE -> primary("null");
    };
  }

  private static JavaExpression unused(TypeName type) {
    if (type.equals(TypeName.CHAR)) {
      return primary("' '");
    }
    return primary(type.equals(TypeName.BOOLEAN) ? "false" : type.isPrimitive() ? "0" : "null");
  }

  private JavaExpression negation(Value test) {
    if (test instanceof Value.Computed own && own.primitive().isComparison()) {
      return comparison(own, false);
    }
    boolean isNegated = test instanceof Operation own && own.operation().kind() == Builtin.NOT;
    return isNegated ? test.part(0).accept(this) : test.accept(this).prefix("!");
  }

  /** Doubles are equal if their bits are, as in {@code Double.equals}. */
  private JavaExpression comparison(Value.Computed test, boolean isEqual) {
    Type type = test.part(0).type();
    boolean takesNodes =
        test.primitive() == Primitive.METERED_EQUAL
            || (test.primitive() == Primitive.SIZED_EQUAL && Walks.hasTrees(type));
    List<JavaExpression> parts = takesNodes ? nodes(test) : parts(test);
    String sign = isEqual ? "==" : "!=";
    if (test.primitive() == Primitive.SAME_ROOT) {
      return parts
          .get(0)
          .dot("getClass", List.of())
          .infix(sign, Level.EQUALITY, parts.get(1).dot("getClass", List.of()));
    }
    if (type.is(LiteralType.DOUBLE)) {
      return JavaExpression.call(ClassName.get(Double.class), "compare", parts)
          .infix(sign, Level.EQUALITY, Literals.plain("0"));
    }
    if (test.part(1) instanceof Value.Literal literal
        && literal.term().value() instanceof Boolean wanted) {
      return wanted == isEqual ? parts.get(0) : parts.get(0).prefix("!");
    }
    if (test.primitive() == Primitive.SAME || type.isPrimitive()) {
      return parts.get(0).infix(sign, Level.EQUALITY, parts.get(1));
    }
    if (test.primitive() == Primitive.EQUAL && Walks.hasTrees(type)) {
      JavaExpression views = primary("$T.$N", names.syntax(), UsedTermViews.FIELD);
      JavaExpression deep =
          JavaExpression.call(
              target.runtime(Trees.class), "areEqual", List.of(parts.get(0), parts.get(1), views));
      return isEqual ? deep : deep.prefix("!");
    }
    JavaExpression call =
        test.primitive() == Primitive.SIZED_EQUAL
            ? JavaExpression.call(target.runtime(Cost.class), "equal", parts)
            : parts
                .get(0)
                .dot(
                    test.primitive() == Primitive.EQUAL ? "equals" : "equal",
                    parts.subList(1, parts.size()));
    return isEqual ? call : call.prefix("!");
  }

  private JavaExpression ordinal(Value ordinal) {
    CodeBlock.Builder code = CodeBlock.builder().add("(");
    int last = ordinal.parts().size() - 2;
    for (int i = 0; i < last; i++) {
      code.add("$L == $L ? $L : ", write(ordinal.part(0)), write(ordinal.part(i + 1)), i);
    }
    return new JavaExpression(code.add("$L)", last).build(), Level.PRIMARY);
  }

  private JavaExpression infix(Value value, String sign, Level level) {
    return value.part(0).accept(this).infix(sign, level, value.part(1).accept(this));
  }
}
