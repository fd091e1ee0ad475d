package org.ddrs.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.runtime.Notation;

/** The Javadoc that an operator's method and class have in common. */
final class OperatorDocs {
  private OperatorDocs() {}

  /** The operator's own comment, if it has one, and then a sentence of ours. */
  static CodeBlock describe(String comment, String sentence) {
    String own = JavaText.javadoc(comment);
    return CodeBlock.of("$L\n", own.isEmpty() ? sentence : own + "\n\n<p>" + sentence);
  }

  /** The operator applied to its parameters, as it is written: {@code front :d i}. */
  static String form(Operator operator) {
    Notation notation = operator.notation();
    String symbol = notation.symbol();
    List<String> operands =
        notation.operands().stream()
            .map(
                p ->
                    p == Notation.FIXED
                        ? "" + notation.fixed()
                        : operator.parameters().get(p).name())
            .toList();
    String gap = symbol.codePoints().anyMatch(Character::isLetter) ? " " : "";
    String form =
        switch (notation.form()) {
          case NUMERAL -> operands.get(0);
          case CALL ->
              operands.isEmpty() ? symbol : symbol + "(" + String.join(", ", operands) + ")";
          case PREFIX -> symbol + gap + operands.get(0);
          case POSTFIX -> operands.get(0) + gap + symbol;
          case INFIX, NUMBERED_PREFIX, NUMBERED_POSTFIX ->
              String.join(" " + symbol + " ", operands);
        };
    return "<code>" + JavaText.javadoc(form) + "</code>";
  }

  static String describe(Parameter parameter) {
    return parameter instanceof Parameter.Index index
        ? "an index in " + index.range()
        : "a normal form";
  }
}
