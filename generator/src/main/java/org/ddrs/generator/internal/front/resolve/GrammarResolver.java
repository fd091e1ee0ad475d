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

  private final Map<String, Sort> sorts = new HashMap<>();
  private final Context context;
  private final Diagnostics diagnostics;

  GrammarResolver(Context file) {
    this.context = file.with(sorts, file.budget());
    this.diagnostics = file.diagnostics();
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
    context.scope().checkLocal(line.nonterminal());
    if (sorts.containsKey(line.nonterminal().text())) {
      throw new Fault(
          line.nonterminal(),
          line.nonterminal().text() + " already stands for every value of that type");
    }
    TermParser parser = new TermParser(context, nonterminals, line.loops());
    return new Alternative(
        line.nonterminal(),
        parser.parse(line.body()),
        Loops.instances(line.loops(), context, line.body().span()));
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
    return alternative
        .body()
        .match(
            new Template.Cases<>(
                nonterminal -> Optional.ofNullable(sorts.get(nonterminal.name())),
                numeral ->
                    alternative.instances().stream().findFirst().map(at -> sortOf(numeral, at)),
                literal -> Optional.of(literal.value().sort()),
                computed -> Optional.of(computed.sort()),
                application -> Optional.of(application.operator().sort()),
                repetition -> Optional.of(repetition.step().operator().sort())));
  }

  /** This trial has a budget of its own, so that the numeral is not charged twice. */
  private Sort sortOf(Template.Index numeral, Map<String, Integer> indices) {
    return expander(context.with(sorts, new Budget()), indices)
        .expand(numeral, Scope.ANY, "")
        .sort();
  }

  private List<Production> expand(Alternative alternative, boolean wellFormed) {
    String name = alternative.nonterminal().text();
    if (!sorts.containsKey(name) && wellFormed) {
      throw new Fault(alternative.nonterminal(), name + " derives no term");
    }
    Term.Variable nonterminal = new Term.Variable(name, context.sortOf(name));
    List<Production> productions = new ArrayList<>();
    for (Map<String, Integer> indices : alternative.instances()) {
      Term body =
          expander(context, indices)
              .expand(alternative.body(), nonterminal.sort(), name + " has sort");
      productions.add(new Production(nonterminal, body, alternative.body().span()));
    }
    return productions;
  }

  private static Expander expander(Context context, Map<String, Integer> indices) {
    return new Expander(context, indices, () -> Expander.opening(indices));
  }
}
