package org.ddrs.generator.internal.back.emit;

import static org.ddrs.generator.internal.back.emit.JavaExpression.primary;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ddrs.generator.internal.back.emit.JavaExpression.Level;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.ddrs.runtime.Lists;
import org.ddrs.runtime.Operands;
import org.ddrs.runtime.Parts;

/** Writes one {@link Access} to a list or a chain. */
final class AccessWriter {
  /** The classes that accesses name, which no local may obscure. */
  static final List<String> CLASSES = List.of("List", "Lists", "Operands", "Parts");

  private final Operation operation;
  private final Access access;
  private final List<JavaExpression> parts;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;

  /** Takes the text of each of its parts. */
  AccessWriter(
      Operation operation,
      List<JavaExpression> parts,
      JavaNames names,
      Target target,
      TermClasses terms) {
    this.operation = operation;
    this.access = (Access) operation.operation().kind();
    this.parts = parts;
    this.names = names;
    this.target = target;
    this.terms = terms;
  }

  JavaExpression write() {
    return switch (access.step()) {
      case PLUS -> parts.get(0).infix("+", Level.SUM, parts.get(1));
      case MINUS -> parts.get(0).infix("-", Level.SUM, parts.get(1));
      case AT_LEAST -> parts.get(0).infix(">=", Level.RELATION, parts.get(1));
      case PICK ->
          new JavaExpression(
              CodeBlock.of(
                  "$L ? $L : $L",
                  parts.get(0).at(Level.OR),
                  parts.get(1).at(Level.OR),
                  parts.get(2).at(Level.OR)),
              Level.CONDITIONAL);
      case PRECEDES ->
          JavaExpression.call(target.runtime(TermOrder.class), "compare", nodes(0))
              .infix("<", Level.RELATION, Literals.plain("0"));
      case SIZE -> parts.get(0).dot("size", List.of());
      case GET -> get();
      case SLICE, INDEXED, BEGIN, ADD, APPEND, FINISH -> call(Lists.class, name());
      case ADD_ALL -> call(Lists.class, "addAll");
      case LIST -> generic(ClassName.get(List.class), "of");
      case JOIN -> generic(target.runtime(Lists.class), "join");
      case ARE_CHAINS ->
          parts.stream()
              .map(this::isChain)
              .reduce((one, other) -> one.infix("&&", Level.AND, other))
              .orElseThrow();
      case OPERANDS -> operands();
      case CHAIN ->
          hasClass()
              ? JavaExpression.call(chain(), "of", parts)
              : parts.get(0).dot("get", List.of(Literals.plain("0")));
      case INSERT, ATTACH, CONTAINS, WITHOUT, REMOVE, SHARE -> call(Operands.class, name());
      case IS_FOUND -> parts.get(0).infix("!=", Level.EQUALITY, primary("null"));
      case START -> bound("start", 1);
      case END -> bound("end", 2);
      case PARTS -> call(Parts.class, "of");
      case PARTS_AMONG -> call(Parts.class, "among");
    };
  }

  private String name() {
    return access.step().name().toLowerCase(Locale.ROOT);
  }

  /** Java would compare two boxes by identity. */
  private JavaExpression get() {
    JavaExpression element = parts.get(0).dot("get", List.of(parts.get(1)));
    return operation.type().isPrimitive() ? element.cast(names.of(operation.type())) : element;
  }

  private JavaExpression call(Class<?> owner, String method) {
    return JavaExpression.call(target.runtime(owner), method, parts);
  }

  /** Java would infer the type of the elements from their classes. */
  private JavaExpression generic(ClassName owner, String method) {
    TypeName element =
        names.of(new Type.OfSort(operation.operation().sort().element().orElseThrow())).box();
    return primary("$T.<$T>$L($L)", owner, element, method, JavaExpression.list(parts));
  }

  /** An operator with laws has no class if it heads no normal form. */
  private boolean hasClass() {
    return terms.hasClass(access.subject().orElseThrow());
  }

  private ClassName chain() {
    return names.of(access.subject().orElseThrow());
  }

  private JavaExpression isChain(JavaExpression term) {
    return hasClass()
        ? new JavaExpression(
            CodeBlock.of("$L instanceof $T", term.at(Level.SHIFT), chain()), Level.RELATION)
        : primary("false");
  }

  private JavaExpression operands() {
    boolean isOwn = access.subject().orElseThrow().imported().isEmpty();
    if (!hasClass()) {
      return generic(isOwn ? target.runtime(Operands.class) : ClassName.get(List.class), "of");
    }
    if (isOwn) {
      return JavaExpression.call(chain(), "operandsOf", parts);
    }
    return primary(
        "($L ? $L : $L)",
        isChain(parts.get(0)).text(),
        parts.get(0).cast(chain()).dot(ChainStorage.OPERANDS, List.of()).text(),
        generic(ClassName.get(List.class), "of").text());
  }

  /** Takes the number of its parts before the arguments that are looked for. */
  private JavaExpression bound(String method, int before) {
    List<JavaExpression> arguments = nodes(before);
    arguments.add(
        before,
        primary(
            "$T.SYNTAX.operator($L)",
            names.syntax(),
            names.ordinal(access.subject().orElseThrow())));
    return JavaExpression.call(target.runtime(Operands.class), method, arguments);
  }

  /** Its parts, from one on as the runtime compares them. */
  private List<JavaExpression> nodes(int from) {
    List<JavaExpression> nodes = new ArrayList<>(parts.subList(0, from));
    for (int i = from; i < parts.size(); i++) {
      nodes.add(primary("$L", names.node(operation.part(i).type(), parts.get(i).text())));
    }
    return nodes;
  }
}
