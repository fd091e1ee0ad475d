package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a strategy one at a time, each with the first rule that applies. Its place in
 * the term is a zipper (Huet, 1997), so a step costs no more in a large term than in a small one.
 * Conditions and computations are evaluated innermost, and a variable counts as a constant that no
 * rule mentions.
 *
 * <p>The kernel's rewriter would search the whole term again for each step, and the interpreter has
 * no term between two steps to show.
 */
public final class Reducer {

  /** Of the steps, some were taken inside conditions and computations. */
  public record Result(Term normalForm, long steps, long inConditions) {}

  /**
   * A term with the focus in the place of one operand.
   *
   * @param pattern the term; or the right side that it is an instance of, whose variables mark the
   *     subterms that are known to be normal
   */
  private record Context(
      Term.Application term, Term.Application pattern, int position, @Nullable Context outer) {
    Term.Application fill(Term focus) {
      return term.with(position, focus);
    }
  }

  private final RuleBook book;

  /** How far above a step the outermost strategy must look for a new redex. */
  private final int reach;

  private final int maxNesting;
  private final boolean isOutermost;

  private Reducer(RuleBook book, int maxNesting, boolean isOutermost) {
    this.book = book;
    this.maxNesting = maxNesting;
    this.isOutermost = isOutermost;
    this.reach =
        book.all().stream()
            .filter(rule -> !book.isStrict(rule.left()))
            .mapToInt(rule -> rule.isPlain() ? rule.depth() - 1 : Integer.MAX_VALUE)
            .max()
            .orElse(0);
  }

  /**
   * Rewrites leftmost-innermost, with at most so many conditions and computations inside one
   * another.
   */
  public static Reducer innermost(RuleBook book, int maxNesting) {
    return new Reducer(book, maxNesting, false);
  }

  /** Rewrites leftmost-outermost with the same rules. */
  public Reducer outermost() {
    return new Reducer(book, maxNesting, true);
  }

  RuleBook book() {
    return book;
  }

  /**
   * Reduces a term to normal form. Conditions and comparisons recurse as deep as terms.
   *
   * @param observer sees each step before it is taken, but none inside a condition or computation
   * @throws Stopped if it needs more steps than allowed, or the thread is interrupted
   * @throws NoResult as the interpreter does
   */
  public Result reduce(Term term, long maxSteps, Fuel fuel, Consumer<Redex> observer) {
    return reduce(term, maxSteps, fuel, observer, Audience.NONE);
  }

  Result reduce(Term term, long maxSteps, Fuel fuel, Consumer<Redex> observer, Audience audience) {
    Run run = new Run(maxSteps, fuel, audience);
    Walk walk = new Walk(run, isOutermost, observer, term, term);
    return new Result(walk.finish(), run.steps, run.steps - walk.steps);
  }

  /** Whether a term is a normal form. False also if a condition cannot be decided. */
  public boolean isNormal(Term term, Fuel fuel) {
    try {
      reduce(
          term,
          Long.MAX_VALUE,
          fuel,
          redex -> {
            throw new Stopped("it has a redex");
          });
      return true;
    } catch (Stopped | NoResult e) {
      return false;
    }
  }

  /** Prepares to try rules on a subterm, with no limit on the steps that they take inside. */
  Attempt attempt(
      Term.Application subterm, boolean hasNormalOperands, Fuel fuel, Audience audience) {
    Run run = new Run(Long.MAX_VALUE, fuel, audience);
    return new Attempt(book, subterm, hole -> hole, hasNormalOperands, run, fuel);
  }

  /** What a reduction shares with those of its conditions and computations. */
  private final class Run implements Attempt.Nested {
    final long maxSteps;
    final Fuel fuel;
    final Audience audience;
    long steps;
    int nesting;

    Run(long maxSteps, Fuel fuel, Audience audience) {
      this.maxSteps = maxSteps;
      this.fuel = fuel;
      this.audience = audience;
    }

    void count() {
      if (steps == maxSteps) {
        throw new Stopped(
            "stopped at the limit of " + maxSteps + (maxSteps == 1 ? " step" : " steps"));
      }
      steps++;
    }

    @Override
    public Term normalise(Attempt attempt, Term term, Term pattern, boolean isComparison) {
      if (nesting++ == maxNesting) {
        throw new Stopped("stopped at conditions that are nested " + maxNesting + " deep");
      }
      audience.enter(attempt, isComparison);
      Term normalForm = new Walk(this, false, redex -> {}, term, pattern).finish();
      audience.leave(normalForm);
      nesting--;
      return normalForm;
    }
  }

