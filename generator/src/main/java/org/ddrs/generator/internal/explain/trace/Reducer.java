package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a strategy one at a time, each with the first rule that applies. Its place in
 * the term is a zipper (Huet, 1997), so a step costs no more in a large term than in a small one.
 * Conditions are evaluated innermost, and a variable counts as a constant that no rule mentions.
 *
 * <p>The kernel's rewriter would search the whole term again for each step, and the interpreter has
 * no term between two steps to show.
 */
public final class Reducer {

  /** Of the steps, some were taken to decide conditions. */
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

  private final List<Rule> rules;
  private final DiscriminationTree index;

  /** How far above a step the outermost strategy must look for a new redex. */
  private final int reach;

  private final int maxNesting;
  private final boolean isOutermost;

  private Reducer(List<Rule> rules, DiscriminationTree index, int maxNesting, boolean isOutermost) {
    this.rules = rules;
    this.index = index;
    this.maxNesting = maxNesting;
    this.isOutermost = isOutermost;
    this.reach =
        rules.stream()
            .mapToInt(rule -> rule.isPlain() ? rule.depth() - 1 : Integer.MAX_VALUE)
            .max()
            .orElse(0);
  }

  /**
   * Rewrites leftmost-innermost, with at most so many conditions being decided inside one another.
   */
  public static Reducer innermost(List<Rule> rules, int maxNesting) {
    return new Reducer(
        rules, new DiscriminationTree(rules.stream().map(Rule::left).toList()), maxNesting, false);
  }

  /** Rewrites leftmost-outermost with the same rules. */
  public Reducer outermost() {
    return new Reducer(rules, index, maxNesting, true);
  }

  /**
   * Reduces a term to normal form. Conditions and comparisons recurse as deep as terms.
   *
   * @param observer sees each step before it is taken, but none inside a condition
   * @throws Stopped if it needs more steps than allowed, or the thread is interrupted
   */
  public Result reduce(Term term, long maxSteps, Fuel fuel, Consumer<Redex> observer) {
    Run run = new Run(maxSteps, fuel);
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
    } catch (Stopped e) {
      return false;
    }
  }

  /** What a reduction shares with those of its conditions. */
  private static final class Run {
    final long maxSteps;
    final Fuel fuel;
    long steps;
    int nesting;

    Run(long maxSteps, Fuel fuel) {
      this.maxSteps = maxSteps;
      this.fuel = fuel;
    }

    void count() {
      if (steps == maxSteps) {
        throw new Stopped(
            "stopped at the limit of " + maxSteps + (maxSteps == 1 ? " step" : " steps"));
      }
      steps++;
    }
  }

  /** All that lies to the left of the focus is normal. Outermost, nothing above it is a redex. */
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
        if ((isLeaf || isOutermost) && step(term, context)) {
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
        if (!isOutermost && step(parent, context)) {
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
          stepped = step(ancestor.term(), ancestor.outer());
        }
      }
    }

    /** If a rule applies to a subterm, moves the focus to what it gives. */
    private boolean step(Term.Application subterm, @Nullable Context around) {
      for (int number : index.candidates(subterm, run.fuel)) {
        Rule rule = rules.get(number);
        Optional<Substitution> match = Substitution.match(rule.left(), subterm, run.fuel);
        if (match.isPresent() && holds(rule, match.get())) {
          run.count();
          steps++;
          focus = match.get().apply(rule.right());
          pattern = known(rule.right(), focus);
          context = around;
          observer.accept(
              new Redex(
                  rule,
                  subterm,
                  hole -> plug(hole, around),
                  around == null ? this : around,
                  focus));
          return true;
        }
      }
      return false;
    }

    private boolean holds(Rule rule, Substitution match) {
      for (Condition<Term> condition : rule.conditions()) {
        if (!condition.match(test -> holds(test, match))) {
          return false;
        }
      }
      return true;
    }

    private boolean holds(Condition.Equality<Term> test, Substitution match) {
      return normalForm(test.left(), match).isSame(normalForm(test.right(), match), run.fuel)
          == test.equal();
    }

    private Term normalForm(Term side, Substitution match) {
      Term instance = match.apply(side);
      if (run.nesting++ == maxNesting) {
        throw new Stopped("stopped at conditions that are nested " + maxNesting + " deep");
      }
      Term normalForm = new Walk(run, false, redex -> {}, instance, known(side, instance)).finish();
      run.nesting--;
      return normalForm;
    }

    /**
     * The pattern of an instance. Only under the innermost strategy do variables stand for normal
     * forms.
     */
    private Term known(Term side, Term instance) {
      return isOutermost ? instance : side;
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
