package org.ddrs.generator;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.internal.explain.trace.CycleFinder;
import org.ddrs.generator.internal.explain.trace.Narrator;
import org.ddrs.generator.internal.explain.trace.Redex;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.explain.trace.ReductionGraph;
import org.ddrs.generator.internal.explain.trace.RuleBook;
import org.ddrs.generator.internal.explain.trace.Stopped;
import org.ddrs.generator.internal.explain.trace.TermInput;
import org.ddrs.generator.internal.explain.trace.TraceText;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.RecursionLimitException;
import org.ddrs.runtime.RewritingInterruptedException;

/**
 * Reduces terms one step at a time, by the rules as they are written. A term may have numerals and
 * variables. Each method throws a {@link DdrsException} if its text is not a term, if a {@code fun}
 * has no result or an extern throws, and if the calling thread is interrupted.
 */
public final class Tracer {
  /** Searching for redexes can take long with few steps, so there is a limit on that too. */
  private static final double LEAST_UNITS = 1e8;

  private static final double UNITS_PER_STEP = 200;

  /**
   * A step, as it is about to be taken.
   *
   * @param term the whole term
   * @param start where the redex starts in that text
   * @param end where it ends
   * @param rule the rule's tag in brackets, or else its file and line
   */
  public record Step(String term, int start, int end, String rule) {
    /** A line to go under the term: carets under the redex, and then the rule. */
    public String marker() {
      return new Marked(term, start, end).carets() + " " + rule;
    }
  }

  /**
   * The end of a reduction.
   *
   * @param steps the number of steps in all
   * @param inConditions how many of those were taken inside conditions or computations, and were
   *     not shown
   */
  public record Result(String normalForm, long steps, long inConditions) {}

  /**
   * Hears a whole reduction, on another thread, while the calling one waits. A depth is the number
   * of rules whose conditions or computations are being evaluated.
   */
  public interface Listener {
    /**
     * A rule is applied. If deeper steps follow, they are the rule's own, and a line may then say
     * that it does not apply after all.
     */
    void step(Step step, int depth);

    /** A normal form, at the depth of the steps that lead to it; or why a rule does not apply. */
    void line(String text, int depth);

    /** A sentence about a rule whose step on an open term may be wrong for some instances. */
    void caveat(String text);
  }

  private final Spec spec;
  private final TermInput input;
  private final Reducer innermost;
  private final Reducer outermost;
  private final TraceText text;

  private Tracer(RewriteSystem system, Externs externs) {
    this.spec = system.spec();
    this.input = new TermInput(spec);
    this.innermost = Reducer.innermost(new RuleBook(spec, stopping(externs)), Integer.MAX_VALUE);
    this.outermost = innermost.outermost();
    this.text = new TraceText(spec.signature(), system.format()::spaced);
  }

  /**
   * Prepares to trace a system's terms.
   *
   * @throws DdrsException if the system is too large to analyse, or names a class that is not found
   */
  public static Tracer of(RewriteSystem system) throws DdrsException {
    Externs externs = system.externs();
    return DdrsException.guard(() -> new Tracer(system, externs));
  }

  /** Makes an exception of the user's method an error that names the call. */
  static Externs stopping(Externs externs) {
    return (extern, arguments) -> {
      try {
        return externs.call(extern, arguments);
      } catch (RuntimeException | LinkageError | AssertionError e) {
        Throwable thrown =
            e instanceof UndeclaredThrowableException checked ? checked.getCause() : e;
        throw new Stopped(
            "the extern %s threw %s"
                .formatted(Printer.print(extern.apply(arguments.toArray())), thrown));
      }
    };
  }

  /**
   * Reduces a term to normal form. The steps inside conditions and computations are only counted,
   * and a variable is taken for a constant; {@link #narrate} tells more.
   *
   * @param observer is given each step, on another thread, while this one waits
   * @throws DdrsException also after {@code maxSteps} steps, or at a term too large to print
   */
  public Result trace(Query term, Strategy strategy, long maxSteps, Consumer<Step> observer)
      throws DdrsException {
    return with(
        term,
        start ->
            result(
                reduce(
                    start,
                    strategy,
                    maxSteps,
                    redex -> observer.accept(step(text.mark(redex), redex.label())))));
  }

