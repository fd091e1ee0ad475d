package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Smallest.Forest;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A regular tree grammar, without its unproductive and unreachable productions. A sentential form,
 * or just "form", is a term whose variables are nonterminals.
 */
public final class Grammar {
  private final Map<Sort, Term.Variable> starts = new LinkedHashMap<>();
  private final Map<Term, Forest> smallest;
  private final Map<Term, List<Production>> productions = new HashMap<>();
  private final List<Production> inOrder;
  private final List<Term.Variable> bottomUp = new ArrayList<>();

  /** The first nonterminal of each sort is its start. */
  public Grammar(List<Production> all) {
    this(all, each -> true);
  }

  /** Keeps only some productions. The starts are chosen before the others are dropped. */
  public Grammar(List<Production> given, Predicate<Production> isKept) {
    given.forEach(each -> starts.putIfAbsent(each.nonterminal().sort(), each.nonterminal()));
    List<Production> all = given.stream().filter(isKept).toList();
    Smallest<Term> graph = new Smallest<>();
    Set<Term> forms = new HashSet<>();
    for (Production production : all) {
      graph.add(production.nonterminal(), Optional.empty(), List.of(production.body()));
      for (Term form : production.body().subterms()) {
        if (form instanceof Term.Rooted application && forms.add(form)) {
          graph.add(form, Optional.of(application.symbol()), application.operands());
        }
      }
    }
    this.smallest = graph.solve();
    List<Production> productive =
        all.stream().filter(each -> smallest.containsKey(each.body())).toList();
    Map<Term, List<Production>> byNonterminal =
        productive.stream().collect(Collectors.groupingBy(Production::nonterminal));
    starts.values().forEach(start -> reach(start, byNonterminal));
    this.inOrder =
        productive.stream().filter(each -> productions.containsKey(each.nonterminal())).toList();
  }

  /** The grammar that a spec declares, which is empty if it has no {@code normal forms} section. */
  public static Grammar declared(Spec spec) {
    Stream<Production> builtIn =
        spec.normalForms().isEmpty() ? Stream.empty() : new LiteralDomain(spec).productions();
    return new Grammar(Stream.concat(builtIn, spec.normalForms().stream()).toList());
  }

  private void reach(Term.Variable nonterminal, Map<Term, List<Production>> all) {
    List<Production> own = all.getOrDefault(nonterminal, List.of());
    if (productions.putIfAbsent(nonterminal, own) == null) {
      own.forEach(each -> each.body().variables().forEach(next -> reach(next, all)));
      bottomUp.add(nonterminal);
    }
  }

  /** The part that derives the terms of a sort, with the productions of its start first. */
  public Grammar of(Sort sort) {
    return of(List.of(sort));
  }

  /** The part that derives the terms of some sorts. */
  public Grammar of(Collection<Sort> sorts) {
    Set<Term.Variable> reached = new LinkedHashSet<>();
    List<Production> part = new ArrayList<>();
    Deque<Term.Variable> pending =
        new ArrayDeque<>(sorts.stream().flatMap(sort -> start(sort).stream()).toList());
    while (!pending.isEmpty()) {
      Term.Variable next = pending.remove();
      if (reached.add(next)) {
        part.addAll(productions(next));
        productions(next).forEach(each -> pending.addAll(each.body().variables()));
      }
    }
    return new Grammar(part);
  }

  public Optional<Term.Variable> start(Sort sort) {
    return Optional.ofNullable(starts.get(sort));
  }

  List<Term.Variable> starts() {
    return List.copyOf(starts.values());
  }

  /** Each nonterminal comes after those that it uses, as far as recursion allows. */
  public List<Term.Variable> nonterminals() {
    return List.copyOf(bottomUp);
  }

  /** In declared order. */
  public List<Production> productions() {
    return inOrder;
  }

  public List<Production> productions(Term.Variable nonterminal) {
    return productions.getOrDefault(nonterminal, List.of());
  }

  /** A smallest term of a nonterminal, or of a form that occurs in a production. */
  Optional<Forest> smallest(Term form) {
    return Optional.ofNullable(smallest.get(form));
  }
}
