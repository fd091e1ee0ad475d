package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.loop.PatternLoop;
import org.ddrs.generator.internal.proof.termination.Search;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.ddrs.generator.internal.proof.trs.Translation;

/**
 * Replays a loop on the spec itself before it is believed. The search found it with no regard to
 * sorts and conditions, and either may rule it out. A loop of rules that are judged as they run
 * counts only if evaluation takes it.
 */
final class Replay implements Search.Witnesses<Endless> {
  /** Every call gets a little fuel before any gets more, since most slips show at once. */
  private static final List<Long> SAMPLES_OF_A_CALL = List.of(10_000L, 400_000L);

  private static final int MEMBERS = 3;

  /**
   * A reduction whose last term has an instance of the start at a position.
   *
   * @param redexes what each step contracts
   * @param instance turns the start into that instance
   */
  record Witness(
      Term start,
      List<Rewriter.Step<Rule>> steps,
      List<Term> redexes,
      Position position,
      Substitution instance)
      implements Endless {
    @Override
    public <R> R match(Function<Witness, R> loop, Function<Recursion, R> recursion) {
      return loop.apply(this);
    }
  }

  private final Subject subject;
  private final Translation rules;
  private final Supplier<Recursions> recursions;

  /** A witness takes the names of these, as far as they go. */
  private final Supplier<List<Term.Variable>> variablesOfRules;

  Replay(Subject subject, Translation rules) {
    this.subject = subject;
    this.rules = rules;
    this.recursions = new Lazy<>(() -> new Recursions(subject));
    this.variablesOfRules =
        new Lazy<>(
            () ->
                subject.spec().rules().stream()
                    .flatMap(rule -> rule.variables().stream())
                    .distinct()
                    .toList());
  }

  /**
   * A condition can be decided on closed terms only, so a loop that has one is tried on samples.
   */
  @Override
  public Optional<Endless> replay(Loop loop, Fuel fuel) {
    Map<Term.Variable, Term> named = new HashMap<>();
    if (!inferSorts(loop.start(), named, new HashSet<>())) {
      return Optional.empty();
    }
    Term start = new Substitution(named).apply(loop.start());
    List<Rule> used =
        loop.moves().stream().map(move -> rules.origin(move.rule()).orElseThrow()).toList();
    if (subject.hasLaws()) {
      Optional<Recursion> evaluated = recursions.get().from(start, used, Budget.ITEM, fuel);
      if (evaluated.isPresent()
          || Skeleton.hasLaws(start)
          || used.stream().flatMap(Rule::terms).anyMatch(Skeleton::hasLaws)) {
        return evaluated.map(Endless.class::cast);
      }
    }
    if (used.stream().allMatch(Rule::isRun)) {
      return recursions.get().from(start, used, Budget.ITEM, fuel).map(Endless.class::cast);
    }
    if (used.stream().allMatch(rule -> rule.alwaysApplies() && !rule.isRun())) {
      return fuel.find(Budget.SEARCH, part -> from(start, loop, part));
    }
    BiFunction<Substitution, Fuel, Optional<Endless>> trial =
        (instance, part) -> from(instance.apply(start), loop, part);
    return fuel.find(
        Budget.ITEM,
        search ->
            rules.program().isPresent()
                ? subject.samples().firstFor(used, start, trial, search)
                : subject.samples().first(start, trial, search));
  }

  /**
   * The first members of the family show its sorts, and check the steps that were taken at once.
   */
  @Override
  public boolean confirms(PatternLoop loop, Fuel fuel) {
    return loop.steps().stream().noneMatch(step -> rules.isConditional(step.rule()))
        && IntStream.range(0, MEMBERS).allMatch(number -> reaches(loop, number, fuel));
  }

  private boolean reaches(PatternLoop loop, int number, Fuel fuel) {
    Optional<Term> term =
        Optional.of(loop.start().at(number))
            .filter(start -> inferSorts((Term.Rooted) start, new HashMap<>(), new HashSet<>()));
    for (Loop.Move move : loop.moves(number)) {
      Rule rule = rules.origin(move.rule()).orElseThrow();
      term =
          term.flatMap(last -> step(rule, last, move.position(), fuel)).map(Rewriter.Step::result);
    }
    return term.equals(Optional.of(loop.last().at(number)));
  }

