package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.automaton.Smallest.Forest;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Finds a smallest term of a grammar that contains an instance of a pattern, such as a redex. */
public final class Contexts {
  /** The smallest context in which a start derives a form, and its number of symbols. */
  private record Context(Term form, UnaryOperator<Term> around, double size, int order) {}

  private final Grammar grammar;
  private final Fuel fuel;
  private final Derivations derivations;
  private final Map<Symbol, List<Context>> contexts = new HashMap<>();

  public Contexts(Grammar grammar, Fuel fuel) {
    this.grammar = grammar;
    this.fuel = fuel;
    this.derivations = new Derivations(grammar, fuel);
    findContexts();
  }

  /** Dijkstra's algorithm, from the starts down. Literals are skipped: no pattern is just one. */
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
      fuel.spend(1);
      if (!seen.add(next.form())) {
        continue;
      }
      if (next.form() instanceof Term.Application form) {
        contexts.computeIfAbsent(form.symbol(), key -> new ArrayList<>()).add(next);
        for (int k = 0; k < form.operands().size(); k++) {
          queue.add(below(next, form, k, order++));
        }
      } else if (next.form() instanceof Term.Variable nonterminal) {
        for (Production production : grammar.productions(nonterminal)) {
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

  /** A smallest term, of any sort, with a subterm that matches the pattern. */
  public Optional<Term> containing(Term.Application pattern) {
    record Candidate(Context context, Forest inner) {}
    return contexts.getOrDefault(pattern.symbol(), List.of()).stream()
        .flatMap(
            context ->
                derivations
                    .fit(context.form(), pattern)
                    .map(inner -> new Candidate(context, inner))
                    .stream())
        .min(Comparator.comparingDouble(each -> each.context().size() + each.inner().size()))
        .map(best -> best.context().around().apply(best.inner().term()));
  }
}
