package org.ddrs.generator.internal.explain.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Tells a reduction as it goes, with the steps inside a rule's conditions and computations one
 * level below that rule. So a rule is named before it is known to apply, though not until there is
 * a step to show under it.
 */
public final class Narrator implements Audience {
  /** The subterms of a normal form that are explained. */
  private static final int EXPLAINED = 20;

  /** Receives the story. The depth counts the rules that a step or a line is inside. */
  public record Output(Steps step, ObjIntConsumer<String> line, Consumer<String> caveat) {}

  /** Receives a term with its redex, and the label of the rule. */
  public interface Steps {
    void accept(Marked redex, String rule, int depth);
  }

  /** One reduction, of the whole term or for a rule of the level above. */
  private static final class Level {
    final boolean isShown;
    boolean hasLines;

    /** What waits for the level below. */
    @Nullable Attempt waiting;

    /** Whether the rule that is being tried has been named. */
    boolean isNamed;

    /** The reasons that have been given under that name. */
    final Set<String> given = new HashSet<>();

    Level(boolean isShown) {
      this.isShown = isShown;
    }
  }

  private final Reducer reducer;
  private final TraceText text;
  private final Fuel fuel;
  private final boolean givesReasons;
  private final Output output;
  private final Reasons reasons;
  private final Caveats caveats;
  private final List<Level> levels = new ArrayList<>(List.of(new Level(true)));
  private long shown;
  private long deepest;

  /** {@code givesReasons} is whether to say why the other rules do not apply. */
  public Narrator(Reducer reducer, TraceText text, boolean givesReasons, Fuel fuel, Output output) {
    this.reducer = reducer;
    this.text = text;
    this.givesReasons = givesReasons;
    this.fuel = fuel;
    this.output = output;
    this.reasons = new Reasons(reducer.book(), text, fuel);
    this.caveats = new Caveats(reducer.book(), text, fuel, output.caveat());
  }

  /**
   * Tells one reduction, up to its normal form. The result counts the steps that were not shown.
   */
  public Reducer.Result tell(Term term, long maxSteps) {
    deepest = maxSteps;
    Reducer.Result end = reducer.reduce(term, maxSteps, fuel, redex -> {}, this);
    output.line().accept(text.print(end.normalForm()), 0);
    if (givesReasons) {
      explain(end.normalForm());
    }
    return new Reducer.Result(end.normalForm(), end.steps(), end.steps() - shown);
  }

  @Override
  public void enter(Attempt attempt, boolean isComparison) {
    Level level = top();
    level.waiting = attempt;
    // A step counts once its computation has ended, so an endless recursion takes none.
    if (level.isShown && !isComparison && depth() > deepest) {
      nameAbove(depth());
      throw new Stopped("stopped at the limit of " + deepest + " steps inside one another");
    }
    levels.add(new Level(level.isShown && !isComparison));
  }

  @Override
  public void leave(Term normalForm) {
    if (levels.remove(depth()).hasLines) {
      output.line().accept(text.print(normalForm), depth() + 1);
    }
  }

  @Override
  public void fails(Attempt attempt) {
    Rule rule = attempt.rule();
    boolean isLast = rule.branch() + 1 == rule.scheme().branches().size();
    if (top().isNamed && (isLast || reducer.book().searches(rule))) {
      give(reasons.lastMatch(rule, attempt), depth());
      top().isNamed = false;
    }
  }

  @Override
  public void applies(Attempt attempt) {
    if (top().isShown) {
      name(attempt, depth());
      top().isNamed = false;
      shown++;
    }
    caveats.applies(attempt);
  }

  @Override
  public void isStuck(Attempt attempt) {
    if (givesReasons) {
      int depth = (int) levels.stream().filter(level -> level.isShown).count() - 1;
      nameAbove(top().isShown ? depth : depth + 1);
      stays(attempt, top().isShown ? depth : depth + 1);
    }
  }

  /** Shows the rule that is being tried, after those that wait for it. */
  private void name(Attempt attempt, int depth) {
    Level level = levels.get(depth);
    if (!level.isNamed) {
      nameAbove(depth);
      Marked redex = text.mark(attempt.site());
      output.step().accept(redex, Redex.label(attempt.rule()), depth);
      level.isNamed = true;
      level.hasLines = true;
      level.given.clear();
    }
    if (givesReasons) {
      reasons.before(attempt).stream().filter(level.given::add).forEach(line -> give(line, depth));
    }
  }

  private void nameAbove(int depth) {
    if (depth > 0 && !levels.get(depth).hasLines) {
      name(requireNonNull(levels.get(depth - 1).waiting), depth - 1);
    }
  }

  /** Explains the subterms whose operators have rules, from the outside in. */
  private void explain(Term normalForm) {
    List<Term.Application> subterms =
        wholes(normalForm).stream()
            .filter(each -> !reducer.book().of(each.symbol().operator()).isEmpty())
            .distinct()
            .toList();
    for (Term.Application subterm : subterms.subList(0, Math.min(EXPLAINED, subterms.size()))) {
      Attempt attempt =
          reducer.attempt(
              subterm, hole -> hole, true, Attempt.Matches.ANYWHERE, fuel, Audience.NONE);
      if (attempt.first(reducer.book().candidates(subterm, fuel)).isEmpty()) {
        stays(attempt, 0);
      }
    }
    if (subterms.size() > EXPLAINED) {
      output.line().accept("and " + (subterms.size() - EXPLAINED) + " more with rules", 0);
    }
  }

  /** The applications in a term, in preorder. A chain is one, and its tails are none. */
  private static List<Term.Application> wholes(Term term) {
    List<Term.Application> wholes = new ArrayList<>();
    for (Deque<Term> pending = new ArrayDeque<>(List.of(term)); !pending.isEmpty(); ) {
      if (pending.pop() instanceof Term.Application next) {
        wholes.add(next);
        List<Term> operands = Laws.operands(next);
        for (int i = operands.size() - 1; i >= 0; i--) {
          pending.push(operands.get(i));
        }
      }
    }
    return wholes;
  }

  private void stays(Attempt attempt, int depth) {
    output.line().accept("no rule applies to " + text.brief(attempt.subterm()), depth);
    reasons.all(attempt).forEach(line -> give(line, depth));
  }

  private void give(String reason, int depth) {
    output.line().accept("- " + reason, depth);
  }

  private int depth() {
    return levels.size() - 1;
  }

  private Level top() {
    return levels.get(depth());
  }
}