  @Override
  public Optional<Endless> evaluate(List<Program.Site> sites, Fuel fuel) {
    for (long units : SAMPLES_OF_A_CALL) {
      for (Program.Site site : sites) {
        Optional<Recursion> found =
            recursions.get().from(named(site.left()), List.of(site.rule()), units, fuel);
        if (found.isPresent()) {
          return Optional.of(found.get());
        }
      }
    }
    return subject.hasLaws()
        ? recursions.get().amongSmallTerms(fuel).map(Endless.class::cast)
        : Optional.empty();
  }

  @Override
  public Optional<Endless> solve(List<Program.Site> sites, Fuel fuel) {
    return Recurrences.among(sites, subject, fuel)
        .flatMap(call -> recursions.get().from(call, List.of(), Budget.ITEM, fuel).stream())
        .findFirst()
        .map(Endless.class::cast);
  }

  /** A left side with a name of its own for each variable, also for {@code _}. */
  private Term named(Term left) {
    Map<Term.Variable, Term> named = new HashMap<>();
    inferSorts((Term.Rooted) left, named, new HashSet<>());
    return new Substitution(named).apply(left);
  }

  /** Gives each variable a name and the sort of its first position. False if a sort is wrong. */
  private boolean inferSorts(Term.Rooted term, Map<Term.Variable, Term> named, Set<String> taken) {
    List<Sort> sorts = term.symbol().operandSorts();
    boolean fits = true;
    for (int i = 0; fits && i < sorts.size(); i++) {
      Sort sort = sorts.get(i);
      fits =
          term.operand(i)
              .match(
                  variable ->
                      named
                          .computeIfAbsent(variable, key -> fresh(sort, taken))
                          .sort()
                          .equals(sort),
                  rooted -> rooted.sort().equals(sort) && inferSorts(rooted, named, taken));
    }
    return fits;
  }

  private Term fresh(Sort sort, Set<String> taken) {
    Stream<String> wishes =
        variablesOfRules.get().stream()
            .filter(each -> each.sort().equals(sort))
            .map(Term.Variable::name);
    Term.Variable fresh = subject.variables().fresh(sort, wishes, taken::contains);
    taken.add(fresh.name());
    return fresh;
  }

  private Optional<Endless> from(Term start, Loop loop, Fuel fuel) {
    List<Rewriter.Step<Rule>> steps = new ArrayList<>();
    List<Term> redexes = new ArrayList<>();
    Term last = start;
    for (Loop.Move move : loop.moves()) {
      Rule rule = rules.origin(move.rule()).orElseThrow();
      Optional<Rewriter.Step<Rule>> step = step(rule, last, move.position(), fuel);
      if (step.isEmpty()) {
        return Optional.empty();
      }
      steps.add(step.get());
      redexes.add(move.position().in(last));
      last = step.get().result();
    }
    return at(loop.position(), last)
        .flatMap(again -> Substitution.match(start, again, fuel))
        .filter(instance -> !steps.isEmpty())
        .map(instance -> new Witness(start, steps, redexes, loop.position(), instance));
  }

  private Optional<Rewriter.Step<Rule>> step(Rule rule, Term whole, Position position, Fuel fuel) {
    return at(position, whole)
        .filter(redex -> !rule.isRun() || subject.steps().startsWith(rule, redex, fuel))
        .flatMap(redex -> subject.rewriter().step(rule, whole, new Subterm(position, redex), fuel));
  }

  /** A condition may bind a term of another shape than the bare rules expect. */
  private static Optional<Term> at(Position position, Term whole) {
    Optional<Term> part = Optional.of(whole);
    for (int index : position.indices()) {
      part = part.filter(term -> index < term.arity()).map(term -> term.operand(index));
    }
    return part;
  }
}
