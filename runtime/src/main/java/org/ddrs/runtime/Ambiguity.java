package org.ddrs.runtime;

import java.util.List;
import java.util.Optional;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax.LiteralSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;

/**
 * Tells the printer when an operator's own notation would read back as another term, so that it is
 * called by its name instead. If two sorts have numbers and {@code ==}, then {@code 1 == 2} means
 * the one declared first, and the other prints as {@code equalReals(1, 2)}.
 *
 * <p>Where the operands take too long to judge, the call is chosen.
 */
@SuppressWarnings("ReferenceEquality") // Identity is exact for operators.
final class Ambiguity {
  /** How many nodes are looked at for one decision. */
  private static final int PATIENCE = 32;

  private final Syntax syntax;
  private final OperatorSyntax operator;
  private final Spelling spelling;
  private final Layout byName;

  /** For an operator whose name is also an earlier one's symbol. */
  private final Layout allByName;

  /** Whether the symbol of some operator starts like a quotation, or is a literal's word. */
  private final boolean hasLiteralSymbols;

  private Ambiguity(Syntax syntax, OperatorSyntax operator, boolean hasLiteralSymbols) {
    this.syntax = syntax;
    this.operator = operator;
    this.spelling = syntax.lexicon().spelling(operator);
    Notation call =
        syntax.lexicon().hasCallByName(operator)
            ? Syntax.call(operator.name(), operator.arity)
            : operator.notation();
    this.byName = new Layout(call, false);
    this.allByName = new Layout(call, true);
    this.hasLiteralSymbols = hasLiteralSymbols;
  }

  /** Gives one to each operator that may need it. */
  static void mark(Syntax syntax, List<OperatorSyntax> operators) {
    boolean hasLiteralSymbols = false;
    for (String symbol : syntax.leading().symbols()) {
      hasLiteralSymbols |=
          Literal.shapeOfWord(symbol) != null || symbol.startsWith("'") || symbol.startsWith("\"");
    }
    for (OperatorSyntax operator : operators) {
      if (!operator.isPrivate
          && !operator.isOfLists
          && isAtRisk(syntax, operator, hasLiteralSymbols)) {
        operator.ambiguity = new Ambiguity(syntax, operator, hasLiteralSymbols);
      }
    }
  }

  private static boolean isAtRisk(
      Syntax syntax, OperatorSyntax operator, boolean hasLiteralSymbols) {
    for (Slot slot : operator.slots()) {
      if (hasLiteralSymbols && slot instanceof LiteralSlot) {
        return true;
      }
    }
    Form form = operator.notation().form();
    if (form == Form.VALUE) {
      return syntax.isNumeric(operator.sort());
    }
    return (form != Form.NUMERAL && syntax.lexicon().spelling(operator).isOverloaded())
        || (isMinus(operator)
            && syntax.lexicon().leaf(operator.sort(), LiteralType.BIG_INTEGER) != null);
  }

  private static boolean isMinus(OperatorSyntax operator) {
    return operator.notation().form() == Form.PREFIX && operator.notation().symbol().equals("-");
  }

  /** The same term, but with its root printed as a call by name. */
  static Node named(Node node) {
    OperatorSyntax own = node.operatorSyntax();
    if (own.notation().symbol().equals(own.name())) {
      return node;
    }
    Object[] arguments = new Object[own.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = node.argument(i);
    }
    Notation call = Syntax.call(own.name(), own.arity);
    return new Call(new OperatorSyntax(own.name(), own.sort(), own.slots(), call), arguments);
  }

  /** How to print a node of this operator. */
  Layout layout(Node node) {
    boolean isMisread =
        (hasLiteralSymbols && hasHiddenLiteral(node))
            || (operator.layout.isLeaf
                ? isNumeral(node)
                : isSign(node) || hasRival(spelling, node));
    if (!isMisread) {
      return operator.layout;
    }
    return hasRival(syntax.leading().get(operator.name()).orElseThrow(), node) ? allByName : byName;
  }

