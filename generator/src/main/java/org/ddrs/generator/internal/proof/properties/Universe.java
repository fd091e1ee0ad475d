package org.ddrs.generator.internal.proof.properties;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** The normal forms that the variables of some {@link Facts} range over. */
final class Universe {
  /** The fuel for one question to the automaton, which keeps the answer. */
  private static final int UPKEEP = 10;

  private final Subject subject;
  private final boolean isClosed;
  private final Optional<NormalForms> automaton;
  private final Fuel fuel;
  private final Sort booleans;
  private final Map<Term, Optional<Term>> evaluated = new HashMap<>();
  private final Map<List<Object>, Symbol> comparisons = new HashMap<>();

  private Universe(Subject subject, boolean isClosed, Fuel fuel) {
    this.subject = subject;
    this.isClosed = isClosed;
    this.automaton = isClosed ? subject.automaton() : Optional.empty();
    this.fuel = fuel;
    this.booleans = Sort.of(LiteralType.BOOLEAN, subject.spec().span());
  }

  /** The closed normal forms, each of which has a constructor at its root. */
  static Universe closed(Subject subject, Fuel fuel) {
    return new Universe(subject, true, fuel);
  }

  /** Open normal forms too, which may have any root or none. */
  static Universe open(Subject subject, Fuel fuel) {
    return new Universe(subject, false, fuel);
  }

  boolean isClosed() {
    return isClosed;
  }

  /** Every symbol that may head a closed normal form of a sort. */
  Stream<Symbol> constructors(Sort sort) {
    return automaton
        .map(built -> built.constructors(sort).stream())
        .orElseGet(
            () ->
                subject.spec().signature().declaredOperators().stream()
                    .filter(each -> each.sort().equals(sort) && !each.isFunction()))
        .flatMap(operator -> operator.members().stream());
  }

  Term.Literal truth(boolean value) {
    return new Term.Literal(booleans, value);
  }

  Term.Application comparison(Builtin builtin, Term a, Term b) {
    return comparisons
        .computeIfAbsent(
            List.of(builtin, a.sort()),
            key -> new Symbol(builtin.on(List.of(a.sort(), b.sort()), booleans), List.of()))
        .apply(List.of(a, b));
  }

  boolean mayBeRedex(Term.Application call) {
    return call.symbol().operator().hasLaws() || !subject.numbersOfCandidates(call, fuel).isEmpty();
  }

  /** The normal form of a call, if it is closed and evaluation soon gives one. */
  Optional<Term> evaluate(Term.Application call) {
    return call.isGround()
        ? evaluated.computeIfAbsent(
            call, key -> subject.normalForm(call, fuel).filter(end -> !end.hasComputation()))
        : Optional.empty();
  }

  /** False only if no normal forms agree with the facts. */
  boolean admits(Facts facts) {
    return facts.answers().entrySet().stream()
            .filter(each -> !each.getKey().isOfDefinedness())
            .allMatch(
                each ->
                    evaluate(each.getKey().call())
                        .filter(end -> Unifier.clash(end, each.getValue()))
                        .isEmpty())
        && (!subject.hasLaws()
            || facts
                .normalForms()
                .flatMap(term -> term.subterms(Term.Application.class).stream())
                .allMatch(this::mayBeCanonical))
        && automaton.stream()
            .allMatch(
                built ->
                    facts
                        .normalForms()
                        .allMatch(
                            term -> term.sort().isBuiltIn() || !states(term, built).isEmpty()));
  }

  /** A chain is nested to the right, and its operands are in order, as far as they are known. */
  private boolean mayBeCanonical(Term.Application term) {
    fuel.spend(1);
    Symbol symbol = term.symbol();
    if (!symbol.operator().hasLaws()) {
      return true;
    }
    boolean isChain = symbol.operator().is(Law.ASSOCIATIVE);
    List<Term> known =
        (isChain ? Chains.operands(symbol, term) : term.operands())
            .stream().filter(Term::isGround).toList();
    Term part = known.isEmpty() ? term : Chains.of(symbol, known);
    return !(isChain && Chains.isChain(symbol, term.operand(0)))
        && (known.isEmpty() || subject.canonical(part, fuel).equals(part));
  }

  boolean hasLaws() {
    return subject.hasLaws();
  }

  private States states(Term term, NormalForms built) {
    fuel.spend(term.arity() == 0 ? 1 : UPKEEP);
    return term.match(
        variable -> built.ofSort(variable.sort()),
        built::ofLiteral,
        root ->
            built.withRoot(
                root.symbol().operator(),
                root.symbol().indices().stream().map(Range::of).toList(),
                root.operands().stream().map(operand -> states(operand, built)).toList()));
  }

  /** The rules that {@link #admits} leaves out of account, and that may rewrite this term. */
  List<Rule> unheeded(Term.Application term) {
    return subject.candidates(term, fuel).stream()
        .filter(rule -> automaton.isEmpty() || !rule.isPlain() || (hasLaws() && rule.searches()))
        .toList();
  }
}
