package org.ddrs.generator.internal.analyse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analyse.Smallest.Forest;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Production;
import org.ddrs.generator.internal.spec.Symbol;
import org.ddrs.generator.internal.spec.Term;

/**
 * Finds the terms of a grammar that fit a pattern. A variable of the pattern fits anything, also
 * where it is repeated.
 */
public final class Derivations {
  /** What a smallest term of a start has around a form, and how many symbols that is. */
  private record Context(Term form, UnaryOperator<Term> around, double size, int order) {}

  /** What it costs to keep an answer, so that a budget bounds memory too. */
  private static final int UPKEEP = 40;

  private final Grammar grammar;
  private final Effort effort;
  private final Map<Term, Map<Symbol, List<Term>>> bodies = new HashMap<>();
  private final Map<List<Term>, Optional<Forest>> fits = new HashMap<>();
  private final Map<Symbol, List<Context>> contexts = new HashMap<>();

  public Derivations(Grammar grammar, Effort effort) {
    this.grammar = grammar;
    this.effort = effort;
    findContexts();
  }

  /** Dijkstra's algorithm, from the starts down. */
  private void findContexts() {
    PriorityQueue<Context> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Context::size).thenComparingInt(Context::order));
    int order = 0;
    for (Term start : grammar.starts()) {
      queue.add(new Context(start, UnaryOperator.identity(), 0, order++));
    }
    Set<Term> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Context next = queue.remove();
      effort.spend(1);
      if (!seen.add(next.form())) {
        continue;
      }
      if (next.form() instanceof Term.Application form) {
        contexts.computeIfAbsent(form.symbol(), key -> new ArrayList<>()).add(next);
        for (int k = 0; k < form.operands().size(); k++) {
          queue.add(below(next, form, k, order++));
        }
      } else {
        for (Production production : grammar.productions((Term.Variable) next.form())) {
          queue.add(new Context(production.body(), next.around(), next.size(), order++));
        }
      }
    }
  }

  private Context below(Context outer, Term.Application form, int k, int order) {
    List<Forest> operands =
        form.operands().stream().map(grammar::smallest).map(Optional::orElseThrow).toList();
    Term.Application filled =
        new Term.Application(form.symbol(), operands.stream().map(Forest::term).toList());
    double others =
        IntStream.range(0, operands.size())
            .filter(i -> i != k)
            .mapToDouble(i -> operands.get(i).size())
            .sum();
    return new Context(
        form.operands().get(k),
        hole -> outer.around().apply(filled.with(k, hole)),
        outer.size() + 1 + others,
        order);
  }

  /** A smallest term of any start that has a subterm which fits. */
  public Optional<Term> containing(Term.Application pattern) {
    record Candidate(Context context, Forest inner) {}
    return contexts.getOrDefault(pattern.symbol(), List.of()).stream()
        .flatMap(
            context ->
                fit(context.form(), pattern).map(inner -> new Candidate(context, inner)).stream())
        .min(Comparator.comparingDouble(each -> each.context().size() + each.inner().size()))
        .map(best -> best.context().around().apply(best.inner().term()));
  }

  /** Whether a form derives some term that fits. For a closed pattern, that is the term itself. */
  public boolean overlaps(Term form, Term pattern) {
    return fit(form, pattern).isPresent();
  }

  private Optional<Forest> fit(Term form, Term pattern) {
    effort.spend(1);
    if (form instanceof Term.Application body) {
      return fitOperands(body, pattern);
    }
    if (!(pattern instanceof Term.Application wanted)) {
      return grammar.smallest(form);
    }

    List<Term> question = List.of(form, wanted);
    Optional<Forest> answer = fits.get(question);
    if (answer == null) {
      answer =
          bodies
              .computeIfAbsent(form, this::bodiesByRoot)
              .getOrDefault(wanted.symbol(), List.of())
              .stream()
              .flatMap(body -> fit(body, wanted).stream())
              .min(Comparator.comparingDouble(Forest::size));
      effort.spend(UPKEEP);
      fits.put(question, answer);
    }
    return answer;
  }

  private Optional<Forest> fitOperands(Term.Application form, Term pattern) {
    if (pattern instanceof Term.Application wanted && !wanted.symbol().equals(form.symbol())) {
      return Optional.empty();
    }
    List<Term> operands = new ArrayList<>();
    double size = 1;
    for (int k = 0; k < form.operands().size(); k++) {
      Optional<Forest> operand =
          fit(
              form.operands().get(k),
              pattern instanceof Term.Application wanted ? wanted.operands().get(k) : pattern);
      if (operand.isEmpty()) {
        return operand;
      }
      operands.add(operand.get().term());
      size += operand.get().size();
    }
    return Optional.of(new Forest(List.of(new Term.Application(form.symbol(), operands)), size));
  }

  private Map<Symbol, List<Term>> bodiesByRoot(Term nonterminal) {
    return alternatives(nonterminal, unit -> true).stream()
        .collect(Collectors.groupingBy(body -> ((Term.Application) body).symbol()));
  }

  /** The bodies of a nonterminal. One that is a nonterminal and passes the test gives its own. */
  public List<Term> alternatives(Term nonterminal, Predicate<Term> isOpened) {
    Set<Term> seen = new HashSet<>(Set.of(nonterminal));
    List<Term> alternatives = new ArrayList<>();
    open((Term.Variable) nonterminal, isOpened, seen, alternatives);
    return alternatives;
  }

  private void open(
      Term.Variable nonterminal,
      Predicate<Term> isOpened,
      Set<Term> seen,
      List<Term> alternatives) {
    for (Production production : grammar.productions(nonterminal)) {
      effort.spend(1);
      if (!seen.add(production.body())) {
        continue;
      }
      if (production.body() instanceof Term.Variable unit && isOpened.test(unit)) {
        open(unit, isOpened, seen, alternatives);
      } else {
        alternatives.add(production.body());
      }
    }
  }
}
