package org.ddrs.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ddrs.runtime.LiteralChecker.Bare;
import org.ddrs.runtime.OperatorSyntax.Slot;
import org.ddrs.runtime.OperatorSyntax.TermSlot;

/**
 * Takes the parts of a term in postfix order, checks their sorts, and records them.
 *
 * <p>Overloading is resolved in two passes, as compilers of Ada do. On the way up, a symbol keeps
 * the operators that its operands fit. On the way down, its place picks the first of the right
 * sort. The way down starts as soon as only one is left, so a term with no overloading is checked
 * as it is read, and no part is visited twice.
 */
final class TermChecker {
  /** A part of the text that can be an operand. */
  sealed interface Phrase permits Settled, Bare, Choice {
    int start();
  }

  /** A term whose sort is known; or, with no sort, a number that has selected its operators. */
  private record Settled(String sort, int start) implements Phrase {}

  /**
   * An application whose operator depends on its place.
   *
   * @param candidates the operators that are written so
   * @param viable those of them that the operands fit
   * @param negative the same text as one literal, if it is a minus that touches a number; or null
   */
  @SuppressWarnings("ArrayRecordComponent") // No choice is compared, or handed out.
  private record Choice(
      Spelling spelling,
      List<OperatorSyntax> candidates,
      List<OperatorSyntax> viable,
      Phrase[] operands,
      Bare negative,
      int start,
      int address)
      implements Phrase {}

  /** A choice whose place has become known. */
  private record Placed(Choice choice, Slot slot, OperatorSyntax owner) {}

  private final TermScanner text;
  private final LiteralChecker literals;
  private final PostfixTerm term = new PostfixTerm();
  private final Deque<Phrase> phrases = new ArrayDeque<>();
  private final Deque<Placed> placed = new ArrayDeque<>();

  TermChecker(Syntax syntax, NumeralReader numerals, TermScanner text) {
    this.text = text;
    this.literals = new LiteralChecker(syntax, numerals, text, term);
  }

  /** Takes a literal, with the constants that are written like it. */
  void literal(Literal literal, List<OperatorSyntax> constants) {
    phrases.push(new Bare(literal, constants, term.addLiteral()));
  }

  /** Takes the number of a numbered form, and gives the operators that it selects. */
  List<OperatorSyntax> select(Spelling spelling, Literal number) {
    List<OperatorSyntax> operators = spelling.allWithNumber(number);
    if (operators.isEmpty()) {
      throw literals.outOfRange(number, spelling.describeNumbers());
    }
    term.setLiteral(term.addLiteral(), PostfixTerm.NONE, (int) number.index());
    phrases.push(new Settled("", number.start()));
    return operators;
  }

  /**
   * Makes the last phrase and a minus before it one literal, if the next symbol takes that. This is
   * for a symbol that would otherwise take the number from the minus.
   */
  boolean joinMinus(Spelling prefix, int offset, Spelling next) {
    Bare negative = negative(prefix, phrases.peek(), offset);
    for (int i = 0; negative != null && i < next.operators().size(); i++) {
      if (literals.takesNegative(negative.literal(), next.slot(next.operators().get(i), 0))) {
        phrases.pop();
        phrases.push(negative);
        return true;
      }
    }
    return false;
  }

  /** Applies one of some operators, whose symbol is at {@code offset}, to the last phrases. */
  void apply(Spelling spelling, List<OperatorSyntax> candidates, int offset) {
    Phrase[] operands = new Phrase[spelling.width(candidates.get(0))];
    for (int i = operands.length - 1; i >= 0; i--) {
      operands[i] = phrases.pop();
    }
    int start = operands.length == 0 ? offset : Math.min(offset, operands[0].start());
    int address = term.addApplication(operands.length);
    Bare negative = operands.length == 1 ? negative(spelling, operands[0], offset) : null;
    OperatorSyntax operator = candidates.get(0);
    if (candidates.size() > 1 || negative != null) {
      List<OperatorSyntax> viable = viable(spelling, candidates, operands);
      if (viable.size() > 1 || negative != null) {
        phrases.push(new Choice(spelling, candidates, viable, operands, negative, start, address));
        return;
      }
      operator = viable.isEmpty() ? closest(spelling, candidates, operands) : viable.get(0);
    }
    choose(spelling, operator, operands, address);
    settlePlaced();
    phrases.push(new Settled(operator.sort(), start));
  }

  /** Takes the name of the whole term's sort, or "" for any. */
  PostfixTerm finish(String wanted) {
    Phrase whole = phrases.pop();
    if (wanted.isEmpty() && whole instanceof Bare bare) {
      term.setSort(literals.settleAlone(bare));
    } else {
      term.setSort(wanted.isEmpty() ? firstSort(whole) : wanted);
      settle(whole, new TermSlot(term.sort()), null);
      settlePlaced();
    }
    return term;
  }

