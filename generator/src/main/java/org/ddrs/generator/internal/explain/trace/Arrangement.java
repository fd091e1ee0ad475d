package org.ddrs.generator.internal.explain.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.jspecify.annotations.Nullable;

/**
 * Arranges a term for a reader, whatever brackets its evaluation goes by: chains are flat, the
 * operands of a commutative operator are sorted, and lists are concatenated. A repeat that is still
 * in the term stays, since it may have steps to take.
 */
public final class Arrangement {
  /** An arranged term; and if the marked part is in it, the term around that. */
  private record Piece(Term term, @Nullable UnaryOperator<Term> around) {}

  private final boolean isNeeded;
  private final TermOrder order;

  public Arrangement(Signature signature) {
    this.isNeeded = signature.hasListsOrLaws();
    this.order = new TermOrder(signature, Fuel.unlimited());
  }

  /** A term that is too large to print is left as it is. */
  public Term of(Term term) {
    return isNeeded && term.size() <= TraceText.LARGEST_TERM
        ? arrange(term, variable -> null).term
        : term;
  }

  /** The operands of a chain that are marked stand together, where the first of them belongs. */
  public Site of(Site site) {
    if (!isNeeded || site.around().apply(site.part()).size() > TraceText.LARGEST_TERM) {
      return site;
    }
    Term part = of(site.part());
    Term hole = new Term.Variable("\0", part.sort());
    Piece whole = arrange(site.around().apply(hole), leaf -> leaf.equals(hole) ? part : null);
    return new Site(part, requireNonNull(whole.around));
  }

  /** {@code marked} gives the marked part for the leaf that stands for it. */
  private Piece arrange(Term term, Function<Term, @Nullable Term> marked) {
    if (!(term instanceof Term.Application root)) {
      Term part = marked.apply(term);
      return part == null ? new Piece(term, null) : new Piece(part, hole -> hole);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Term operand : Laws.operands(root)) {
      pieces.add(arrange(operand, marked));
    }
    if (root.symbol().operator().is(Law.COMMUTATIVE)) {
      pieces.sort(Comparator.comparing(piece -> first(root, piece.term), order));
    }
    List<Term> operands = pieces.stream().map(Piece::term).toList();
    for (int i = 0; i < pieces.size(); i++) {
      UnaryOperator<Term> inner = pieces.get(i).around;
      int place = i;
      if (inner != null) {
        return new Piece(
            build(root, operands),
            hole -> {
              List<Term> filled = new ArrayList<>(operands);
              filled.set(place, inner.apply(hole));
              return build(root, filled);
            });
      }
    }
    return new Piece(build(root, operands), null);
  }

  private static Term first(Term.Application root, Term operand) {
    return Laws.isChain(root) && root.hasSameRoot(operand) ? operand.operand(0) : operand;
  }

  private static Term build(Term.Application root, List<Term> operands) {
    return ListOperator.CONCATENATE.heads(root)
        ? ListOperator.concatenate(operands.get(0), operands.get(1))
        : Laws.with(root, operands);
  }
}
