package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.emit.JavaExpression.Level;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Term;

/** Writes the literals of one class of rules, which keeps the large numbers in constants. */
final class Literals {
  /** More constants would make the initialiser of the class too long. */
  private static final int MOST_CONSTANTS = 400;

  /** {@code BigInteger.valueOf} allocates nothing up to this size. */
  private static final BigInteger CACHED = BigInteger.valueOf(16);

  /** A constant is named after its value if that has at most so many characters. */
  private static final int SHOWN = 12;

  private final Map<Term.Literal, String> constants = new LinkedHashMap<>();

  Literals(List<Method> methods, JavaNames names) {
    NameSpace fields = names.variableSpace();
    methods.stream()
        .flatMap(Literals::in)
        .filter(Literals::isAllocated)
        .distinct()
        .limit(MOST_CONSTANTS)
        .forEach(literal -> constants.put(literal, fields.takeNumbered(name(literal))));
  }

  private static Stream<Term.Literal> in(Method method) {
    return method
        .values()
        .filter(Value.Literal.class::isInstance)
        .map(each -> ((Value.Literal) each).term());
  }

  private static boolean isAllocated(Term.Literal literal) {
    return literal.boxed() instanceof BigDecimal
        || (literal.boxed() instanceof BigInteger number && number.abs().compareTo(CACHED) > 0);
  }

  private static String name(Term.Literal literal) {
    String type = literal.value() instanceof BigDecimal ? "DECIMAL" : "INTEGER";
    return literal.text().length() > SHOWN
        ? "LARGE_" + type
        : type + "_" + literal.text().replace("-", "MINUS_");
  }

  List<FieldSpec> fields() {
    List<FieldSpec> fields = new ArrayList<>();
    constants.forEach(
        (literal, name) ->
            fields.add(
                FieldSpec.builder(
                        literal.value().getClass(),
                        name,
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(inPlace(literal).text())
                    .build()));
    return fields;
  }

  /** The constants that a method reads, which none of its locals may hide. */
  Stream<String> usedIn(Method method) {
    return constants.isEmpty()
        ? Stream.empty()
        : in(method).distinct().flatMap(literal -> Stream.ofNullable(constants.get(literal)));
  }

  JavaExpression write(Term.Literal literal) {
    String constant = constants.get(literal);
    return constant == null ? inPlace(literal) : JavaExpression.primary("$N", constant);
  }

  private static JavaExpression inPlace(Term.Literal literal) {
    Object value = literal.value();
    return switch (literal.sort().literals().orElseThrow()) {
      case STRING -> JavaExpression.primary("$L", JavaText.string((String) value));
      case CHAR -> JavaExpression.primary("'$L'", character((Character) value));
      case BOOLEAN, INT -> plain(value.toString());
      case LONG -> plain(value + "L");
      case DOUBLE -> floating((Double) value);
      case BIG_INTEGER ->
          ((BigInteger) value).bitLength() < Long.SIZE
              ? JavaExpression.primary("$T.valueOf($LL)", BigInteger.class, value.toString())
              : JavaExpression.primary("new $T($S)", BigInteger.class, value);
      case BIG_DECIMAL -> JavaExpression.primary("new $T($S)", BigDecimal.class, value);
      case OBJECT -> throw new IllegalArgumentException("a type has no literals");
    };
  }

  static JavaExpression plain(String text) {
    return new JavaExpression(
        CodeBlock.of("$L", text), text.startsWith("-") ? Level.UNARY : Level.PRIMARY);
  }

  private static String character(char c) {
    String quoted = JavaText.string(String.valueOf(c));
    return c == '\'' ? "\\'" : quoted.substring(1, quoted.length() - 1);
  }

  private static JavaExpression floating(double value) {
    if (Double.isFinite(value)) {
      return plain(Double.toString(value));
    }
    String name =
        Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
    return JavaExpression.primary("$T.$L", Double.class, name);
  }
}
