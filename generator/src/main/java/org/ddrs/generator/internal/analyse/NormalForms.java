package org.ddrs.generator.internal.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Rule;
import org.ddrs.generator.internal.spec.Sort;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.generator.internal.spec.Term;

/**
 * What the closed normal forms of a spec can look like. This is exact for left-linear rules without
 * conditions. Other rules are taken never to apply, so the answer is too wide, never too narrow.
 */
public final class NormalForms {
  private final Map<Sort, Heads> roots = new HashMap<>();
  private final Map<Operator, List<Heads>> operands = new HashMap<>();

  private NormalForms(Automaton automaton) {
    Map<Sort, List<Heads>> bySort = new HashMap<>();
    for (Transitions transitions : automaton.transitions()) {
      if (transitions.acceptsAnything()) {
        Operator operator = transitions.operator();
        bySort.computeIfAbsent(operator.sort(), sort -> new ArrayList<>()).add(transitions.heads());
        List<Heads> below =
            transitions.usableStates().stream()
                .map(states -> Heads.union(states.stream().map(automaton::heads)))
                .toList();
        operands.merge(operator, below, NormalForms::union);
      }
    }
    bySort.forEach((sort, heads) -> roots.put(sort, Heads.union(heads.stream())));
  }

  /** If the automaton grows too large, only the rules that match any operands are heeded. */
  public static NormalForms of(Spec spec) {
    List<Term.Application> redexes =
        spec.rules().stream()
            .filter(rule -> rule.conditions().isEmpty() && rule.isLeftLinear())
            .map(Rule::left)
            .toList();
    List<Term.Application> catchAll =
        redexes.stream()
            .filter(left -> left.operands().stream().allMatch(Term.Variable.class::isInstance))
            .toList();
    return new NormalForms(
        Automaton.build(spec.signature(), redexes)
            .or(() -> Automaton.build(spec.signature(), catchAll))
            .orElseThrow());
  }

  private static List<Heads> union(List<Heads> a, List<Heads> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> Heads.union(Stream.of(a.get(i), b.get(i))))
        .toList();
  }

  /** Whether some normal form has this operator at its root. */
  public boolean isConstructor(Operator operator) {
    return operands.containsKey(operator);
  }

  /** The roots of the normal forms of a sort. */
  public Heads heads(Sort sort) {
    return roots.getOrDefault(sort, Heads.NONE);
  }

  /** The roots of one operand of a constructor, in normal forms. */
  public Heads heads(Operator constructor, Parameter.Operand operand) {
    return requireNonNull(operands.get(constructor)).get(constructor.operands().indexOf(operand));
  }
}
