package org.ddrs.generator.internal.analysis.automaton;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Linear patterns that no normal form has, by the laws. They are not all such patterns. */
final class LawPatterns {
  /** For one left side, since its orders are exponentially many. */
  private static final int MOST_ORDERS = 16;

  private LawPatterns() {}

  /**
   * Chains that are nested to the left, and some left sides with their commutative operands
   * exchanged.
   */
  static Stream<Term.Application> of(Signature signature, List<Term.Application> redexes) {
    if (!signature.hasLaws()) {
      return Stream.empty();
    }
    return Stream.concat(
        signature.declaredOperators().stream()
            .filter(each -> each.is(Law.ASSOCIATIVE))
            .map(LawPatterns::nestedToTheLeft),
        redexes.stream()
            .flatMap(left -> orders(left).stream().skip(1))
            .map(Term.Application.class::cast));
  }

  private static Term.Application nestedToTheLeft(Operator operator) {
    Symbol symbol = new Symbol(operator, List.of());
    List<Term> operands =
        Stream.of("x", "y", "z")
            .<Term>map(name -> new Term.Variable(name, operator.sort()))
            .toList();
    return symbol.apply(List.of(symbol.apply(operands.subList(0, 2)), operands.get(2)));
  }

  /** The pattern itself comes first. */
  private static List<Term> orders(Term pattern) {
    if (!(pattern instanceof Term.Application root)) {
      return List.of(pattern);
    }
    List<Term.Application> all = List.of(root);
    for (int i = 0; i < root.arity(); i++) {
      int index = i;
      List<Term> own = orders(root.operand(i));
      all =
          all.stream()
              .flatMap(each -> own.stream().map(order -> each.with(index, order)))
              .limit(MOST_ORDERS)
              .toList();
    }
    boolean commutes = root.symbol().operator().is(Law.COMMUTATIVE);
    return all.stream()
        .<Term>flatMap(
            each ->
                commutes
                    ? Stream.of(each, each.with(0, each.operand(1)).with(1, each.operand(0)))
                    : Stream.of(each))
        .limit(MOST_ORDERS)
        .toList();
  }
}
