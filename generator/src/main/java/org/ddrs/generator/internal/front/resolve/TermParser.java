package org.ddrs.generator.internal.front.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.Precedence.Associativity;
import org.ddrs.runtime.Spelling;
import org.ddrs.runtime.Suggestion;
import org.jspecify.annotations.Nullable;

/** Parses a flat phrase by precedence climbing over the declared notations, and resolves names. */
final class TermParser {
  private final Scope scope;
  private final Signature signature;
  private final Set<String> variables;
  private final IndexParser indices;
  private final Diagnostics diagnostics;

  TermParser(Context context, Set<String> variables, List<SpecFile.Loop> loops) {
    this.scope = context.scope();
    this.signature = context.signature();
    this.variables = variables;
    this.indices = new IndexParser(scope, Loops.variables(loops, scope));
    this.diagnostics = context.diagnostics();
  }

  /** A faulty phrase is reported, and comes back as a placeholder. */
  Template parse(Phrase phrase) {
    try {
      return term(new Cursor(phrase), null);
    } catch (Fault fault) {
      return placeholder(fault, phrase.span());
    }
  }

  /** Where a {@code long} or {@code BigInteger} is wanted, a number is a literal. */
  Template parse(Phrase phrase, Sort wanted) {
    Item first = phrase.items().get(0);
    boolean isNumber = indices.starts(first) || first.span().text().equals("-");
    if (!wanted.isBuiltIn() || !isNumber) {
      return parse(phrase);
    }
    try {
      if (wanted.is(LiteralType.STRING)) {
        throw new Fault(phrase.span(), "expected a string in quotes, or a variable");
      }
      return Literals.number(indices.whole(phrase), wanted);
    } catch (Fault fault) {
      return placeholder(fault, phrase.span());
    }
  }

  /** Reports a fault, and stands in for the term: an undeclared variable, which fits every sort. */
  private Template placeholder(Fault fault, Span span) {
    fault.reportTo(diagnostics);
    return new Template.Variable("", span);
  }

  /** Parses the right operand of {@code before}, up to the first symbol that binds less tightly. */
  private Template term(Cursor cursor, @Nullable Spelling before) {
    Span start = cursor.peek("a term").span();
    Template term = operand(cursor);
    while (!cursor.atEnd()) {
      Spelling next =
          cursor.peekSymbol(signature.syntax().afterTerm()).orElseThrow(() -> noOperator(cursor));
      Associativity side =
          before == null
              ? Associativity.RIGHT
              : before.notation().precedence().before(next.notation().precedence());
      if (side == Associativity.LEFT) {
        break;
      }
      Span symbol = cursor.takeSymbol(next);
      if (before != null && side == Associativity.NONE) {
        throw new Fault(symbol, before.describeClash(next));
      }
      Optional<Template.Index> count = count(cursor, next);
      List<Template> operands =
          switch (next.notation().form()) {
            case INFIX -> List.of(term, term(cursor, next));
            case NUMBERED_POSTFIX -> List.of(term, indices.next(cursor));
            case POSTFIX -> List.of(term);
            case NUMERAL, VALUE, CALL, PREFIX, NUMBERED_PREFIX ->
                throw new AssertionError("follows no term");
          };
      term = Applications.of(signature, next, operands, count, start.to(cursor.last()));
    }
    return term;
  }

  private Template operand(Cursor cursor) {
    Item item = cursor.peek("a term");
    return indices.starts(item)
        ? number(cursor)
        : item.match(
            token -> operand(cursor, token),
            group -> operand(cursor, group),
            braces -> number(cursor));
  }

  private Template operand(Cursor cursor, Item.Group group) {
    cursor.take();
    if (group.phrases().size() != 1) {
      throw new Fault(group.span(), "expected one term between these brackets");
    }
    return parse(group.phrases().get(0));
  }

  private Template operand(Cursor cursor, Item.Token token) {
    if (token.isString()) {
      return Literals.string(cursor.take().span(), scope);
    }
    if (variables.contains(token.text())) {
      return new Template.Variable(token.text(), cursor.take().span());
    }
    Optional<Spelling> spelling = cursor.peekSymbol(signature.syntax().leading());
    if (spelling.isPresent()) {
      return leading(cursor, spelling.get());
    }
    if (token.isName()) {
      return unknownName(cursor);
    }
    if (token.text().equals("-") && hasNegativeNumerals()) {
      return number(cursor);
    }
    if (token.text().equals("\"") && signature.hasLiterals()) {
      throw new Fault(
          token.span(), "this string is never closed, or a notation has taken '\"' as a sign");
    }
    throw unknownSymbol(
        token, token.span(), "expected a term, but found " + Characters.quote(token.text()));
  }

