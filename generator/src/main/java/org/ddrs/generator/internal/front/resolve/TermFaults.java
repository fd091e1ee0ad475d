package org.ddrs.generator.internal.front.resolve;

import java.util.stream.Stream;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Spelling;
import org.ddrs.runtime.Suggestion;

/** Words the faults that the {@link TermParser} meets, with advice for the common mistakes. */
final class TermFaults {
  private static final String IN_BRACES = "; a computation on values goes in braces";

  private TermFaults() {}

  static Fault wrongArity(Spelling call, Span symbol, Span whole, int given) {
    int arity = call.notation().operands().size();
    String takes = arity + (arity == 1 ? " argument" : " arguments");
    return new Fault(whole, symbol.text() + " takes " + takes + ", but has " + given);
  }

  static Fault unknownName(Span name, Stream<String> known, Context context) {
    if (context.diagnostics().isFull()) {
      return Fault.consequence();
    }
    String message = "unknown name '" + name.text() + "'";
    String advice = adviceOnName(name.text(), context.signature().hasLiterals());
    return context
        .scope()
        .unknown(name, message + advice, advice.isEmpty() ? known : Stream.empty());
  }

  private static String adviceOnName(String name, boolean hasValues) {
    return switch (name) {
      case "if" -> "; as a keyword, it has a space after it";
      case "not" -> hasValues ? "; to negate a test, write {!p(x)} or 'is not'" : "";
      default -> hasValues && Operations.names().anyMatch(name::equals) ? IN_BRACES : "";
    };
  }

  static Fault noTerm(Item.Token token, Context context) {
    if (token.text().equals("\"") && context.signature().hasLiterals()) {
      return new Fault(
          token.span(), "this string is never closed, or a notation has taken '\"' as a sign");
    }
    String message = "expected a term, but found " + Characters.quote(token.text());
    String advice = token.text().equals("!") && context.signature().hasLiterals() ? IN_BRACES : "";
    return unknownSymbol(token, token.span(), message + advice, context);
  }

  static Fault noOperator(Cursor cursor, Context context) {
    Item item = cursor.peek("an operator");
    if (item instanceof Item.Token token && !token.isNumber() && !token.isName()) {
      Span sign = cursor.peekSign();
      String message = "unknown infix or postfix symbol '" + sign.written() + "'";
      return unknownSymbol(token, sign, message + advice(sign.text(), context), context);
    }
    String text = item.span().text();
    String hint =
        advice(text, context)
            + Suggestion.of(text, context.signature().syntax().afterTerm().symbols());
    return unknownSymbol(
        item, item.span(), "expected an operator before " + Characters.quote(text) + hint, context);
  }

  /** A hint for a token that other languages use in conditions, or that Java uses on values. */
  private static String advice(String token, Context context) {
    boolean isComputation = context.signature().hasLiterals() && ComputationParser.hasInfix(token);
    return switch (token) {
      case "then" -> "; an 'if' inside a term has brackets around it";
      case "&&", "∧" -> "; conditions are joined by 'and'";
      case "||", "∨", "or" -> "; for conditions there is no 'or': write a rule for each case";
      case "if", "when", "where", "|", "<==" -> "; conditions read 'if a == b and c != d'";
      case "<", ">", "<=", ">=" -> "; compare values in braces, and terms by a fun";
      default -> isComputation ? IN_BRACES : "";
    };
  }

  private static Fault unknownSymbol(Item item, Span span, String message, Context context) {
    return context.scope().isUnreadable(item.span().text())
        ? Fault.consequence()
        : new Fault(span, message);
  }
}
