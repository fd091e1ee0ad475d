package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.TestCase;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.Precedence.Associativity;

/**
 * Prints the terms of a scheme, with its indices and repetitions folded. Brackets stand where the
 * runtime's printer puts them.
 *
 * @param variables gives the name that a variable of terms is printed with
 * @param flattens whether a chain loses all its brackets, and not just those that precedence
 *     implies
 */
record SchemePrinter(
    Notations notations,
    ArithmeticPrinter indices,
    UnaryOperator<String> variables,
    boolean flattens) {
  /** The separators around a condition or a branch, which here may be those of an {@code if}. */
  private static final Set<String> IN_CHOICE =
      Stream.concat(Printer.IN_CONDITION.stream(), Stream.of("then", "else"))
          .collect(Collectors.toUnmodifiableSet());

  /** Words that end a term unless a bracket follows. */
  static final Set<String> CLAUSES = Set.of("if", "and", "for");

  /** A printer for tables and reports, which renames nothing. */
  static SchemePrinter forTable(Spec spec, Typeface typeface) {
    return new SchemePrinter(
        new Notations(spec.signature(), Operator::notation),
        new ArithmeticPrinter(typeface, spec.radix(), name -> name),
        Renaming::written,
        true);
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
    return term(template, true).text();
  }

  /** A left side, in brackets if its root is written like a separator of the spec language. */
  String left(Template template) {
    return between(term(template, false), Printer.IN_RULE);
  }

  /** The same for a right side, where an {@code if} needs none. */
  String right(Template template) {
    return template instanceof Template.If choice
        ? choice(choice)
        : between(term(template, true), Printer.IN_RULE);
  }

  /** The two sides of a test. */
  List<String> test(TestCase test) {
    return List.of(
        between(term(Templates.of(test.term(), test.span()), false), Printer.IN_TEST),
        between(term(Templates.of(test.expected(), test.span()), true), Printer.IN_TEST));
  }

  /** The body of a production. */
  String alternative(Template body) {
    return between(term(body, true), Printer.IN_PRODUCTION);
  }

  ConditionPrinter<Template> conditions() {
    return new ConditionPrinter<>(
        indices.typeface(),
        this::subject,
        side -> between(term(side, true), IN_CHOICE),
        test ->
            test instanceof Template.Application
                ? between(term(test, false), IN_CHOICE)
                : indices.typeface().grouped(print(test)));
  }

  /** Two bare integers would be read as numerals, so the first then shows its type. */
  private String subject(Template subject, Template other) {
    return notations.looksLikeNumeral(subject) && notations.looksLikeNumeral(other)
        ? indices.typeface().grouped(formula(subject).pinned().orElseThrow().text())
        : between(term(subject, false), IN_CHOICE);
  }

  /** In brackets if its root is written like one of the separators around it. */
  private static String between(Printed printed, Set<String> separators) {
    return printed.symbol().filter(separators::contains).isPresent()
        ? printed.operand()
        : printed.text();
  }

  /** {@code isSortKnown} is whether a reader knows the sort before it sees the term. */
  private Printed term(Template template, boolean isSortKnown) {
    Typeface typeface = indices.typeface();
    return template.match(
        new Template.Cases<>(
            variable -> new Printed(variable(variable.name())),
            index -> index(index, isSortKnown),
            literal -> new Printed(typeface.name(literal.value().text())),
            computed -> term(computed.number(), true),
            root ->
                root.operator().kind() instanceof Builtin
                    ? new Printed(computation(root))
                    : root.operator().isOfLists()
                        ? list(root, isSortKnown)
                        : application(root, notations.of(root, isSortKnown), Optional.empty()),
            repetition -> repetition(repetition, isSortKnown),
            this::alias,
            choice -> new Printed("(" + choice(choice) + ")")));
  }

  private Printed list(Template list, boolean isSortKnown) {
    Typeface.Signs signs = indices.typeface().signs();
    StringJoiner items = new StringJoiner(signs.comma(), "[", "]");
    Template rest = list;
    while (rest instanceof Template.Application cell && cell.operator().isOfLists()) {
      ListOperator kind = ListOperator.of(cell.operator()).orElseThrow();
      if (kind == ListOperator.EMPTY) {
        return new Printed(items.toString());
      }
      Printed item = term(cell.arguments().get(0), isSortKnown);
      items.add(kind == ListOperator.PREPEND ? item.text() : item.operand() + signs.dots());
      rest = cell.arguments().get(1);
    }
    return new Printed(items.add(term(rest, isSortKnown).operand() + signs.dots()).toString());
  }

  private Printed index(Template.Index index, boolean isSortKnown) {
    Optional<Template.Application> call =
        !isSortKnown && notations.isShadowed(index) ? notations.asCall(index) : Optional.empty();
    return call.map(own -> application(own, own.operator().callByName(), Optional.empty()))
        .orElseGet(() -> new Printed(indices.index(index.value())));
  }

  private String computation(Template.Application root) {
    return TestCase.isNumeral(root.operator())
            && root.arguments().get(0) instanceof Template.Literal number
        ? indices.index(new Arithmetic.Literal((BigInteger) number.value().value()))
        : indices.typeface().grouped(formula(root).text());
  }

  private String variable(String name) {
    return indices.typeface().variable(variables.apply(name));
  }

  private Printed alias(Template.Alias alias) {
    String sign = indices.typeface().symbol("@", true, Optional.empty());
    return new Printed(
        variable(alias.name()) + " " + sign + " " + term(alias.pattern(), true).operand(),
        Optional.of("@"));
  }

  private String choice(Template.If choice) {
    Typeface typeface = indices.typeface();
    return String.join(
        " ",
        typeface.keyword("if"),
        conditions().all(choice.conditions()),
        typeface.keyword("then"),
        between(term(choice.then(), true), IN_CHOICE),
        typeface.keyword("else"),
        right(choice.otherwise()));
  }

  /** A term as it stands inside braces. */
  private Formula formula(Template template) {
    if (template instanceof Template.Literal literal) {
      return Formula.literal(literal.value(), indices.typeface());
    }
    if (template instanceof Template.ComputedLiteral computed) {
      Arithmetic number = computed.number().value();
      String text = indices.formula(number);
      return Formula.integer(
          number instanceof Arithmetic.Binary || text.startsWith("-") ? "(" + text + ")" : text,
          computed.sort(),
          indices.typeface());
    }
    if (!(template instanceof Template.Application root) || root.operator().isOfLists()) {
      return Formula.atom(print(template));
    }
    Operator operator = root.operator();
    List<Formula> arguments = new ArrayList<>();
    for (Template argument : root.arguments()) {
      boolean isFormula =
          operator.kind() instanceof Builtin
              || operator
                  .parameters()
                  .get(arguments.size())
                  .match(operand -> operand.sort().isBuiltIn(), index -> false);
      arguments.add(isFormula ? formula(argument) : Formula.atom(print(argument)));
    }
    return Formula.of(operator, notations.of(root, false), arguments, indices.typeface());
  }

  /**
   * Prints {@code S^n(x)}. It falls back on a call by name if the notation's first term is not the
   * one that is nested, or if the {@code ^} after a postfix symbol could be read as an operator.
   */
  private Printed repetition(Template.Repetition repetition, boolean isSortKnown) {
    Operator operator = repetition.step().operator();
    Notation notation = notations.of(repetition.step(), isSortKnown);
    int first =
        notation.operands().stream()
            .filter(p -> p != Notation.FIXED)
            .filter(p -> operator.parameters().get(p) instanceof Parameter.Operand)
            .findFirst()
            .orElseThrow();
    boolean isByName =
        first != repetition.through() || (notation.form() == Form.POSTFIX && notations.hasCaret());
    return application(
        repetition.step(),
        isByName ? operator.callByName() : notation,
        Optional.of(indices.index(repetition.count().value())));
  }

  private Printed application(
      Template.Application application, Notation notation, Optional<String> count) {
    List<Printed> operands = new ArrayList<>();
    for (int position : notation.operands()) {
      operands.add(
          position == Notation.FIXED
              ? new Printed("" + notation.fixed())
              : term(application.arguments().get(position), true));
    }
    String written = notation.symbol();
    return switch (notation.form()) {
      case NUMERAL, VALUE -> operands.get(0);
      case CALL -> new Printed(call(written, operands, count));
      case PREFIX, POSTFIX -> {
        String operand = operands.get(0).operand();
        boolean wouldBeSign =
            notation.form() == Form.PREFIX
                && Characters.plain(written).equals("-")
                && notations.wouldJoinMinus(
                    application.arguments().get(notation.operands().get(0)));
        yield new Printed(
            unary(notation, wouldBeSign ? "(" + operand + ")" : operand, count),
            Optional.of(written));
      }
      case INFIX, NUMBERED_PREFIX, NUMBERED_POSTFIX -> {
        String symbol = " " + indices.typeface().symbol(written, true, count) + " ";
        yield new Printed(
            beside(application, notation, 0, operands)
                + symbol
                + beside(application, notation, 1, operands),
            Optional.of(written));
      }
    };
  }

  /** The operand on one side of an infix symbol, with no brackets if it continues a chain. */
  private String beside(
      Template.Application call, Notation notation, int side, List<Printed> operands) {
    Associativity groups = notation.precedence().associativity();
    boolean continues =
        call.operator().is(Law.ASSOCIATIVE)
            && call.arguments().get(notation.operands().get(side))
                instanceof Template.Application inner
            && inner.operator().equals(call.operator())
            && groups != Associativity.NONE
            && (flattens || groups == (side == 0 ? Associativity.LEFT : Associativity.RIGHT));
    return continues ? operands.get(side).text() : operands.get(side).operand();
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
