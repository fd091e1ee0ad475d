package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax.LiteralSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.Precedence.Associativity;

/** Reads one closed term by Dijkstra's shunting yard, so nesting takes no Java stack. */
final class TermReader {
  /** An entry of the operator stack, which waits for its last operand or its closing bracket. */
  private sealed interface Open {}

  private record Bracket(int offset) implements Open {}

  /** A list that has so many elements, with the one at hand. Some may be lists, before "...". */
  private record OpenList(int offset, int elements, BitSet segments) implements Open {}

  private record OpenCall(Spelling spelling, int offset, int operand) implements Open {}

  private record Operation(Spelling spelling, List<OperatorSyntax> operators, int offset)
      implements Open {}

  private enum Next {
    OPERAND,
    OPERATOR
  }

  private final Syntax syntax;
  private final TermScanner in;
  private final TermChecker out;
  private final Deque<Open> open = new ArrayDeque<>();

  TermReader(Syntax syntax, NumeralReader numerals, String text) {
    this.syntax = syntax;
    this.in = new TermScanner(text, syntax);
    this.out = new TermChecker(syntax, numerals, in);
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
    if (open.peek() instanceof OpenCall call) {
      throw new TermSyntaxException("this call is never closed", call.offset());
    }
    if (open.peek() instanceof OpenList list) {
      throw new TermSyntaxException("this list is never closed", list.offset());
    }
    return out.finish(sort);
  }

  private Next operand() {
    int offset = in.offset();
    if (in.skip('(')) {
      open.push(new Bracket(offset));
      return Next.OPERAND;
    }
    if (in.at('[') && hasLists()) {
      in.skip('[');
      if (in.skip(']')) {
        return closeList(new OpenList(offset, 0, new BitSet()));
      }
      open.push(new OpenList(offset, 1, new BitSet()));
      return Next.OPERAND;
    }
    Spelling symbol = in.peek(syntax.leading()).orElse(null);
    Literal literal = symbol == null || mayYield(symbol) ? in.literal(false) : null;
    if (literal != null && (symbol == null || !in.at('('))) {
      return literal(literal, symbol);
    }
    if (symbol != null) {
      in.reset(offset);
      in.symbol(syntax.leading());
      return leading(symbol, offset);
    }
    if (in.name().isEmpty()) {
      throw in.expected("a term");
    }
    throw new TermSyntaxException(
        syntax.lexicon().isPrivate(in.name())
            ? in.quoteToken() + " is private"
            : "unknown name " + in.quoteToken() + in.suggest(syntax.leading()),
        offset);
  }

  private boolean hasLists() {
    return !syntax.lexicon().lists.symbols().isEmpty();
  }

  /** Puts each element in front of the rest, from the last to the first. */
  private Next closeList(OpenList list) {
    Spelling empty = syntax.lexicon().lists.get("[]").orElseThrow();
    Spelling prepend = syntax.lexicon().lists.get("[|]").orElseThrow();
    out.apply(empty, empty.operators(), list.offset());
    for (int i = list.elements() - 1; i >= 0; i--) {
      Spelling join =
          list.segments().get(i) ? syntax.lexicon().lists.get("[...]").orElseThrow() : prepend;
      out.apply(join, join.operators(), list.offset());
    }
    return Next.OPERATOR;
  }

  /**
   * Whether a symbol may be the text of a literal, or its sign. A prefix minus is read as a symbol,
   * since the sorts must decide whether it is a sign.
   */
  private static boolean mayYield(Spelling spelling) {
    String symbol = spelling.notation().symbol();
    return spelling.notation().form() == Form.CALL
        && (symbol.equals("-")
            || (Literal.shapeOfWord(symbol) != null && !taking(spelling, 0).isEmpty()));
  }

  /** Takes a literal, and the symbol that starts where it does, or null. */
  private Next literal(Literal literal, Spelling symbol) {
    if (!literal.isInteger()) {
      boolean isWord = symbol != null && !symbol.notation().symbol().equals("-");
      out.literal(literal, isWord ? taking(symbol, 0) : List.of());
      return Next.OPERATOR;
    }
    Optional<Spelling> prefix = in.symbol(syntax.afterNumber());
    if (prefix.isPresent()) {
      open.push(new Operation(prefix.get(), out.select(prefix.get(), literal), literal.start()));
      return Next.OPERAND;
    }
    Optional<Spelling> numerals = syntax.numerals();
    out.literal(literal, numerals.isPresent() ? numerals.get().allWithNumber(literal) : List.of());
    return Next.OPERATOR;
  }

  private Next leading(Spelling spelling, int offset) {
    if (spelling.notation().form() == Form.PREFIX) {
      open.push(new Operation(spelling, spelling.operators(), offset));
      return Next.OPERAND;
    }
    if (in.skip('(') && !in.skip(')')) {
      return argument(new OpenCall(spelling, offset, 0));
    }
    closeCall(spelling, offset, 0);
    return Next.OPERATOR;
  }