  /** Whether a value of it would be read as a symbol. That cannot happen in a plain call. */
  private boolean hasHiddenLiteral(Node node) {
    if (operator.notation().form() == Form.CALL && !spelling.isOverloaded()) {
      return false;
    }
    for (int i = 0; i < operator.arity; i++) {
      Object value = operator.slots().get(i) instanceof LiteralSlot ? node.argument(i) : null;
      if (value != null && !(value instanceof Node)) {
        String text = text(value);
        Optional<Spelling> symbol =
            syntax.leading().at(text, Characters.plain(text), text.startsWith("-") ? 1 : 0);
        if (symbol.isPresent() && !yields(symbol.get(), text)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String text(Object value) {
    Warmup.literal(value);
    return LiteralType.print(value);
  }

  /** Whether a symbol is a literal's word, and stands only for constants of other sorts. */
  private boolean yields(Spelling symbol, String literal) {
    for (OperatorSyntax constant : symbol.operators()) {
      if (constant.arity > 0 || constant.sort().equals(operator.sort())) {
        return false;
      }
    }
    return symbol.notation().symbol().equals(literal);
  }

  /** Whether a leaf would be read as one of its sort's numerals. */
  private boolean isNumeral(Node node) {
    return syntax.isNumeric(operator.sort())
        && operator.leafType().shapeOf(node.argument(0)) == LiteralType.BIG_INTEGER;
  }

  /** Whether it is a minus that would join a constant to make the literal of a leaf. */
  private boolean isSign(Node node) {
    LiteralType shape = isMinus(operator) ? shapeOfNegation(node) : null;
    return shape != null && syntax.lexicon().leaf(operator.sort(), shape) != null;
  }

  private boolean hasRival(Spelling symbol, Node node) {
    for (OperatorSyntax rival : symbol.operators()) {
      if (rival == operator) {
        break;
      }
      if (rival.sort().equals(operator.sort()) && new Search().readsAs(rival, symbol, node)) {
        return true;
      }
    }
    return false;
  }

  /** One attempt to read a node's text in another way. */
  private final class Search {
    private int patience = PATIENCE;

    /** Whether a node, written with a symbol, could be read as another operator of that symbol. */
    boolean readsAs(OperatorSyntax other, Spelling symbol, Node node) {
      OperatorSyntax own = node.operatorSyntax();
      if (symbol.width(other) != symbol.width(own)
          || (symbol.notation().hasNumber() && !other.numbers().contains(number(node)))) {
        return false;
      }
      // One layout serves all the operators of a run, though their operands differ.
      for (int i = 0; i < symbol.width(own) && !(node instanceof Run); i++) {
        Slot slot = symbol.slot(own, i);
        Slot wanted = symbol.slot(other, i);
        if (!slot.sort().equals(wanted.sort())
            && !readsIn(wanted, slot, node.argument(symbol.position(own, i)))) {
          return false;
        }
      }
      return true;
    }

    /** Whether the text of an argument could be read in a place that wants another sort. */
    private boolean readsIn(Slot wanted, Slot slot, Object argument) {
      if (!(argument instanceof Node node)) {
        LiteralType type = slot instanceof LiteralSlot value ? value.type() : LiteralType.INT;
        return takesValue(wanted, type, argument);
      }
      OperatorSyntax own = node.operatorSyntax();
      if (!syntax.has(own)) {
        return slot.sort().endsWith(">") && wanted.sort().endsWith(">");
      }
      LiteralType shape = isMinus(own) ? shapeOfNegation(node) : shapeOfConstant(own);
      if (--patience < 0
          || own.isPrivate
          || (shape != null && takes(wanted, shape))
          || (own.layout.isLeaf && readsIn(wanted, own.slots().get(0), node.argument(0)))) {
        return true;
      }
      boolean hasSymbol = !own.notation().symbol().isEmpty();
      return (hasSymbol && readsIn(wanted, syntax.lexicon().spelling(own), node))
          || (own.ambiguity != null
              && readsIn(wanted, syntax.leading().get(own.name()).orElseThrow(), node));
    }

    private boolean readsIn(Slot wanted, Spelling symbol, Node node) {
      for (OperatorSyntax other : symbol.operators()) {
        if (other.sort().equals(wanted.sort()) && readsAs(other, symbol, node)) {
          return true;
        }
      }
      return false;
    }
  }

  /** The number in a numbered form. */
  private static int number(Node node) {
    Notation notation = node.operatorSyntax().notation();
    int position = notation.numberPosition();
    return position == Notation.FIXED ? notation.fixed() : (int) node.bits(position);
  }

  /** Whether the literal of a value can stand in a place, also as a minus applied to the rest. */
  private boolean takesValue(Slot slot, LiteralType type, Object value) {
    LiteralType shape = type.shapeOf(value);
    Optional<Spelling> minus = syntax.leading().get("-");
    if (minus.isPresent() && value instanceof Number && text(value).startsWith("-")) {
      for (OperatorSyntax each : minus.get().operators()) {
        if (isMinus(each) && each.sort().equals(slot.sort()) && takes(each.slots().get(0), shape)) {
          return true;
        }
      }
    }
    return takes(slot, shape);
  }

  /** Whether some literal of a shape can stand in a place. */
  private boolean takes(Slot slot, LiteralType shape) {
    if (slot instanceof LiteralSlot value) {
      return value.type().reads(shape);
    } else if (slot instanceof OperatorSyntax.IndexSlot) {
      return shape == LiteralType.BIG_INTEGER;
    }
    boolean isWord = shape == LiteralType.BOOLEAN || shape == LiteralType.DOUBLE;
    return syntax.lexicon().leaf(slot.sort(), shape) != null
        || (shape == LiteralType.BIG_INTEGER && hasNumerals(slot.sort()))
        || (isWord && hasLiteralSymbols);
  }

  private boolean hasNumerals(String sort) {
    Optional<Spelling> numerals = syntax.numerals();
    return syntax.isNumeric(sort)
        || (numerals.isPresent() && numerals.get().byNumber().containsKey(sort));
  }

  /** The shape of the literal that a minus and a constant look like, or null. */
  private static LiteralType shapeOfNegation(Node minus) {
    OperatorSyntax own = minus.operatorSyntax();
    return own.isTerm[0] ? shapeOfConstant(((Node) Node.stored(minus, 0)).operatorSyntax()) : null;
  }

  private static LiteralType shapeOfConstant(OperatorSyntax constant) {
    if (constant.notation().form() == Form.NUMERAL) {
      return LiteralType.BIG_INTEGER;
    }
    return constant.arity == 0 ? Literal.shapeOfWord(constant.notation().symbol()) : null;
  }
}