  /**
   * Takes the same steps as {@link #trace}, and tells those inside computations, guards and
   * bindings too, and then the normal form.
   *
   * @param why whether to say what keeps a rule from applying: at each step for the earlier rules
   *     of the operator, and at the end for the operators in the normal form
   * @throws DdrsException also after {@code maxSteps} steps, or at a term too large to print
   */
  public Result narrate(
      Query term, Strategy strategy, long maxSteps, boolean why, Listener listener)
      throws DdrsException {
    Narrator.Output output =
        new Narrator.Output(
            (redex, rule, depth) -> listener.step(step(redex, rule), depth),
            listener::line,
            listener::caveat);
    return with(
        term,
        start ->
            result(
                limited(
                    maxSteps,
                    fuel ->
                        new Narrator(reducer(strategy), text, why, fuel, output)
                            .tell(start, maxSteps))));
  }

  /**
   * Counts the steps that {@link #trace} takes, and prints no term.
   *
   * @throws DdrsException also if there are more than {@code maxSteps}
   */
  public long count(Query term, Strategy strategy, long maxSteps) throws DdrsException {
    return with(term, start -> reduce(start, strategy, maxSteps, redex -> {}).steps());
  }

  /**
   * Follows every reduction of a term, as far as this many different terms.
   *
   * @throws DdrsException if the text is not a term
   */
  public Reductions explore(Query term, int maxTerms) throws DdrsException {
    return with(
        term,
        start ->
            new Reductions(
                ReductionGraph.explore(innermost, start, maxTerms, text), term, spec.name(), text));
  }

  /**
   * Follows the evaluation of a term for about 100,000 steps, to see whether it comes back to a
   * term that it has left. Generated code would then run for ever, in constant space.
   *
   * @return a rule of the cycle, named as in a {@link Step}
   */
  public Optional<String> findCycle(Query term) throws DdrsException {
    return with(term, start -> CycleFinder.find(innermost, start)).map(Redex::label);
  }

  private Reducer.Result reduce(
      Term start, Strategy strategy, long maxSteps, Consumer<Redex> observer) {
    return limited(maxSteps, fuel -> reducer(strategy).reduce(start, maxSteps, fuel, observer));
  }

  private Reducer reducer(Strategy strategy) {
    return switch (strategy) {
      case INNERMOST -> innermost;
      case OUTERMOST -> outermost;
    };
  }

  private static Reducer.Result limited(long maxSteps, Function<Fuel, Reducer.Result> work) {
    if (maxSteps < 0) {
      throw new IllegalArgumentException("the limit on steps cannot be negative");
    }
    long units = (long) Math.min(LEAST_UNITS + UNITS_PER_STEP * maxSteps, 0x1p62);
    return Fuel.unlimited()
        .attempt(units, work)
        .orElseThrow(
            () ->
                new Stopped(
                    "stopped at the work that is allowed for "
                        + maxSteps
                        + " steps, as the terms are large"));
  }

  private static Step step(Marked redex, String rule) {
    return new Step(redex.term(), redex.start(), redex.end(), rule);
  }

  private Result result(Reducer.Result end) {
    return new Result(text.print(end.normalForm()), end.steps(), end.inConditions());
  }

  private <T> T with(Query term, Function<Term, T> work) throws DdrsException {
    return guard(
        term,
        () -> {
          try {
            return work.apply(input.read(term.source()));
          } catch (NoResult end) {
            throw new Stopped(text.print(end));
          }
        });
  }

  /** Runs work on a term, and reports any limit that stops it as an error at that term. */
  static <T> T guard(Query term, Supplier<T> work) throws DdrsException {
    try {
      return DdrsException.guard(work);
    } catch (Stopped | RecursionLimitException | RewritingInterruptedException e) {
      throw DdrsException.of(term, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw DdrsException.of(term, "out of memory; the terms are too large");
    }
  }
}
