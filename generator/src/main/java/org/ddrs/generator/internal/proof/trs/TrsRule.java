package org.ddrs.generator.internal.proof.trs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.RewriteRule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A rule or a dependency pair, with no sorts or conditions. Its variables have no names. They are
 * numbered from 0 in the order in which they first occur, so two rules that differ only by a
 * renaming are equal.
 */
public record TrsRule(Term.Rooted left, Term right, Premises premises) implements RewriteRule {

  public TrsRule(Term.Rooted left, Term right) {
    this(left, right, Premises.NONE);
  }

  /** The variable of a number. */
  public static Term.Variable variable(int number) {
    return new Term.Variable("", ProofSymbols.NO_SORT, number);
  }

  /** The rule with these sides, and its variables numbered anew. */
  public static TrsRule of(Term left, Term right) {
    return of(left, right, Premises.NONE);
  }

  static TrsRule of(Term left, Term right, Premises premises) {
    Map<Term.Variable, Term> numbers = new HashMap<>();
    Term numbered =
        left.replace(old -> numbers.computeIfAbsent(old, key -> variable(numbers.size())));
    UnaryOperator<Term> renumber = term -> term.replace(old -> requireNonNull(numbers.get(old)));
    return new TrsRule((Term.Rooted) numbered, renumber.apply(right), premises.map(renumber));
  }

  /** This rule under a substitution. */
  public TrsRule instance(UnaryOperator<Term> substitution) {
    return of(substitution.apply(left), substitution.apply(right), premises.map(substitution));
  }

  /** The dependency pair {@code left# -> call#}, for a subterm of the right side. */
  public TrsRule dependencyPair(Term.Rooted call) {
    return new TrsRule(ProofSymbols.marked(left), ProofSymbols.marked(call));
  }

  /** The right side of a dependency pair, which is never a variable. */
  public Term.Rooted call() {
    return (Term.Rooted) right;
  }

  public long size() {
    return (long) left.size() + right.size();
  }

  /** The subterms of both sides that are not variables. */
  public List<Term.Rooted> rootedSubterms() {
    return Stream.of(left, right)
        .flatMap(side -> side.subterms(Term.Rooted.class).stream())
        .toList();
  }

  /** The symbols of some rules, in the order in which they first occur. */
  public static Set<FunctionSymbol> symbols(List<TrsRule> rules) {
    Set<FunctionSymbol> symbols = new LinkedHashSet<>();
    rules.forEach(rule -> rule.rootedSubterms().forEach(term -> symbols.add(term.symbol())));
    return symbols;
  }

  /** Whether a side of it {@linkplain Skeleton#hasLaws(Term) has laws}. */
  public boolean hasLaws() {
    return Skeleton.hasLaws(left) || Skeleton.hasLaws(right);
  }
}
