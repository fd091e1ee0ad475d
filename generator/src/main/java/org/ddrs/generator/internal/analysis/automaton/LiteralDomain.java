package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * A finite set of literals on which an analysis can run. A built-in sort has endlessly many, but a
 * spec cannot tell apart those that it does not mention. So the domain has the ones that it does
 * mention, and two more of each sort for all the rest: two, so that a witness can have different
 * ones.
 */
public final class LiteralDomain {
  private static final int UNMENTIONED = 2;

  private final Set<Term.Literal> mentioned = new LinkedHashSet<>();
  private final List<Term.Literal> all = new ArrayList<>();

  public LiteralDomain(Spec spec) {
    if (spec.signature().hasLiterals()) {
      Stream.concat(
              spec.rules().stream().flatMap(Rule::terms),
              spec.normalForms().stream().map(Production::body))
          .forEach(term -> mentioned.addAll(term.subterms(Term.Literal.class)));
    }
    all.addAll(mentioned);
    spec.signature().sorts().stream()
        .filter(Sort::isBuiltIn)
        .flatMap(sort -> values(sort).filter(each -> !mentioned.contains(each)).limit(UNMENTIONED))
        .forEach(all::add);
  }

  /** The strings "a", "b", and so on; or the numbers from 0. */
  private static Stream<Term.Literal> values(Sort sort) {
    return Stream.iterate(0, n -> n + 1)
        .map(n -> sort.is(LiteralType.STRING) ? Integer.toString(10 + n, Character.MAX_RADIX) : n)
        .map(value -> new Term.Literal(sort, value));
  }

  /** Those that the spec mentions come first, in its order. */
  public List<Term.Literal> all() {
    return Collections.unmodifiableList(all);
  }

  public List<Term.Literal> of(Sort sort) {
    return all.stream().filter(literal -> literal.sort().equals(sort)).toList();
  }

  /** In a grammar, the name of a built-in sort is its start, and derives all of its literals. */
  Stream<Production> productions() {
    return all.stream().map(each -> new Production(start(each.sort()), each, each.span()));
  }

  private static Term.Variable start(Sort builtIn) {
    return new Term.Variable(builtIn.name(), builtIn);
  }

  /**
   * The productions of a grammar as a reader should see them. Those of a built-in sort's name go
   * without saying.
   */
  public List<Production> printable(Grammar grammar) {
    return grammar.productions().stream()
        .filter(
            each ->
                !each.body().sort().isBuiltIn()
                    || !each.nonterminal().equals(start(each.body().sort())))
        .map(each -> new Production(each.nonterminal(), printable(each.body()), each.span()))
        .toList();
  }

  /** Shows a literal that the spec does not mention as what it stands for. */
  public Term printable(Term form) {
    return form.match(
        nonterminal -> nonterminal,
        literal ->
            mentioned.contains(literal)
                ? literal
                : new Term.Variable("<any other " + literal.sort().name() + ">", literal.sort()),
        application -> application.map(this::printable));
  }
}
