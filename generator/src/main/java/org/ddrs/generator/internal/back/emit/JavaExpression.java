package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** The text of an expression, and how tightly it binds. */
record JavaExpression(CodeBlock text, Level level) {
  /** Java's levels of precedence, the loosest first. */
  enum Level {
    CONDITIONAL,
    OR,
    AND,
    BITS,
    EQUALITY,
    RELATION,
    SHIFT,
    SUM,
    PRODUCT,
    UNARY,
    PRIMARY
  }

  static JavaExpression primary(String format, Object... arguments) {
    return new JavaExpression(CodeBlock.of(format, arguments), Level.PRIMARY);
  }

  static JavaExpression call(ClassName owner, String method, List<JavaExpression> arguments) {
    return primary("$T.$L($L)", owner, method, list(arguments));
  }

  static CodeBlock list(List<JavaExpression> arguments) {
    return arguments.stream().map(JavaExpression::text).collect(CodeBlock.joining(", "));
  }

  /** The text, in brackets unless it binds at least so tightly. */
  CodeBlock at(Level least) {
    return level.compareTo(least) < 0 ? CodeBlock.of("($L)", text) : text;
  }

  JavaExpression dot(String method, List<JavaExpression> arguments) {
    return primary("$L.$L($L)", at(Level.PRIMARY), method, list(arguments));
  }

  /** Few readers know the precedence of operations on bits, so those get brackets in any case. */
  JavaExpression infix(String sign, Level own, JavaExpression right) {
    Level least =
        switch (own) {
          case OR, AND -> own;
          case EQUALITY, RELATION -> Level.SHIFT;
          default -> Level.UNARY;
        };
    return new JavaExpression(CodeBlock.of("$L $L $L", at(least), sign, right.at(least)), own);
  }

  JavaExpression prefix(String sign) {
    return new JavaExpression(CodeBlock.of("$L$L", sign, at(Level.PRIMARY)), Level.UNARY);
  }

  JavaExpression cast(TypeName type) {
    return new JavaExpression(CodeBlock.of("($T) $L", type, at(Level.UNARY)), Level.UNARY);
  }
}
