package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax.IndexSlot;
import org.ddrs.runtime.Precedence.Associativity;
import org.ddrs.runtime.TermScanner.Numeral;

/** Reads one closed term by Dijkstra's shunting yard, so nesting takes no Java stack. */
final class TermReader {
  /** An entry of the operator stack, which waits for its last operand or its closing bracket. */
  private sealed interface Open {}

  private record Bracket(int offset) implements Open {}

  private record Call(Spelling spelling, int offset, int operand) implements Open {}

  private record Operation(Spelling spelling, OperatorSyntax operator, int offset)
      implements Open {}

  private enum Next {
    OPERAND,
    OPERATOR
  }

  private final Syntax syntax;
  private final boolean hasNumerals;
  private final TermScanner in;
  private final TermChecker out;
  private final Deque<Open> open = new ArrayDeque<>();

  TermReader(Syntax syntax, NumeralReader numerals, String text) {
    this.hasNumerals = !numerals.sorts().isEmpty();
    this.syntax = syntax;
    this.in = new TermScanner(text, syntax.leading());
    this.out = new TermChecker(syntax, numerals);
  }

  PostfixTerm read(String sort) {
    Next next = Next.OPERAND;
    while (next == Next.OPERAND || !in.atEnd()) {
      next = next == Next.OPERAND ? operand() : operator();
    }
    closeOperations();
    if (open.peek() instanceof Bracket bracket) {
      throw new TermSyntaxException("this bracket is never closed", bracket.offset());
    }
    if (open.peek() instanceof Call call) {
      throw new TermSyntaxException("this call is never closed", call.offset());
    }
    return out.finish(sort);
  }

  private Next operand() {
    int offset = in.offset();
    if (in.skip('(')) {
      open.push(new Bracket(offset));
      return Next.OPERAND;
    }
    Optional<Spelling> symbol = in.symbol(syntax.leading());
    if (symbol.isPresent()) {
      return leading(symbol.get(), offset);
    }
    if (in.atNumber()) {
      return number(offset);
    }
    throw in.atName()
        ? new TermSyntaxException(
            "unknown name " + in.quoteToken() + in.suggest(syntax.leading()), offset)
        : in.expected("a term");
  }

  private Next leading(Spelling spelling, int offset) {
    OperatorSyntax operator = spelling.operators().get(0);
    if (spelling.notation().form() == Form.PREFIX) {
      open.push(new Operation(spelling, operator, offset));
      return Next.OPERAND;
    }
    boolean bracket = in.skip('(');
    if (operator.slots().isEmpty()) {
      if (bracket && !in.skip(')')) {
        throw wrongArity(spelling, offset);
      }
      out.apply(operator, spelling.notation(), offset);
      return Next.OPERATOR;
    }
    if (!bracket || in.at(')')) {
      throw wrongArity(spelling, offset);
    }
    return argument(new Call(spelling, offset, 0));
  }

  /**
   * Starts an argument. An index or literal is read here and now; a term is left to the main loop.
   */
  private Next argument(Call call) {
    open.push(call);
    OperatorSyntax operator = call.spelling().operators().get(0);
    int position = call.spelling().notation().operands().get(call.operand());
    OperatorSyntax.Slot slot = operator.slots().get(position);
    if (slot instanceof IndexSlot range) {
      out.index(index(operator, range));
    } else if (slot instanceof OperatorSyntax.LiteralSlot literal) {
      out.literal(literal(operator, literal.type()));
    } else {
      return Next.OPERAND;
    }
    if (!in.at(',') && !in.at(')')) {
      throw in.expected("',' or ')'");
    }
    return Next.OPERATOR;
  }

  private int index(OperatorSyntax operator, IndexSlot range) {
    Numeral index = in.number();
    if (index.index() < range.low() || index.index() > range.high()) {
      throw outOfRange(index, operator.name() + " takes " + range);
    }
    return (int) index.index();
  }

  /**
   * Reads a Java value. In an open term it may be a variable, which the syntax has as a constant.
   */
  private Object literal(OperatorSyntax operator, LiteralType type) {
    Optional<Spelling> name = in.peek(syntax.leading());
    if (name.isPresent() && name.get().operators().get(0).sort().equals(type.toString())) {
      return in.symbol(syntax.leading()).orElseThrow().operators().get(0);
    }
    if (type == LiteralType.STRING) {
      return in.string();
    }
    Numeral number = in.number();
    return type.of(number.value().toBigInteger())
        .orElseThrow(() -> outOfRange(number, operator.name() + " takes a " + type));
  }

