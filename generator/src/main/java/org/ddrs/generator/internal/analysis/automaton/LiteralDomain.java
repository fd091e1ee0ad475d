package org.ddrs.generator.internal.analysis.automaton;

import java.math.BigDecimal;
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
 * A finite set of literals on which an analysis of patterns can run. Most built-in sorts have too
 * many to list, but patterns cannot tell apart those that the spec does not mention. So the domain
 * has the ones that it does mention, and two more of each sort for all the rest: two, so that a
 * witness can have different ones. Guards and computations do tell the rest apart, so nothing about
 * them follows from this domain.
 */
public final class LiteralDomain {
  private static final int UNMENTIONED = 2;

  /**
   * Stands for any value of a class that the spec names. There is only one for each class, which
   * may have no second value.
   */
  private record AnyValue(String sort) {
    @Override
    public String toString() {
      return "<any " + sort + ">";
    }
  }

  private final Set<Term.Literal> mentioned = new LinkedHashSet<>();
  private final List<Term.Literal> all = new ArrayList<>();

  public LiteralDomain(Spec spec) {
    Set<Sort> sorts = new LinkedHashSet<>(spec.signature().sorts());
    if (spec.signature().hasLiterals() || !spec.rules().stream().allMatch(Rule::alwaysApplies)) {
      Stream.concat(
              spec.rules().stream().flatMap(Rule::terms),
              spec.normalForms().stream().map(Production::body))
          .flatMap(term -> term.subterms().stream())
          .forEach(
              term -> {
                // A computation may pass through a type that no declaration has.
                sorts.add(term.sort());
                if (term instanceof Term.Literal literal) {
                  mentioned.add(literal);
                }
              });
    }
    all.addAll(mentioned);
    sorts.stream()
        .filter(Sort::isBuiltIn)
        .flatMap(sort -> values(sort).filter(each -> !mentioned.contains(each)).limit(UNMENTIONED))
        .forEach(all::add);
  }

  /** Values of a built-in sort, the plainest first: "a", "b" and so on, or the numbers from 0. */
  private static Stream<Term.Literal> values(Sort sort) {
    Stream<Integer> counts = Stream.iterate(0, n -> n + 1);
    Stream<?> values =
        switch (sort.literals().orElseThrow()) {
          case BOOLEAN -> Stream.of(false, true);
          case CHAR -> counts.limit(Character.MAX_VALUE + 1).map(n -> (char) ('a' + n));
          case STRING -> counts.map(n -> Integer.toString(10 + n, Character.MAX_RADIX));
          case INT, LONG, BIG_INTEGER -> counts;
          case DOUBLE -> counts.map(Integer::doubleValue);
          case BIG_DECIMAL -> counts.map(n -> BigDecimal.valueOf((long) n));
          case OBJECT -> Stream.of(new AnyValue(sort.name()));
        };
    return values.map(value -> new Term.Literal(sort, value));
  }

  /** Those that the spec mentions come first, in its order. */
  public List<Term.Literal> all() {
    return Collections.unmodifiableList(all);
  }

  public List<Term.Literal> of(Sort sort) {
    return all.stream().filter(literal -> literal.sort().equals(sort)).toList();
  }

  /** A term that no pattern tells from this one, and whose literals are all in the domain. */
  public Term representative(Term term) {
    return term.match(
        variable -> variable,
        literal ->
            all.contains(literal)
                ? literal
                : of(literal.sort()).stream()
                    .filter(each -> !mentioned.contains(each))
                    .findFirst()
                    .orElseThrow(),
        application -> application.map(this::representative));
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
        literal -> printable(literal),
        application -> application.map(this::printable));
  }

  private Term printable(Term.Literal literal) {
    Sort sort = literal.sort();
    if (sort.is(LiteralType.OBJECT)) {
      return start(sort);
    }
    return mentioned.contains(literal) || sort.is(LiteralType.BOOLEAN)
        ? literal
        : new Term.Variable("<any other " + sort.name() + ">", sort);
  }
}
