package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.back.emit.JavaExpression.Level;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.runtime.Cost;
import org.ddrs.runtime.ExactBigInteger;
import org.ddrs.runtime.ExactDecimal;
import org.ddrs.runtime.ExactDouble;
import org.ddrs.runtime.ExactInt;
import org.ddrs.runtime.ExactLong;
import org.ddrs.runtime.ExactString;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.TermOrder;

/**
 * Writes one operation on values: as Java's own where that is always right, and otherwise as a call
 * of the runtime's class for its type.
 */
final class OperationWriter {
  /** The classes that operations name, which no local may obscure. */
  static final List<String> CLASSES =
      List.of(
          "Cost",
          "ExactBigInteger",
          "ExactDecimal",
          "ExactDouble",
          "ExactInt",
          "ExactLong",
          "ExactString",
          "Externs",
          "LiteralType",
          "Locale",
          "MissingCaseException");

  private final Operation operation;
  private final Target target;

  /** The type of the first operand, for which a term counts as an object. */
  private final LiteralType type;

  private final List<JavaExpression> operands;

  private OperationWriter(Operation operation, List<JavaExpression> operands, Target target) {
    this.operation = operation;
    this.operands = operands;
    this.target = target;
    this.type =
        operation.operation().operands().stream()
            .findFirst()
            .flatMap(first -> first.sort().literals())
            .orElse(LiteralType.OBJECT);
  }

  /** Takes the text of each of its parts. */
  static JavaExpression write(Operation operation, List<JavaExpression> parts, Target target) {
    OperationWriter writer =
        new OperationWriter(
            operation, new ArrayList<>(parts.subList(0, operation.operands().size())), target);
    return operation.meter().isEmpty()
        ? writer.unmetered()
        : writer.metered(parts.get(parts.size() - 1));
  }

  /** Charges each operand as it is passed, unless the cost depends on several together. */
  private JavaExpression metered(JavaExpression meter) {
    ClassName cost = target.runtime(Cost.class);
    Growth growth = Growth.of(operation.operation(), type);
    if (growth == Growth.JOINT) {
      operands.add(meter);
      return call(type == LiteralType.OBJECT ? target.runtime(TermOrder.class) : cost, name());
    }
    for (int i = 0; i < operands.size(); i++) {
      if (operation.part(i).type().isUnbounded() && !isLessThanAWord(operation.part(i))) {
        operands.set(
            i, JavaExpression.call(cost, camelCase(growth), List.of(operands.get(i), meter)));
      }
    }
    return unmetered();
  }

  private static boolean isLessThanAWord(Value operand) {
    return operand instanceof Value.Literal literal
        && literal.term().value() instanceof BigInteger number
        && number.bitLength() < Long.SIZE;
  }

  private JavaExpression unmetered() {
    if (operation.operation().kind() instanceof OperatorKind.Extern extern) {
      JavaExpression call = call(ValueTypes.external(extern.className()), extern.method());
      String message = "the extern " + operation.operation().name() + " gave null";
      return operation.type().isPrimitive()
          ? call
          : JavaExpression.primary(
              "$T.requireNonNull($L, $L)", Objects.class, call.text(), JavaText.string(message));
    }
    return operation.isPartial() ? exact() : total((Builtin) operation.operation().kind());
  }

  private JavaExpression exact() {
    boolean converts = operation.operation().kind() == Builtin.CONVERT;
    LiteralType result = operation.operation().sort().literals().orElseThrow();
    Class<?> owner =
        switch (converts ? result : type) {
          case INT, CHAR -> ExactInt.class;
          case LONG -> ExactLong.class;
          case DOUBLE -> ExactDouble.class;
          case BIG_INTEGER -> ExactBigInteger.class;
          case BIG_DECIMAL -> ExactDecimal.class;
          case STRING -> ExactString.class;
          case BOOLEAN, OBJECT -> throw new IllegalArgumentException(operation.operation().name());
        };
    shortenLiterals();
    return call(
        target.runtime(owner), !converts ? name() : result == LiteralType.CHAR ? "toChar" : "of");
  }

