package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Looks for a closed instance of a call whose evaluation never ends. */
final class Recursions {
  /** The fuel for one run. It is short, since few loops have a long way round. */
  private static final long RUN = 20_000;

  private record Start(Term call, List<Rule> suspects, long units) {}

  private final Subject subject;
  private final Map<Symbol, List<Rule>> rules;
  private final Set<Start> tried = new HashSet<>();

  Recursions(Subject subject) {
    this.subject = subject;
    this.rules =
        subject.spec().rules().stream()
            .collect(Collectors.groupingBy(rule -> rule.left().symbol()));
  }

  /**
   * Takes a well-sorted call with named variables.
   *
   * @param suspects rules whose guards suggest the values to try
   * @param units the most fuel for all the samples
   */
  Optional<Recursion> from(Term call, List<Rule> suspects, long units, Fuel fuel) {
    if (!tried.add(new Start(call, suspects, units))) {
      return Optional.empty();
    }
    BiFunction<Substitution, Fuel, Optional<Recursion>> trial =
        (sample, item) -> at(call, sample, item);
    return fuel.find(units, search -> subject.samples().firstFor(suspects, call, trial, search))
        .filter(found -> isConfirmed(found.example(), fuel));
  }

  /** If a closed run goes on without a repetition, a more general one may show that it grows. */
  private Optional<Recursion> at(Term call, Substitution sample, Fuel fuel) {
    if (subject.hasLaws()) {
      return moduloLaws(call, sample, fuel);
    }
    Term closed = sample.apply(call);
    if (!closed.operands().stream().allMatch(operand -> isNormal(operand, fuel))) {
      return Optional.empty();
    }
    return fuel.attempt(RUN, part -> run(closed, closed, part))
        .orElseGet(
            () ->
                generalisations(call, sample).stream()
                    .flatMap(open -> fuel.find(RUN / 4, part -> run(open, closed, part)).stream())
                    .findFirst());
  }

  /**
   * Only the interpreter follows laws. An open run still shows growth that does not depend on them.
   */
  private Optional<Recursion> moduloLaws(Term call, Substitution sample, Fuel fuel) {
    Term closed = ((Term.Rooted) sample.apply(call)).map(each -> subject.canonical(each, fuel));
    Optional<Optional<Recursion>> run =
        fuel.attempt(RUN, part -> Repetitions.in(closed, subject.interpreter(), part));
    if (run.isPresent()
        || Rule.isSearched(closed)
        || !closed.operands().stream().allMatch(operand -> isNormal(operand, fuel))) {
      return run.flatMap(found -> found);
    }
    Term shape =
        named(call, new HashSet<>(call.variables().stream().map(Term.Variable::name).toList()));
    return Substitution.match(shape, closed, fuel).stream()
        .flatMap(match -> generalisations(shape, match).stream())
        .flatMap(open -> fuel.find(RUN / 4, part -> run(open, closed, part)).stream())
        .findFirst();
  }

  /** A new variable stands for each part that has laws. */
  private Term named(Term term, Set<String> taken) {
    if (!Rule.isSearched(term)) {
      return term instanceof Term.Rooted root ? root.map(each -> named(each, taken)) : term;
    }
    Term.Variable fresh = subject.variables().fresh(term.sort(), Stream.of(), taken::contains);
    taken.add(fresh.name());
    return fresh;
  }

  /** Evaluates small terms. A loop may need a chain with more operands than any left side has. */
  Optional<Recursion> amongSmallTerms(Fuel fuel) {
    List<Recursion> found = new ArrayList<>();
    fuel.completes(
        Budget.SEARCH,
        search ->
            ClosedTerms.explore(
                subject.spec().signature(),
                subject.literals().all(),
                (root, size) -> found.isEmpty() && !root.computes(),
                (term, size) -> {
                  search
                      .find(RUN, part -> Repetitions.in(term, subject.interpreter(), part))
                      .ifPresent(found::add);
                  return !term.symbol().operator().isFunction();
                },
                search));
    return found.stream().findFirst();
  }

  /** The call with all its variables, with those that are no values, and with each one alone. */
  private static List<Term> generalisations(Term call, Substitution sample) {
    Stream<Predicate<Term.Variable>> kept =
        Stream.concat(
            Stream.<Predicate<Term.Variable>>of(each -> true, each -> !each.sort().isBuiltIn()),
            call.distinctVariables().stream().map(one -> one::equals));
    return kept.map(isKept -> call.replace(each -> isKept.test(each) ? each : sample.get(each)))
        .filter(term -> !term.isGround())
        .distinct()
        .toList();
  }

  private Optional<Recursion> run(Term call, Term example, Fuel fuel) {
    return new WatchedRun(subject, rules, fuel).of((Term.Application) call, example);
  }

  private boolean isNormal(Term term, Fuel fuel) {
    return fuel.attempt(RUN, part -> subject.interpreter().normalise(term, part).equals(term))
        .orElse(false);
  }

  /** The interpreter has the last word: it must neither finish nor throw. */
  private boolean isConfirmed(Term example, Fuel fuel) {
    try {
      return !fuel.completes(RUN, part -> subject.interpreter().normalise(example, part));
    } catch (NoResult none) {
      return false;
    }
  }
}
