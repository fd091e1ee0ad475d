package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;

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
    String form = operator.isWide() ? operator.notation().symbol() + "(...)" : operator.form();
    // In other formats a name can be all spaces, and doclint refuses an empty element.
    String shown = JavaText.javadoc(form);
    return "<code>" + (shown.isEmpty() ? JavaText.javadoc(operator.name()) : shown) + "</code>";
  }

  static String describe(Parameter parameter) {
    return parameter.match(
        operand -> describe(operand.sort()), index -> "an index in " + index.range());
  }

  private static String describe(Sort sort) {
    return sort.literals()
        .map(OperatorDocs::describe)
        .orElse(sort.isList() ? "a list" : sort.isAdopted() ? "a term" : "a normal form");
  }

  private static String describe(LiteralType type) {
    return switch (type) {
      case STRING -> "a string";
      case CHAR -> "a character";
      case BOOLEAN -> "a truth value";
      case INT, LONG, BIG_INTEGER, DOUBLE, BIG_DECIMAL -> "a number";
      case OBJECT -> "a value";
    };
  }
}