  /**
   * All that lies to the left of the focus is normal. Outermost, nothing above it is a redex, but
   * for the strict terms, which are tried on the way up as under the innermost strategy.
   */
  private final class Walk {
    private final Run run;
    private final boolean isOutermost;
    private final Consumer<Redex> observer;
    private Term focus;
    private Term pattern;
    private @Nullable Context context;
    private long steps;

    Walk(Run run, boolean isOutermost, Consumer<Redex> observer, Term focus, Term pattern) {
      this.run = run;
      this.isOutermost = isOutermost;
      this.observer = observer;
      this.focus = focus;
      this.pattern = pattern;
    }

    Term finish() {
      do {
        Stopped.ifInterrupted();
      } while (descend() || ascend());
      return focus;
    }

    /**
     * Moves down through first operands, until the focus is normal or a step is taken. Says whether
     * one was.
     */
    private boolean descend() {
      while (pattern instanceof Term.Application shape && focus instanceof Term.Application term) {
        run.fuel.spend(1);
        boolean isLeaf = term.operands().isEmpty();
        if ((isLeaf || isLazy(term)) && step(term, context)) {
          reconsiderAncestors();
          return true;
        }
        if (isLeaf) {
          break;
        }
        enter(new Context(term, shape, 0, context));
      }
      return false;
    }

    /**
     * Moves up from a normal form, until there is a next operand to enter or a step is taken. False
     * at the root.
     */
    private boolean ascend() {
      while (context != null) {
        Context left = context;
        Term.Application parent = left.fill(focus);
        if (left.position() + 1 < parent.operands().size()) {
          enter(new Context(parent, left.pattern(), left.position() + 1, left.outer()));
          return true;
        }
        focus = parent;
        context = left.outer();
        if (!isLazy(parent) && step(parent, context)) {
          reconsiderAncestors();
          return true;
        }
      }
      return false;
    }

    private void enter(Context inner) {
      context = inner;
      focus = inner.term().operands().get(inner.position());
      pattern = inner.pattern().operands().get(inner.position());
    }

    /** Outermost, a step can make a redex of a term around it, and that step another. */
    private void reconsiderAncestors() {
      boolean stepped = isOutermost;
      while (stepped) {
        Stopped.ifInterrupted();
        Deque<Context> ancestors = new ArrayDeque<>();
        Term term = focus;
        for (Context up = context; up != null && ancestors.size() < reach; up = up.outer()) {
          run.fuel.spend(1);
          Term.Application filled = up.fill(term);
          ancestors.push(new Context(filled, filled, up.position(), up.outer()));
          term = filled;
        }
        stepped = false;
        while (!stepped && !ancestors.isEmpty()) {
          Context ancestor = ancestors.pop();
          stepped = isLazy(ancestor.term()) && step(ancestor.term(), ancestor.outer());
        }
      }
    }

    /** Whether its rules are tried before its operands are normal. */
    private boolean isLazy(Term.Application term) {
      return isOutermost && !book.isStrict(term);
    }

    /** If a rule applies to a subterm, moves the focus to what it gives. */
    private boolean step(Term.Application subterm, @Nullable Context around) {
      Operator operator = subterm.symbol().operator();
      boolean needsResult = operator.isFunction() && subterm.isGround();
      if (needsResult && operator.computes()) {
        focus = book.call(subterm, run.fuel);
        pattern = focus;
        return true;
      }
      List<Rule> rules = book.candidates(subterm, run.fuel);
      if (rules.isEmpty() && !needsResult) {
        return false;
      }
      UnaryOperator<Term> whole = hole -> plug(hole, around);
      Attempt attempt = new Attempt(book, subterm, whole, !isLazy(subterm), run, run.fuel);
      for (Rule rule : rules) {
        Optional<Trial.Outcome> outcome = attempt.apply(rule);
        if (outcome.orElse(null) instanceof Trial.Applies step) {
          run.count();
          steps++;
          focus = step.substitution().apply(step.right());
          pattern = isLazy(subterm) ? focus : step.right();
          context = around;
          run.audience.applies(attempt);
          observer.accept(new Redex(rule, subterm, whole, around == null ? this : around, focus));
          return true;
        }
        outcome.ifPresent(failure -> run.audience.fails(attempt));
      }
      if (needsResult) {
        run.audience.isStuck(attempt);
        throw new NoResult.MissingCase(subterm);
      }
      return false;
    }
  }

  private static Term plug(Term focus, @Nullable Context context) {
    Term whole = focus;
    for (Context up = context; up != null; up = up.outer()) {
      whole = up.fill(whole);
    }
    return whole;
  }
}
