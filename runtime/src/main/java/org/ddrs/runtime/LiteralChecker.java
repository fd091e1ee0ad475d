package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.runtime.OperatorSyntax.IndexSlot;
import org.ddrs.runtime.OperatorSyntax.LiteralSlot;
import org.ddrs.runtime.OperatorSyntax.Slot;

/**
 * Decides what a literal stands for in its place: an index, a value, or a term. A term is a
 * constant that is written so, or else one of the sort's numerals, or else a leaf.
 */
@SuppressWarnings("ReferenceEquality") // Identity is exact for operators.
final class LiteralChecker {
  /**
   * A literal whose place is not known yet.
   *
   * @param constants those that are written so, in declared order
   * @param address its instruction
   */
  record Bare(Literal literal, List<OperatorSyntax> constants, int address)
      implements TermChecker.Phrase {
    @Override
    public int start() {
      return literal.start();
    }
  }

  private final Syntax syntax;
  private final NumeralReader numerals;
  private final TermScanner text;
  private final PostfixTerm term;

  LiteralChecker(Syntax syntax, NumeralReader numerals, TermScanner text, PostfixTerm term) {
    this.syntax = syntax;
    this.numerals = numerals;
    this.text = text;
    this.term = term;
  }

  /** Says what can stand for an index or a value, for a message. */
  static String describe(Slot slot) {
    LiteralType type = slot instanceof LiteralSlot value ? value.type() : LiteralType.INT;
    return switch (type) {
      case STRING -> "a string in quotes";
      case CHAR -> "a character in single quotes";
      case BOOLEAN -> "true or false";
      case OBJECT -> "a call that gives a " + slot + " (that type has no literals)";
      case INT, LONG, BIG_INTEGER, DOUBLE, BIG_DECIMAL -> "a number";
    };
  }

  /** Whether a negative number in this place is a literal, even beside a prefix minus. */
  boolean takesNegative(Literal literal, Slot slot) {
    if (slot instanceof OperatorSyntax.TermSlot) {
      return !isNumeral(literal, slot.sort())
          && syntax.lexicon().leaf(slot.sort(), literal.shape()) != null;
    }
    return slot instanceof LiteralSlot value
        ? value.type().reads(literal.shape())
        : literal.isInteger();
  }

  boolean fits(Bare bare, Slot slot) {
    Literal literal = bare.literal();
    if (slot instanceof IndexSlot range) {
      return literal.isInteger()
          && literal.index() >= range.low()
          && literal.index() <= range.high();
    } else if (slot instanceof LiteralSlot value) {
      return literal.as(value.type()) != null;
    } else if (constant(bare, slot.sort()) != null || isNumeral(literal, slot.sort())) {
      return true;
    }
    OperatorSyntax leaf = syntax.lexicon().leaf(slot.sort(), literal.shape());
    return leaf != null && literal.as(leaf.leafType()) != null;
  }

  /** Fixes the meaning of a literal that is an argument of {@code owner}, or throws. */
  void settle(Bare bare, Slot slot, OperatorSyntax owner) {
    Literal literal = bare.literal();
    if (slot instanceof LiteralSlot value) {
      term.setLiteral(bare.address(), PostfixTerm.NONE, value(literal, value, owner));
    } else if (!(slot instanceof IndexSlot)) {
      settleTerm(bare, slot.sort());
    } else if (fits(bare, slot)) {
      term.setLiteral(bare.address(), PostfixTerm.NONE, (int) literal.index());
    } else {
      throw literal.isInteger()
          ? outOfRange(literal, name(owner) + " takes " + slot)
          : mismatch(literal, slot);
    }
  }

  /** Fixes the meaning of a literal that is the whole text, and gives its sort. */
  String settleAlone(Bare bare) {
    Literal literal = bare.literal();
    OperatorSyntax first = bare.constants().isEmpty() ? null : bare.constants().get(0);
    boolean isNumeral = first == null && literal.isInteger() && !numerals.sorts().isEmpty();
    OperatorSyntax rival =
        isNumeral ? syntax.lexicon().first(numerals.sorts().iterator().next()) : first;
    OperatorSyntax leaf = firstLeaf(bare);
    if (leaf != null && (rival == null || leaf.ordinal < rival.ordinal)) {
      first = leaf;
    } else if (isNumeral) {
      return settleNumeral(bare, numerals.sorts());
    }
    String sort = first == null ? "" : first.sort();
    settleTerm(bare, sort);
    return sort;
  }