  private String firstSort(Phrase whole) {
    if (!(whole instanceof Choice choice)) {
      return ((Settled) whole).sort();
    }
    OperatorSyntax leaf = choice.negative() == null ? null : literals.firstLeaf(choice.negative());
    if (choice.viable().isEmpty()) {
      return (leaf == null ? choice.candidates().get(0) : leaf).sort();
    }
    OperatorSyntax first = choice.viable().get(0);
    return (leaf == null || first.ordinal < leaf.ordinal ? first : leaf).sort();
  }

  private Bare negative(Spelling spelling, Phrase operand, int offset) {
    if (spelling.notation().form() != Notation.Form.PREFIX
        || !(operand instanceof Bare bare)
        || !text.followsMinus(bare.literal(), offset)) {
      return null;
    }
    Literal negated = bare.literal().negated(offset);
    return negated == null ? null : new Bare(negated, List.of(), bare.address());
  }

  private List<OperatorSyntax> viable(
      Spelling spelling, List<OperatorSyntax> candidates, Phrase[] operands) {
    List<OperatorSyntax> viable = new ArrayList<>(candidates.size());
    for (OperatorSyntax candidate : candidates) {
      if (fitting(spelling, candidate, operands) == operands.length) {
        viable.add(candidate);
      }
    }
    return viable;
  }

  /** The operator that a faulty application most likely means. */
  private OperatorSyntax closest(
      Spelling spelling, List<OperatorSyntax> candidates, Phrase[] operands) {
    OperatorSyntax best = candidates.get(0);
    for (OperatorSyntax candidate : candidates) {
      if (fitting(spelling, candidate, operands) > fitting(spelling, best, operands)) {
        best = candidate;
      }
    }
    return best;
  }

  private int fitting(Spelling spelling, OperatorSyntax operator, Phrase[] operands) {
    int count = 0;
    for (int i = 0; i < operands.length; i++) {
      count += fits(operands[i], spelling.slot(operator, i)) ? 1 : 0;
    }
    return count;
  }

  private boolean fits(Phrase phrase, Slot slot) {
    if (phrase instanceof Choice choice) {
      return isNegativeIn(choice, slot)
          ? literals.fits(choice.negative(), slot)
          : ofSort(choice.viable(), slot) != null;
    }
    return phrase instanceof Bare bare
        ? literals.fits(bare, slot)
        : ((Settled) phrase).sort().equals(slot.sort());
  }

  private boolean isNegativeIn(Choice choice, Slot slot) {
    return choice.negative() != null && literals.takesNegative(choice.negative().literal(), slot);
  }

  private static OperatorSyntax ofSort(List<OperatorSyntax> operators, Slot slot) {
    for (int i = 0; i < operators.size(); i++) {
      if (operators.get(i).sort().equals(slot.sort())) {
        return operators.get(i);
      }
    }
    return null;
  }

  private void choose(Spelling spelling, OperatorSyntax operator, Phrase[] operands, int address) {
    term.setApplication(address, spelling, operator);
    for (int i = operands.length - 1; i >= 0; i--) {
      settle(operands[i], spelling.slot(operator, i), operator);
    }
  }

  /** Puts a phrase in its place, or throws. A choice is left for {@link #settlePlaced}. */
  private void settle(Phrase phrase, Slot slot, OperatorSyntax owner) {
    if (phrase instanceof Choice choice) {
      placed.push(new Placed(choice, slot, owner));
    } else if (phrase instanceof Bare bare) {
      literals.settle(bare, slot, owner);
    } else if (!fits(phrase, slot)) {
      throw wrongSort(slot.sort(), ((Settled) phrase).sort(), phrase.start());
    }
  }

  private void settlePlaced() {
    for (Placed next = placed.poll(); next != null; next = placed.poll()) {
      Choice choice = next.choice();
      if (isNegativeIn(choice, next.slot())) {
        literals.settle(choice.negative(), next.slot(), next.owner());
        continue;
      }
      OperatorSyntax operator = ofSort(choice.viable(), next.slot());
      // One that the operands do not fit finds the fault among them.
      operator = operator != null ? operator : ofSort(choice.candidates(), next.slot());
      if (operator == null) {
        throw wrongSort(next.slot().sort(), firstSort(choice), choice.start());
      }
      choose(choice.spelling(), operator, choice.operands(), choice.address());
    }
  }

  static TermSyntaxException wrongSort(String wanted, String found, int offset) {
    String expected = wanted.isEmpty() ? "an index" : "sort " + wanted;
    return new TermSyntaxException("expected " + expected + ", but this has sort " + found, offset);
  }
}