  private boolean hasNegativeNumerals() {
    return signature.syntax().numerals().stream()
        .flatMap(numerals -> numerals.operators().stream())
        .anyMatch(numeral -> numeral.numbers().low() < 0);
  }

  private Template number(Cursor cursor) {
    Template.Index number = indices.next(cursor);
    Optional<Spelling> prefix = cursor.peekSymbol(signature.syntax().afterNumber());
    if (prefix.isEmpty()) {
      return number;
    }
    cursor.takeSymbol(prefix.get());
    Optional<Template.Index> count = count(cursor, prefix.get());
    List<Template> operands = List.of(number, term(cursor, prefix.get()));
    return Applications.of(
        signature, prefix.get(), operands, count, number.span().to(cursor.last()));
  }

  private Template leading(Cursor cursor, Spelling spelling) {
    Span symbol = cursor.takeSymbol(spelling);
    Optional<Template.Index> count = count(cursor, spelling);
    List<Template> operands =
        spelling.notation().form() == Form.PREFIX
            ? List.of(term(cursor, spelling))
            : arguments(cursor, spelling, symbol);
    return Applications.of(signature, spelling, operands, count, symbol.to(cursor.last()));
  }

  private List<Template> arguments(Cursor cursor, Spelling call, Span symbol) {
    List<Phrase> phrases = cursor.takeGroup().map(Item.Group::phrases).orElse(List.of());
    List<Integer> positions = call.notation().operands();
    if (phrases.size() != positions.size()) {
      String takes = positions.size() + (positions.size() == 1 ? " argument" : " arguments");
      throw new Fault(
          symbol.to(cursor.last()),
          symbol.text() + " takes " + takes + ", but has " + phrases.size());
    }
    List<Parameter> parameters = signature.operator(call.operators().get(0)).parameters();
    List<Template> arguments = new ArrayList<>();
    for (Phrase phrase : phrases) {
      Parameter parameter = parameters.get(positions.get(arguments.size()));
      arguments.add(
          parameter instanceof Parameter.Operand operand
              ? parse(phrase, operand.sort())
              : indices.whole(phrase));
    }
    return arguments;
  }

  /** Parses the count in {@code S^3(x)}. After a complete term, a declared infix {@code ^} wins. */
  private Optional<Template.Index> count(Cursor cursor, Spelling spelling) {
    boolean complete =
        spelling.notation().operands().isEmpty() || spelling.notation().form() == Form.POSTFIX;
    if (!cursor.touches("^")
        || (complete && cursor.peekSymbol(signature.syntax().afterTerm()).isPresent())) {
      return Optional.empty();
    }
    cursor.take();
    return Optional.of(indices.next(cursor));
  }

  private Template unknownName(Cursor cursor) {
    Span name = cursor.take().span();
    cursor.takeGroup().ifPresent(group -> group.phrases().forEach(this::parse));
    Stream<String> known =
        Stream.of(
                variables.stream(),
                signature.syntax().leading().symbols().stream(),
                indices.names())
            .flatMap(names -> names);
    Fault fault =
        diagnostics.isFull()
            ? Fault.consequence()
            : scope.unknown(name, "unknown name '" + name.text() + "'", known);
    if (cursor.touches("'") || cursor.touches("^")) {
      throw fault;
    }
    return placeholder(fault, name);
  }

  private Fault noOperator(Cursor cursor) {
    Item item = cursor.peek("an operator");
    if (item instanceof Item.Token token && !token.isNumber() && !token.isName()) {
      Span sign = cursor.peekSign();
      String message = "unknown infix or postfix symbol '" + sign.written() + "'";
      return unknownSymbol(token, sign, message + advice(sign.text()));
    }
    String text = item.span().text();
    String hint = advice(text) + Suggestion.of(text, signature.syntax().afterTerm().symbols());
    return unknownSymbol(
        item, item.span(), "expected an operator before " + Characters.quote(text) + hint);
  }

  /** A hint for a token that other languages use in conditions. */
  private static String advice(String token) {
    return switch (token) {
      case "&&", "∧" -> "; conditions are joined by 'and'";
      case "||", "∨", "or" -> "; for conditions there is no 'or': write a rule for each case";
      case "if", "when", "where", "|", "<==" -> "; conditions read 'if a == b and c != d'";
      default -> "";
    };
  }

  private Fault unknownSymbol(Item item, Span span, String message) {
    return scope.isUnreadable(item.span().text()) ? Fault.consequence() : new Fault(span, message);
  }
}