  /** Starts an argument. Where no term can stand, a literal beats a symbol that starts like it. */
  private Next argument(OpenCall call) {
    open.push(call);
    Slot wanted = null;
    boolean mayBeCall = false;
    boolean mayBeLiteral = false;
    for (OperatorSyntax operator : call.spelling().operators()) {
      if (call.operand() < operator.arity) {
        wanted = call.spelling().slot(operator, call.operand());
        if (wanted instanceof OperatorSyntax.TermSlot) {
          return Next.OPERAND;
        }
        mayBeCall |= syntax.lexicon().first(wanted.sort()) != null;
        mayBeLiteral |=
            !(wanted instanceof LiteralSlot value && value.type() == LiteralType.OBJECT);
      }
    }
    if (wanted == null) {
      throw wrongArity(call.spelling(), call.offset());
    }
    boolean isPrintedObject = !mayBeLiteral && in.peek(syntax.leading()).isEmpty();
    Literal literal = mayBeLiteral ? in.literal(true) : null;
    if (literal == null && (in.at('(') || (mayBeCall && !isPrintedObject))) {
      return Next.OPERAND;
    } else if (literal == null) {
      throw in.expected(LiteralChecker.describe(wanted));
    } else if (mayBeCall) {
      return literal(literal, null);
    }
    out.literal(literal, List.of());
    if (!in.at(',') && !in.at(')')) {
      throw in.expected("',' or ')'");
    }
    return Next.OPERATOR;
  }

  private void closeCall(Spelling spelling, int offset, int arguments) {
    List<OperatorSyntax> operators = taking(spelling, arguments);
    if (operators.isEmpty()) {
      throw wrongArity(spelling, offset);
    }
    out.apply(spelling, operators, offset);
  }

  /** The operators that are called so with this many arguments. */
  private static List<OperatorSyntax> taking(Spelling spelling, int arguments) {
    List<OperatorSyntax> all = spelling.operators();
    if (all.size() == 1) {
      return all.get(0).arity == arguments ? all : List.of();
    }
    List<OperatorSyntax> operators = new ArrayList<>();
    for (OperatorSyntax operator : all) {
      if (operator.arity == arguments) {
        operators.add(operator);
      }
    }
    return operators;
  }

  private Next operator() {
    int offset = in.offset();
    if (in.at(',') || in.at(')') || ((in.at(']') || in.atEllipsis()) && hasLists())) {
      return delimiter();
    }
    Optional<Spelling> symbol = in.symbol(syntax.afterTerm());
    if (symbol.isEmpty()) {
      String reason = in.expected("an infix or postfix operator").reason();
      throw new TermSyntaxException(reason + in.suggest(syntax.afterTerm()), offset);
    }
    Spelling spelling = symbol.get();
    closeOperationsBefore(spelling, offset);
    if (spelling.notation().form() == Form.INFIX) {
      open.push(new Operation(spelling, spelling.operators(), offset));
      return Next.OPERAND;
    }
    boolean isNumbered = spelling.notation().form() == Form.NUMBERED_POSTFIX;
    out.apply(
        spelling, isNumbered ? out.select(spelling, in.integer()) : spelling.operators(), offset);
    return Next.OPERATOR;
  }

  private Next delimiter() {
    closeOperations();
    Open innermost = open.poll();
    if (innermost instanceof OpenCall call) {
      if (in.skip(',')) {
        return argument(new OpenCall(call.spelling(), call.offset(), call.operand() + 1));
      }
      in.expect(')');
      closeCall(call.spelling(), call.offset(), call.operand() + 1);
    } else if (innermost instanceof OpenList list) {
      list.segments().set(list.elements() - 1, in.skipEllipsis());
      if (in.skip(',')) {
        open.push(new OpenList(list.offset(), list.elements() + 1, list.segments()));
        return Next.OPERAND;
      }
      in.expect(']');
      return closeList(list);
    } else if (innermost == null || !in.skip(')')) {
      throw new TermSyntaxException("unexpected " + in.quoteToken(), in.offset());
    }
    return Next.OPERATOR;
  }

  private void closeOperationsBefore(Spelling next, int offset) {
    while (open.peek() instanceof Operation left) {
      Associativity side =
          left.spelling().notation().precedence().before(next.notation().precedence());
      if (side != Associativity.LEFT && out.joinMinus(left.spelling(), left.offset(), next)) {
        open.pop();
        continue;
      }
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
    out.apply(operation.spelling(), operation.operators(), operation.offset());
  }

  private static TermSyntaxException wrongArity(Spelling spelling, int offset) {
    Set<Integer> arities = new TreeSet<>();
    spelling.operators().forEach(operator -> arities.add(operator.arity));
    StringJoiner count = new StringJoiner(" or ");
    arities.forEach(arity -> count.add(arity.toString()));
    String noun = arities.equals(Set.of(1)) ? " argument" : " arguments";
    return new TermSyntaxException(spelling.notation().symbol() + " takes " + count + noun, offset);
  }
}
