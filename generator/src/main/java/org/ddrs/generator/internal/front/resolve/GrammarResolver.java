package org.ddrs.generator.internal.front.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.read.SpecFile.ProductionLine;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;

/** Resolves the {@code normal forms} of one file. Nonterminals get their sorts by inference. */
final class GrammarResolver {
  private record Alternative(
      Span nonterminal, Template body, List<Map<String, Integer>> instances) {}

  private final Scope scope;
  private final Diagnostics diagnostics;
  private final Map<String, Sort> sorts = new HashMap<>();
  private final Expander.Context context;

  GrammarResolver(Scope scope, Signature signature, Budget budget, Diagnostics diagnostics) {
    this.scope = scope;
    this.diagnostics = diagnostics;
    this.context = new Expander.Context(scope, signature, sorts, budget, diagnostics);
  }

  List<Production> resolve(List<ProductionLine> lines) {
    int before = diagnostics.reports();
    Signature signature = context.signature();
    signature.sorts().stream()
        .filter(sort -> sort.isBuiltIn() && !signature.hasName(sort.name()))
        .forEach(sort -> sorts.put(sort.name(), sort));
    Set<String> nonterminals = new HashSet<>(sorts.keySet());
    lines.forEach(line -> nonterminals.add(line.nonterminal().text()));
    List<Alternative> alternatives = new ArrayList<>();
    diagnostics.forEach(lines, line -> alternatives.add(alternative(line, nonterminals)));
    inferSorts(alternatives);
    boolean wellFormed = diagnostics.reports() == before;
    List<Production> productions = new ArrayList<>();
    diagnostics.forEach(alternatives, each -> productions.addAll(expand(each, wellFormed)));
    return List.copyOf(productions);
  }

  private Alternative alternative(ProductionLine line, Set<String> nonterminals) {
    scope.checkLocal(line.nonterminal());
    if (sorts.containsKey(line.nonterminal().text())) {
      throw new Fault(
          line.nonterminal(),
          line.nonterminal().text() + " already stands for every value of that type");
    }
    List<String> indexVariables = Loops.variables(line.loops(), scope);
    TermParser parser =
        new TermParser(scope, context.signature(), nonterminals, indexVariables, diagnostics);
    return new Alternative(
        line.nonterminal(),
        parser.parse(line.body()),
        Loops.instances(line.loops(), scope, context.budget(), line.body().span()));
  }

  private void inferSorts(List<Alternative> alternatives) {
    Map<String, List<Alternative>> waiting = new HashMap<>();
    diagnostics.forEach(
        alternatives,
        each -> {
          Optional<Sort> sort = sortOf(each);
          if (sort.isEmpty() && each.body() instanceof Template.Variable other) {
            waiting.computeIfAbsent(other.name(), name -> new ArrayList<>()).add(each);
          }
          sort.ifPresent(found -> sorts.putIfAbsent(each.nonterminal().text(), found));
        });
    Deque<String> known = new ArrayDeque<>(sorts.keySet());
    while (!known.isEmpty()) {
      String name = known.remove();
      for (Alternative each : waiting.getOrDefault(name, List.of())) {
        if (sorts.putIfAbsent(each.nonterminal().text(), requireNonNull(sorts.get(name))) == null) {
          known.add(each.nonterminal().text());
        }
      }
    }
  }

  private Optional<Sort> sortOf(Alternative alternative) {
    Template body = alternative.body();
    if (body instanceof Template.Variable nonterminal) {
      return Optional.ofNullable(sorts.get(nonterminal.name()));
    } else if (body instanceof Template.Literal literal) {
      return Optional.of(literal.value().sort());
    } else if (body instanceof Template.Application application) {
      return Optional.of(application.operator().sort());
    } else if (body instanceof Template.Repetition repetition) {
      return Optional.of(repetition.step().operator().sort());
    }
    // This trial has a budget of its own, so that the numeral is not charged twice.
    Expander.Context trial =
        new Expander.Context(scope, context.signature(), sorts, new Budget(), diagnostics);
    return alternative.instances().stream()
        .findFirst()
        .map(indices -> expander(trial, indices).expand(body, Scope.ANY, "").sort());
  }

  private List<Production> expand(Alternative alternative, boolean wellFormed) {
    String name = alternative.nonterminal().text();
    if (!sorts.containsKey(name) && wellFormed) {
      throw new Fault(alternative.nonterminal(), name + " derives no term");
    }
    Term.Variable nonterminal = new Term.Variable(name, sorts.getOrDefault(name, Scope.ANY));
    List<Production> productions = new ArrayList<>();
    for (Map<String, Integer> indices : alternative.instances()) {
      Term body =
          expander(context, indices)
              .expand(alternative.body(), nonterminal.sort(), name + " has sort");
      productions.add(new Production(nonterminal, body, alternative.body().span()));
    }
    return productions;
  }

  private static Expander expander(Expander.Context context, Map<String, Integer> indices) {
    return new Expander(context, indices, () -> Expander.opening(indices));
  }
}
