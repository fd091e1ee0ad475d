package org.ddrs.generator.internal.proof.trs;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Syntax;

/**
 * Makes the function symbols that a proof adds to those of the spec: marked ({@code f#}), labelled
 * ({@code f@0}), uncurried ({@code f/2}), and one for each condition ({@code ?1}). No operator of a
 * spec has such a name. Each is written as a call, and has no sort.
 */
public final class ProofSymbols {
  static final Sort NO_SORT = new Sort("", "", new SourceFile("", "", 1).whole());

  private static final Parameter OPERAND = new Parameter.Operand("", NO_SORT);

  private ProofSymbols() {}

  /** The term with its root marked. The new root tells the laws of the old one. */
  public static Term.Rooted marked(Term.Rooted term) {
    FunctionSymbol root = term.symbol();
    Symbol marked = symbol(root.id() + "#", root.text() + "#", root.arity(), true);
    if (root instanceof Symbol own && own.operator().hasLaws()) {
      marked = new Symbol(marked.operator().obeying(own.operator().laws()), List.of(), true);
    }
    return marked.apply(term.operands());
  }

  /**
   * A new symbol that is named after another. The suffix starts with neither a letter nor a digit.
   */
  public static Symbol suffixed(FunctionSymbol base, String suffix, int arity) {
    return symbol(base.id() + suffix, base.text() + suffix, arity, false);
  }

  static Symbol symbol(String id, String written, int arity, boolean isMarked) {
    Operator operator =
        new Operator(
            id,
            Collections.nCopies(arity, OPERAND),
            NO_SORT,
            Syntax.call(written, arity),
            Optional.empty(),
            "",
            NO_SORT.span());
    return new Symbol(operator, List.of(), isMarked);
  }

  /** Whether the root of a term is one of these symbols. */
  public static boolean isMade(Term term) {
    return term instanceof Term.Application && term.sort().equals(NO_SORT);
  }

  /** The term {@code f(x0, ..., xn)} of a symbol {@code f}. */
  public static Term.Rooted ofVariables(FunctionSymbol symbol) {
    return symbol.apply(
        IntStream.range(0, symbol.arity()).<Term>mapToObj(TrsRule::variable).toList());
  }
}
