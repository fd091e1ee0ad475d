package org.ddrs.generator.internal.front.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ddrs.generator.internal.front.read.Formula;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.front.resolve.MeaningDraft.Leaf;
import org.ddrs.generator.internal.front.resolve.MeaningDraft.Node;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Suggestion;

/** Parses a meaning. In braces it has the operators and levels of a {@link ComputationParser}. */
final class MeaningParser {
  private static final List<Builtin> FUNCTIONS =
      List.of(
          Builtin.MIN,
          Builtin.MAX,
          Builtin.ABS,
          Builtin.SIGNUM,
          Builtin.GCD,
          Builtin.XOR,
          Builtin.QUOT,
          Builtin.REM,
          Builtin.FLOOR,
          Builtin.CEIL);

  private final ArithmeticResolver constants;
  private final Function<Span, Denotation> names;

  /** Takes what gives the value of a name, or throws its fault. */
  MeaningParser(Scope scope, Function<Span, Denotation> names) {
    this.constants = new ArithmeticResolver(scope, Set.of());
    this.names = names;
  }

  MeaningDraft parse(Formula formula) {
    Span span = formula.span();
    List<MeaningDraft> operands = new ArrayList<>();
    formula.operands().forEach(each -> operands.add(parse(each)));
    return switch (formula.kind()) {
      case NUMBER -> number(span);
      case NAME -> new Leaf(names.apply(span), span);
      case SUCCESSOR -> successor(operands.get(0), span);
      case COMPLEMENT -> complement(operands.get(0), span);
      case NEGATION -> new Node(Builtin.NEGATE, operands, span);
      case SUM -> new Node(Builtin.ADD, operands, span);
      case DIFFERENCE -> new Node(Builtin.SUBTRACT, operands, span);
      case PRODUCT -> new Node(Builtin.MULTIPLY, operands, span);
      case QUOTIENT -> new Node(Builtin.DIVIDE, operands, span);
      case REMAINDER -> new Node(Builtin.REMAINDER, operands, span);
      case POWER -> new Node(Builtin.POWER, operands, span);
    };
  }

  MeaningDraft parse(Phrase phrase) {
    Cursor cursor = new Cursor(phrase);
    MeaningDraft whole = operation(cursor, 0);
    if (!cursor.atEnd()) {
      Span next = cursor.peek("an operator").span();
      String advice =
          next.text().equals(".")
              ? "; a meaning has no decimals or methods, so write '3 / 2' or 'abs(x)'"
              : ComputationParser.advice(next.text());
      throw new Fault(
          next, "expected an operator or '}' before " + Characters.quote(next.text()) + advice);
    }
    return whole;
  }

  /** Parses up to the first operator whose level is below this one. */
  private MeaningDraft operation(Cursor cursor, int least) {
    Span start = cursor.peek("a value").span();
    MeaningDraft left = prefixed(cursor);
    while (true) {
      Builtin next = at(cursor, ComputationParser.INFIX).orElse(null);
      if (next == null || next.level() < least) {
        return left;
      }
      Span sign = cursor.takeSign(next.symbol());
      if (next == Builtin.SHIFT_RIGHT_UNSIGNED) {
        throw new Fault(sign, "an Integer has no bounds, and so no '>>>'; write '>>'");
      }
      List<MeaningDraft> operands = new ArrayList<>(List.of(left));
      if (next == Builtin.CONDITIONAL) {
        operands.add(operation(cursor, 0));
        if (!cursor.isAt(":")) {
          throw new Fault(start.to(cursor.last()), "this '?' has no ':'; write 'test ? a : b'");
        }
        cursor.takeSign(":");
      }
      boolean isRight = next == Builtin.POWER || next == Builtin.CONDITIONAL;
      operands.add(operation(cursor, next.level() + (isRight ? 0 : 1)));
      left = new Node(next, operands, start.to(cursor.last()));
    }
  }

  private static Optional<Builtin> at(Cursor cursor, List<Builtin> operators) {
    return operators.stream().filter(each -> cursor.isAt(each.symbol())).findFirst();
  }

  private MeaningDraft prefixed(Cursor cursor) {
    Span start = cursor.peek("a value").span();
    Optional<Builtin> prefix = at(cursor, ComputationParser.PREFIX);
    if (prefix.isPresent()) {
      cursor.takeSign(prefix.get().symbol());
      MeaningDraft operand = operation(cursor, Builtin.PREFIX);
      return new Node(prefix.get(), start.to(cursor.last()), operand);
    }
    MeaningDraft value = atom(cursor);
    while (true) {
      if (cursor.isAt("'")) {
        value = successor(value, start.to(cursor.takeSign("'")));
      } else if (cursor.startsWith("^", "*")) {
        cursor.take();
        value = complement(value, start.to(cursor.take().span()));
      } else {
        return value;
      }
    }
  }

  private MeaningDraft atom(Cursor cursor) {
    return cursor
        .take()
        .match(
            token -> atom(token, cursor),
            group -> {
              if (group.phrases().size() != 1) {
                throw new Fault(group.span(), "expected one value between these brackets");
              }
              return parse(group.phrases().get(0));
            },
            braces -> parse(braces.phrase()),
            choice -> {
              throw new Fault(choice.span(), "in braces, write 'test ? a : b'");
            },
            list -> {
              throw new Fault(list.span(), "a meaning has no lists");
            });
  }

  private MeaningDraft atom(Item.Token token, Cursor cursor) {
    Span span = token.span();
    if (token.isNumber()) {
      return number(span);
    }
    if (!token.isName()) {
      throw new Fault(
          span, "expected a name or an integer, but found " + Characters.quote(token.text()));
    }
    return cursor
        .takeGroup()
        .map(arguments -> call(span, arguments))
        .orElseGet(() -> new Leaf(names.apply(span), span));
  }

  private MeaningDraft call(Span name, Item.Group arguments) {
    List<String> known = FUNCTIONS.stream().map(Builtin::symbol).toList();
    if (!known.contains(name.text())) {
      throw new Fault(
          name,
          "a meaning cannot call '%s'; its functions are %s%s"
              .formatted(name.text(), String.join(", ", known), Suggestion.of(name.text(), known)));
    }
    Builtin function = FUNCTIONS.get(known.indexOf(name.text()));
    Span span = name.to(arguments.span());
    int arity = function.overloads().get(0).operands().size();
    if (arguments.phrases().size() != arity) {
      throw new Fault(span, name.text() + " takes " + (arity == 1 ? "1 argument" : "2 arguments"));
    }
    return new Node(function, arguments.phrases().stream().map(this::parse).toList(), span);
  }

  private static MeaningDraft number(Span span) {
    return constant(ArithmeticResolver.number(span).value(), span);
  }

  private static MeaningDraft successor(MeaningDraft operand, Span span) {
    return new Node(Builtin.ADD, span, operand, constant(BigInteger.ONE, span));
  }

  private MeaningDraft complement(MeaningDraft operand, Span span) {
    BigInteger radix = ((Arithmetic.Literal) constants.radix(span)).value();
    return new Node(Builtin.SUBTRACT, span, constant(radix, span), operand);
  }

  private static MeaningDraft constant(BigInteger value, Span span) {
    return new Leaf(new Denotation.Constant(value), span);
  }
}
