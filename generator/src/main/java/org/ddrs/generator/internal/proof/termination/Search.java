package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.loop.Call;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.loop.LoopFinder;
import org.ddrs.generator.internal.proof.loop.PatternFinder;
import org.ddrs.generator.internal.proof.loop.PatternLoop;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a proof and for a loop by turns, with budgets that grow. It takes no decision by the
 * clock, so it finds the same on every machine, unless it is stopped.
 *
 * @param <W> a loop that has been replayed
 */
public final class Search<W> {
  /** The fuel for a first, short search for loops, before any proof is tried. */
  private static final long FIRST_LOOP_SEARCH = 200_000;

  /** The fuel for trying the calls of a program on samples. */
  private static final long SAMPLING = 10_000_000;

  /** The fuel for asking the solver for values with which a call comes back. */
  private static final long RECURRENCES = 20_000_000;

  /** The fuel for proving one used spec on its own. */
  private static final long FOR_A_USED_SPEC = 150_000_000;

  /** The fuel for reductions that go on for ever without a loop. */
  private static final long PATTERNS = 5_000_000;

  /** Tries on the spec itself what the search suspects. */
  public interface Witnesses<W> {
    /** Whether a loop of the bare rules is one of the spec. */
    Optional<W> replay(Loop loop, Fuel fuel);

    /** The same for a loop through a family of terms. */
    default boolean confirms(PatternLoop loop, Fuel fuel) {
      return false;
    }

    /** Whether the evaluation of a program goes on for ever at one of these places. */
    default Optional<W> evaluate(List<Program.Site> sites, Fuel fuel) {
      return Optional.empty();
    }

    /** The same, with values that the solver finds. */
    default Optional<W> solve(List<Program.Site> sites, Fuel fuel) {
      return Optional.empty();
    }
  }

  private final Translation rules;
  private final Witnesses<W> witnesses;
  private final Problem start;
  private final Goal plain;
  private final Round reasoning = Round.reasoning();

  /** The goal that tells what is left open. For a program it starts with the calls. */
  private Goal main;

  private List<Call> calls = List.of();
  private @Nullable LoopFinder<W> finder;
  private @Nullable Certificate certificate;
  private @Nullable W loop;
  private boolean hasSolved;
  private @Nullable PatternLoop patternLoop;

  public Search(Translation rules, Witnesses<W> witnesses) {
    this.rules = rules;
    this.witnesses = witnesses;
    this.start = Problem.of(rules);
    this.plain = new Goal(start);
    this.main = plain;
  }

  /** Goes on until there is a certificate or a loop, or nothing is left to try. */
  public void run(Fuel fuel) {
    calls = fuel.attempt(Round.FIRST.budget(), part -> Call.all(rules.bare(), part)).orElse(calls);
    finder = new LoopFinder<>(rules.bare(), calls, witnesses::replay);
    boolean isProgram = rules.program().isPresent();
    if (isProgram
        ? settlesProgram(fuel)
        : refutes(FIRST_LOOP_SEARCH, fuel) || proves(plain, Round.FIRST, fuel)) {
      return;
    }
    finder = new LoopFinder<>(rules.bare(), suspects(), witnesses::replay);

    List<Goal> transformed = new ArrayList<>();
    boolean hasLaws = start.hasLaws(fuel);
    if (!hasLaws) {
      transform(part -> Transformations.uncurrying(start.trs()), fuel).ifPresent(transformed::add);
      transform(part -> Transformations.labelling(start.trs(), part), fuel)
          .ifPresent(transformed::add);
    }
    boolean isGuarded = isProgram && isHopeless(fuel);
    if (isGuarded && (proves(main, Round.BRIEF, fuel) || reasons(fuel))) {
      return;
    }
    for (Round round : isGuarded && isHopeless(fuel) ? List.of(Round.BRIEF) : Round.all()) {
      // Its proofs are long, so it waits for the plain methods to fail.
      if (round.equals(Round.REFINING) && !hasLaws) {
        transform(part -> Transformations.rootLabelling(start.trs(), part), fuel)
            .ifPresent(transformed::add);
      }
      if (proves(main, round, fuel)
          || (isProgram && !hasLaws && proves(plain, round, fuel))
          || (isProgram && round.refinements() > 0 && reasons(fuel))
          || transformed.stream().anyMatch(goal -> proves(goal, round.withoutRefinements(), fuel))
          || refutes(round.forLoops(), fuel)
          || (!isProgram && round.equals(Round.REFINING) && refutesByPatterns(fuel))) {
        return;
      }
    }
  }

  private boolean settlesProgram(Fuel fuel) {
    main = Goal.after(start, new Calls(), fuel);
    if (proves(main, Round.FIRST, fuel)) {
      return true;
    }
    Map<String, Certificate> used = ofUsedSpecs(fuel);
    if (!used.isEmpty()) {
      main = Goal.after(start, new Calls(used), fuel);
      if (proves(main, Round.FIRST, fuel)) {
        return true;
      }
    }
    loop = fuel.find(SAMPLING, part -> witnesses.evaluate(openSites(), part)).orElse(null);
    return loop != null;
  }

