package org.ddrs.runtime;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ddrs.runtime.Notation.Form;

/** A notation as the printer needs it: the fixed text before, between and after the arguments. */
final class Layout {
  /** The fixed text, in UTF-8. There is one more piece than there are arguments. */
  final byte[][] pieces;

  /** The parameter position of each argument, from left to right. */
  final int[] positions;

  /** Whether it is a prefix, infix or postfix form. One inside another gets brackets. */
  final boolean isCompound;

  /**
   * Whether it is a call like {@code +(x, y)}, whose sign could merge with one printed beside it.
   */
  final boolean isSignCall;

  /** Whether it is a prefix or postfix sign with no space of its own. */
  final boolean isBarePrefix;

  final boolean isBarePostfix;

  /** Whether an index stands first, where braces keep -1 apart from a minus applied to 1. */
  final boolean leadsWithIndex;

  /** Whether it is a bare value. */
  final boolean isLeaf;

  /** Whether it is the prefix minus, which a number must not touch: {@code -3} is a literal. */
  final boolean isMinus;

  /** Whether a negative number as its first operand gets brackets, to keep its sign with it. */
  final boolean bracketsNegative;

  /** Whether its operands are printed as calls by name, to show their sorts. */
  final boolean namesOperands;

  Layout(Notation notation, boolean namesOperands) {
    this.namesOperands = namesOperands;
    Form form = notation.form();
    String symbol = notation.symbol();
    boolean isBare =
        (form == Form.PREFIX || form == Form.POSTFIX)
            && !Character.isLetterOrDigit(symbol.codePointBefore(symbol.length()))
            && !Characters.startsName(symbol.codePointAt(0));
    this.isCompound = form != Form.NUMERAL && form != Form.VALUE && form != Form.CALL;
    this.isSignCall = form == Form.CALL && !Characters.startsName(symbol.codePointAt(0));
    this.isBarePrefix = isBare && form == Form.PREFIX;
    this.isBarePostfix = isBare && form == Form.POSTFIX;
    boolean leadsWithNumber = form == Form.NUMERAL || form == Form.NUMBERED_PREFIX;
    this.isLeaf = form == Form.VALUE;
    this.isMinus = form == Form.PREFIX && symbol.equals("-");
    this.bracketsNegative =
        isBarePrefix
            || (isCompound
                && form != Form.PREFIX
                && form != Form.NUMBERED_PREFIX
                && notation.precedence().level() >= Precedence.PREFIX.level());
    List<String> around = new ArrayList<>(around(notation, isBare ? "" : " "));
    int fixed = notation.operands().indexOf(Notation.FIXED);
    this.leadsWithIndex = leadsWithNumber && fixed < 0;
    if (fixed >= 0) {
      String number = leadsWithNumber ? leading(notation.fixed()) : Message.of(notation.fixed());
      around.set(fixed, Message.of(around.get(fixed), number, around.remove(fixed + 1)));
    }
    // Streams here would add a tenth to the start-up of a small program.
    this.pieces = new byte[around.size()][];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = encode(around.get(i));
    }
    this.positions = new int[pieces.length - 1];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = notation.operands().get(fixed >= 0 && i >= fixed ? i + 1 : i);
    }
  }

  /** The layout of a call with its arguments in declared order. */
  Layout(String symbol, int arity) {
    this(call(symbol, arity), isSign(symbol.codePointAt(0)));
  }

  private static byte[][] call(String symbol, int arity) {
    byte[][] pieces = new byte[arity + 1][];
    pieces[0] = encode(arity == 0 ? symbol : symbol.concat("("));
    for (int i = 0; i < arity; i++) {
      pieces[i + 1] = i + 1 < arity ? new byte[] {',', ' '} : new byte[] {')'};
    }
    return pieces;
  }

  /** The first test only saves loading a class. */
  private static boolean isSign(int first) {
    return !Character.isLetter(first) && !Characters.startsName(first);
  }

  /** A layout with its arguments in declared order, none of which needs brackets. */
  Layout(byte[][] pieces, boolean isSignCall) {
    this.pieces = pieces;
    this.positions = new int[pieces.length - 1];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = i;
    }
    this.isSignCall = isSignCall;
    this.isCompound = false;
    this.isBarePrefix = false;
    this.isBarePostfix = false;
    this.leadsWithIndex = false;
    this.isLeaf = false;
    this.isMinus = false;
    this.bracketsNegative = false;
    this.namesOperands = false;
  }

  private static List<String> around(Notation notation, String space) {
    String symbol = notation.symbol();
    return switch (notation.form()) {
      case NUMERAL, VALUE -> List.of("", "");
      case PREFIX -> List.of(symbol.concat(space), "");
      case POSTFIX -> List.of("", space.concat(symbol));
      case INFIX, NUMBERED_PREFIX, NUMBERED_POSTFIX ->
          List.of("", Message.of(" ", symbol, " "), "");
      case CALL -> {
        int arity = notation.operands().size();
        List<String> call = new ArrayList<>(List.of(arity == 0 ? symbol : symbol.concat("(")));
        for (int i = 1; i <= arity; i++) {
          call.add(i < arity ? ", " : ")");
        }
        yield call;
      }
    };
  }

  static byte[] encode(String piece) {
    return piece.getBytes(StandardCharsets.UTF_8);
  }

  static String leading(int number) {
    return number < 0 ? Message.of("{", number, "}") : Integer.toString(number);
  }
}
