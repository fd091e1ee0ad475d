package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.SymbolTable;

/**
 * Prints the terms of a scheme, with its indices and repetitions folded. Brackets stand where the
 * runtime's printer puts them.
 *
 * @param variables gives the name that a variable of terms is printed with
 * @param notations gives the notation that an operator is printed in
 */
record SchemePrinter(
    Signature signature,
    ArithmeticPrinter indices,
    UnaryOperator<String> variables,
    Function<Operator, Notation> notations) {
  /** Words that end a term unless a bracket follows. */
  static final Set<String> CLAUSES = Set.of("if", "and", "for");

  /** A printer for tables and reports, which renames nothing. */
  static SchemePrinter forTable(Spec spec, Typeface typeface) {
    return new SchemePrinter(
        spec.signature(),
        new ArithmeticPrinter(typeface, spec.radix(), name -> name),
        name -> name,
        Operator::notation);
  }

  /** A printed term, and the symbol at its root if that is a prefix, infix or postfix one. */
  private record Printed(String text, Optional<String> symbol) {
    Printed(String text) {
      this(text, Optional.empty());
    }

    String operand() {
      return symbol.isPresent() ? "(" + text + ")" : text;
    }
  }

  String print(Template template) {
    return term(template).text();
  }

  /** A side of a rule, in brackets if its root is written like a separator of the spec language. */
  String side(Template template) {
    return between(template, Printer.IN_RULE);
  }

  /** As in {@code if a == b and c != d}; nothing if there are none. */
  String conditions(List<Condition<Template>> conditions) {
    return new ConditionPrinter<Template>(
            indices.typeface(), side -> between(side, Printer.IN_CONDITION), this::print)
        .print(conditions);
  }

  /** In brackets if its root is written like one of the separators around it. */
  String between(Template template, Set<String> separators) {
    Printed printed = term(template);
    return printed.symbol().filter(separators::contains).isPresent()
        ? printed.operand()
        : printed.text();
  }

  private Printed term(Template template) {
    Typeface typeface = indices.typeface();
    return template.match(
        new Template.Cases<>(
            variable -> new Printed(typeface.variable(variables.apply(variable.name()))),
            index -> new Printed(indices.index(index.value())),
            literal -> new Printed(typeface.name(literal.value().text())),
            computed -> term(computed.number()),
            application -> application(application, notation(application), Optional.empty()),
            this::repetition));
  }

  /** If several families share {@code :d}, then {@code x :d i} would not parse, so use a call. */
  private Notation notation(Template.Application application) {
    Notation notation = notations.apply(application.operator());
    SymbolTable table =
        notation.form() == Form.NUMBERED_PREFIX
            ? signature.syntax().afterNumber()
            : signature.syntax().afterTerm();
    boolean isAmbiguous =
        notation.hasNumber()
            && notation.form() != Form.NUMERAL
            && notation.numberPosition() != Notation.FIXED
            && !(((Template.Index) application.arguments().get(notation.numberPosition())).value()
                instanceof Arithmetic.Literal)
            && table.at(notation.symbol(), 0).orElseThrow().operators().size() > 1;
    return isAmbiguous ? application.operator().callByName() : notation;
  }

  /**
   * Prints {@code S^n(x)}. It falls back on a call by name if the notation's first term is not the
   * one that is nested, or if the {@code ^} after a postfix symbol could be read as an operator.
   */
  private Printed repetition(Template.Repetition repetition) {
    Operator operator = repetition.step().operator();
    Notation notation = notation(repetition.step());
    int first =
        notation.operands().stream()
            .filter(p -> p != Notation.FIXED)
            .filter(p -> operator.parameters().get(p) instanceof Parameter.Operand)
            .findFirst()
            .orElseThrow();
    boolean isByName =
        first != repetition.through() || (notation.form() == Form.POSTFIX && hasCaret());
    return application(
        repetition.step(),
        isByName ? operator.callByName() : notation,
        Optional.of(indices.index(repetition.count().value())));
  }

  private boolean hasCaret() {
    return signature.declaredOperators().stream()
        .anyMatch(each -> each.notation().symbol().startsWith("^"));
  }

  private Printed application(
      Template.Application application, Notation notation, Optional<String> count) {
    List<Printed> operands = new ArrayList<>();
    for (int position : notation.operands()) {
      operands.add(
          position == Notation.FIXED
              ? new Printed("" + notation.fixed())
              : term(application.arguments().get(position)));
    }
    String written = notation.symbol();
    return switch (notation.form()) {
      case NUMERAL, VALUE -> operands.get(0);
      case CALL -> new Printed(call(written, operands, count));
      case PREFIX, POSTFIX ->
          new Printed(unary(notation, operands.get(0).operand(), count), Optional.of(written));
      case INFIX, NUMBERED_PREFIX, NUMBERED_POSTFIX -> {
        String symbol = " " + indices.typeface().symbol(written, true, count) + " ";
        yield new Printed(
            operands.get(0).operand() + symbol + operands.get(1).operand(), Optional.of(written));
      }
    };
  }

  /** A prefix or postfix form, with a space where the symbol could merge with its operand. */
  private String unary(Notation notation, String operand, Optional<String> count) {
    String symbol = indices.typeface().symbol(notation.symbol(), false, count);
    boolean isWord =
        count.isPresent() || notation.symbol().codePoints().anyMatch(Character::isLetter);
    return notation.form() == Form.PREFIX
        ? symbol + (isWord || !operand.matches("(?s)[\\p{L}\\d_({].*") ? " " : "") + operand
        : operand + (isWord || !operand.endsWith(")") ? " " : "") + symbol;
  }

  private String call(String written, List<Printed> arguments, Optional<String> count) {
    Typeface typeface = indices.typeface();
    String name = typeface.name(written);
    if (arguments.isEmpty() && !CLAUSES.contains(written)) {
      return name;
    }
    return count.map(times -> typeface.raised(name, times)).orElse(name)
        + arguments.stream()
            .map(Printed::text)
            .collect(Collectors.joining(typeface.signs().comma(), "(", ")"));
  }
}
