package org.ddrs.cli;

import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Reductions;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.Strategy;
import org.ddrs.generator.Tracer;

/** Prints what a tracer finds, for the command and for the prompt. */
final class Traces {
  /** The default limits. */
  static final long STEPS = 10_000;

  static final int TERMS = 10_000;

  /** A deeper line is indented no further, and starts with its depth. */
  private static final int DEEPEST = 20;

  private static final String REDEX = "\033[1;36m";
  private static final String PLAIN = "\033[0m";

  /** Ends a trace when standard output has been closed. */
  private static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Tracer tracer;
  private final Terminal terminal;

  Traces(Tracer tracer, Terminal terminal) {
    this.tracer = tracer;
    this.terminal = terminal;
  }

  /** Prints two lines for each step, and then the normal form. */
  void show(Query term, Strategy strategy, long maxSteps, boolean why) throws DdrsException {
    Tracer.Result end;
    try {
      end = tracer.narrate(term, strategy, maxSteps, why, new Lines());
    } catch (Closed e) {
      return;
    }
    terminal.note(
        "normal form after "
            + end.steps()
            + (end.steps() == 1 ? " step" : " steps")
            + (end.inConditions() == 0
                ? ""
                : ", " + end.inConditions() + " of them in conditions"));
  }

  /** Prints each line as it comes, indented by its depth. */
  private final class Lines implements Tracer.Listener {
    private final boolean hasColour = terminal.screen().hasColour();

    @Override
    public void step(Tracer.Step step, int depth) {
      if (hasColour) {
        StringBuilder term = new StringBuilder(step.term());
        line(term.insert(step.end(), PLAIN).insert(step.start(), REDEX).toString(), depth);
        line(REDEX + step.marker() + PLAIN, depth);
      } else {
        line(step.term(), depth);
        line(step.marker(), depth);
      }
    }

    @Override
    public void line(String text, int depth) {
      String margin =
          depth <= DEEPEST ? "  ".repeat(depth) : ("%" + 2 * DEEPEST + "d: ").formatted(depth);
      terminal.out().println(margin + text);
      // checkError also flushes.
      if (terminal.out().checkError()) {
        throw new Closed();
      }
    }

    @Override
    public void caveat(String text) {
      warn(text);
    }
  }

  private void warn(String caveat) {
    terminal.note("note: " + caveat);
  }

  void count(Query term, Strategy strategy, long maxSteps) throws DdrsException {
    terminal.out().println(tracer.count(term, strategy, maxSteps));
  }

  void summarise(Query term, int maxTerms) throws DdrsException {
    Reductions reductions = tracer.explore(term, maxTerms);
    reductions.summary().forEach(terminal.out()::println);
    reductions.caveats().forEach(this::warn);
    reductions.requireComplete();
  }

  void draw(Query term, int maxTerms) throws DdrsException {
    Reductions reductions = tracer.explore(term, maxTerms);
    reductions.dot().forEach(terminal.out()::println);
    reductions.caveats().forEach(this::warn);
    reductions.requireComplete();
  }
}