  /** Proofs for the used specs whose calls are open. Alone, their rules allow more methods. */
  private Map<String, Certificate> ofUsedSpecs(Fuel fuel) {
    Program program = rules.program().orElseThrow();
    Map<String, Certificate> proofs = new TreeMap<>();
    for (String name :
        openPairs().stream()
            .flatMap(pair -> program.owner(pair).stream())
            .distinct()
            .sorted()
            .toList()) {
      Search<W> own =
          new Search<>(program.ofUsed(name, fuel).orElseThrow(), (found, part) -> Optional.empty());
      fuel.completes(FOR_A_USED_SPEC, own::run);
      own.certificate().ifPresent(proof -> proofs.put(name, proof));
    }
    return proofs;
  }

  /** Asks the solver for a proof, and once for a loop among the calls that are then left. */
  private boolean reasons(Fuel fuel) {
    if (proves(main, reasoning, fuel)) {
      return true;
    }
    loop =
        hasSolved
            ? null
            : fuel.find(RECURRENCES, part -> witnesses.solve(openSites(), part)).orElse(null);
    hasSolved = true;
    return loop != null;
  }

  private boolean isHopeless(Fuel fuel) {
    return fuel.attempt(
            Round.BRIEF.budget(),
            part -> main.open().anyMatch(problem -> GuardedCycles.existIn(problem, part)))
        .orElse(false);
  }

  /** The calls of a program that may still recur, by what is proved so far. */
  public List<Program.Site> openSites() {
    List<Program.Site> sites = rules.program().map(Program::sites).orElse(List.of());
    return openPairs().stream()
        .map(pair -> pair.premises().site())
        .filter(site -> site >= 0)
        .distinct()
        .sorted()
        .map(sites::get)
        .toList();
  }

  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  public Optional<W> loop() {
    return Optional.ofNullable(loop);
  }

  public Optional<PatternLoop> patternLoop() {
    return Optional.ofNullable(patternLoop);
  }

  /** A further loop, after the one that ended the search. */
  public Optional<W> nextLoop(Fuel fuel) {
    return requireNonNull(finder).next(fuel);
  }

  /** The rules that may still apply for ever, by what is proved so far. */
  public List<TrsRule> openRules() {
    Set<TrsRule> calling = suspects().stream().map(Call::rule).collect(Collectors.toSet());
    Set<Term> callers = openPairs().stream().map(TrsRule::left).collect(Collectors.toSet());
    return rules.bare().rules().stream()
        .filter(
            rule ->
                calling.contains(rule)
                    || (rules.isConditional(rule)
                        && callers.contains(ProofSymbols.marked(rule.left()))))
        .toList();
  }

  /** The calls that may still recur. Unravelling has changed the pairs of conditional rules. */
  private List<Call> suspects() {
    if (rules.program().isPresent()) {
      Set<FunctionSymbol> open =
          openSites().stream().map(site -> site.rule().left().symbol()).collect(Collectors.toSet());
      return calls.stream()
          .filter(
              call ->
                  open.contains(call.rule().left().symbol())
                      && open.contains(call.callee().symbol()))
          .toList();
    }
    Set<TrsRule> pairs = openPairs();
    Set<Term> callers = pairs.stream().map(TrsRule::left).collect(Collectors.toSet());
    return calls.stream()
        .filter(
            call ->
                pairs.isEmpty()
                    || (rules.isConditional(call.rule())
                        ? callers.contains(call.pair().left())
                        : pairs.contains(call.pair())))
        .toList();
  }

  private Set<TrsRule> openPairs() {
    return main.open().flatMap(problem -> problem.pairs().stream()).collect(Collectors.toSet());
  }

  private Optional<Goal> transform(Function<Fuel, Optional<Step>> finder, Fuel fuel) {
    return fuel.find(
        Round.FIRST.budget(),
        part -> finder.apply(part).map(step -> Goal.after(start, step, part)));
  }

  private boolean proves(Goal goal, Round round, Fuel fuel) {
    if (goal.solve(round, fuel)) {
      List<Step> steps = new ArrayList<>();
      goal.addSteps(steps);
      certificate = new Certificate(steps);
    }
    return certificate != null;
  }

  private boolean refutesByPatterns(Fuel fuel) {
    patternLoop =
        fuel.find(
                PATTERNS,
                part ->
                    PatternFinder.find(
                        rules.bare(), suspects(), found -> witnesses.confirms(found, part), part))
            .orElse(null);
    return patternLoop != null;
  }

  private boolean refutes(long budget, Fuel fuel) {
    loop = fuel.find(budget, this::nextLoop).orElse(null);
    return loop != null;
  }
}
