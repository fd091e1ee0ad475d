package org.ddrs.generator.internal.proof.symbolic;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Progression;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Program;

/** What every scene of one spec may draw on. */
public final class Background {
  /** What other analyses have found out. Each is asked only when a scene needs it. */
  public interface Findings {
    /** Whether the property {@code sound} is proved. */
    boolean isSound();

    /** Every operator that may head a normal form of a sort. */
    List<Operator> constructors(Sort sort);

    /** The values that the normal forms of a sort may have, if those are known. */
    Optional<List<Progression>> values(Sort sort);

    /** The same for one operand of the normal forms with this root. */
    Optional<List<Progression>> values(Symbol root, int operand);
  }

  /** The earlier rules that are heeded for one rule, so that a long table stays cheap. */
  private static final int MOST_EARLIER = 48;

  private final Spec spec;
  private final Findings findings;
  private final Map<Symbol, List<Rule>> rules;
  private final Map<Operator, Set<Operator>> callees = new HashMap<>();
  private final Map<Operator, Set<Operator>> reached = new HashMap<>();
  private final Set<Operator> plain = new HashSet<>();
  private final SortBounds bounds;

  public Background(Spec spec, Findings findings) {
    this.spec = spec;
    this.findings = findings;
    this.rules = spec.rules().stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
    this.bounds = new SortBounds(spec.signature());
    for (Rule rule : spec.rules()) {
      Stream.concat(
              Stream.of(rule.right()), rule.conditions().stream().flatMap(Condition::evaluated))
          .flatMap(term -> term.subterms(Term.Application.class).stream())
          .map(call -> call.symbol().operator())
          .forEach(callees.computeIfAbsent(rule.operator(), added -> new LinkedHashSet<>())::add);
      if (!Program.isRun(rule)) {
        plain.add(rule.operator());
      }
    }
  }

  public Spec spec() {
    return spec;
  }

  public Findings findings() {
    return findings;
  }

  SortBounds bounds() {
    return bounds;
  }

  /** In their order. */
  public List<Rule> rules(Symbol symbol) {
    return rules.getOrDefault(symbol, List.of());
  }

  /** Some of the rules before one that may match the same calls. None of them searches. */
  @SuppressWarnings("ReferenceEquality") // Two rules may be equal.
  public List<Rule> earlier(Rule rule) {
    return rules(rule.left().symbol()).stream()
        .takeWhile(each -> each != rule)
        .filter(each -> !Unifier.clash(each.left(), rule.left()) && !each.searches())
        .limit(MOST_EARLIER)
        .toList();
  }

  /** The operators that the rules of one call, directly or not. */
  public Set<Operator> reachedFrom(Operator operator) {
    return reached.computeIfAbsent(
        operator,
        start -> {
          Set<Operator> found = new LinkedHashSet<>();
          Deque<Operator> pending = new ArrayDeque<>(List.of(start));
          while (!pending.isEmpty()) {
            callees.getOrDefault(pending.remove(), Set.of()).stream()
                .filter(found::add)
                .forEach(pending::add);
          }
          return found;
        });
  }

  public boolean isRecursive(Operator operator) {
    return reachedFrom(operator).contains(operator);
  }

  /** Whether a call has one result by whatever steps, since no rule of a plain block is used. */
  public boolean isDeterminate(Operator operator) {
    return !plain.contains(operator) && Collections.disjoint(reachedFrom(operator), plain);
  }

  /** Whether every call of a symbol on normal forms is one. */
  public boolean isInert(Symbol symbol) {
    return !symbol.operator().isFunction()
        && !symbol.operator().hasLaws()
        && rules(symbol).isEmpty();
  }
}
