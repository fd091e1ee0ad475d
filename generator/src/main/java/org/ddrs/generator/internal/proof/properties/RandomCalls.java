package org.ddrs.generator.internal.proof.properties;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.Watcher;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.symbolic.Examples;

/**
 * Evaluates random terms, and reports the steps that some rules take on the way. That reaches
 * operands which pass an intricate guard, where small samples do not. The seed is fixed.
 */
final class RandomCalls {
  private static final long RUN = 30_000;
  private static final int POOL = 300;
  private static final int LARGEST = 25;
  private static final int STEPS_OF_A_RUN = 6;

  private final Subject subject;
  private final Interpreter interpreter;
  private final Random random = new Random(0);
  private final Map<Sort, List<Term>> pool = new HashMap<>();
  private final List<Term.Application> growers = new ArrayList<>();
  private final List<Term.Application> callers = new ArrayList<>();

  /** Calls to which a watched rule has applied. */
  private final List<Term> hits = new ArrayList<>();

  private final Set<Rule> watched = Collections.newSetFromMap(new IdentityHashMap<>());

  RandomCalls(Subject subject, Interpreter interpreter, List<Rule> rules) {
    this.subject = subject;
    this.interpreter = interpreter;
    watched.addAll(rules);
    Set<Operator> wanted = rules.stream().map(Rule::operator).collect(Collectors.toSet());
    for (Rule rule : subject.spec().rules()) {
      if (!Collections.disjoint(subject.background().reachedFrom(rule.operator()), wanted)) {
        callers.add(rule.left());
      }
    }
    int others = Math.max(1, callers.size() / rules.size());
    rules.forEach(rule -> callers.addAll(Collections.nCopies(others, rule.left())));
    subject.spec().signature().declaredOperators().stream()
        .filter(each -> !each.isFunction() && !each.operands().isEmpty())
        .forEach(each -> growers.add(Completeness.anyCall(pick(each.members()))));
  }

  /** Goes on until the listener has had enough, or the fuel is spent. */
  void run(BiPredicate<Rule, Substitution> isEnough, Fuel fuel) {
    boolean isDone = false;
    while (!isDone) {
      fuel.spend(50);
      Term.Application pattern =
          growers.isEmpty() || random.nextBoolean() ? pick(callers) : pick(growers);
      Term call = hits.isEmpty() || random.nextBoolean() ? instance(pattern) : varied(pick(hits));
      Listener listener = new Listener();
      if (call.isGround()) {
        Budget.item(
                fuel,
                RUN,
                item -> interpreter.normalise(call, Substitution.IDENTITY, listener, item))
            .ifPresent(this::keep);
      }
      for (Map.Entry<Rule, Term> step : listener.steps) {
        if (step.getValue().size() <= LARGEST) {
          add(step.getValue(), hits);
        }
        isDone |=
            Substitution.match(step.getKey().left(), step.getValue(), fuel)
                .filter(match -> isEnough.test(step.getKey(), match))
                .isPresent();
      }
    }
  }

  /**
   * Some variables get a term like that of an earlier one, since many rules need parts to cancel.
   */
  private Term instance(Term pattern) {
    Map<Term.Variable, Term> bindings = new LinkedHashMap<>();
    for (Term.Variable variable : pattern.distinctVariables()) {
      List<Term> kin =
          bindings.values().stream()
              .flatMap(term -> term.subterms().stream())
              .filter(term -> term.sort().equals(variable.sort()) && term.arity() > 0)
              .toList();
      Optional<Term> term =
          kin.isEmpty() || random.nextBoolean()
              ? term(variable.sort())
              : Optional.of(wrapped(pick(kin)));
      term.ifPresent(chosen -> bindings.put(variable, chosen));
    }
    return new Substitution(bindings).apply(pattern);
  }

  /** A term under up to two operators of its sort. */
  private Term wrapped(Term term) {
    List<Term.Application> around =
        growers.stream()
            .filter(
                each ->
                    each.sort().equals(term.sort()) && each.operand(0).sort().equals(term.sort()))
            .toList();
    Term whole = term;
    for (int count = around.isEmpty() ? 0 : random.nextInt(3); count > 0; count--) {
      whole = pick(around).with(0, whole).replace(each -> term(each.sort()).orElse(each));
    }
    return whole;
  }

  /**
   * The same term, with one part replaced or put under an operator. It may still pass the guard.
   */
  private Term varied(Term term) {
    if (term.arity() == 0) {
      return term;
    }
    int index = random.nextInt(term.arity());
    Term part = term.operand(index);
    Term other =
        part.arity() == 0 || random.nextInt(4) == 0
            ? term(part.sort()).orElse(part)
            : random.nextInt(3) == 0 ? wrapped(part) : varied(part);
    return ((Term.Application) term).with(index, other);
  }

  private final class Listener implements Watcher {
    private final Deque<Term> calls = new ArrayDeque<>();
    private final List<Map.Entry<Rule, Term>> steps = new ArrayList<>();

    @Override
    public void starts(Term.Application call) {
      calls.push(call);
    }

    @Override
    public void uses(Rule rule, boolean isTrying) {
      if (!isTrying && watched.contains(rule) && steps.size() < STEPS_OF_A_RUN) {
        steps.add(Map.entry(rule, calls.getFirst()));
      }
    }

    @Override
    public void ends() {
      calls.pop();
    }
  }

  private void keep(Term normalForm) {
    if (normalForm.size() <= LARGEST && !normalForm.sort().isBuiltIn()) {
      add(normalForm, pool.computeIfAbsent(normalForm.sort(), sort -> new ArrayList<>()));
    }
  }

  /** The smaller of two makes room, since constants would soon crowd out all else. */
  private void add(Term term, List<Term> kept) {
    if (!kept.contains(term)) {
      if (kept.size() == POOL) {
        kept.remove(
            Stream.of(pick(kept), pick(kept))
                .min(Comparator.comparingInt(Term::size))
                .orElseThrow());
      }
      kept.add(term);
    }
  }

  private Optional<Term> term(Sort sort) {
    List<Term> grown = pool.getOrDefault(sort, List.of());
    List<Term> samples = subject.samples().of(sort);
    if (sort.isBuiltIn()
        && sort.domain().equals(Optional.of(Domain.INTEGER))
        && random.nextInt(8) > 0) {
      return Examples.literal(
          BigInteger.valueOf(random.nextInt(4) == 0 ? -random.nextInt(7) : random.nextInt(13)),
          sort);
    }
    List<Term.Application> leaves =
        growers.stream()
            .filter(
                each ->
                    each.sort().equals(sort)
                        && each.operands().stream().allMatch(operand -> operand.sort().isBuiltIn()))
            .toList();
    if (!leaves.isEmpty() && random.nextBoolean()) {
      return Optional.of(instance(pick(leaves)));
    }
    if (!grown.isEmpty() && random.nextInt(3) > 0) {
      return Optional.of(pick(grown));
    }
    // The first samples are the smallest, and make for terms that have parts in common.
    return samples.isEmpty()
        ? Optional.empty()
        : Optional.of(samples.get(random.nextInt(1 + random.nextInt(samples.size()))));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
