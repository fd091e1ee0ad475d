package org.ddrs.generator.internal.front.resolve;

import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Notation.Form;

/** A symbol, and what it follows. Notations clash only if both agree, so -x and x - y do not. */
record SymbolPlace(String symbol, Follows follows) {
  enum Follows {
    NOTHING,
    NUMBER,
    TERM
  }

  /** Whether its symbol starts a term. */
  static boolean leads(Notation notation) {
    return of(notation.symbol(), notation.form()).follows == Follows.NOTHING;
  }

  static SymbolPlace of(String symbol, Form form) {
    return switch (form) {
      case CALL, PREFIX -> new SymbolPlace(symbol, Follows.NOTHING);
      case NUMERAL, VALUE, NUMBERED_PREFIX -> new SymbolPlace(symbol, Follows.NUMBER);
      case INFIX, POSTFIX, NUMBERED_POSTFIX -> new SymbolPlace(symbol, Follows.TERM);
    };
  }
}
