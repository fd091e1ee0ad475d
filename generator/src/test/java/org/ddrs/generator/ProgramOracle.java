package org.ddrs.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Enumerates the terms of a {@link SmallProgram}, and asks the interpreter about them. */
final class ProgramOracle {
  private static final List<Integer> VALUES =
      List.of(0, 1, 2, -1, 7, Integer.MAX_VALUE, Integer.MIN_VALUE);
  private static final int MOST_OPERANDS = 40;
  private static final int MOST_REDUCTS = 300;

  private final Spec spec;
  private final Interpreter interpreter;

  ProgramOracle(Spec spec) {
    this.spec = spec;
    this.interpreter = new Interpreter(spec);
  }

  Term read(String text) {
    return interpreter.read(text);
  }

  /** Empty if evaluation throws. */
  Optional<Term> evaluate(Term term) {
    try {
      return Optional.of(interpreter.normalise(term, Fuel.unlimited()));
    } catch (NoResult none) {
      return Optional.empty();
    }
  }

  boolean isNormal(Term term) {
    return evaluate(term).equals(Optional.of(term));
  }

  boolean isMissing(Term call) {
    try {
      interpreter.normalise(call, Fuel.unlimited());
      return false;
    } catch (NoResult none) {
      return none instanceof NoResult.MissingCase missing && missing.call().equals(call);
    }
  }

  /** Four rounds of applying every operator to a random choice of the terms that pass a test. */
  List<Term> terms(Predicate<Term> isOperand) {
    Set<Term> all = new LinkedHashSet<>();
    Random random = new Random(1);
    for (int round = 0; round < 4; round++) {
      List<Term> operands = new ArrayList<>(all.stream().filter(isOperand).toList());
      Collections.shuffle(operands.subList(operands.size() / 10, operands.size()), random);
      operands.subList(Math.min(operands.size(), MOST_OPERANDS), operands.size()).clear();
      for (Operator operator : spec.signature().declaredOperators()) {
        Symbol symbol = operator.members().get(0);
        tuples(symbol.operandSorts(), operands).forEach(each -> all.add(symbol.apply(each)));
      }
    }
    return List.copyOf(all);
  }

  private static List<List<Term>> tuples(List<Sort> sorts, List<Term> terms) {
    if (sorts.isEmpty()) {
      return List.of(List.of());
    }
    Sort sort = sorts.get(0);
    Stream<Term> firsts =
        sort.isBuiltIn()
            ? VALUES.stream().map(value -> new Term.Literal(sort, value))
            : terms.stream().filter(term -> term.sort().equals(sort));
    List<List<Term>> rests = tuples(sorts.subList(1, sorts.size()), terms);
    return firsts
        .flatMap(
            first ->
                rests.stream().map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()))
        .toList();
  }

  /** The steps at the root, in order. An ordered rule or a fun has only the one that runs. */
  Map<Rule, Term> atRoot(Term term) {
    Map<Rule, Term> steps = new LinkedHashMap<>();
    boolean isFirst = true;
    for (Rule rule : spec.rules()) {
      Optional<Substitution> match = Substitution.match(rule.left(), term, Fuel.unlimited());
      boolean runs = rule.scheme().isOrdered() || rule.operator().isFunction();
      if (match.isEmpty()
          || (runs && !(isFirst && term.operands().stream().allMatch(this::isNormal)))) {
        continue;
      }
      try {
        interpreter
            .contract(rule, match.get(), Fuel.unlimited())
            .ifPresent(result -> steps.put(rule, result));
        isFirst &= steps.isEmpty();
      } catch (NoResult none) {
        isFirst = false;
      }
    }
    return steps;
  }

  /** The rule that evaluation applies to a call on normal forms, unless a condition throws. */
  Optional<Rule> firstRule(Term call) {
    try {
      return spec.rules().stream()
          .filter(
              rule ->
                  Substitution.match(rule.left(), call, Fuel.unlimited())
                      .filter(match -> interpreter.holds(rule, match, Fuel.unlimited()))
                      .isPresent())
          .findFirst();
    } catch (NoResult none) {
      return Optional.empty();
    }
  }

  List<Term> reducts(Term term) {
    List<Term> reducts = new ArrayList<>(atRoot(term).values());
    for (int i = 0; i < term.arity(); i++) {
      for (Term operand : reducts(term.operand(i))) {
        reducts.add(((Term.Application) term).with(i, operand));
      }
    }
    return reducts;
  }

  /** What evaluation gives for the terms that some reductions reach. */
  Set<Term> normalForms(Term start) {
    Set<Term> seen = new HashSet<>(Set.of(start));
    Deque<Term> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty() && seen.size() < MOST_REDUCTS) {
      reducts(pending.remove()).stream().filter(seen::add).forEach(pending::add);
    }
    return seen.stream().flatMap(term -> evaluate(term).stream()).collect(Collectors.toSet());
  }
}
