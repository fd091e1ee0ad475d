package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * Matches the patterns of one rule modulo laws, and segments of lists. A pattern may then match a
 * term in several ways, and this defines their order. Each is offered to a predicate, until that
 * accepts one. Terms are in {@linkplain Chains canonical form}.
 *
 * <p>All that is matched symbol by symbol comes first. Then come the {@linkplain Rule#isSearched
 * searched} parts, from left to right, each with all that is inside it.
 */
public final class Matching {
  /** A match of a left side, with the operands of the chain at its root that lie outside it. */
  public record Redex(Substitution substitution, List<Term> before, List<Term> after) {}

  private record Problem(Term.Application pattern, Term term) {}

  private final TermOrder order;
  private final Reaches reaches;
  private final Fuel fuel;

  /** Takes every branch of one instance of a scheme. */
  public Matching(List<Rule> branches, Signature signature, Fuel fuel) {
    this(new Reaches(branches), signature, fuel);
  }

  private Matching(Reaches reaches, Signature signature, Fuel fuel) {
    this.order = new TermOrder(signature, fuel);
    this.reaches = reaches;
    this.fuel = fuel;
  }

  /** Offers also the matches that cannot change whether a rule applies, but only what it gives. */
  public static Matching exhaustive(Signature signature, Fuel fuel) {
    return new Matching(Reaches.unlimited(), signature, fuel);
  }

  /** Offers the matches of a pattern with a whole term, which agree with some bindings. */
  public boolean any(Term pattern, Term term, Substitution bound, Predicate<Substitution> accept) {
    Map<Term.Variable, Term> bindings = new HashMap<>(bound.bindings());
    List<Problem> searched = new ArrayList<>();
    return decompose(pattern, term, bindings, searched)
        && solve(searched, new Substitution(bindings), accept);
  }

  /**
   * Offers the matches of a left side with a call. If its operator is associative, one argument is
   * no chain. That is the operand being added, the right one if both could be, and every match
   * includes it. The match may leave out other operands.
   */
  public boolean anyRedex(Term.Application left, Term.Application call, Predicate<Redex> accept) {
    Symbol symbol = call.symbol();
    if (!symbol.operator().is(Law.ASSOCIATIVE)) {
      return any(
          left,
          call,
          Substitution.IDENTITY,
          match -> accept.test(new Redex(match, List.of(), List.of())));
    }
    boolean isAtEnd = !Chains.isChain(symbol, call.operand(1));
    List<Term> patterns = Chains.operands(symbol, left);
    return symbol.operator().is(Law.COMMUTATIVE)
        ? new MultisetMatching(this, symbol, patterns)
            .including(
                call.operand(isAtEnd ? 1 : 0),
                Chains.operands(symbol, call.operand(isAtEnd ? 0 : 1)),
                (match, rest) -> accept.test(new Redex(match, List.of(), rest)))
        : SequenceMatching.fromEdge(
            this, symbol, patterns, Chains.operands(symbol, call), isAtEnd, accept);
  }

  /**
   * The calls that build the parts of a chain which a match gives to variables, and which may have
   * the added operand. Unlike all else that it binds, those need not be normal forms. Evaluation is
   * innermost, and so passes over the match unless each call leaves its operands as they are.
   */
  public static List<Term.Application> newParts(
      Term.Application left, Term.Application call, Redex match) {
    Symbol symbol = call.symbol();
    if (!symbol.operator().is(Law.ASSOCIATIVE)) {
      return List.of();
    }
    boolean isAtEnd = !Chains.isChain(symbol, call.operand(1));
    boolean isCommutative = symbol.operator().is(Law.COMMUTATIVE);
    Term added = call.operand(isAtEnd ? 1 : 0);
    List<Term> patterns = Chains.operands(symbol, left);
    List<Term.Application> calls = new ArrayList<>();
    for (Term.Variable variable :
        Reaches.variables(
                isCommutative ? patterns : List.of(patterns.get(isAtEnd ? patterns.size() - 1 : 0)))
            .keySet()) {
      List<Term> part = new ArrayList<>(Chains.operands(symbol, match.substitution.get(variable)));
      int place = isCommutative ? part.indexOf(added) : isAtEnd ? part.size() - 1 : 0;
      boolean isOld =
          isCommutative
              && patterns.stream()
                  .anyMatch(each -> each.arity() > 0 && each.variables().contains(variable));
      if (part.size() > 1 && place >= 0 && !isOld) {
        part.remove(place);
        Term others = Chains.of(symbol, part);
        calls.add(
            symbol.apply(
                isAtEnd || isCommutative ? List.of(others, added) : List.of(added, others)));
      }
    }
    return calls;
  }

  TermOrder order() {
    return order;
  }

  public boolean isExhaustive() {
    return reaches.isUnlimited();
  }

  Reaches reaches() {
    return reaches;
  }

  Fuel fuel() {
    return fuel;
  }

  private boolean decompose(
      Term pattern, Term term, Map<Term.Variable, Term> bindings, List<Problem> searched) {
    fuel.spend(1);
    if (pattern instanceof Term.Variable variable) {
      Term earlier = bindings.putIfAbsent(variable, term);
      return earlier == null || earlier.isSame(term, fuel);
    }
    if (Rule.isSearched(pattern)) {
      searched.add(new Problem((Term.Application) pattern, term));
      return pattern.sort().isList() || pattern.hasSameRoot(term);
    }
    boolean matches = pattern.hasSameRoot(term);
    for (int i = 0; matches && i < pattern.arity(); i++) {
      matches = decompose(pattern.operand(i), term.operand(i), bindings, searched);
    }
    return matches;
  }

  private boolean solve(
      List<Problem> problems, Substitution bound, Predicate<Substitution> accept) {
    if (problems.isEmpty()) {
      return accept.test(bound);
    }
    Predicate<Substitution> rest =
        more -> solve(problems.subList(1, problems.size()), more, accept);
    Term.Application pattern = problems.get(0).pattern;
    Term term = problems.get(0).term;
    Symbol symbol = pattern.symbol();
    if (pattern.sort().isList()) {
      return SequenceMatching.ofList(this, pattern, term, bound, rest);
    }
    if (!symbol.operator().is(Law.ASSOCIATIVE)) {
      return inOrder(pattern, term.operand(0), term.operand(1), bound, rest)
          || inOrder(pattern, term.operand(1), term.operand(0), bound, rest);
    }
    List<Term> patterns = Chains.operands(symbol, pattern);
    List<Term> operands = Chains.operands(symbol, term);
    return symbol.operator().is(Law.COMMUTATIVE)
        ? new MultisetMatching(this, symbol, patterns).whole(operands, bound, rest)
        : SequenceMatching.ofChain(this, symbol, patterns, operands, bound, rest);
  }

  private boolean inOrder(
      Term pattern, Term first, Term second, Substitution bound, Predicate<Substitution> accept) {
    return any(
        pattern.operand(0), first, bound, more -> any(pattern.operand(1), second, more, accept));
  }
}