  /** The first leaf that can stand for a literal; failing that, one whose range is too small. */
  OperatorSyntax firstLeaf(Bare bare) {
    OperatorSyntax narrow = null;
    for (OperatorSyntax leaf : syntax.leaves()) {
      if (syntax.lexicon().leaf(leaf.sort(), bare.literal().shape()) == leaf) {
        if (bare.literal().as(leaf.leafType()) != null) {
          return leaf;
        }
        narrow = narrow == null ? leaf : narrow;
      }
    }
    return narrow;
  }

  private void settleTerm(Bare bare, String sort) {
    Literal literal = bare.literal();
    OperatorSyntax constant = constant(bare, sort);
    if (constant != null) {
      Object index = constant.arity == 0 ? null : Integer.valueOf((int) literal.index());
      term.setLiteral(bare.address(), constant.ordinal, index);
    } else if (isNumeral(literal, sort)) {
      settleNumeral(bare, List.of(sort));
    } else {
      OperatorSyntax leaf = syntax.lexicon().leaf(sort, literal.shape());
      if (leaf == null) {
        throw noTerm(bare, sort);
      }
      Object value = value(literal, (LiteralSlot) leaf.slots().get(0), leaf);
      term.setLiteral(bare.address(), leaf.ordinal, value);
    }
  }

  private String settleNumeral(Bare bare, Iterable<String> sorts) {
    List<String> reasons = new ArrayList<>();
    for (String sort : sorts) {
      try {
        Object value = numerals.value(sort, (Whole) bare.literal().value());
        term.setLiteral(bare.address(), PostfixTerm.NONE, value);
        return sort;
      } catch (NumberOutOfRangeException e) {
        reasons.add(e.getMessage());
      }
    }
    throw new TermSyntaxException(String.join("; ", reasons), bare.start());
  }

  private boolean isNumeral(Literal literal, String sort) {
    return literal.isInteger() && numerals.sorts().contains(sort);
  }

  private static OperatorSyntax constant(Bare bare, String sort) {
    for (int i = 0; i < bare.constants().size(); i++) {
      if (bare.constants().get(i).sort().equals(sort)) {
        return bare.constants().get(i);
      }
    }
    return null;
  }

  private Object value(Literal literal, LiteralSlot slot, OperatorSyntax owner) {
    Object value = literal.as(slot.type());
    if (value == null) {
      String article = slot.type() == LiteralType.INT ? "an " : "a ";
      throw slot.type().reads(literal.shape())
          ? outOfRange(literal, name(owner) + " takes " + article + slot)
          : mismatch(literal, slot);
    }
    return value;
  }

  private static String name(OperatorSyntax owner) {
    return owner.isOfLists ? "the list" : owner.name();
  }

  private TermSyntaxException noTerm(Bare bare, String sort) {
    Literal literal = bare.literal();
    String reason;
    if (!bare.constants().isEmpty()) {
      return TermChecker.wrongSort(sort, bare.constants().get(0).sort(), bare.start());
    } else if (literal.isInteger() && !numerals.sorts().isEmpty()) {
      reason = "expected sort " + sort + ", which has no numerals";
    } else if (literal.isInteger() && syntax.numerals().isPresent()) {
      return outOfRange(literal, syntax.numerals().get().describeNumbers());
    } else if (sort.isEmpty() || syntax.leaves().isEmpty()) {
      reason = "no constant is written " + text.quote(literal);
    } else {
      reason = "no term of sort " + sort + " is written " + text.quote(literal);
    }
    return new TermSyntaxException(reason, bare.start());
  }

  private TermSyntaxException mismatch(Literal literal, Slot slot) {
    boolean wantsInteger = !(slot instanceof LiteralSlot value) || value.type().isInteger();
    String wanted = wantsInteger ? "an integer" : describe(slot);
    return new TermSyntaxException(
        "expected " + wanted + ", but found " + text.quote(literal), literal.start());
  }

  TermSyntaxException outOfRange(Literal literal, String allowed) {
    return new TermSyntaxException(
        text.quote(literal) + " is out of range: " + allowed, literal.start());
  }
}
