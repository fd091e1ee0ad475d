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
    return Printer.conditions(conditions, side -> between(side, Printer.IN_CONDITION));
  }

  /** In brackets if its root is written like one of the separators around it. */
  String between(Template template, Set<String> separators) {
    Printed printed = term(template);
    return printed.symbol().filter(separators::contains).isPresent()
        ? printed.operand()
        : printed.text();
  }

  private Printed term(Template template) {
    if (template instanceof Template.Application application) {
      return application(application, notation(application), Optional.empty());
    } else if (template instanceof Template.Repetition repetition) {
      return repetition(repetition);
    } else if (template instanceof Template.Literal literal) {
      return new Printed(indices.typeface().name(literal.value().text()), Optional.empty());
    }
    String text =
        template instanceof Template.Variable variable
            ? indices.typeface().variable(variables.apply(variable.name()))
            : indices.index(
                (template instanceof Template.ComputedLiteral literal
                        ? literal.number()
                        : (Template.Index) template)
                    .value());
    return new Printed(text, Optional.empty());
  }

  /** If several families share {@code :d}, then {@code x :d i} would not parse, so use a call. */
  private Notation notation(Template.Application application) {
    Notation notation = notations.apply(application.operator());
    SymbolTable table =
        notation.form() == Form.NUMBERED_PREFIX
            ? signature.syntax().afterNumber()
            : signature.syntax().afterTerm();
    boolean isAmbiguous =
        (notation.form() == Form.NUMBERED_PREFIX || notation.form() == Form.NUMBERED_POSTFIX)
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
            .filter(
                p ->
                    p != Notation.FIXED
                        && operator.parameters().get(p) instanceof Parameter.Operand)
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
              ? new Printed("" + notation.fixed(), Optional.empty())
              : term(application.arguments().get(position)));
    }
    if (notation.form() == Form.NUMERAL) {
      return operands.get(0);
    }
    String written = notation.symbol();
    if (notation.form() == Form.CALL) {
      return new Printed(call(written, operands, count), Optional.empty());
    }
    String symbol = indices.typeface().symbol(written, operands.size() == 2, count);
    String first = operands.get(0).operand();
    boolean isWord = count.isPresent() || written.codePoints().anyMatch(Character::isLetter);
    String text =
        switch (notation.form()) {
          case PREFIX ->
              symbol + (isWord || !first.matches("(?s)[\\p{L}\\d_({].*") ? " " : "") + first;
          case POSTFIX -> first + (isWord || !first.endsWith(")") ? " " : "") + symbol;
          default -> first + " " + symbol + " " + operands.get(1).operand();
        };
    return new Printed(text, Optional.of(written));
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
            .collect(Collectors.joining(typeface.comma(), "(", ")"));
  }
}
