package org.ddrs.generator.internal.proof.certificate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * What an order must respect, besides the rules, where chains of pairs are modulo laws (Yamada,
 * Sternagel, Thiemann and Kusakari, "AC dependency pairs revisited", 2016). A symbol that no pair
 * or usable rule has can be given a constant value, and so asks for nothing.
 */
public final class Laws {
  /** The left term must be at least as great as the right. */
  public record Demand(Term left, Term right) {}

  private static final Term X = TrsRule.variable(0);
  private static final Term Y = TrsRule.variable(1);
  private static final Term Z = TrsRule.variable(2);

  private final Set<Demand> demands = new LinkedHashSet<>();

  private Laws() {}

  /** The demands of all the symbols of a problem's pairs, and of some of its rules. */
  public static List<Demand> of(Problem.Chains chains, List<TrsRule> usable) {
    Optional<Program> program = chains.rewriting().program().filter(Program::hasLaws);
    if (program.isEmpty()) {
      return List.of();
    }
    Laws laws = new Laws();
    for (FunctionSymbol symbol :
        TrsRule.symbols(Stream.concat(chains.pairs().stream(), usable.stream()).toList())) {
      if (symbol instanceof Symbol own) {
        laws.add(own, program.get());
      }
    }
    return List.copyOf(laws.demands);
  }

  private void add(Symbol f, Program program) {
    Operator operator = f.operator();
    if (operator.is(Law.COMMUTATIVE)) {
      equal(call(f, X, Y), call(f, Y, X));
    }
    if (operator.is(Law.ASSOCIATIVE)) {
      Symbol inner = program.associative(f).orElse(f);
      equal(call(f, call(inner, X, Y), Z), call(f, X, call(inner, Y, Z)));
      if (f.isMarked()) {
        // The next pair may take a part of the chain.
        demands.add(new Demand(call(f, call(inner, X, Y), Z), call(f, X, Y)));
        demands.add(new Demand(call(f, X, call(inner, Y, Z)), call(f, Y, Z)));
        add(inner, program);
      }
    }
    if (operator.is(Law.IDEMPOTENT) && !f.isMarked()) {
      // Repeats are dropped, and never added.
      demands.add(new Demand(call(f, X, X), X));
    }
    if (ListOperator.of(operator).equals(Optional.of(ListOperator.CONCATENATE))) {
      Term empty = ListOperator.list(f.sort(), List.of());
      Symbol prepend = new Symbol(ListOperator.PREPEND.on(f.sort()), List.of());
      equal(call(f, empty, X), X);
      equal(call(f, X, empty), X);
      equal(call(f, call(prepend, X, Y), Z), call(prepend, X, call(f, Y, Z)));
      equal(call(f, call(f, X, Y), Z), call(f, X, call(f, Y, Z)));
    }
  }

  private void equal(Term one, Term other) {
    demands.add(new Demand(one, other));
    demands.add(new Demand(other, one));
  }

  private static Term call(Symbol root, Term first, Term second) {
    return root.apply(List.of(first, second));
  }
}