  /** Gets only what {@code match} has found to be defined on these operands. */
  private JavaExpression total(Builtin builtin) {
    boolean isPrimitive = operation.part(0).type().isPrimitive();
    return switch (builtin) {
      case CONDITIONAL ->
          new JavaExpression(
              CodeBlock.of(
                  "$L ? $L : $L",
                  first().at(Level.OR),
                  operands.get(1).at(Level.OR),
                  operands.get(2).text()),
              Level.CONDITIONAL);
      case OR -> infix("||", Level.OR);
      case AND -> infix("&&", Level.AND);
      case NOT -> first().prefix("!");
      case BIT_OR -> isPrimitive ? infix("|", Level.BITS) : dot("or");
      case BIT_AND -> isPrimitive ? infix("&", Level.BITS) : dot("and");
      case XOR -> isPrimitive ? infix("^", Level.BITS) : dot("xor");
      case COMPLEMENT -> isPrimitive ? first().prefix("~") : dot("not");
      case NEGATE -> isPrimitive ? first().prefix("-") : dot("negate");
      case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> relation(builtin, isPrimitive);
      case SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          isPrimitive ? infix(builtin.symbol(), Level.SHIFT) : exact();
      case DIVIDE -> isPrimitive ? call(Math.class, "floorDiv") : exact();
      case REMAINDER -> isPrimitive ? call(Math.class, "floorMod") : exact();
      case QUOT -> isPrimitive ? infix("/", Level.PRODUCT) : dot("divide");
      case REM -> isPrimitive ? infix("%", Level.PRODUCT) : dot("remainder");
      case MIN, MAX, ABS, FLOOR, CEIL ->
          type == LiteralType.CHAR
              ? call(Math.class, name()).cast(TypeName.CHAR)
              : isPrimitive ? call(Math.class, name()) : dot(name());
      case SIGNUM ->
          isPrimitive
              ? call(type == LiteralType.INT ? Integer.class : Long.class, name())
              : dot(name());
      case COMPARE -> compare();
      case CONCATENATE -> dot("concat");
      case ADD,
          SUBTRACT,
          MULTIPLY,
          GCD,
          LENGTH,
          IS_EMPTY,
          INDEX_OF,
          LAST_INDEX_OF,
          CONTAINS,
          STARTS_WITH,
          ENDS_WITH,
          TRIM,
          STRIP ->
          dot(name());
      case TO_UPPER_CASE, TO_LOWER_CASE, IS_DIGIT, IS_LETTER, IS_WHITESPACE ->
          isPrimitive
              ? call(Character.class, name())
              : first().dot(name(), List.of(JavaExpression.primary("$T.ROOT", Locale.class)));
      case CONVERT, COERCE -> widen();
      case SHIFT_LEFT, POWER, ROUND, SQRT, CHAR_AT, SUBSTRING, REPLACE, REPEAT -> exact();
    };
  }

  private JavaExpression relation(Builtin builtin, boolean isPrimitive) {
    boolean isEquality = builtin == Builtin.EQUAL || builtin == Builtin.NOT_EQUAL;
    Level level = isEquality ? Level.EQUALITY : Level.RELATION;
    if (isPrimitive) {
      return infix(builtin.symbol(), level);
    }
    if (isEquality && type != LiteralType.BIG_DECIMAL) {
      return builtin == Builtin.EQUAL ? dot("equals") : dot("equals").prefix("!");
    }
    return dot("compareTo").infix(builtin.symbol(), level, Literals.plain("0"));
  }

  private JavaExpression compare() {
    return switch (type) {
      case BOOLEAN -> call(Boolean.class, "compare");
      case CHAR, INT -> call(Integer.class, "compare");
      case LONG -> call(Long.class, "compare");
      case DOUBLE -> call(Double.class, "compare");
      case BIG_INTEGER -> dot("compareTo");
      case STRING, BIG_DECIMAL, OBJECT ->
          call(
              target.runtime(
                  operation.part(0).type().isBuiltIn() ? LiteralType.class : TermOrder.class),
              "compare");
    };
  }

  private JavaExpression widen() {
    LiteralType result = operation.operation().sort().literals().orElseThrow();
    return switch (result) {
      case INT -> first().cast(TypeName.INT);
      case LONG -> first().cast(TypeName.LONG);
      case DOUBLE -> first().cast(TypeName.DOUBLE);
      case BIG_INTEGER -> call(BigInteger.class, "valueOf");
      case BIG_DECIMAL ->
          type == LiteralType.BIG_INTEGER
              ? JavaExpression.primary("new $T($L)", BigDecimal.class, first().text())
              : call(BigDecimal.class, "valueOf");
      case STRING -> call(String.class, "valueOf");
      case BOOLEAN, CHAR, OBJECT ->
          throw new IllegalArgumentException(operation.operation().name());
    };
  }

  /** The last of two longs needs no suffix: the first gives the operation its type. */
  private void shortenLiterals() {
    if (operands.size() == 2
        && operation.part(0).type().isLong()
        && operation.part(1) instanceof Value.Literal literal
        && literal.term().value() instanceof BigInteger number
        && number.bitLength() < Integer.SIZE) {
      operands.set(1, Literals.plain(number.toString()));
    }
  }

  private JavaExpression first() {
    return operands.get(0);
  }

  private JavaExpression infix(String sign, Level level) {
    shortenLiterals();
    return first().infix(sign, level, operands.get(1));
  }

  private JavaExpression dot(String method) {
    return first().dot(method, operands.subList(1, operands.size()));
  }

  private JavaExpression call(Class<?> owner, String method) {
    return call(ClassName.get(owner), method);
  }

  private JavaExpression call(ClassName owner, String method) {
    return JavaExpression.call(owner, method, operands);
  }

  /** What Java and the runtime call the operation. */
  private String name() {
    return camelCase((Builtin) operation.operation().kind());
  }

  private static String camelCase(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }
}
