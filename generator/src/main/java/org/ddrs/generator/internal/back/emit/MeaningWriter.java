package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.runtime.Small;
import org.ddrs.runtime.Whole;

/** Writes a meaning as a Java expression. */
final class MeaningWriter {
  /** A Java type for numbers, with the names of its sum, difference and product. */
  enum Numbers {
    WHOLE("plus", "minus", "times"),
    /** A {@code long}, as the runtime's {@link Small} computes with it. */
    SMALL("plus", "minus", "times"),
    BIG("add", "subtract", "multiply");

    private final String sum;
    private final String difference;
    private final String product;

    Numbers(String sum, String difference, String product) {
      this.sum = sum;
      this.difference = difference;
      this.product = product;
    }
  }

  private final Numbers numbers;
  private final Target target;
  private final Function<String, CodeBlock> parameters;

  /** Takes the expression for the value of each parameter, by its name. */
  MeaningWriter(Numbers numbers, Target target, Function<String, CodeBlock> parameters) {
    this.numbers = numbers;
    this.target = target;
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
    Optional<CodeBlock> literal = literal(number);
    return switch (numbers) {
      case WHOLE -> CodeBlock.of("$T.of($L)", target.runtime(Whole.class), literal.orElse(big));
      case SMALL -> literal.orElse(CodeBlock.of("$T.NONE", target.runtime(Small.class)));
      case BIG ->
          literal.map(own -> CodeBlock.of("$T.valueOf($L)", BigInteger.class, own)).orElse(big);
    };
  }

  private CodeBlock binary(Arithmetic.Binary binary) {
    CodeBlock left = write(binary.left());
    return switch (binary.operation()) {
      case ADD -> call(numbers.sum, left, write(binary.right()));
      case SUBTRACT ->
          binary.left().equals(new Arithmetic.Literal(0))
              ? call("negate", write(binary.right()))
              : call(numbers.difference, left, write(binary.right()));
      case MULTIPLY -> call(numbers.product, left, write(binary.right()));
      case POWER -> call("pow", left, literal(binary.right()).orElseThrow());
      case DIVIDE, REMAINDER -> throw new IllegalArgumentException("a meaning is a polynomial");
    };
  }

  private CodeBlock call(String method, CodeBlock... arguments) {
    List<CodeBlock> all = List.of(arguments);
    return numbers == Numbers.SMALL
        ? CodeBlock.of("$T.$L($L)", target.runtime(Small.class), method, CodeBlock.join(all, ", "))
        : CodeBlock.of(
            "$L.$L($L)", all.get(0), method, CodeBlock.join(all.subList(1, all.size()), ", "));
  }
}
