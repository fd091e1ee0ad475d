package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.runtime.Whole;

/** Writes a meaning as an expression of the runtime's {@link Whole}. */
final class WholeWriter {
  private final ClassName whole;
  private final Function<String, CodeBlock> parameters;

  /** Takes the expression for the value of each parameter, by its name. */
  WholeWriter(Target target, Function<String, CodeBlock> parameters) {
    this.whole = target.runtime(Whole.class);
    this.parameters = parameters;
  }

  /** A Java literal, if the number is a {@code long}. */
  static Optional<CodeBlock> literal(Arithmetic expression) {
    return expression instanceof Arithmetic.Literal number && number.value().bitLength() < Long.SIZE
        ? Optional.of(
            CodeBlock.of(
                number.value().bitLength() < Integer.SIZE ? "$L" : "$LL",
                number.value().toString()))
        : Optional.empty();
  }

  CodeBlock write(Arithmetic expression) {
    return expression.match(this::number, name -> parameters.apply(name.name()), this::binary);
  }

  private CodeBlock number(Arithmetic.Literal number) {
    CodeBlock big = CodeBlock.of("new $T($S)", BigInteger.class, number.value());
    return CodeBlock.of("$T.of($L)", whole, literal(number).orElse(big));
  }

  private CodeBlock binary(Arithmetic.Binary binary) {
    return switch (binary.operation()) {
      case ADD -> call(binary, "plus");
      case SUBTRACT ->
          binary.left().equals(new Arithmetic.Literal(0))
              ? CodeBlock.of("$L.negate()", write(binary.right()))
              : call(binary, "minus");
      case MULTIPLY -> call(binary, "times");
      case POWER ->
          CodeBlock.of("$L.pow($L)", write(binary.left()), literal(binary.right()).orElseThrow());
      case DIVIDE, REMAINDER -> throw new IllegalArgumentException("a meaning is a polynomial");
    };
  }

  private CodeBlock call(Arithmetic.Binary binary, String method) {
    return CodeBlock.of("$L.$L($L)", write(binary.left()), method, write(binary.right()));
  }
}