  private Next number(int offset) {
    Numeral number = in.number();
    Optional<Spelling> prefix = in.symbol(syntax.afterNumber());
    if (prefix.isPresent()) {
      open.push(new Operation(prefix.get(), select(prefix.get(), number), offset));
      return Next.OPERAND;
    }
    Optional<OperatorSyntax> constant = syntax.numerals().flatMap(all -> find(all, number));
    if (constant.isEmpty() && !hasNumerals) {
      throw syntax
          .numerals()
          .map(all -> outOfRange(number, all.describeNumbers()))
          .orElseGet(
              () ->
                  new TermSyntaxException(
                      "no constant is written " + in.quote(offset, number.end()), offset));
    }
    out.number(number, constant);
    return Next.OPERATOR;
  }

  /** Finds the operator that a number selects, and passes the number on if it is an index. */
  private OperatorSyntax select(Spelling spelling, Numeral numeral) {
    Optional<OperatorSyntax> operator = find(spelling, numeral);
    if (operator.isEmpty()) {
      throw outOfRange(numeral, spelling.describeNumbers());
    }
    if (operator.get().notation().numberPosition() != Notation.FIXED) {
      out.index((int) numeral.index());
    }
    return operator.get();
  }

  private static Optional<OperatorSyntax> find(Spelling spelling, Numeral numeral) {
    long number = numeral.index();
    return number == (int) number ? spelling.withNumber((int) number) : Optional.empty();
  }

  private Next operator() {
    int offset = in.offset();
    if (in.at(',') || in.at(')')) {
      return delimiter();
    }
    Optional<Spelling> symbol = in.symbol(syntax.afterTerm());
    if (symbol.isEmpty()) {
      String reason = in.expected("an infix or postfix operator").reason();
      throw new TermSyntaxException(reason + in.suggest(syntax.afterTerm()), offset);
    }
    Spelling spelling = symbol.get();
    closeOperationsBefore(spelling, offset);
    OperatorSyntax operator = spelling.operators().get(0);
    if (spelling.notation().form() == Form.INFIX) {
      open.push(new Operation(spelling, operator, offset));
      return Next.OPERAND;
    }
    if (spelling.notation().form() == Form.NUMBERED_POSTFIX) {
      operator = select(spelling, in.number());
    }
    out.apply(operator, operator.notation(), offset);
    return Next.OPERATOR;
  }

  private Next delimiter() {
    closeOperations();
    Open innermost = open.poll();
    if (innermost instanceof Call call) {
      Notation notation = call.spelling().notation();
      boolean last = call.operand() + 1 == notation.operands().size();
      if (!in.skip(last ? ')' : ',')) {
        throw wrongArity(call.spelling(), call.offset());
      }
      if (!last) {
        return argument(new Call(call.spelling(), call.offset(), call.operand() + 1));
      }
      out.apply(call.spelling().operators().get(0), notation, call.offset());
    } else if (innermost == null || !in.skip(')')) {
      throw new TermSyntaxException("unexpected " + in.quoteToken(), in.offset());
    }
    return Next.OPERATOR;
  }

  private void closeOperationsBefore(Spelling next, int offset) {
    while (open.peek() instanceof Operation left) {
      Associativity side =
          left.spelling().notation().precedence().before(next.notation().precedence());
      if (side == Associativity.NONE) {
        throw new TermSyntaxException(left.spelling().describeClash(next), offset);
      }
      if (side == Associativity.RIGHT) {
        return;
      }
      close(left);
    }
  }

  private void closeOperations() {
    while (open.peek() instanceof Operation operation) {
      close(operation);
    }
  }

  private void close(Operation operation) {
    open.pop();
    out.apply(operation.operator(), operation.operator().notation(), operation.offset());
  }

  private TermSyntaxException outOfRange(Numeral numeral, String allowed) {
    String written = in.quote(numeral.start(), numeral.end());
    return new TermSyntaxException(written + " is out of range: " + allowed, numeral.start());
  }

  private static TermSyntaxException wrongArity(Spelling spelling, int offset) {
    List<Integer> operands = spelling.notation().operands();
    String count = operands.size() + (operands.size() == 1 ? " argument" : " arguments");
    return new TermSyntaxException(spelling.notation().symbol() + " takes " + count, offset);
  }
}
