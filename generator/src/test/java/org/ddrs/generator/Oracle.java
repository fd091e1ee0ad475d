package org.ddrs.generator;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.LiteralDomain;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Answers by brute force what the checks answer by reasoning, and shares no code with them. */
final class Oracle {
  /** A reduction graph or a term beyond this size is not followed. */
  private static final int LIMIT = 60;

  private final Spec spec;
  private final Interpreter interpreter;
  private final Map<Symbol, List<Rule>> rules;

  Oracle(Spec spec) {
    this.spec = spec;
    this.interpreter = new Interpreter(spec);
    this.rules = spec.rules().stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
  }

  static BigInteger value(Term closed) {
    return value(closed, Map.of());
  }

  static BigInteger value(Term term, Map<Term, BigInteger> variables) {
    if (!(term instanceof Term.Application application)) {
      return variables.get(term);
    }
    Operator operator = application.symbol().operator();
    List<BigInteger> arguments =
        application
            .symbol()
            .arguments(
                BigInteger::valueOf,
                application.operands().stream().map(operand -> value(operand, variables)).toList());
    Map<String, BigInteger> values = new HashMap<>();
    operator.parameters().forEach(p -> values.put(p.name(), arguments.get(values.size())));
    return evaluate(operator.meaning().orElseThrow(), values);
  }

  private static BigInteger evaluate(Arithmetic meaning, Map<String, BigInteger> values) {
    if (meaning instanceof Arithmetic.Binary binary) {
      return binary
          .operation()
          .apply(evaluate(binary.left(), values), evaluate(binary.right(), values));
    }
    return meaning instanceof Arithmetic.Name name
        ? values.get(name.name())
        : ((Arithmetic.Literal) meaning).value();
  }

  /** Every term of a sort with no grammar counts as declared. */
  boolean isDeclared(Term term) {
    return spec.normalForms().stream()
        .map(Production::nonterminal)
        .filter(start -> start.sort().equals(term.sort()) && !term.sort().isBuiltIn())
        .findFirst()
        .map(start -> derives(start, term, 0))
        .orElse(true);
  }

  private boolean derives(Term form, Term term, int unitSteps) {
    if (term instanceof Term.Literal
        && form.equals(new Term.Variable(term.sort().name(), term.sort()))) {
      return true;
    }
    if (!(form instanceof Term.Rooted body)) {
      return unitSteps < 5
          && spec.normalForms().stream()
              .anyMatch(
                  p -> p.nonterminal().equals(form) && derives(p.body(), term, unitSteps + 1));
    }
    Term.Rooted found = (Term.Rooted) term;
    return body.symbol().equals(found.symbol())
        && IntStream.range(0, body.operands().size())
            .allMatch(i -> derives(body.operands().get(i), found.operands().get(i), 0));
  }

  /** What each rule that applies at the root gives, in order. Conditions must terminate. */
  Map<Rule, Term> atRoot(Term term) {
    Map<Rule, Term> results = new LinkedHashMap<>();
    for (Rule rule :
        term instanceof Term.Application root
            ? rules.getOrDefault(root.symbol(), List.of())
            : List.<Rule>of()) {
      Map<Term, Term> match = new HashMap<>();
      if (matches(rule.left(), term, match)
          && rule.conditions().stream()
              .map(c -> c.map(side -> interpreter.normalise(side.replace(match::get)).normalForm()))
              .allMatch(
                  c ->
                      c instanceof Condition.Equality<Term> test
                          && test.left().equals(test.right()) == test.equal())) {
        results.put(rule, rule.right().replace(match::get));
      }
    }
    return results;
  }

  static boolean matches(Term pattern, Term term, Map<Term, Term> match) {
    if (!(pattern instanceof Term.Rooted wanted)) {
      return match.computeIfAbsent(pattern, variable -> term).equals(term);
    }
    return term instanceof Term.Rooted found
        && wanted.symbol().equals(found.symbol())
        && IntStream.range(0, wanted.operands().size())
            .allMatch(i -> matches(wanted.operands().get(i), found.operands().get(i), match));
  }

  List<Term> reducts(Term term) {
    List<Term> reducts = new ArrayList<>(atRoot(term).values());
    if (term instanceof Term.Application root) {
      for (int i = 0; i < root.operands().size(); i++) {
        for (Term operand : reducts(root.operands().get(i))) {
          reducts.add(root.with(i, operand));
        }
      }
    }
    return reducts;
  }

  /** The normal forms that are found by following every reduction for a while. */
  Set<Term> normalForms(Term start) {
    return reachable(start).stream()
        .filter(term -> reducts(term).isEmpty())
        .collect(Collectors.toSet());
  }

  /** Whether a term is found to reduce to one that contains it. */
  boolean recurs(Term start) {
    return reachable(start).stream()
        .flatMap(term -> reducts(term).stream())
        .anyMatch(later -> later.subterms().contains(start));
  }

  private Set<Term> reachable(Term start) {
    Set<Term> seen = new HashSet<>(Set.of(start));
    Deque<Term> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      reducts(pending.remove()).stream()
          .filter(next -> seen.size() < LIMIT && size(next) < LIMIT && seen.add(next))
          .forEach(pending::add);
    }
    return seen;
  }

  static int size(Term term) {
    return term.subterms().size();
  }

  /**
   * In order of size, each symbol applied to the leaves and to the earlier terms that pass the
   * test: all up to this size, or to the first size that brings them to {@code enough}.
   */
  List<Term> terms(int largest, int enough, List<Term> leaves, Predicate<Term> isOperand) {
    List<Term> all = new ArrayList<>(leaves);
    List<List<Term>> bySize = new ArrayList<>(List.of(List.of()));
    for (int size = 1; size <= largest && all.size() < enough; size++) {
      List<Term> level = new ArrayList<>(size == 1 ? new LiteralDomain(spec).all() : List.of());
      for (Operator operator : spec.signature().declaredOperators()) {
        for (List<Term> operands : tuples(operator.operands(), size - 1, bySize)) {
          operator.members().forEach(symbol -> level.add(new Term.Application(symbol, operands)));
        }
      }
      all.addAll(level);
      bySize.add(
          Stream.concat(
                  size == 1 ? leaves.stream() : Stream.empty(), level.stream().filter(isOperand))
              .toList());
    }
    return all;
  }

  private static List<List<Term>> tuples(
      List<Parameter.Operand> operands, int size, List<List<Term>> bySize) {
    if (operands.isEmpty()) {
      return size == 0 ? List.of(List.of()) : List.of();
    }
    List<List<Term>> tuples = new ArrayList<>();
    for (int own = 1; own <= size; own++) {
      for (List<Term> rest : tuples(operands.subList(1, operands.size()), size - own, bySize)) {
        bySize.get(own).stream()
            .filter(first -> first.sort().equals(operands.get(0).sort()))
            .forEach(first -> tuples.add(Stream.concat(Stream.of(first), rest.stream()).toList()));
      }
    }
    return tuples;
  }
}
