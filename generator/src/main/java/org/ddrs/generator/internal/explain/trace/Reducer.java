package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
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
 *
 * <p>A chain keeps the brackets that it was built with until it is a normal form, since they decide
 * which step the interpreter and generated code take. {@link Arrangement} hides them from a reader.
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
  private final boolean isModulo;

  private Reducer(RuleBook book, int maxNesting, boolean isOutermost) {
    this.book = book;
    this.maxNesting = maxNesting;
    this.isOutermost = isOutermost;
    this.isModulo = book.isModulo();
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

  int maxNesting() {
    return maxNesting;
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
    Run run = new Run(this, maxSteps, fuel, audience);
    return run.result(
        isOutermost && isModulo
            ? new OutermostSearch(run, observer).finish(term)
            : new Walk(run, isOutermost, observer, term, term).finish());
  }

  /** Reduces a term of a condition or a computation. */
  Term evaluate(Run run, Instance start) {
    return new Walk(run, false, redex -> {}, start.term(), start.pattern()).finish();
  }

  /** Whether a term takes no step. False also if a condition cannot be decided. */
  public boolean isNormal(Term term, Fuel fuel) {
    return withoutStep(new Instance(term, term), fuel).isPresent();
  }

  /** The canonical form of a symbol applied to normal forms, if that is one too. */
  public Optional<Term> asNormalForm(Term.Application call, Fuel fuel) {
    return withoutStep(
        new Instance(call, call.map(operand -> Instance.normal(operand).pattern())), fuel);
  }

  private Optional<Term> withoutStep(Instance start, Fuel fuel) {
    Consumer<Redex> refuse =
        redex -> {
          throw new Stopped("it has a redex");
        };
    Run run = new Run(this, Long.MAX_VALUE, fuel, Audience.NONE);
    try {
      return Optional.of(new Walk(run, false, refuse, start.term(), start.pattern()).finish());
    } catch (Stopped | NoResult e) {
      return Optional.empty();
    }
  }

  /** Prepares to try rules on a subterm, with no limit on the steps that they take inside. */
  Attempt attempt(
      Term.Application subterm,
      UnaryOperator<Term> around,
      boolean hasNormalOperands,
      Attempt.Matches matches,
      Fuel fuel,
      Audience audience) {
    Run run = new Run(this, Long.MAX_VALUE, fuel, audience);
    return new Attempt(book, subterm, around, hasNormalOperands, matches, run, fuel);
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
        if (isModulo && Rule.isSearched(parent)) {
          if (stepWithLaws(parent)) {
            return true;
          }
        } else if (!isLazy(parent) && step(parent, context)) {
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

    /** Takes the focus, a call on normal forms. If that stays, it becomes canonical. */
    private boolean stepWithLaws(Term.Application call) {
      Optional<Instance> regrouped = run.laws.regroup(call);
      if (regrouped.isPresent()) {
        focus = regrouped.get().term();
        pattern = regrouped.get().pattern();
        return true;
      }
      if (step(run.laws.sorted(call), context)) {
        return true;
      }
      focus = run.laws.atRoot(call);
      return false;
    }

    /** If a rule applies to a subterm, moves the focus to what it gives. */
    private boolean step(Term.Application subterm, @Nullable Context around) {
      boolean needsResult = Run.needsResult(subterm);
      if (needsResult && subterm.symbol().operator().computes()) {
        focus = book.call(subterm, run.fuel);
        pattern = focus;
        return true;
      }
      List<Rule> rules = book.candidates(subterm, run.fuel);
      if (rules.isEmpty() && !needsResult) {
        return false;
      }
      Attempt attempt =
          new Attempt(
              book,
              subterm,
              hole -> plug(hole, around),
              !isLazy(subterm),
              Attempt.Matches.EVALUATED,
              run,
              run.fuel);
      Optional<Instance> result = run.step(attempt, rules);
      if (result.isEmpty()) {
        return false;
      }
      focus = result.get().term();
      pattern = isLazy(subterm) ? focus : result.get().pattern();
      context = around;
      observer.accept(attempt.redex(around == null ? this : around, focus));
      return true;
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
