package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates as the interpreter does, and watches for a call that comes back while it is in
 * progress. Evaluation is deterministic, so such a call never ends.
 *
 * <p>A variable stands for every closed normal form, and only steps that are the same for all of
 * those are taken. So a call never ends either if it comes to an instance of itself. Nothing is
 * known of a call that depends on laws or segments, but that it has some normal form.
 */
final class WatchedRun {
  /** Unwinds a run that has found a recursion, or cannot tell what comes next. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final Subject subject;
  private final Map<Symbol, List<Rule>> rules;
  private final Fuel fuel;
  private final List<Recursion.Frame> frames = new ArrayList<>();
  private final Set<Term> inProgress = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private @Nullable Term again;

  WatchedRun(Subject subject, Map<Symbol, List<Rule>> rules, Fuel fuel) {
    this.subject = subject;
    this.rules = rules;
    this.fuel = fuel;
  }

  /**
   * Empty if the call ends, throws, or depends on its variables.
   *
   * @param call its operands are taken to be normal forms
   * @param example a closed instance of it, whose operands are
   */
  Optional<Recursion> of(Term.Application call, Term example) {
    call.variables().forEach(variable -> names.add(variable.name()));
    try {
      reduce(call);
      return Optional.empty();
    } catch (Stop | NoResult stopped) {
      return Optional.ofNullable(again)
          .map(last -> new Recursion(List.copyOf(frames), last, last.isGround() ? last : example));
    }
  }

  private Term normalise(Term term, Substitution bound, List<Term> normal) {
    fuel.spend(1L + normal.size());
    if (!(term instanceof Term.Application application) || normal.contains(term)) {
      return bound.apply(term);
    }
    return reduce((Term.Application) application.map(operand -> normalise(operand, bound, normal)));
  }

  /** A condition cannot be decided on a normal form that the laws have left unknown. */
  private Term tested(Term term, Substitution bound) {
    Term value = normalise(term, bound, List.of());
    if (subject.hasLaws() && !value.isGround()) {
      throw new Stop();
    }
    return value;
  }

  private Term reduce(Term.Application call) {
    stopIfRepeated(call);
    inProgress.add(call);
    Term result = contract(call);
    inProgress.remove(call);
    return result;
  }

  private void stopIfRepeated(Term call) {
    boolean isExact = inProgress.contains(call);
    // A closed call leads to no open one, so the open frames come first.
    for (int i = 0; i < frames.size() && (isExact || !frames.get(i).call().isGround()); i++) {
      if (Substitution.match(frames.get(i).call(), call, fuel).isPresent()) {
        frames.subList(0, i).clear();
        again = call;
        throw new Stop();
      }
    }
  }

  private Term contract(Term.Application call) {
    if (Rule.isSearched(call)) {
      return anyNormalForm(call);
    }
    Trial trial = new Trial(subject.spec().signature(), this::tested, Externs.NONE, fuel);
    for (Rule rule : rules.getOrDefault(call.symbol(), List.of())) {
      Optional<Substitution> match = Substitution.match(rule.left(), call, fuel);
      if ((subject.hasLaws() && rule.searches())
          || (!call.isGround() && dependsOnVariables(rule, match, call))) {
        return anyNormalForm(call);
      }
      if (match.isPresent()
          && within(new Recursion.Frame(call, rule, true), () -> trial.attempt(rule, match.get()))
              instanceof Trial.Applies step) {
        List<Term> parts = rule.left().subterms();
        return within(
            new Recursion.Frame(call, rule, false),
            () -> normalise(step.right(), step.substitution(), parts.subList(1, parts.size())));
      }
    }
    if (call.symbol().operator().isFunction()) {
      throw new Stop();
    }
    return call;
  }

  /** The frame stays if the work is stopped. */
  private <T> T within(Recursion.Frame frame, Supplier<T> work) {
    frames.add(frame);
    T result = work.get();
    frames.remove(frames.size() - 1);
    return result;
  }

  private boolean dependsOnVariables(Rule rule, Optional<Substitution> match, Term call) {
    if (match.isEmpty()) {
      return Unifier.apart(call, rule.left(), call.variableBound(), fuel).isPresent();
    }
    Stream<Term.Application> computations =
        rule.right().subterms(Term.Application.class).stream()
            .filter(part -> part.symbol().operator().computes());
    return Stream.concat(rule.conditions().stream().flatMap(Condition::sides), computations)
        .flatMap(term -> term.variables().stream())
        .map(match.get().bindings()::get)
        .anyMatch(value -> value != null && !value.isGround());
  }

  /** A call that cannot throw has some normal form, or else does not end. Either will do. */
  private Term anyNormalForm(Term.Application call) {
    if (mayThrow(call.symbol(), new HashSet<>())) {
      throw new Stop();
    }
    Term.Variable fresh = subject.variables().fresh(call.sort(), Stream.of(), names::contains);
    names.add(fresh.name());
    return fresh;
  }

  private boolean mayThrow(Symbol symbol, Set<Symbol> seen) {
    fuel.spend(1);
    if (symbol.operator().isFunction()) {
      return !(symbol.operator().kind() instanceof Builtin) && !symbol.operator().isOfLists();
    }
    return seen.add(symbol)
        && rules.getOrDefault(symbol, List.of()).stream()
            .flatMap(Rule::terms)
            .flatMap(term -> term.subterms(Term.Application.class).stream())
            .anyMatch(part -> mayThrow(part.symbol(), seen));
  }
}
